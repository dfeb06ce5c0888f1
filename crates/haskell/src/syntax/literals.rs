//! Numbers, characters and strings.

use num_bigint::BigInt;

use super::cursor::Cursor;
use super::token::Token;
use crate::error::Result;
use crate::escape;
use crate::tree::Literal;

pub fn number(cursor: &mut Cursor) -> Token {
    let prefixes = [("0x", 16), ("0X", 16), ("0o", 8), ("0O", 8), ("0b", 2), ("0B", 2)];
    let radix = radix(cursor, &prefixes);
    let digits = cursor.take_while(|letter| letter.is_digit(radix) || letter == '_');
    let is_float = [".", "e", "E", "e-", "E-", "e+", "E+"]
        .iter()
        .any(|mark| eat_before_digit(cursor, mark, 10));
    if is_float {
        cursor.take_while(|letter| letter.is_ascii_digit());
        return Token::Unsupported("floating-point numbers, only integers");
    }
    let number = BigInt::parse_bytes(digits.as_bytes(), radix).unwrap_or_default();
    Token::Literal(Literal::Integer(number.into()))
}

/// Moves past one of the `prefixes` and returns its radix, or returns 10 if none comes next.
fn radix(cursor: &mut Cursor, prefixes: &[(&str, u32)]) -> u32 {
    for &(prefix, radix) in prefixes {
        if eat_before_digit(cursor, prefix, radix) {
            return radix;
        }
    }
    10
}

/// Moves past `prefix` only if a digit follows it, so that the dots in `[1..n]` are left alone.
fn eat_before_digit(cursor: &mut Cursor, prefix: &str, radix: u32) -> bool {
    let after = cursor.rest.strip_prefix(prefix).unwrap_or_default();
    after.starts_with(|letter: char| letter.is_digit(radix)) && cursor.eat(prefix)
}

pub fn character(cursor: &mut Cursor) -> Result<Token> {
    let start = cursor.here;
    cursor.advance();
    let letter = match cursor.peek() {
        Some('\\') => escaped(cursor)?,
        Some('\'' | '\n' | '\r') => None,
        _ => cursor.advance(),
    };
    match letter {
        Some(letter) if cursor.eat("'") => Ok(Token::Literal(Literal::Char(letter))),
        _ => Err(start.to(cursor.here).error(
            "Single quotes hold exactly one character, as in `'a'`. \
            A string takes double quotes, as in `\"abc\"`.",
        )),
    }
}

pub fn string(cursor: &mut Cursor) -> Result<Token> {
    let start = cursor.here;
    cursor.advance();
    let mut text = String::new();
    while !cursor.eat("\"") {
        let letter = match cursor.peek() {
            Some('\\') => escaped(cursor)?,
            None | Some('\n' | '\r') => {
                let message = "This string is never closed. End it with `\"` on the same line.";
                return Err(start.to(cursor.here).error(message));
            }
            _ => cursor.advance(),
        };
        if let Some(letter) = letter {
            text.push(letter);
        }
    }
    Ok(Token::Literal(Literal::String(text.into())))
}

/// Reads an escape, from its backslash on. Two escapes stand for no character: `\&`, and a *gap*,
/// which is white space between two backslashes.
fn escaped(cursor: &mut Cursor) -> Result<Option<char>> {
    let start = cursor.here;
    cursor.advance();

    let is_gap = !cursor.take_while(char::is_whitespace).is_empty();
    let end_of_empty_escape = if is_gap { "\\" } else { "&" };
    if cursor.eat(end_of_empty_escape) {
        return Ok(None);
    }

    // A gap that is not closed is an error whatever follows it. The error covers that too.
    match escaped_character(cursor) {
        Some(letter) if !is_gap => Ok(Some(letter)),
        _ => {
            let message =
                "This escape stands for no character. For a backslash itself, write `\\\\`.";
            Err(start.to(cursor.here).error(message))
        }
    }
}

/// Reads what follows a backslash: a name such as `NUL`, a number, or a short escape.
fn escaped_character(cursor: &mut Cursor) -> Option<char> {
    for (name, character) in escape::names() {
        if cursor.eat(name) {
            return Some(character);
        }
    }

    let radix = radix(cursor, &[("x", 16), ("o", 8)]);
    let digits = cursor.take_while(|letter| letter.is_digit(radix));
    if !digits.is_empty() {
        let code_point = u32::from_str_radix(digits, radix).ok()?;
        return char::from_u32(code_point);
    }

    match cursor.advance()? {
        itself @ ('\\' | '"' | '\'') => Some(itself),
        '^' => control_character(cursor.advance()?),
        letter => escape::character_for(letter),
    }
}

/// The character that `\^` and `key` stand for. `\^@` is number 0, `\^A` is number 1, and so on.
fn control_character(key: char) -> Option<char> {
    match key {
        '@'..='_' => Some(char::from(key as u8 - b'@')),
        _ => None,
    }
}
