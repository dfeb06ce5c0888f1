//! Rules with no signs: pairs, lists of what each task needs, and adjacency matrices.

use std::collections::{HashMap, HashSet};

use num_traits::{One, Zero};

use super::tasks::Chain;
use crate::Format;
use crate::output::Remarks;
use crate::read::matrix::{self, Entries};
use crate::read::records::{self, Record, Records, Syntax};
use crate::read::sheet::words_of;
use crate::read::text::TextLine;

const BEFORE: [&str; 8] = ["before", "from", "source", "first", "parent", "earlier", "pre", "u"];
const AFTER: [&str; 12] = [
    "after",
    "to",
    "target",
    "then",
    "second",
    "child",
    "later",
    "next",
    "post",
    "successor",
    "successors",
    "v",
];
const NEEDS: [&str; 10] = [
    "depends",
    "dependency",
    "dependencies",
    "needs",
    "requires",
    "prerequisite",
    "prerequisites",
    "predecessor",
    "predecessors",
    "deps",
];
const TASK: [&str; 7] = ["task", "name", "id", "job", "activity", "course", "step"];

const MOST_TITLES: usize = 5;

#[derive(Default)]
pub(super) struct Rules {
    pub chains: Vec<Chain>,
    /// Whether the lines are more likely rules than tasks.
    pub is_likely: bool,
    pub remarks: Remarks,
    /// What to add to a refusal.
    pub if_misread: &'static str,
}

impl Rules {
    fn sure(chains: Vec<Chain>, fact: &str) -> Self {
        Self {
            chains,
            is_likely: true,
            remarks: vec![fact.into()].into(),
            if_misread: "",
        }
    }

    fn doubtful(chains: Vec<Chain>, is_likely: bool, doubt: &str) -> Self {
        let mut remarks = Remarks::default();
        remarks.doubt(doubt, Format::Tasks);
        let if_misread =
            "The lines are read as rules; if each is one task, join its words with hyphens.";
        Self { chains, is_likely, remarks, if_misread }
    }
}

pub(super) fn read(text: &str, lines: &[TextLine]) -> Option<Rules> {
    if let Some(rules) = adjacency(text, lines.first()?.number) {
        return Some(rules);
    }
    let Records { mut rows, syntax, .. } = records::read(text).ok()?;
    for Record { cells, .. } in &mut rows {
        cells.truncate(
            cells
                .iter()
                .rposition(|cell| !cell.is_empty())
                .map_or(0, |last| last + 1),
        );
    }
    rows.retain(|Record { cells, .. }| !cells.is_empty());
    match syntax {
        Syntax::Keyed => Some(Rules { is_likely: true, ..needs(&rows) }),
        Syntax::Delimited(_) if lines[0].text.contains(':') => Some(needs(&targets(lines))),
        _ => (0..rows.len().min(MOST_TITLES + 1))
            .find_map(|titles| under_heading(&rows, titles))
            .or_else(|| {
                pairs(rows, syntax == Syntax::Delimited(' ') || lines[0].text.starts_with('('))
            }),
    }
}

fn adjacency(text: &str, line: usize) -> Option<Rules> {
    let matrix = matrix::read(text, Entries::Numbers, Some(Format::Numbers)).ok()?;
    let (names, n) = (&matrix.rows, matrix.rows.len());
    let is_binary = matrix
        .entries
        .iter()
        .flatten()
        .all(|entry| entry.is_zero() || entry.is_one());
    // The columns may list the same names in another order.
    let named: HashSet<_> = names.iter().collect();
    let columns = if matrix.columns.iter().all(|name| named.contains(name)) {
        &matrix.columns
    } else {
        names
    };
    let ones = (0..n * n).filter(|&i| matrix.entries[i].as_ref().is_some_and(One::is_one));
    let rules = ones
        .map(|i| vec![names[i / n].clone(), columns[i % n].clone()])
        .filter(|pair| pair[0] != pair[1]);
    let chains = names
        .iter()
        .map(|name| vec![name.clone()])
        .chain(rules)
        .map(|chain| (line, chain));
    (n > 1 && is_binary).then(|| {
        Rules::sure(chains.collect(), "A 1 puts the task of its row before that of its column.")
    })
}

/// A makefile's `serve: fry boil`, without its commands.
fn targets(lines: &[TextLine]) -> Vec<Record> {
    let lines = lines.iter().filter(|line| !line.text.starts_with(['\t', '.']));
    let split = Vec::from_iter(
        lines.map(|line| (line.number, line.text.split_once(':').unwrap_or((&line.text, "")))),
    );
    let known: HashSet<_> = split.iter().map(|(_, (target, _))| target.trim()).collect();
    let record = |&(line, (target, needed)): &(usize, (&str, &str))| Record {
        line,
        cells: [target.trim().into()]
            .into_iter()
            .chain(names_in(needed, &known))
            .collect(),
    };
    split.iter().map(record).collect()
}

/// Commas or semicolons part the names if there are any, and else spaces, unless it is all one task.
fn names_in(list: &str, known: &HashSet<&str>) -> Vec<String> {
    let gaps: &[char] = if list.contains([',', ';']) || known.contains(list.trim()) {
        &[',', ';']
    } else {
        &[' ', '\t']
    };
    let is_name = |name: &&str| {
        known.contains(name) || !["", "-", "–", "none", "null"].contains(&&*name.to_lowercase())
    };
    list.split(gaps)
        .map(str::trim)
        .filter(is_name)
        .map(String::from)
        .collect()
}

fn need_chains(rows: &[Record]) -> Vec<Chain> {
    let rules = |Record { line, cells }: &Record| {
        let (line, task) = (*line, cells[0].clone());
        let rules = cells[1..].iter().map(|needed| vec![needed.clone(), task.clone()]);
        Vec::from_iter(
            [vec![task.clone()]]
                .into_iter()
                .chain(rules)
                .map(|chain| (line, chain)),
        )
    };
    rows.iter().flat_map(rules).collect()
}

/// Each row is a task, and then those that it needs.
fn needs(rows: &[Record]) -> Rules {
    let tasks: HashSet<_> = rows.iter().map(|Record { cells, .. }| &cells[0]).collect();
    let is_linked = rows
        .iter()
        .flat_map(|Record { cells, .. }| &cells[1..])
        .any(|needed| tasks.contains(needed));
    Rules::doubtful(
        need_chains(rows),
        is_linked,
        "What follows a colon is taken to come before the task on its left.",
    )
}

fn under_heading(rows: &[Record], titles: usize) -> Option<Rules> {
    let (titles, (Record { line, cells: heading }, body)) =
        (&rows[..titles], rows[titles..].split_first()?);
    let column = |words: &[&str]| {
        heading
            .iter()
            .position(|cell| words_of(cell).any(|word| words.contains(&&*word)))
    };
    let (task, other, comes_first) =
        match (column(&BEFORE), column(&AFTER), column(&NEEDS), column(&TASK)) {
            (Some(before), Some(after), ..) => (after, before, true),
            (_, Some(after), Some(needs), None) => (after, needs, true),
            (_, _, Some(needs), task) => (task.unwrap_or(usize::from(needs == 0)), needs, true),
            (_, Some(after), _, Some(task)) => {
                (task, after, heading[after].eq_ignore_ascii_case("after"))
            }
            (Some(before), _, _, Some(task)) => {
                (task, before, !heading[before].eq_ignore_ascii_case("before"))
            }
            _ => return None,
        };
    let cell = |cells: &'_ [String], column: usize| cells.get(column).cloned().unwrap_or_default();
    let is_heading = task != other
        && !body.iter().any(|Record { cells, .. }| {
            cells.len() > heading.len() || cells.contains(&cell(heading, task))
        });
    let tasks = Vec::from_iter(body.iter().map(|Record { cells, .. }| cell(cells, task)));
    let mut known: HashSet<_> = tasks.iter().map(String::as_str).collect();
    // In a list of pairs, a cell is one name, whatever spaces it has.
    let is_list = column(&NEEDS) == Some(other);
    known.extend(
        body.iter()
            .filter_map(|Record { cells, .. }| cells.get(other))
            .filter(|name| !is_list && !name.is_empty())
            .map(String::as_str),
    );
    let rows = body.iter().zip(&tasks).map(|(Record { line, cells }, task)| Record {
        line: *line,
        cells: [vec![task.clone()], names_in(&cell(cells, other), &known)].concat(),
    });
    let mut chains = need_chains(&Vec::from_iter(rows));
    chains
        .iter_mut()
        .for_each(|(_, chain)| chain.retain(|name| !name.is_empty()));
    chains
        .iter_mut()
        .filter(|_| !comes_first)
        .for_each(|(_, chain)| chain.reverse());
    // A line that names a task is no title.
    let are_titles = !titles
        .iter()
        .flat_map(|Record { cells, .. }| cells)
        .any(|cell| known.contains(&**cell));
    (is_heading && are_titles && !body.is_empty())
        .then(|| Rules::sure(chains, &format!("Line {line} names the columns.")))
}

/// `could_be_names` if a line may as well be the name of one task.
fn pairs(mut rows: Vec<Record>, could_be_names: bool) -> Option<Rules> {
    let is_pair = |Record { cells, .. }: &Record| cells.len() == 2 && !cells[0].is_empty();
    if !rows.iter().all(|row| is_pair(row) || row.cells.len() == 1) || !rows.iter().any(is_pair) {
        return None;
    }
    let mut doubt =
        String::from("Each line is taken as a pair, with its first task before its second.");
    let counted = counted_tasks(&rows);
    let mut mentions = HashMap::<&str, usize>::new();
    rows.iter()
        .flat_map(|Record { cells, .. }| cells)
        .for_each(|name| *mentions.entry(name).or_default() += 1);
    let is_number = |name: &String| name.parse::<u32>().is_ok();
    let is_over_numbers = rows.len() > 1
        && !rows[0].cells.iter().any(is_number)
        && rows[1..].iter().flat_map(|Record { cells, .. }| cells).all(is_number);
    if counted.is_some() || is_over_numbers {
        let what = if is_over_numbers { "a heading" } else { "counts" };
        doubt += &format!(" Line {} is taken as {what}.", rows.remove(0).line);
    } else if rows.len() > 2 && rows[0].cells.iter().all(|name| mentions[&**name] == 1) {
        doubt += &format!(" So is line {}; remove it if it is a heading.", rows[0].line);
    }
    // `tsort` writes a lone task twice.
    rows.iter_mut().for_each(|Record { cells, .. }| cells.dedup());
    let starts: HashSet<_> = rows
        .iter()
        .filter(|row| is_pair(row))
        .map(|Record { cells, .. }| &cells[0])
        .collect();
    let is_linked = rows.iter().any(|row| is_pair(row) && starts.contains(&row.cells[1]));
    let is_likely = is_linked || !could_be_names || counted.is_some();
    let pairs = rows.into_iter().map(|row| (row.line, row.cells)).collect();
    Some(Rules::doubtful([counted.unwrap_or_default(), pairs].concat(), is_likely, &doubt))
}

/// Every task, if the first line is `n` or `n m`, above `m` pairs of numbers up to `n`.
fn counted_tasks(rows: &[Record]) -> Option<Vec<Chain>> {
    let numbers = |cells: &[String]| {
        cells
            .iter()
            .map(|cell| cell.parse().ok())
            .collect::<Option<Vec<usize>>>()
    };
    let (Record { line, cells: first }, pairs) = rows.split_first()?;
    let tasks = pairs
        .iter()
        .map(|Record { cells, .. }| numbers(cells).filter(|pair| pair.len() == 2))
        .collect::<Option<Vec<_>>>()?
        .concat();
    let from = usize::from(!tasks.contains(&0));
    let fits = |n: usize| !tasks.is_empty() && tasks.iter().all(|&task| task - from < n);
    let n = match numbers(first)?[..] {
        [n, m] if m == pairs.len() && fits(n) => n,
        [n] if fits(n) => n,
        [m] if m == pairs.len() => 0,
        _ => return None,
    };
    // One more than the limit is enough to be refused.
    Some(
        (from..from + n.min(sublists::MAX_LEN + 1))
            .map(|task| (*line, vec![task.to_string()]))
            .collect(),
    )
}
