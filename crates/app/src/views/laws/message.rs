//! What the evaluator has to say about the user's Haskell.

use itertools::chain;
use sublists_haskell::Place;

use crate::prose::{Code, Part, Prose, Verbatim};
use crate::widgets::{Block, CodeLine};

/// The `message`, under the line of `source` that it is about.
pub fn explained(message: &str, place: Option<Place>, source: &str) -> Vec<Block<'static>> {
    let part = |(index, piece): (usize, &str)| match index % 2 {
        0 => Part::Words(piece.into()),
        _ => Part::Code(Verbatim(piece.into()).into()),
    };
    let message = Block::text(Prose(message.split('`').enumerate().map(part).collect()));
    chain!(place.and_then(|place| marked_line(place, source)), [message]).collect()
}

fn marked_line(Place { line, column, length, .. }: Place, source: &str) -> Option<Block<'static>> {
    // The space shows where something is missing at the end.
    let mut characters = source.lines().nth(line.checked_sub(1)?)?.chars().chain([' ']);
    let mut take = |count| Code::from(Verbatim(characters.by_ref().take(count).collect()));
    let pieces = [take(column.saturating_sub(1)), take(length).marked_if(true), take(usize::MAX)];
    let note = if source.contains('\n') {
        format!("line {line}")
    } else {
        String::new()
    };
    Some(Block::Listing(vec![CodeLine::new(pieces.into_iter().collect(), false).noted(note)]))
}
