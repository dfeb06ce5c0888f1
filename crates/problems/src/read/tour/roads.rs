//! Rows of `from, to, distance`.

use std::collections::HashMap;

use num_rational::BigRational;

use super::cities::{Cities, settle_gaps};
use super::columns::are_most;
use crate::exact::NumberStyle;
use crate::read::cell::{Cell, CellKind, filled, shared_unit_fact};
use crate::read::fault::{in_text, on_line};
use crate::read::names::look_alike_doubt;
use crate::read::number::not_a_number;
use crate::read::sheet::{Sheet, SheetRow, titles_fact};
use crate::words::{count, quote};
use crate::{Fault, Format};

const FROM: &[&str] = &["from", "source", "src", "origin", "start", "city1", "node1", "u"];
const TO: &[&str] = &["to", "target", "dst", "dest", "destination", "end", "city2", "node2", "v"];
const LENGTH: &[&str] = &[
    "distance", "dist", "length", "km", "miles", "cost", "weight", "time", "minutes", "duration",
    "w",
];

fn ends(heading: &SheetRow) -> Option<[usize; 2]> {
    let from = heading.find_column(FROM, &[])?;
    Some([from, heading.find_column(TO, &[from])?])
}

/// Whether a heading names both ends, and whether it names the distance too.
pub(super) fn are_announced(sheet: &Sheet) -> Option<bool> {
    let heading = sheet.headings.iter().rfind(|heading| ends(heading).is_some())?;
    Some(heading.find_column(LENGTH, &ends(heading)?).is_some())
}

/// Whether most rows are two names and a number.
pub(super) fn are_named(sheet: &Sheet) -> bool {
    are_most(
        sheet,
        |row| matches!(&cells(sheet, row)[..], [a, b, c] if a.is_word() && b.is_word() && !c.is_word()),
    )
}

/// One cell may hold both ends: `A B`, `A to B` or `A-B:`.
fn cells(sheet: &Sheet, row: &SheetRow) -> Vec<Cell> {
    let word = |text: &str| Cell {
        text: text.into(),
        kind: CellKind::Word,
        unit: None,
    };
    match filled(&row.cells) {
        [names, length]
            if sheet.split_by_spaces || (names.is_word() && length.number().is_some()) =>
        {
            let names = names.text.trim_end_matches([':', '=', ' ']);
            let signs = [" to ", " - ", " – ", " ", "-", "–"];
            let sign = signs.into_iter().find(|sign| names.contains(sign)).unwrap_or(" ");
            names.split(sign).map(word).chain([length.clone()]).collect()
        }
        // An empty distance forbids the road.
        [_, _] => row.cells.iter().take(3).cloned().collect(),
        cells => cells.into(),
    }
}

/// The cities, and whether each is on two roads, as it must be for a tour.
pub(super) fn read(
    sheet: &Sheet,
    size: Option<usize>,
    format: Option<Format>,
) -> Result<(Cities, bool), Fault> {
    let mut remarks = sheet.remarks.clone();
    let announced = sheet.headings.iter().rposition(|heading| ends(heading).is_some());
    let heading = announced.map(|index| &sheet.headings[index]);
    // A first road whose distance is no number looks like a title.
    let is_city =
        |cell: &Cell| cell.is_word() && sheet.body.iter().any(|row| row.cells.contains(cell));
    let is_road = |row: &&SheetRow| row.cells.len() > 2 && is_city(&row.cells[0]);
    let first = sheet.headings.len() - sheet.headings.iter().rev().take(1).filter(is_road).count();
    remarks
        .facts
        .extend(titles_fact(&sheet.headings[..announced.unwrap_or(first)]));
    let body = sheet.headings[announced.map_or(first, |index| index + 1)..]
        .iter()
        .chain(&sheet.body);
    let [from, to] = heading.and_then(ends).unwrap_or([0, 1]);
    let width = heading.map_or(3, |heading| filled(&heading.cells).len().max(3));
    let others = (0..width).filter(|column| ![from, to].contains(column));
    let numeric = Vec::from_iter(
        others
            .clone()
            .filter(|&i| sheet.body[0].cells.get(i).is_some_and(|cell| cell.number().is_some())),
    );
    let named = heading.and_then(|heading| heading.find_column(LENGTH, &[from, to]));
    let length = named
        .or(numeric.last().copied())
        .or(others.clone().next())
        .unwrap_or(2);
    if let Some(title) = heading
        .and_then(|heading| heading.cells.get(length))
        .filter(|_| numeric.len() > 1)
    {
        remarks.doubts.push(format!(
            "Of the columns of numbers, {} is taken as the distance.",
            quote(&title.text)
        ));
    }

    let rows = Vec::from_iter(body.map(|row| (row.line, cells(sheet, row))));
    if let Some((line, cells)) = rows
        .iter()
        .find(|(_, cells)| !(from.max(to).max(length) + 1..=width).contains(&cells.len()))
    {
        return Err(on_line(
            *line,
            format!("this row has {}, where a road has {width}.", count(cells.len(), "cell")),
        ));
    }
    remarks
        .facts
        .extend(shared_unit_fact(rows.iter().map(|(line, cells)| (*line, &cells[length])))?);
    let mut mentions = HashMap::<&str, usize>::new();
    let mut names = Vec::from_iter(
        rows.iter()
            .flat_map(|(_, cells)| [&*cells[from].text, &*cells[to].text]),
    );
    names.retain(|name| *mentions.entry(name).and_modify(|times| *times += 1).or_insert(1) == 1);
    if names.iter().all(|name| name.parse::<u64>().is_ok()) {
        names.sort_by_key(|name| name.parse::<u64>().ok());
    }
    if let Some(size) = size.filter(|&size| size != names.len()) {
        return Err(in_text(format!(
            "The size is {}, but the roads join {}.",
            count(size, "city"),
            names.len()
        )));
    }
    remarks.doubts.extend(look_alike_doubt(names.iter().copied()));
    let dead_end = names.iter().find(|&name| mentions[name] == 1 && names.len() > 2);
    remarks
        .doubts
        .extend(dead_end.map(|name| format!("{} is on only one road.", quote(name))));
    let index: HashMap<&str, usize> = names.iter().copied().zip(0..).collect();
    let (mut roads, mut is_plausible) = (HashMap::new(), mentions.values().all(|&times| times > 1));
    let mut repeated = None;
    for (line, cells) in &rows {
        let distance = match &cells[length].kind {
            _ if cells[from].is_blank() || cells[to].is_blank() => {
                return Err(on_line(*line, "a road lacks one end."));
            }
            CellKind::Number(distance) => Some(distance.clone()),
            CellKind::Word => return Err(on_line(*line, not_a_number(&cells[length].text))),
            _ => None,
        };
        let ends = (index[&*cells[from].text], index[&*cells[to].text]);
        is_plausible &= ends.0 != ends.1;
        let known: &mut Option<BigRational> = roads.entry(ends).or_insert(distance.clone());
        if *known != distance {
            *known = known.take().into_iter().chain(distance).min();
            repeated = repeated.or(Some(line));
        }
    }
    roads.retain(|(from, to), _| from != to);
    remarks.doubts.extend(
        repeated.map(|line| format!("Line {line} repeats a road, and the shortest is taken.")),
    );
    settle_gaps(roads.values_mut(), format, &mut remarks);

    let once = roads
        .keys()
        .filter(|&&(from, to)| !roads.contains_key(&(to, from)))
        .count();
    let both_ways = format != Some(Format::Directed);
    let rule = if both_ways {
        "A road that is listed once runs both ways."
    } else {
        "Each road runs one way."
    };
    remarks
        .facts
        .insert(0, format!("A list of {}; any other is forbidden.", count(rows.len(), "road")));
    if once > 0 {
        let is_mixed = once < roads.len() && format.is_none();
        if is_mixed {
            &mut remarks.doubts
        } else {
            &mut remarks.facts
        }
        .push(rule.into());
        remarks.other_formats.push(Format::Directed);
    }
    let style = NumberStyle::of(
        rows.iter()
            .map(|(_, cells)| &cells[length])
            .filter(|cell| cell.number().is_some())
            .map(|cell| &*cell.text),
    );
    let distance = move |from, to| {
        roads
            .get(&(from, to))
            .or(roads.get(&(to, from)).filter(|_| both_ways))?
            .clone()
    };
    let names = names.into_iter().map(String::from).collect();
    Ok((
        Cities {
            names,
            map: None,
            distance: Box::new(distance),
            style,
            remarks,
        },
        is_plausible,
    ))
}
