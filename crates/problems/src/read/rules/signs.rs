//! Lines such as `a < b < c`, `a -> b` and `b <- a`, and lone tasks.

use super::tasks::Chain;
use crate::Fault;
use crate::read::fault::on_line;
use crate::read::text::TextLine;
use crate::words::quote;

/// Which of the two tasks beside a sign comes first.
#[derive(Clone, Copy)]
enum First {
    Left,
    Right,
}

/// A sign stands before the shorter ones with which it starts, since they are tried in order.
const SIGNS: [(&str, First); 9] = [
    ("-->", First::Left),
    ("<--", First::Right),
    ("->", First::Left),
    ("=>", First::Left),
    ("→", First::Left),
    ("⟶", First::Left),
    ("←", First::Right),
    ("<-", First::Right),
    ("<", First::Left),
];

/// The characters with which the [`SIGNS`] start.
const SIGN_STARTS: [char; 6] = ['-', '<', '=', '→', '⟶', '←'];

/// A line, cut at its signs.
struct SplitLine<'a> {
    number: usize,
    names: Vec<&'a str>,
    /// One for each sign between two names.
    firsts: Vec<First>,
}

pub(super) fn has_sign(text: &str) -> bool {
    SIGNS.iter().any(|(sign, _)| text.contains(sign))
}

pub(super) fn read(lines: &[TextLine]) -> Result<Vec<Chain>, Fault> {
    let has_arrows = lines.iter().any(|line| line.text.contains("->"));
    let lines: Vec<SplitLine> = lines.iter().map(|line| split(line, has_arrows)).collect();
    // Where every name is like `0,1`, no comma can be meant to separate two rules.
    let names_have_commas = lines
        .iter()
        .flat_map(|line| &line.names)
        .all(|name| name.contains(',') && !name.contains(", "));

    let mut chains = Vec::new();
    for SplitLine { number, names, firsts } in lines {
        for name in &names {
            check_name(number, name, names_have_commas)?;
        }
        // This keeps the tasks in the order of their mention, even if the first sign is `<-`.
        chains.push(Chain::lone(number, names[0]));
        for (pair, first) in names.windows(2).zip(firsts) {
            chains.push(match first {
                First::Left => Chain::pair(number, pair[0], pair[1]),
                First::Right => Chain::pair(number, pair[1], pair[0]),
            });
        }
    }
    Ok(chains)
}

fn split(line: &TextLine, has_arrows: bool) -> SplitLine<'_> {
    let mut text = line.text.as_str();
    // Graphviz and Mermaid end a rule with a semicolon.
    if has_sign(text) {
        text = text.trim_end().trim_end_matches(';');
    }

    let mut names = Vec::new();
    let mut firsts = Vec::new();
    let mut name_start = 0;
    for (offset, _) in text.match_indices(SIGN_STARTS) {
        let is_inside_sign = offset < name_start;
        if !is_inside_sign && let Some((sign, first)) = leading_sign(&text[offset..], has_arrows) {
            names.push(text[name_start..offset].trim());
            firsts.push(first);
            name_start = offset + sign.len();
        }
    }
    names.push(text[name_start..].trim());
    SplitLine { number: line.number, names, firsts }
}

/// The sign with which the text starts, if there is one.
fn leading_sign(text: &str, has_arrows: bool) -> Option<(&'static str, First)> {
    // `-2<-1` has `<` between two negative numbers, unless the input uses arrows elsewhere.
    if !has_arrows
        && text
            .strip_prefix("<-")
            .is_some_and(|rest| rest.starts_with(char::is_numeric))
    {
        return Some(("<", First::Left));
    }
    SIGNS.into_iter().find(|(sign, _)| text.starts_with(sign))
}

fn check_name(line: usize, name: &str, names_have_commas: bool) -> Result<(), Fault> {
    if name.is_empty() {
        return Err(on_line(line, "a task is missing on one side of the sign."));
    }
    if name.contains(['>', '≤', '≥', '≺']) || name.starts_with('=') {
        let cause = format!("{} has a sign other than <. Write a < b for a before b.", quote(name));
        return Err(on_line(line, cause));
    }

    // A tuple or a set, such as `(1, 2)`, is one name.
    let is_in_brackets =
        name.starts_with(['(', '{', '[']) && name.find([')', '}', ']']) == Some(name.len() - 1);
    let has_separator = name.contains([';', '\t']) || (name.contains(',') && !names_have_commas);
    if has_separator && !is_in_brackets {
        let cause = format!("{} looks like several tasks. Write one rule a line.", quote(name));
        return Err(on_line(line, cause));
    }
    Ok(())
}
