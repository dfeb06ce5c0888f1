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
    let mut remarks = Remarks::default();
    let mut lines = text::lines(text);
    if lines.len() > 2 && lines[0].text.starts_with('>') {
        lines = fasta_sequences(&lines);
        remarks.facts.push("A FASTA file.".into());
    }
    let [first, second] = two_lines(&lines)?;

    let typed = [first.text.trim(), second.text.trim()];
    let BareWords { words, are_lists } = strip_notation(typed, format, &mut remarks);
    let are_lists = are_lists || format == Some(Format::List);
    let [first_letters, second_letters] = words.map(if are_lists { items } else { letters });
    Ok(Sequences {
        both: [(first.number, first_letters), (second.number, second_letters)],
        gap: if are_lists { " " } else { "" },
        remarks,
    })
}

/// Each sequence of a FASTA file as one line. A sequence runs from its `>` line to the next.
fn fasta_sequences(lines: &[TextLine]) -> Vec<TextLine> {
    lines
        .chunk_by(|_, next| !next.text.starts_with('>'))
        .map(|record| TextLine {
            number: record[0].number,
            text: record[1..].iter().map(|line| line.text.trim()).collect(),
        })
        .collect()
}

fn two_lines(lines: &[TextLine]) -> Result<[&TextLine; 2], Fault> {
    match lines {
        [first, second] => Ok([first, second]),
        [_, _, third, ..] => Err(on_line(third.number, "there are only two words to compare.")),
        _ => Err(in_text("Two words are needed, one on each line.")),
    }
}

/// The two words, without the notation around them.
struct BareWords<'a> {
    words: [&'a str; 2],
    /// Whether the notation says that the words are lists of items.
    are_lists: bool,
}

/// Drops the names, quotes or brackets that both lines have, as they do when copied from a program.
fn strip_notation<'a>(
    lines: [&'a str; 2],
    format: Option<Format>,
    remarks: &mut Remarks,
) -> BareWords<'a> {
    if format == Some(Format::Verbatim) {
        return BareWords { words: lines, are_lists: false };
    }
    let [(first_name, first_value), (second_name, second_value)] = lines.map(name_and_value);
    let values = [first_value, second_value];

    if let Some(words) = both_within(values, &QUOTES) {
        remarks.doubt("The quotes round both words are dropped.", Format::Verbatim);
        return BareWords { words, are_lists: false };
    }
    if let Some(words) = both_within(values, &BRACKETS)
        && words
            .iter()
            .any(|word| word.contains(',') || is_list_of_numbers(word))
    {
        let doubt = "Both lines are taken as lists, and compared item by item.";
        remarks.doubt(doubt, Format::Verbatim);
        return BareWords { words, are_lists: true };
    }

    let mut words = lines;
    // Two variables have different names. Equal ones are more likely a part of the words.
    if first_name.is_some() && second_name.is_some() && first_name != second_name {
        words = values;
        remarks.doubt("The names in front of both words are dropped.", Format::Verbatim);
    }
    if format.is_none() && words.into_iter().all(looks_like_list) {
        let doubt = "The lines look like lists, but are compared character by character.";
        remarks.doubt(doubt, Format::List);
    }
    BareWords { words, are_lists: false }
}

/// Splits `String s1 = "ab";` or `first: ab` at its sign. A line with no such sign is all value.
fn name_and_value(line: &str) -> (Option<&str>, &str) {
    for sign in ["=", "<-", ":"] {
        if let Some((name, value)) = line.split_once(sign)
            && is_declaration(name)
            && !value.is_empty()
        {
            return (Some(name.trim()), value.trim());
        }
    }
    (None, line)
}

/// Whether the text could name a variable, perhaps with its type, as `char *s` does.
fn is_declaration(text: &str) -> bool {
    text.contains(char::is_alphabetic)
        && text.chars().all(|c| c.is_alphanumeric() || " _[]*&:$".contains(c))
}

fn both_within<'a>([first, second]: [&'a str; 2], marks: &[(char, char)]) -> Option<[&'a str; 2]> {
    Some([within(first, marks)?, within(second, marks)?])
}

/// What stands between one of these pairs of marks. A comma or a semicolon may follow them.
fn within<'a>(value: &'a str, marks: &[(char, char)]) -> Option<&'a str> {
    let value = value.trim_end_matches([',', ';']);
    marks
        .iter()
        .find_map(|&(open, close)| value.strip_prefix(open)?.strip_suffix(close))
}

fn is_list_of_numbers(word: &str) -> bool {
    word.contains([',', ' ']) && items(word).iter().all(|item| item.parse::<f64>().is_ok())
}

fn is_list_of_letters(word: &str) -> bool {
    word.contains([',', ' ']) && items(word).iter().all(|item| letters(item).len() == 1)
}

fn looks_like_list(word: &str) -> bool {
    word.contains(',') || is_list_of_numbers(word) || is_list_of_letters(word)
}

/// The letters of a word. A space counts as one, and is shown as `␣` so that it can be seen.
fn letters(word: &str) -> Vec<String> {
    word.graphemes(true).map(|letter| letter.replace(' ', "␣")).collect()
}

fn items(list: &str) -> Vec<String> {
    let separator = if list.contains(',') { ',' } else { ' ' };
    list.split(separator)
        .map(|item| item.trim().trim_matches(['"', '\'']))
        .filter(|item| !item.is_empty())
        .map(String::from)
        .collect()
}
