mod common;

use common::{errors_text, run};
use sublists_haskell::{Error, Place, Source};

/// One paragraph of `errors.txt`.
struct Mistake<'a> {
    program: String,
    expression: String,
    /// Words that the error's message must contain.
    words: &'a str,
    place: Option<Place>,
}

impl<'a> Mistake<'a> {
    fn parse(paragraph: &'a str) -> Self {
        let (code, words) = paragraph.split_once("\n! ").expect("a case has a message");
        // With a line break in front, an expression on the first line is found like any other.
        let code = format!("\n{code}");
        let (program, expression) = code.split_once("\n> ").unwrap_or((&code, "()"));
        let program = program.trim_start();

        let in_program = marked_place(program, Source::Program);
        let in_expression = marked_place(expression, Source::Expression);
        Self {
            program: without_marks(program),
            expression: without_marks(expression),
            words,
            place: in_program.or(in_expression),
        }
    }

    fn is_reported_by(&self, error: &Error) -> bool {
        error.message.contains(self.words) && error.place == self.place
    }
}

/// The place that `«` and `»` surround, if the text has them.
fn marked_place(text: &str, source: Source) -> Option<Place> {
    let (before, rest) = text.split_once('«')?;
    Some(Place {
        source,
        line: 1 + before.matches('\n').count(),
        column: 1 + before.chars().rev().take_while(|letter| *letter != '\n').count(),
        length: rest.chars().take_while(|letter| *letter != '»').count(),
    })
}

fn without_marks(text: &str) -> String {
    text.replace(['«', '»'], "")
}

#[test]
fn each_mistake_gets_its_message() {
    let text = errors_text();
    // The first paragraph explains the format.
    let paragraphs: Vec<_> = text.trim_end().split("\n\n").skip(1).collect();
    let messages = text.lines().filter(|line| line.starts_with("! ")).count();
    assert!(!paragraphs.is_empty(), "errors.txt has no cases");
    assert_eq!(paragraphs.len(), messages, "each case is a paragraph of its own");

    let mut wrong = vec![];
    for paragraph in paragraphs {
        let mistake = Mistake::parse(paragraph);
        match run(&mistake.program, &mistake.expression) {
            Err(error) if mistake.is_reported_by(&error) => {}
            other => wrong.push(format!("{paragraph}\n{other:?}")),
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

#[test]
fn an_error_is_displayed_with_its_place() {
    let message = run("a = 1\r\nb =\t'λ' + a", "b").unwrap_err().to_string();
    assert!(message.starts_with("Line 2, column 5 of the program: Expected"), "{message}");
}
