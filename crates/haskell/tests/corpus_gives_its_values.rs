mod common;

use common::{Case, run, standard_corpus, value_text, whole_corpus};
use sublists_haskell::{Error, Program, Value};

#[test]
fn every_expression_has_the_value_beside_it() {
    let mut wrong = vec![];
    for file in whole_corpus() {
        let name = file.path.display();
        let program = Program::new(&file.source).unwrap_or_else(|error| panic!("{name}: {error}"));
        for Case { expression, value } in file.cases() {
            let found = value_text(&program, expression);
            if found != value {
                wrong.push(format!("{name}: {expression}\n  is  {found}\n  not {value}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_file_may_come_from_any_editor() {
    let file = standard_corpus()
        .into_iter()
        .find(|file| file.path.ends_with("definitions.hs"))
        .unwrap();
    let with_mark_and_crlf = format!("\u{FEFF}{}", file.source.replace('\n', "\r\n"));
    let with_carriage_returns = file.source.replace('\n', "\r");
    let indented_by_a_tab = format!("\t{}", file.source.replace('\n', "\n\t"));

    for source in [with_mark_and_crlf, with_carriage_returns, indented_by_a_tab] {
        let program = Program::new(&source).unwrap();
        for Case { expression, value } in file.cases() {
            assert_eq!(value_text(&program, expression), value, "{expression}");
        }
    }
}

#[test]
fn a_value_follows_its_type() {
    let empty_string = Value::String(String::new());
    let expected = Value::Tuple(vec![
        empty_string.clone(),
        Value::List(vec![]),
        Value::Constructor("T".into(), vec![empty_string]),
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
