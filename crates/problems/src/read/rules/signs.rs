//! Lines such as `a < b < c`, `a -> b` and `b <- a`, and lone tasks.

use super::tasks::Chain;
use crate::Fault;
use crate::read::fault::on_line;
use crate::read::text::TextLine;
use crate::words::quote;

/// Each sign, and whether what stands left of it comes first. Longer signs are tried first.
const SIGNS: [(&str, bool); 9] = [
    ("-->", true),
    ("<--", false),
    ("->", true),
    ("=>", true),
    ("→", true),
    ("⟶", true),
    ("←", false),
    ("<-", false),
    ("<", true),
];

pub(super) fn has_sign(text: &str) -> bool {
    SIGNS.iter().any(|(sign, _)| text.contains(sign))
}

pub(super) fn chains(lines: &[TextLine]) -> Result<Vec<Chain>, Fault> {
    let has_arrows = lines.iter().any(|line| line.text.contains("->"));
    let split =
        Vec::from_iter(lines.iter().map(|line| (line.number, split(&line.text, has_arrows))));
    // Where every name is like `0,1`, no comma can be meant to part two rules.
    let mut names = split.iter().flat_map(|(_, (names, _))| names);
    let commas_in_names = names.all(|name| name.contains(',') && !name.contains(", "));
    let mut chains = Vec::new();
    for (line, (names, directions)) in split {
        for name in &names {
            check_name(name, commas_in_names).map_err(|cause| on_line(line, cause))?;
        }
        chains.push((line, vec![names[0].into()]));
        for (pair, is_forward) in names.windows(2).zip(directions) {
            let [before, after] = if is_forward {
                [pair[0], pair[1]]
            } else {
                [pair[1], pair[0]]
            };
            chains.push((line, vec![before.into(), after.into()]));
        }
    }
    Ok(chains)
}

/// The names on a line, and the direction of each sign between them.
fn split(text: &str, has_arrows: bool) -> (Vec<&str>, Vec<bool>) {
    let text = if has_sign(text) {
        text.trim_end().trim_end_matches(';')
    } else {
        text
    };
    let (mut names, mut directions, mut start) = (Vec::new(), Vec::new(), 0);
    for (at, _) in text.match_indices(['-', '<', '=', '→', '⟶', '←']) {
        // `-2<-1` compares two numbers.
        let is_minus = |sign: &str| {
            sign == "<-" && !has_arrows && text[at + 2..].starts_with(char::is_numeric)
        };
        let sign = SIGNS
            .iter()
            .find(|(sign, _)| at >= start && text[at..].starts_with(sign) && !is_minus(sign));
        if let Some(&(sign, is_forward)) = sign {
            names.push(text[start..at].trim());
            directions.push(is_forward);
            start = at + sign.len();
        }
    }
    names.push(text[start..].trim());
    (names, directions)
}

fn check_name(name: &str, commas_in_names: bool) -> Result<(), String> {
    let bracketed =
        name.starts_with(['(', '{', '[']) && name.find([')', '}', ']']) == Some(name.len() - 1);
    if name.is_empty() {
        Err("a task is missing on one side of the sign.".into())
    } else if name.contains(['>', '≤', '≥', '≺']) || name.starts_with('=') {
        Err(format!("{} has a sign other than <. Write a < b for a before b.", quote(name)))
    } else if !bracketed && (name.contains([';', '\t']) || (name.contains(',') && !commas_in_names))
    {
        Err(format!("{} looks like several tasks. Write one rule a line.", quote(name)))
    } else {
        Ok(())
    }
}
