mod common;

use common::{corpus, outcome, run};
use sublists_haskell::{Error, Program, Value};

#[test]
fn every_expression_has_the_value_beside_it() {
    let mut wrong = vec![];
    for file in ["standard", "ours"].into_iter().flat_map(corpus) {
        let name = file.path.display();
        let program = Program::new(&file.source).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!(file.cases().len(), file.source.matches("-- >>>").count(), "{name}");
        for (expression, expected) in file.cases() {
            let found = outcome(&program, expression);
            if found != expected {
                wrong.push(format!("{name}: {expression}\n  is  {found}\n  not {expected}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_file_may_come_from_any_editor() {
    let file = corpus("standard")
        .into_iter()
        .find(|it| it.path.ends_with("definitions.hs"))
        .unwrap();
    let saved = [
        format!("\u{FEFF}{}", file.source.replace('\n', "\r\n")),
        file.source.replace('\n', "\r"),
        format!("\t{}", file.source.replace('\n', "\n\t")),
    ];
    for source in saved {
        let program = Program::new(&source).unwrap();
        for (expression, expected) in file.cases() {
            assert_eq!(outcome(&program, expression), expected, "{expression}");
        }
    }
}

#[test]
fn a_value_follows_its_type() {
    let empty = || Value::String(String::new());
    let expected = Value::Tuple(vec![
        empty(),
        Value::List(vec![]),
        Value::Constructor("T".into(), vec![empty()]),
        Value::Integer("-1".into()),
        Value::Char('a'),
    ]);
    assert_eq!(run("", "(tail ['a'], tail [1], ch 0 \"a\", -1, 'a')"), Ok(expected));
}

#[test]
fn values_and_errors_pass_through_postcard() {
    for expression in ["(ch 1 \"ab\", [1], 'c')", "1 + 'a'"] {
        let result = run("", expression);
        let bytes = postcard::to_allocvec(&result).unwrap();
        assert_eq!(postcard::from_bytes::<Result<Value, Error>>(&bytes).unwrap(), result);
    }
}
