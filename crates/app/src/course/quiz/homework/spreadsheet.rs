//! The marks as a file for a spreadsheet.

use csv::{QuoteStyle, Terminator, WriterBuilder};

use super::submission::Submission;
use crate::course::quiz::question::Question;

/// Without it, Excel does not take the file for UTF-8.
const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// A row for each student, with the score and a 1 or a 0 for each question.
pub fn csv(questions: &[Question], submissions: &[Submission], marks: &[Vec<bool>]) -> String {
    let mut headings = vec!["name".to_owned(), "score".to_owned(), "out of".to_owned()];
    for (number, question) in (1..).zip(questions) {
        headings.push(format!("{number} {}", question.topic().id()));
    }
    let rows = submissions
        .iter()
        .zip(marks)
        .map(|(submission, marks)| row(submission, marks));

    let headings = write([headings], QuoteStyle::Necessary);
    // Names are always quoted, since a spreadsheet may split at semicolons or spaces too.
    let rows = write(rows, QuoteStyle::NonNumeric);
    format!("{BYTE_ORDER_MARK}{headings}{rows}")
}

fn row(submission: &Submission, marks: &[bool]) -> Vec<String> {
    let score = marks.iter().filter(|&&is_right| is_right).count();
    let mut cells = vec![as_text(&submission.name), score.to_string(), marks.len().to_string()];
    cells.extend(marks.iter().map(|&is_right| u8::from(is_right).to_string()));
    cells
}

/// A spreadsheet takes a cell that starts with a sign for a formula, unless an apostrophe comes
/// first.
fn as_text(name: &str) -> String {
    let name = name.trim();
    if name.starts_with(|c: char| !c.is_alphanumeric()) {
        format!("'{name}")
    } else {
        name.into()
    }
}

fn write(rows: impl IntoIterator<Item = Vec<String>>, quotes: QuoteStyle) -> String {
    let mut writer = WriterBuilder::new()
        .quote_style(quotes)
        .terminator(Terminator::CRLF)
        .from_writer(Vec::new());
    for row in rows {
        writer
            .write_record(row)
            .expect("each row has a cell for every question");
    }
    let bytes = writer.into_inner().expect("writing to memory cannot fail");
    String::from_utf8_lossy(&bytes).into()
}
