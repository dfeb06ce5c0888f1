//! Two words to compare, on a line each or in FASTA's format.

use unicode_segmentation::UnicodeSegmentation;

use super::fault::{in_text, on_line};
use super::text::{self, TextLine};
use crate::output::Remarks;
use crate::{Fault, Format};

const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
const BRACKETS: [(char, char); 5] = [('[', ']'), ('{', '}'), ('(', ')'), ('<', '>'), ('⟨', '⟩')];

pub(crate) struct Sequences {
    /// The line and the letters of each.
    pub both: [(usize, Vec<String>); 2],
    /// What stands between two letters when they are written out.
    pub gap: &'static str,
    pub remarks: Remarks,
}

pub(crate) fn read(text: &str, format: Option<Format>) -> Result<Sequences, Fault> {
    let (mut lines, mut remarks) = (text::lines(text), Remarks::default());
    if lines.len() > 2 && lines[0].text.starts_with('>') {
        lines = fasta(&lines);
        remarks.facts.push("A FASTA file.".into());
    }
    let mut words = match &lines[..] {
        [first, second] => [first.text.trim(), second.text.trim()],
        [_, _, third, ..] => {
            return Err(on_line(third.number, "there are only two words to compare."));
        }
        _ => return Err(in_text("Two words are needed, one on each line.")),
    };
    let mut are_lists = format == Some(Format::List);
    let [(first, one), (second, other)] = words.map(name_and_value);
    let values = Some([one, other]).filter(|_| format != Some(Format::Verbatim));
    let both_within =
        |marks: &[(char, char)]| Some([within(values?[0], marks)?, within(values?[1], marks)?]);
    let has_parts = |word: &str| word.contains([',', ' ']);
    let is_numbers =
        |word: &&str| has_parts(word) && items(word).iter().all(|item| item.parse::<f64>().is_ok());
    let is_list = |word: &&str| {
        let are_letters = || items(word).iter().all(|item| letters(item).len() == 1);
        is_numbers(word) || word.contains(',') || (has_parts(word) && are_letters())
    };
    if let Some(inner) = both_within(&QUOTES) {
        words = inner;
        remarks.doubt("The quotes round both words are dropped.", Format::Verbatim);
    } else if let Some(inner) = both_within(&BRACKETS)
        .filter(|inner| inner.iter().any(|word| word.contains(',') || is_numbers(word)))
    {
        (words, are_lists) = (inner, true);
        remarks
            .doubt("Both lines are taken as lists, and compared item by item.", Format::Verbatim);
    } else {
        if let Some(values) = values.filter(|_| first.zip(second).is_some_and(|(a, b)| a != b)) {
            words = values;
            remarks.doubt("The names in front of both words are dropped.", Format::Verbatim);
        }
        if format.is_none() && words.iter().all(is_list) {
            let doubt = "The lines look like lists, but are compared character by character.";
            remarks.doubt(doubt, Format::List);
        }
    }
    let split = if are_lists { items } else { letters };
    let both = [0, 1].map(|index| (lines[index].number, split(words[index])));
    Ok(Sequences {
        both,
        gap: if are_lists { " " } else { "" },
        remarks,
    })
}

/// A sequence runs from its `>` line to the next.
fn fasta(lines: &[TextLine]) -> Vec<TextLine> {
    let records = lines.chunk_by(|_, next| !next.text.starts_with('>'));
    records
        .map(|record| TextLine {
            number: record[0].number,
            text: record[1..].iter().map(|line| line.text.trim()).collect(),
        })
        .collect()
}

/// Parts `String s1 = "ab";` or `first: ab` at its sign, if it has one.
fn name_and_value(line: &str) -> (Option<&str>, &str) {
    let is_in_name = |c: char| c.is_alphanumeric() || " _[]*&:$".contains(c);
    let parts = ["=", "<-", ":"].into_iter().filter_map(|sign| line.split_once(sign));
    let mut named = parts.filter(|(name, value)| {
        name.contains(char::is_alphabetic) && name.chars().all(is_in_name) && !value.is_empty()
    });
    named
        .next()
        .map_or((None, line), |(name, value)| (Some(name.trim()), value.trim()))
}

/// What stands between a pair of marks.
fn within<'a>(value: &'a str, marks: &[(char, char)]) -> Option<&'a str> {
    let value = value.trim_end_matches([',', ';']);
    marks
        .iter()
        .find_map(|&(open, close)| value.strip_prefix(open)?.strip_suffix(close))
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
