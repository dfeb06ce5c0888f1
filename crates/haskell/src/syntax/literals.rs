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

fn radix(cursor: &mut Cursor, prefixes: &[(&str, u32)]) -> u32 {
    let found = prefixes
        .iter()
        .find(|(prefix, radix)| eat_before_digit(cursor, prefix, *radix));
    found.map_or(10, |(_, radix)| *radix)
}

fn eat_before_digit(cursor: &mut Cursor, prefix: &str, radix: u32) -> bool {
    let after = cursor.rest.strip_prefix(prefix).and_then(|rest| rest.chars().next());
    after.is_some_and(|letter| letter.is_digit(radix)) && cursor.eat(prefix)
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
        text.extend(match cursor.peek() {
            Some('\\') => escaped(cursor)?,
            None | Some('\n' | '\r') => {
                let message = "This string is never closed. End it with `\"` on the same line.";
                return Err(start.to(cursor.here).error(message));
            }
            _ => cursor.advance(),
        });
    }
    Ok(Token::Literal(Literal::String(text.into())))
}

/// Reads from a backslash on. `\&` and a gap stand for no character.
fn escaped(cursor: &mut Cursor) -> Result<Option<char>> {
    let start = cursor.here;
    cursor.advance();
    let is_gap = !cursor.take_while(char::is_whitespace).is_empty();
    if cursor.eat(if is_gap { "\\" } else { "&" }) {
        return Ok(None);
    }
    escaped_character(cursor)
        .filter(|_| !is_gap)
        .map(Some)
        .ok_or_else(|| {
            let message =
                "This escape stands for no character. For a backslash itself, write `\\\\`.";
            start.to(cursor.here).error(message)
        })
}

fn escaped_character(cursor: &mut Cursor) -> Option<char> {
    if let Some((_, letter)) = escape::names().find(|(name, _)| cursor.eat(name)) {
        return Some(letter);
    }
    let radix = radix(cursor, &[("x", 16), ("o", 8)]);
    let digits = cursor.take_while(|letter| letter.is_digit(radix));
    if !digits.is_empty() {
        return char::from_u32(u32::from_str_radix(digits, radix).ok()?);
    }
    match cursor.advance()? {
        itself @ ('\\' | '"' | '\'') => Some(itself),
        '^' => cursor
            .advance()
            .filter(|key| ('@'..='_').contains(key))
            .map(|key| char::from(key as u8 - b'@')),
        short => escape::LETTERS
            .iter()
            .find(|(it, _)| *it == short)
            .map(|(_, letter)| *letter),
    }
}
