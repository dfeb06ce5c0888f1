//! Results, and how GHC shows them.

use std::fmt::{self, Write};

use serde::{Deserialize, Serialize};

use crate::escape;

/// A fully evaluated result. It is displayed as GHC's `show` would give it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Value {
    /// An integer of any length, in decimal.
    Integer(String),
    Char(char),
    /// A list of characters. An empty one is a `String` too, and never a `List`.
    String(String),
    List(Vec<Value>),
    Tuple(Vec<Value>),
    Constructor(String, Vec<Value>),
}

impl Value {
    fn needs_brackets_as_field(&self) -> bool {
        match self {
            Self::Integer(digits) => digits.starts_with('-'),
            Self::Constructor(_, fields) => !fields.is_empty(),
            _ => false,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(digits) => f.write_str(digits),
            Self::Char(letter) => write_quoted(f, '\'', letter.encode_utf8(&mut [0; 4])),
            Self::String(text) => write_quoted(f, '"', text),
            Self::List(items) => write_bracketed(f, '[', items, ']'),
            Self::Tuple(items) => write_bracketed(f, '(', items, ')'),
            Self::Constructor(name, fields) => {
                f.write_str(name)?;
                for field in fields {
                    if field.needs_brackets_as_field() {
                        write!(f, " ({field})")?;
                    } else {
                        write!(f, " {field}")?;
                    }
                }
                Ok(())
            }
        }
    }
}

fn write_bracketed(f: &mut impl Write, open: char, items: &[Value], close: char) -> fmt::Result {
    f.write_char(open)?;
    for (index, item) in items.iter().enumerate() {
        if index > 0 {
            f.write_char(',')?;
        }
        write!(f, "{item}")?;
    }
    f.write_char(close)
}

fn write_quoted(f: &mut impl Write, quote: char, text: &str) -> fmt::Result {
    f.write_char(quote)?;
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        write_escaped(f, quote, letter)?;
        // A digit would lengthen a numeric escape, and an `H` would turn `\SO` into `\SOH`. The
        // empty escape `\&` keeps them apart.
        let would_join_the_escape = match letters.peek() {
            Some('0'..='9') => !letter.is_ascii(),
            Some('H') => letter == '\x0E',
            _ => false,
        };
        if would_join_the_escape {
            f.write_str("\\&")?;
        }
    }
    f.write_char(quote)
}

fn write_escaped(f: &mut impl Write, quote: char, letter: char) -> fmt::Result {
    if letter == quote || letter == '\\' {
        write!(f, "\\{letter}")
    } else if (' '..='~').contains(&letter) {
        f.write_char(letter)
    } else if !letter.is_ascii() {
        write!(f, "\\{}", u32::from(letter))
    } else if let Some(short) = escape::letter_for(letter) {
        write!(f, "\\{short}")
    } else {
        // Only ASCII's control characters are left, and each of those has a name.
        write!(f, "\\{}", escape::name_of(letter).unwrap_or_default())
    }
}
