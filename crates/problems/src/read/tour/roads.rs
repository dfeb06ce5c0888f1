//! Rows of `from, to, distance`.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use num_rational::BigRational;

use super::cities::{Cities, Distance, settle_gaps};
use super::road_rows::{self, RoadRow};
use crate::output::Remarks;
use crate::read::cell::{CellKind, number_style, shared_unit_fact};
use crate::read::fault::{in_text, on_line};
use crate::read::names::look_alike_doubt;
use crate::read::number::not_a_number;
use crate::read::sheet::Sheet;
use crate::words::{count, quote};
use crate::{Fault, Format};

/// The length of each listed road, by the cities that it runs from and to. `None` forbids it.
type Lengths = HashMap<(usize, usize), Option<BigRational>>;

pub(super) struct Roads {
    pub cities: Cities,
    /// Whether each city is on two roads or more, as a tour needs, and no road is a loop.
    pub is_plausible: bool,
}

/// `city_count` is the number of cities, if the input states it.
pub(super) fn read(
    sheet: &Sheet,
    city_count: Option<usize>,
    format: Option<Format>,
) -> Result<Roads, Fault> {
    let mut remarks = sheet.remarks.clone();
    let roads = road_rows::read(sheet, &mut remarks)?;
    let length_cells = roads.iter().map(|road| (road.line, &road.length));
    remarks.facts.extend(shared_unit_fact(length_cells)?);

    let CityNames { names, first_dead_end } = CityNames::of(&roads);
    check_city_count(city_count, names.len())?;
    remarks.doubts.extend(look_alike_doubt(names.iter().copied()));
    // A tour of two cities goes there and back on one road.
    if let Some(name) = first_dead_end
        && names.len() > 2
    {
        remarks.doubts.push(format!("{} is on only one road.", quote(name)));
    }

    let mut lengths = read_lengths(&roads, &names, &mut remarks)?;
    let has_loop = lengths.keys().any(|(from, to)| from == to);
    lengths.retain(|(from, to), _| from != to);
    settle_gaps(lengths.values_mut(), format, &mut remarks);

    let summary = format!("A list of {}; any other is forbidden.", count(roads.len(), "road"));
    remarks.facts.insert(0, summary);
    remark_on_directions(&lengths, format, &mut remarks);

    let cities = Cities {
        names: names.into_iter().map(String::from).collect(),
        map: None,
        distance: distances(lengths, format),
        style: number_style(roads.iter().map(|road| &road.length)),
        remarks,
    };
    Ok(Roads {
        cities,
        is_plausible: first_dead_end.is_none() && !has_loop,
    })
}

struct CityNames<'a> {
    /// In the order of first mention, or by size if the names are all numbers.
    names: Vec<&'a str>,
    /// The first city that is mentioned only once.
    first_dead_end: Option<&'a str>,
}

impl<'a> CityNames<'a> {
    fn of(roads: &'a [RoadRow]) -> Self {
        let mut names = Vec::new();
        let mut mentions: HashMap<&str, usize> = HashMap::new();
        for end in roads.iter().flat_map(|road| [&road.from, &road.to]) {
            let times = mentions.entry(&end.text).or_default();
            if *times == 0 {
                names.push(end.text.as_str());
            }
            *times += 1;
        }
        if names.iter().all(|name| name.parse::<u64>().is_ok()) {
            names.sort_by_key(|name| name.parse::<u64>().ok());
        }
        let first_dead_end = names.iter().copied().find(|name| mentions[name] == 1);
        Self { names, first_dead_end }
    }
}

fn check_city_count(stated: Option<usize>, found: usize) -> Result<(), Fault> {
    match stated {
        Some(stated) if stated != found => {
            let stated = count(stated, "city");
            Err(in_text(format!("The size is {stated}, but the roads join {found}.")))
        }
        _ => Ok(()),
    }
}

/// Of roads that run between the same cities in the same direction, the shortest is taken.
fn read_lengths(
    roads: &[RoadRow],
    names: &[&str],
    remarks: &mut Remarks,
) -> Result<Lengths, Fault> {
    let city_named: HashMap<&str, usize> = names.iter().copied().zip(0..).collect();
    let mut lengths = Lengths::new();
    let mut first_conflict = None;
    for road in roads {
        let length = read_length(road)?;
        let from = city_named[road.from.text.as_str()];
        let to = city_named[road.to.text.as_str()];
        match lengths.entry((from, to)) {
            Entry::Vacant(entry) => {
                entry.insert(length);
            }
            Entry::Occupied(mut entry) if *entry.get() != length => {
                first_conflict.get_or_insert(road.line);
                let known = entry.get_mut();
                *known = [known.take(), length].into_iter().flatten().min();
            }
            Entry::Occupied(_) => {}
        }
    }
    if let Some(line) = first_conflict {
        let doubt = format!("Line {line} repeats a road, and the shortest is taken.");
        remarks.doubts.push(doubt);
    }
    Ok(lengths)
}

/// The length of a road, or `None` if its row forbids it.
fn read_length(road: &RoadRow) -> Result<Option<BigRational>, Fault> {
    if road.from.is_blank() || road.to.is_blank() {
        return Err(on_line(road.line, "a road lacks one end."));
    }
    match &road.length.kind {
        CellKind::Number(length) => Ok(Some(length.clone())),
        CellKind::Word => Err(on_line(road.line, not_a_number(&road.length.text))),
        CellKind::Blank | CellKind::Forbidden | CellKind::Missing => Ok(None),
    }
}

/// Says what becomes of the roads that are listed in one direction only, if there are any.
fn remark_on_directions(lengths: &Lengths, format: Option<Format>, remarks: &mut Remarks) {
    let listed_once = lengths
        .keys()
        .filter(|&&(from, to)| !lengths.contains_key(&(to, from)))
        .count();
    if listed_once == 0 {
        return;
    }
    let rule = if format == Some(Format::Directed) {
        "Each road runs one way."
    } else {
        "A road that is listed once runs both ways."
    };
    // If some roads are listed both ways, the others may well be meant to run one way.
    if listed_once < lengths.len() && format.is_none() {
        remarks.doubts.push(rule.into());
    } else {
        remarks.facts.push(rule.into());
    }
    remarks.other_formats.push(Format::Directed);
}

fn distances(lengths: Lengths, format: Option<Format>) -> Distance {
    let run_both_ways = format != Some(Format::Directed);
    Box::new(move |from, to| match lengths.get(&(from, to)) {
        Some(length) => length.clone(),
        None if run_both_ways => lengths.get(&(to, from))?.clone(),
        None => None,
    })
}
