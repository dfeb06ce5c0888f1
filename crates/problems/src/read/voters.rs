//! A weighted vote: `12; 4 4 4 2 2 1`, or `12; France 4, Belgium 2`.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::fault::{in_text, on_line};
use super::names::is_total;
use super::names::numbered;
use super::number::{self, DecimalMark, not_a_number};
use super::text;
use crate::exact::NumberStyle;
use crate::output::Remarks;
use crate::words::quote;
use crate::{Fault, Format};

pub(crate) struct Vote {
    pub quota: BigRational,
    pub names: Vec<String>,
    pub weights: Vec<BigRational>,
    pub style: NumberStyle,
    pub remarks: Remarks,
}

const FORM: &str = "Write the quota, a semicolon and the weights, such as 12; 4 4 4 2 2 1.";

pub(crate) fn read(text: &str, format: Option<Format>) -> Result<Vote, Fault> {
    let mut lines = text::content_lines(text);
    let text::TextLine { number: line, text: first } =
        lines.first_mut().ok_or_else(|| in_text(FORM))?;
    // Textbooks write [12: 4, 4, 4].
    let Some((quota, rest)) = first.split_once([';', ':']) else {
        return Err(on_line(*line, format!("there is no semicolon. {FORM}")));
    };
    let typed_quota = quota.trim().trim_start_matches('[').trim().to_owned();
    let quota = amount(*line, &typed_quota)?;
    if !quota.is_positive() {
        return Err(on_line(*line, "the quota must be above 0."));
    }
    *first = rest.to_owned();
    let words = words(&lines)?;
    let (mut names, mut weights, mut name) = (Vec::new(), Vec::new(), Vec::new());
    let named = words
        .first()
        .is_some_and(|(_, word)| word.starts_with(char::is_alphabetic));
    for &(line, word) in &words {
        if named && (name.is_empty() || word.starts_with(char::is_alphabetic)) {
            if number::parse(word, DecimalMark::Point).is_some() {
                return Err(on_line(
                    line,
                    format!(
                        "the weight {word} has no name, but others do. Write a name as one word, such as Ward1."
                    ),
                ));
            }
            name.push(word);
        } else {
            let name = std::mem::take(&mut name).join(" ");
            if is_total(&name) {
                return Err(on_line(
                    line,
                    format!("{} looks like a sum. Remove it.", quote(&name)),
                ));
            }
            weights.push(amount(line, word)?);
            names.push(name);
        }
    }
    match words.last() {
        None => Err(in_text(format!("There are no weights. {FORM}"))),
        Some(&(line, _)) if !name.is_empty() => {
            Err(on_line(line, format!("{} has no weight.", quote(&name.join(" ")))))
        }
        Some(_) => {
            let style = NumberStyle::of(words.iter().map(|&(_, word)| word).chain([&*typed_quota]));
            let names = if named { names } else { numbered(weights.len()) };
            let mut vote = Vote {
                quota,
                names,
                weights,
                style,
                remarks: Remarks::default(),
            };
            let are_percentages = words.iter().any(|(_, word)| word.ends_with('%'));
            let is_small =
                vote.quota < BigRational::one() && vote.weights.iter().all(BigRational::is_integer);
            if typed_quota.ends_with('%') && !are_percentages {
                vote.quota /= BigInt::from(100);
                vote.take_quota_as_share(&typed_quota);
            } else if is_small && !typed_quota.ends_with('%') && format != Some(Format::Votes) {
                vote.take_quota_as_share(&typed_quota);
                vote.remarks.other_formats.push(Format::Votes);
            }
            Ok(vote)
        }
    }
}

impl Vote {
    fn take_quota_as_share(&mut self, typed: &str) {
        let total: BigRational = self.weights.iter().sum();
        if total.is_positive() {
            self.quota *= total;
            self.remarks.doubts.push(format!(
                "The quota {typed} is taken as a share of the total, and reaching it is enough."
            ));
        }
    }
}

fn words(lines: &[text::TextLine]) -> Result<Vec<(usize, &str)>, Fault> {
    let is_gap = |c: char| c.is_whitespace() || ";:=]".contains(c);
    let runs = lines
        .iter()
        .flat_map(|line| line.text.split(is_gap).map(|run| (line.number, run)));
    let digit = |c: char| c.is_ascii_digit();
    let numeric = Vec::from_iter(runs.clone().filter(|(_, run)| run.contains(digit)));
    let joins_digits = |run: &str| {
        run.match_indices(',')
            .any(|(i, _)| run[..i].ends_with(digit) && run[i + 1..].starts_with(digit))
    };
    if let Some((line, run)) =
        numeric.iter().find(|(_, run)| numeric.len() > 1 && joins_digits(run))
    {
        return Err(on_line(*line, unclear_comma(run)));
    }
    let words = runs.flat_map(|(line, run)| run.split(',').map(move |word| (line, word)));
    Ok(words.filter(|(_, word)| !word.is_empty()).collect())
}

fn unclear_comma(word: &str) -> String {
    format!(
        "the comma in {} is unclear. Write decimals with a point, and no thousands.",
        quote(word)
    )
}

fn amount(line: usize, word: &str) -> Result<BigRational, Fault> {
    match number::parse(word.trim_end_matches('%').trim_end(), DecimalMark::Point) {
        _ if word.contains(',') => Err(on_line(line, unclear_comma(word))),
        Some(amount) if amount.is_negative() => {
            Err(on_line(line, format!("{} is below 0.", quote(word))))
        }
        Some(amount) => Ok(amount),
        None => Err(on_line(line, not_a_number(word))),
    }
}
