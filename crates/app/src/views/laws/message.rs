//! Shows a message of the evaluator about the Haskell that the user typed.

use sublists_haskell::Place;

use crate::prose::{Code, Part, Prose, Verbatim};
use crate::widgets::{Block, CodeLine};

/// The `message`, under the line of `source` that it is about, if it has a place.
pub fn explained(message: &str, place: Option<Place>, source: &str) -> Vec<Block<'static>> {
    let mut blocks = Vec::new();
    if let Some(place) = place
        && let Some(line) = marked_line(place, source)
    {
        blocks.push(Block::Listing(vec![line]));
    }
    blocks.push(Block::text(with_code_in_backticks(message)));
    blocks
}

/// The evaluator puts code between backticks, so every second piece of its message is code.
fn with_code_in_backticks(message: &str) -> Prose {
    let parts = message.split('`').enumerate().map(|(index, piece)| {
        if index % 2 == 0 {
            Part::Words(piece.into())
        } else {
            Part::Code(verbatim(piece.chars()))
        }
    });
    Prose(parts.collect())
}

/// The line of `source` in which `place` lies, with that place marked.
fn marked_line(place: Place, source: &str) -> Option<CodeLine> {
    // A place counts its line and its column from 1.
    let text = source.lines().nth(place.line.checked_sub(1)?)?;
    let start = place.column.saturating_sub(1);

    // When something is missing at the end of the line, the added space is what gets marked.
    let mut characters = text.chars().chain([' ']);
    let before = verbatim(characters.by_ref().take(start));
    let marked = verbatim(characters.by_ref().take(place.length)).marked_if(true);
    let after = verbatim(characters);

    let line = CodeLine::new([before, marked, after].into_iter().collect(), false);
    if source.contains('\n') {
        Some(line.noted(format!("line {}", place.line)))
    } else {
        Some(line)
    }
}

/// The user's code is shown as it was typed, even while the page uses plain names.
fn verbatim(characters: impl Iterator<Item = char>) -> Code {
    Verbatim(characters.collect()).into()
}
