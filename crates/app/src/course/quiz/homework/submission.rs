//! A student's answers as one word of small letters and digits, which no mail program alters.
//! `docs/links.md` has the format.

use std::fmt::{self, Display};
use std::sync::LazyLock;

use data_encoding::{Encoding, Specification};
use itertools::{Itertools, chain};

use super::assignment::Assignment;
use crate::link::{self, Pair, pair};

const VERSION: char = '1';
/// The control character that ASCII has for separating fields.
const SEPARATOR: &str = "\u{1F}";
const MAX_NAME_CHARS: usize = 80;

/// Base 32 in small letters. It reads capitals too, and ignores the bits at the end that fill no
/// byte, since the checksum alone decides whether a result is whole.
static BASE32: LazyLock<Encoding> = LazyLock::new(|| {
    let mut specification = Specification::new();
    specification.symbols = "abcdefghijklmnopqrstuvwxyz234567".into();
    specification.translate.from = ('A'..='Z').collect();
    specification.translate.to = ('a'..='z').collect();
    specification.check_trailing_bits = false;
    specification.encoding().expect("there are 32 different symbols")
});

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Submission {
    pub assignment: Assignment,
    pub name: String,
    /// The answers to the first so many questions.
    pub answers: Vec<String>,
}

/// Why a token is no result. It is displayed as the rest of a sentence that begins "This result".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenError {
    Damaged,
    Newer,
}

impl Display for TokenError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Damaged => "is cut short or damaged",
            Self::Newer => "is from a newer release of this page",
        })
    }
}

impl Submission {
    pub(super) fn new(assignment: Assignment) -> Self {
        Self {
            assignment,
            name: String::new(),
            answers: Vec::new(),
        }
    }

    pub(super) fn set_name(&mut self, name: &str) {
        self.name = name
            .chars()
            .filter(|c| !c.is_control())
            .take(MAX_NAME_CHARS)
            .collect();
    }

    pub(super) fn add(&mut self, answer: &str) {
        self.answers.push(answer.replace(SEPARATOR, ""));
    }

    /// The answer to the question at `index`, which is empty if the student never got there.
    pub(super) fn answer(&self, index: usize) -> &str {
        self.answers.get(index).map_or("", String::as_str)
    }

    pub(super) fn pair(&self) -> Pair {
        pair("result", self.encode())
    }

    /// The fragment of the link that the lecturer gets.
    pub fn link(&self) -> String {
        link::write([self.pair()])
    }

    pub fn encode(&self) -> String {
        let id = self.assignment.id();
        let mut bytes = chain!([&id, &self.name], &self.answers).join(SEPARATOR).into_bytes();
        bytes.extend(checksum(&bytes));
        format!("{VERSION}{}", BASE32.encode(&bytes))
    }

    pub fn decode(token: &str) -> Result<Self, TokenError> {
        match token.strip_prefix(VERSION) {
            Some(digits) => Self::from_base32(digits).ok_or(TokenError::Damaged),
            None if token.starts_with(|c| matches!(c, '2'..='9')) => Err(TokenError::Newer),
            None => Err(TokenError::Damaged),
        }
    }

    fn from_base32(digits: &str) -> Option<Self> {
        let bytes = BASE32.decode(digits.as_bytes()).ok()?;
        let (text, expected) = bytes.split_last_chunk()?;
        if checksum(text) != *expected {
            return None;
        }
        let mut fields = str::from_utf8(text).ok()?.split(SEPARATOR);
        let mut submission = Self::new(Assignment::from_id(fields.next()?)?);
        submission.set_name(fields.next()?);
        submission.answers = fields.map(String::from).collect();
        Some(submission)
    }
}

/// The 32-bit FNV-1a hash, which the `fnv` crate does not have. It tells an accident, and is no
/// signature.
fn checksum(bytes: &[u8]) -> [u8; 4] {
    const OFFSET_BASIS: u32 = 0x811C_9DC5;
    const PRIME: u32 = 0x0100_0193;
    let mut hash = OFFSET_BASIS;
    for &byte in bytes {
        hash = (hash ^ u32::from(byte)).wrapping_mul(PRIME);
    }
    hash.to_be_bytes()
}
