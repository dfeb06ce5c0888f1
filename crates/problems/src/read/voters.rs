//! A weighted vote: `12; 4 4 4 2 2 1`, or `12; France 4, Belgium 2`.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::fault::{in_text, on_line};
use super::names::{is_total, numbered};
use super::number::{self, DecimalMark, not_a_number};
use super::text::{self, Excerpt, TextLine, is_digit};
use crate::exact::NumberStyle;
use crate::output::Remarks;
use crate::words::quote;
use crate::{Fault, Format};

const HOW_TO_WRITE: &str = "Write the quota, a semicolon and the weights, such as 12; 4 4 4 2 2 1.";

pub(crate) struct Vote {
    pub quota: BigRational,
    pub names: Vec<String>,
    pub weights: Vec<BigRational>,
    pub style: NumberStyle,
    pub remarks: Remarks,
}

struct Voters {
    names: Vec<String>,
    weights: Vec<BigRational>,
}

pub(crate) fn read(text: &str, format: Option<Format>) -> Result<Vote, Fault> {
    let mut lines = text::content_lines(text);
    let first_line = lines.first_mut().ok_or_else(|| in_text(HOW_TO_WRITE))?;
    let typed_quota = take_quota(first_line)?;
    let quota = parse_amount(first_line.number, &typed_quota)?;
    if !quota.is_positive() {
        return Err(on_line(first_line.number, "the quota must be above 0."));
    }

    let words = split_into_words(&lines)?;
    let Voters { names, weights } = read_voters(&words)?;
    let style = NumberStyle::of(words.iter().map(|word| word.text).chain([typed_quota.as_str()]));
    let mut vote = Vote {
        quota,
        names,
        weights,
        style,
        remarks: Remarks::default(),
    };

    if typed_quota.ends_with('%') {
        // If the weights are percentages too, the quota is on their scale already.
        if !words.iter().any(|word| word.text.ends_with('%')) {
            vote.quota /= BigInt::from(100);
            vote.take_quota_as_share(&typed_quota);
        }
    } else if vote.quota_looks_like_share() && format != Some(Format::Votes) {
        vote.take_quota_as_share(&typed_quota);
        vote.remarks.other_formats.push(Format::Votes);
    }
    Ok(vote)
}

impl Vote {
    /// Whether the quota is so small that any voter with a weight would reach it alone.
    fn quota_looks_like_share(&self) -> bool {
        self.quota < BigRational::one() && self.weights.iter().all(BigRational::is_integer)
    }

    fn take_quota_as_share(&mut self, typed: &str) {
        let total: BigRational = self.weights.iter().sum();
        // The quota must stay above 0.
        if total.is_positive() {
            self.quota *= total;
            self.remarks.doubts.push(format!(
                "The quota {typed} is taken as a share of the total, and reaching it is enough."
            ));
        }
    }
}

/// Removes the quota from the start of the line, and gives it as it was typed.
fn take_quota(line: &mut TextLine) -> Result<String, Fault> {
    // Textbooks write [12: 4, 4, 4].
    let Some((quota, rest)) = line.text.split_once([';', ':']) else {
        return Err(on_line(line.number, format!("there is no semicolon. {HOW_TO_WRITE}")));
    };
    let quota = quota.trim().trim_start_matches('[').trim().to_owned();
    line.text = rest.to_owned();
    Ok(quota)
}

/// The names and the weights, in the order in which they are written.
fn split_into_words(lines: &[TextLine]) -> Result<Vec<Excerpt<'_>>, Fault> {
    // Commas are split on last, since one may be a decimal mark.
    let mut runs = Vec::new();
    for line in lines {
        for text in line.text.split(|c: char| c.is_whitespace() || ";:=]".contains(c)) {
            runs.push(Excerpt { line: line.number, text });
        }
    }
    check_commas(&runs)?;

    let mut words = Vec::new();
    for run in runs {
        for text in run.text.split(',').filter(|text| !text.is_empty()) {
            words.push(Excerpt { line: run.line, text });
        }
    }
    Ok(words)
}

/// `4,4,2` alone is three weights, but `1,5 2,5` could be two or four.
fn check_commas(runs: &[Excerpt]) -> Result<(), Fault> {
    let numeric_runs = runs.iter().filter(|run| run.text.contains(is_digit)).count();
    if numeric_runs > 1
        && let Some(run) = runs.iter().find(|run| has_comma_between_digits(run.text))
    {
        return Err(on_line(run.line, unclear_comma(run.text)));
    }
    Ok(())
}

fn has_comma_between_digits(text: &str) -> bool {
    text.match_indices(',')
        .any(|(at, _)| text[..at].ends_with(is_digit) && text[at + 1..].starts_with(is_digit))
}

/// Either every voter has a name or none has. The first word tells which.
fn read_voters(words: &[Excerpt]) -> Result<Voters, Fault> {
    let Some(first) = words.first() else {
        return Err(in_text(format!("There are no weights. {HOW_TO_WRITE}")));
    };
    if first.text.starts_with(char::is_alphabetic) {
        return read_named_voters(words);
    }
    let weights = words
        .iter()
        .map(|word| parse_amount(word.line, word.text))
        .collect::<Result<_, _>>()?;
    Ok(Voters { names: numbered(words.len()), weights })
}

/// Each voter is a name of one or more words, and then a weight.
fn read_named_voters(words: &[Excerpt]) -> Result<Voters, Fault> {
    let mut voters = Voters { names: Vec::new(), weights: Vec::new() };
    let mut name_words = Vec::new();
    for &Excerpt { line, text } in words {
        if name_words.is_empty() || text.starts_with(char::is_alphabetic) {
            check_is_name(line, text)?;
            name_words.push(text);
            continue;
        }
        let name = name_words.join(" ");
        name_words.clear();
        if is_total(&name) {
            return Err(on_line(line, format!("{} looks like a sum. Remove it.", quote(&name))));
        }
        voters.weights.push(parse_amount(line, text)?);
        voters.names.push(name);
    }

    if let Some(last) = words.last()
        && !name_words.is_empty()
    {
        let name = quote(&name_words.join(" "));
        return Err(on_line(last.line, format!("{name} has no weight.")));
    }
    Ok(voters)
}

fn check_is_name(line: usize, word: &str) -> Result<(), Fault> {
    if number::parse(word, DecimalMark::Point).is_none() {
        return Ok(());
    }
    let cause = format!(
        "the weight {word} has no name, but others do. Write a name as one word, such as Ward1."
    );
    Err(on_line(line, cause))
}

/// Reads a quota or a weight. A percent sign is left for the caller to deal with.
fn parse_amount(line: usize, word: &str) -> Result<BigRational, Fault> {
    if word.contains(',') {
        return Err(on_line(line, unclear_comma(word)));
    }
    let digits = word.trim_end_matches('%').trim_end();
    let Some(amount) = number::parse(digits, DecimalMark::Point) else {
        return Err(on_line(line, not_a_number(word)));
    };
    if amount.is_negative() {
        return Err(on_line(line, format!("{} is below 0.", quote(word))));
    }
    Ok(amount)
}

fn unclear_comma(word: &str) -> String {
    format!(
        "the comma in {} is unclear. Write decimals with a point, and no thousands.",
        quote(word)
    )
}
