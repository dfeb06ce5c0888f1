mod common;

use common::run;
use sublists_haskell::{Place, Source};

/// The text without its marks, and the place that they were around.
fn unmarked(text: &str, source: Source) -> (String, Option<Place>) {
    let place = text.split_once('«').map(|(before, rest)| Place {
        source,
        line: 1 + before.matches('\n').count(),
        column: 1 + before.chars().rev().take_while(|letter| *letter != '\n').count(),
        length: rest.chars().take_while(|letter| *letter != '»').count(),
    });
    (text.replace(['«', '»'], ""), place)
}

#[test]
fn each_mistake_gets_its_message() {
    let mut wrong = vec![];
    for case in include_str!("errors.txt").trim_end().split("\n\n").skip(1) {
        let (text, words) = case.split_once("\n! ").unwrap();
        let text = format!("\n{text}");
        let (program, expression) = text.split_once("\n> ").unwrap_or((&text, "()"));
        let (program, in_program) = unmarked(program.trim_start(), Source::Program);
        let (expression, in_expression) = unmarked(expression, Source::Expression);
        match run(&program, &expression) {
            Err(it) if it.message.contains(words) && it.place == in_program.or(in_expression) => {}
            other => wrong.push(format!("{case}\n{other:?}")),
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

#[test]
fn an_error_is_displayed_with_its_place() {
    let error = run("a = 1\r\nb =\t'λ' + a", "b").unwrap_err();
    assert!(
        error
            .to_string()
            .starts_with("Line 2, column 5 of the program: Expected"),
        "{error}"
    );
}
