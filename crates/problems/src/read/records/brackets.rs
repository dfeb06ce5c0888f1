//! A parser for the bracketed values of many programming languages at once.
//!
//! It is lenient: any bracket closes any other, and commas may be left out where a row has none.

use std::iter::Peekable;
use std::mem::take;

use super::calls::Call;
use super::nested::{KeyValue, Nested, check_depth, outside_every_row};
use crate::Fault;
use crate::read::fault::on_line;
use crate::read::text::Excerpt;

pub(super) const OPENING: [char; 3] = ['[', '{', '('];
pub(super) const CLOSING: [char; 3] = [']', '}', ')'];
const SIGNS: [char; 5] = [',', ';', ':', '=', '\n'];

/// One of the things that stand side by side within a pair of brackets.
enum Term {
    /// A string in quotes, or inner brackets with all that they hold.
    Value(Nested),
    Word {
        line: usize,
        text: String,
    },
    Sign {
        line: usize,
        sign: char,
    },
}

impl Term {
    fn is_any_of(&self, signs: &[char]) -> bool {
        matches!(self, Self::Sign { sign, .. } if signs.contains(sign))
    }
}

/// The values that stand outside all brackets. Only separators may stand between them.
pub(super) fn parse(code: &[Excerpt]) -> Result<Vec<Nested>, Fault> {
    let characters = code
        .iter()
        .flat_map(|&Excerpt { line, text }| text.chars().chain(['\n']).map(move |c| (line, c)));
    let mut scanner = Scanner { characters: characters.peekable() };

    let mut values = Vec::new();
    for term in scanner.terms(None, 0)? {
        match term {
            Term::Value(value) => values.push(value),
            Term::Sign { sign: ',' | ';' | '\n', .. } => {}
            Term::Sign { line, sign } => return Err(outside_every_row(line, &sign.to_string())),
            Term::Word { line, text } => return Err(outside_every_row(line, &text)),
        }
    }
    Ok(values)
}

struct Scanner<I: Iterator> {
    /// Each character, after the number of its line.
    characters: Peekable<I>,
}

impl<I: Iterator<Item = (usize, char)>> Scanner<I> {
    /// Reads up to the bracket that closes the one on the line `opened_on`. If no bracket is open,
    /// it reads to the end.
    fn terms(&mut self, opened_on: Option<usize>, depth: usize) -> Result<Vec<Term>, Fault> {
        let mut terms = Vec::new();
        let mut word = String::new();
        while let Some((line, c)) = self.characters.next() {
            if OPENING.contains(&c) {
                check_depth(depth + 1, line)?;
                // A word that touches the bracket is the name of a function.
                let name = take(&mut word);
                let inside = self.terms(Some(line), depth + 1)?;
                terms.push(Term::Value(bracketed_value(line, &name, inside, depth)?));
            } else if word.is_empty() && (c == '"' || c == '\'') {
                terms.push(Term::Value(self.quoted(line, c)?));
            } else if CLOSING.contains(&c) {
                if opened_on.is_none() {
                    return Err(on_line(line, "a bracket closes that never opened."));
                }
                end_word(&mut word, line, &mut terms);
                return Ok(terms);
            } else if SIGNS.contains(&c) {
                end_word(&mut word, line, &mut terms);
                terms.push(Term::Sign { line, sign: c });
            } else if c.is_whitespace() {
                end_word(&mut word, line, &mut terms);
            } else {
                word.push(c);
            }
        }
        match opened_on {
            Some(line) => Err(on_line(line, "a bracket is never closed.")),
            None => Ok(terms),
        }
    }

    /// Reads the rest of a string that was opened with this `mark`.
    fn quoted(&mut self, line: usize, mark: char) -> Result<Nested, Fault> {
        let mut text = String::new();
        while let Some((_, c)) = self.characters.next() {
            if c == mark {
                return Ok(Nested::atom(line, text));
            }
            match c {
                '\n' => break,
                '\\' => text.extend(self.characters.next().map(|(_, escaped)| escaped)),
                _ => text.push(c),
            }
        }
        Err(on_line(line, "a quotation mark is never closed."))
    }
}

/// Moves the `word` that was being read, if there is one, to the `terms`.
fn end_word(word: &mut String, line: usize, terms: &mut Vec<Term>) {
    if !word.is_empty() {
        terms.push(Term::Word { line, text: take(word) });
    }
}

/// The value of a pair of brackets that opens on `line`, right after `name`, and holds `terms`.
fn bracketed_value(
    line: usize,
    name: &str,
    terms: Vec<Term>,
    depth: usize,
) -> Result<Nested, Fault> {
    // In an outermost list of bare words, a line break ends a row, as it does in MATLAB.
    let is_flat = depth == 0
        && !terms
            .iter()
            .any(|term| matches!(term, Term::Value(_)) || term.is_any_of(&[':', '=']));
    let row_ends: &[char] = if is_flat { &[';', '\n'] } else { &[';'] };

    let mut contents = BracketContents::default();
    for row in split(terms, row_ends) {
        contents.add_row(line, row)?;
    }
    let BracketContents { rows, entries, options } = contents;
    let arguments = items_or_rows(rows);

    if entries.is_empty() {
        return Call { line, name, arguments, options }.evaluate();
    }
    match arguments.first() {
        Some(stray) => Err(on_line(stray.line, "a colon stands among the cells.")),
        None => Ok(Nested::map(line, entries)),
    }
}

/// What a pair of brackets holds, sorted by how it is written.
#[derive(Default)]
struct BracketContents {
    /// The plain items. No row is empty.
    rows: Vec<Vec<Nested>>,
    /// What is written as `key: value`.
    entries: Vec<KeyValue>,
    /// What is written as `key = value`.
    options: Vec<KeyValue>,
}

impl BracketContents {
    fn add_row(&mut self, line: usize, row: Vec<Term>) -> Result<(), Fault> {
        // NumPy and MATLAB put only spaces between their cells.
        let pieces = if has_any_of(&row, &[',', ':', '=']) {
            split(row, &[','])
        } else {
            row.into_iter().map(|term| vec![term]).collect()
        };

        let mut items = Vec::new();
        for piece in pieces {
            match piece.iter().position(|term| term.is_any_of(&[':', '='])) {
                None => items.push(one_value(line, piece)?),
                Some(sign) if has_any_of(&piece, &['=']) => {
                    self.options.push(key_value(line, piece, sign)?);
                }
                Some(sign) => self.entries.push(key_value(line, piece, sign)?),
            }
        }
        if !items.is_empty() {
            self.rows.push(items);
        }
        Ok(())
    }
}

/// The items of a lone row, as in `[1, 2]`, or else a list for each row, as in `[1 2; 3 4]`.
fn items_or_rows(mut rows: Vec<Vec<Nested>>) -> Vec<Nested> {
    if rows.len() == 1 {
        return rows.remove(0);
    }
    rows.into_iter().map(|row| Nested::list(row[0].line, row)).collect()
}

fn has_any_of(terms: &[Term], signs: &[char]) -> bool {
    terms.iter().any(|term| term.is_any_of(signs))
}

/// Splits the terms at these signs, and drops any other line breaks. A sign at the very end starts
/// no new piece.
fn split(terms: Vec<Term>, signs: &[char]) -> Vec<Vec<Term>> {
    let mut pieces = Vec::new();
    let mut piece = Vec::new();
    for term in terms {
        if term.is_any_of(signs) {
            pieces.push(take(&mut piece));
        } else if !term.is_any_of(&['\n']) {
            piece.push(term);
        }
    }
    if !piece.is_empty() {
        pieces.push(piece);
    }
    pieces
}

/// The key before the term at the index `sign`, and the value after it.
fn key_value(line: usize, mut terms: Vec<Term>, sign: usize) -> Result<KeyValue, Fault> {
    let after_sign = terms.split_off(sign + 1);
    terms.truncate(sign);
    Ok(KeyValue {
        key: one_value(line, terms)?,
        value: one_value(line, after_sign)?,
    })
}

/// What stands between two commas. Words on one line make one atom, such as `21 km`. With no terms
/// at all, it is an empty atom on the line of the opening bracket.
fn one_value(bracket_line: usize, terms: Vec<Term>) -> Result<Nested, Fault> {
    let is_alone = terms.len() == 1;
    let mut words = Vec::new();
    let mut words_line = bracket_line;
    for term in terms {
        match term {
            Term::Value(value) if is_alone => return Ok(value),
            Term::Word { line, text } if words.is_empty() || line == words_line => {
                words_line = line;
                words.push(text);
            }
            Term::Word { line, .. } | Term::Value(Nested { line, .. }) => {
                return Err(on_line(line, "a comma is missing."));
            }
            Term::Sign { line, sign } => return Err(outside_every_row(line, &sign.to_string())),
        }
    }
    Ok(Nested::atom(words_line, words.join(" ")))
}
