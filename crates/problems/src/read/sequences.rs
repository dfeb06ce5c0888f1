//! Two words to compare, on a line each or in FASTA's format.

use unicode_segmentation::UnicodeSegmentation;

use super::text::{self, Line};
use super::{in_text, on_line};
use crate::protocol::Remarks;
use crate::{Fault, Format};

const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

pub(crate) struct Sequences {
    /// The line and the letters of each.
    pub both: [(usize, Vec<String>); 2],
    /// What stands between two letters when they are written out.
    pub gap: &'static str,
    pub remarks: Remarks,
}

pub(crate) fn read(text: &str, format: Option<Format>) -> Result<Sequences, Fault> {
    let (mut lines, mut remarks) = (text::lines(text), Remarks::default());
    if lines.len() > 2 && lines[0].1.starts_with('>') {
        lines = fasta(&lines);
        remarks.facts.push("A FASTA file.".into());
    }
    let mut words = match &lines[..] {
        [(_, first), (_, second)] => [first.trim(), second.trim()],
        [_, _, (line, _), ..] => {
            return Err(on_line(*line, "there are only two words to compare."));
        }
        _ => return Err(in_text("Two words are needed, one on each line.")),
    };
    let mut are_lists = format == Some(Format::List);
    let both_within = |marks: &[(char, char)]| {
        Some([within(words[0], marks)?, within(words[1], marks)?])
            .filter(|_| format != Some(Format::Verbatim))
    };
    let has_parts = |word: &str| word.contains([',', ' ']);
    let is_numbers =
        |word: &&str| has_parts(word) && items(word).iter().all(|item| item.parse::<f64>().is_ok());
    if let Some(inner) = both_within(&QUOTES) {
        words = inner;
        remarks.doubt("The quotes round both words are dropped.", Format::Verbatim);
    } else if let Some(inner) = both_within(&[('[', ']'), ('{', '}')])
        .filter(|inner| inner.iter().any(|word| word.contains(',') || is_numbers(word)))
    {
        (words, are_lists) = (inner, true);
        remarks
            .doubt("Both lines are taken as lists, and compared item by item.", Format::Verbatim);
    } else if format.is_none() && words.iter().all(|word| is_numbers(word) || word.contains(',')) {
        remarks.doubt(
            "The lines look like lists, but are compared character by character.",
            Format::List,
        );
    }
    let split = if are_lists { items } else { letters };
    let both = [0, 1].map(|index| (lines[index].0, split(words[index])));
    Ok(Sequences { both, gap: if are_lists { " " } else { "" }, remarks })
}

/// A sequence runs from its `>` line to the next.
fn fasta(lines: &[Line]) -> Vec<Line> {
    let records = lines.chunk_by(|_, (_, next)| !next.starts_with('>'));
    records
        .map(|record| (record[0].0, record[1..].iter().map(|(_, line)| line.trim()).collect()))
        .collect()
}

/// What stands between a pair of marks, perhaps after `x =`.
fn within<'a>(word: &'a str, marks: &[(char, char)]) -> Option<&'a str> {
    let is_variable =
        |(name, _): &(&str, &str)| name.trim().chars().all(|c| c.is_alphanumeric() || c == '_');
    let value = word.split_once('=').filter(is_variable).map_or(word, |(_, value)| value.trim());
    let value = value.trim_end_matches([',', ';']);
    marks.iter().find_map(|&(open, close)| value.strip_prefix(open)?.strip_suffix(close))
}

/// A space counts as a letter, so it needs a face.
fn letters(word: &str) -> Vec<String> {
    word.graphemes(true).map(|letter| letter.replace(' ', "␣")).collect()
}

fn items(list: &str) -> Vec<String> {
    let items = list
        .split(if list.contains(',') { ',' } else { ' ' })
        .map(|item| item.trim().trim_matches(['"', '\'']));
    items.filter(|item| !item.is_empty()).map(String::from).collect()
}
