//! Matrices as programs print them: `[[1, 2], [3, 4]]`, `{{1, 2}, {3, 4}}` or `[1 2; 3 4]`.

use super::on_line;
use super::separator::Record;
use super::text::Line;
use crate::Fault;
use crate::words::quote;

const OPENING: [char; 2] = ['[', '{'];
const CLOSING: [char; 2] = [']', '}'];

/// The rows, if the text is in brackets, perhaps after `m =` or `array(`.
pub(super) fn records(lines: &[Line]) -> Option<Result<Vec<Record>, Fault>> {
    let first = &lines.first()?.1;
    let start = first.find(OPENING)?;
    let before = first[..start].trim_end();
    let after = first[start + 1..].trim_start();
    let is_code = before.is_empty() || before.ends_with(['=', '(']);
    let is_title =
        after.starts_with(char::is_alphabetic) && !after.to_lowercase().starts_with("inf");
    (is_code && !is_title).then(|| groups(lines, start).map(rows))
}

/// The lines within each innermost pair of brackets.
fn groups(lines: &[Line], start: usize) -> Result<Vec<Vec<Line>>, Fault> {
    let (mut groups, mut open) = (Vec::new(), Vec::new());
    let mut group: Option<Vec<Line>> = None;
    for (index, (line, text)) in lines.iter().enumerate() {
        let text = if index == 0 { &text[start..] } else { text };
        for piece in text.split_inclusive(|c| OPENING.contains(&c) || CLOSING.contains(&c)) {
            let inside = piece.trim_end_matches(OPENING).trim_end_matches(CLOSING);
            match &mut group {
                Some(group) if !piece.ends_with(OPENING) => group.push((*line, inside.into())),
                _ => only_punctuation(&[(*line, inside.into())])?,
            }
            if piece.ends_with(OPENING) {
                only_punctuation(&group.replace(Vec::new()).unwrap_or_default())?;
                open.push(*line);
                if open.len() > 2 {
                    return Err(on_line(*line, "brackets are nested more than two deep."));
                }
            } else if piece.ends_with(CLOSING) {
                open.pop().ok_or_else(|| on_line(*line, "a bracket closes that never opened."))?;
                groups.extend(group.take());
            }
        }
    }
    open.pop().map_or(Ok(groups), |line| Err(on_line(line, "a bracket is never closed.")))
}

fn only_punctuation(lines: &[Line]) -> Result<(), Fault> {
    lines.iter().try_for_each(|(line, text)| {
        match text.trim_matches(|c: char| c.is_whitespace() || ",;)".contains(c)) {
            "" => Ok(()),
            stray => Err(on_line(*line, format!("{} is outside every row.", quote(stray)))),
        }
    })
}

fn rows(groups: Vec<Vec<Line>>) -> Vec<Record> {
    if let [only] = &groups[..] {
        let rows =
            only.iter().flat_map(|(line, text)| text.split(';').map(|row| record(*line, row)));
        return rows.collect();
    }
    let row = |group: &Vec<Line>| {
        let text = Vec::from_iter(group.iter().map(|(_, text)| text.as_str())).join(" ");
        Some(record(group.first()?.0, &text))
    };
    groups.iter().filter_map(row).collect()
}

fn record(line: usize, row: &str) -> Record {
    let cell = |cell: &str| cell.trim().trim_matches(['"', '\'']).to_owned();
    if row.contains(',') {
        (line, row.split(',').map(cell).collect())
    } else {
        (line, row.split_whitespace().map(cell).collect())
    }
}
