//! A student's answers as one word of small letters and digits, which no mail program alters.
//! `docs/links.md` has the format.

use itertools::{Itertools, chain};

use super::assignment::Assignment;

const VERSION: char = '1';
const SEPARATOR: char = '\u{1F}';
const BASE32: &[u8; 32] = b"abcdefghijklmnopqrstuvwxyz234567";
const MAX_NAME_CHARS: usize = 80;
const CHECK_BYTES: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Submission {
    pub assignment: Assignment,
    pub name: String,
    /// To the first so many questions.
    pub answers: Vec<String>,
}

impl Submission {
    pub fn set_name(&mut self, name: &str) {
        self.name = name
            .chars()
            .filter(|c| !c.is_control())
            .take(MAX_NAME_CHARS)
            .collect();
    }

    pub fn add(&mut self, answer: &str) {
        self.answers.push(answer.replace(SEPARATOR, ""));
    }

    pub fn encode(&self) -> String {
        let id = self.assignment.id();
        let text = chain!([&id, &self.name], &self.answers).join(&SEPARATOR.to_string());
        let bytes = chain!(text.bytes(), checksum(text.as_bytes()), [0]);
        // The last byte only pushes out the bits before it.
        let digits = regroup(bytes, 8, 5).take(((text.len() + CHECK_BYTES) * 8).div_ceil(5));
        chain!([VERSION], digits.map(|digit| char::from(BASE32[usize::from(digit)]))).collect()
    }

    /// The error says what is wrong with it, as a predicate.
    pub fn decode(token: &str) -> Result<Self, &'static str> {
        let damaged = "is cut short or damaged";
        let is_newer = token.starts_with(|c: char| ('2'..='9').contains(&c));
        let token = token.strip_prefix(VERSION).ok_or(if is_newer {
            "is from a newer release of this page"
        } else {
            damaged
        })?;
        let digit = |c: u8| {
            BASE32
                .iter()
                .position(|&digit| digit == c.to_ascii_lowercase())
                .map(|digit| digit as u8)
        };
        let digits = token.bytes().map(digit).collect::<Option<Vec<_>>>().ok_or(damaged)?;
        let bytes = regroup(digits.into_iter(), 5, 8).collect_vec();
        let (text, _) = bytes
            .split_last_chunk()
            .filter(|(text, check)| checksum(text) == **check)
            .ok_or(damaged)?;
        let mut fields = str::from_utf8(text).map_err(|_| damaged)?.split(SEPARATOR);
        let assignment = fields.next().and_then(Assignment::from_id).ok_or(damaged)?;
        let mut submission = Self {
            assignment,
            name: String::new(),
            answers: Vec::new(),
        };
        submission.set_name(fields.next().ok_or(damaged)?);
        submission.answers.extend(fields.map(String::from));
        Ok(submission)
    }
}

/// The same bits, in groups of another size. Those that fill no group are dropped.
fn regroup(groups: impl Iterator<Item = u8>, from: u32, to: u32) -> impl Iterator<Item = u8> {
    let (mut groups, mut bits, mut count) = (groups, 0_u32, 0);
    std::iter::from_fn(move || {
        while count < to {
            (bits, count) = (bits << from | u32::from(groups.next()?), count + from);
        }
        count -= to;
        Some((bits >> count & ((1 << to) - 1)) as u8)
    })
}

/// FNV-1a. It tells an accident, and is no signature.
fn checksum(bytes: &[u8]) -> [u8; CHECK_BYTES] {
    let step = |hash: u32, &byte: &u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    bytes.iter().fold(0x811C_9DC5, step).to_be_bytes()
}
