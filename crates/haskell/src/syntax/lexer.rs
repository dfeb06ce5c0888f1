//! From text to tokens.

use super::cursor::{BYTE_ORDER_MARK, Cursor};
use super::literals;
use super::token::{LOWER, Lexeme, RAISE, Token};
use crate::error::{Error, Result, Source};
use crate::limits::MAX_SOURCE_LENGTH;

/// Splits `text` into tokens, of which the last is [`Token::End`].
pub fn lex(text: &str, source: Option<Source>) -> Result<Vec<Lexeme>> {
    let length = text.chars().count();
    if length > MAX_SOURCE_LENGTH {
        let message =
            format!("The text has {length} characters; the limit is {MAX_SOURCE_LENGTH}.");
        return Err(Error::new(message));
    }

    let mut cursor = Cursor::new(text, source);
    let mut lexemes = vec![];
    let mut last_line = 0;
    loop {
        skip_blanks(&mut cursor)?;
        let start = cursor.here;
        let indent = cursor.indent;
        let tokens = match cursor.peek() {
            Some(first) if lowered(first).is_some() => exponent(&mut cursor)?,
            Some(first) => vec![token(&mut cursor, first)?],
            None => break,
        };
        for token in tokens {
            let starts_line = start.line > last_line;
            lexemes.push(Lexeme {
                token,
                span: start.to(cursor.here),
                indent,
                starts_line,
            });
            last_line = cursor.here.line;
        }
    }

    // The end counts as a line with no indentation at all, so it closes every block.
    lexemes.push(Lexeme {
        token: Token::End,
        span: cursor.here,
        indent: 0,
        starts_line: true,
    });
    Ok(lexemes)
}

/// Moves past white space and comments.
fn skip_blanks(cursor: &mut Cursor) -> Result<()> {
    loop {
        cursor.take_while(|letter| letter.is_whitespace() || letter == BYTE_ORDER_MARK);
        // Dashes that run into another symbol, as in `-->`, are an operator and start no comment.
        let after_dashes = cursor.rest.trim_start_matches('-');
        if cursor.rest.starts_with("--") && !after_dashes.starts_with(is_symbol) {
            cursor.take_while(|letter| !matches!(letter, '\n' | '\r'));
        } else if cursor.rest.starts_with("{-") {
            skip_block_comment(cursor)?;
        } else {
            return Ok(());
        }
    }
}

fn skip_block_comment(cursor: &mut Cursor) -> Result<()> {
    let start = cursor.here;
    // Block comments nest.
    let mut open = 0;
    loop {
        if cursor.eat("{-") {
            open += 1;
        } else if cursor.eat("-}") {
            open -= 1;
        } else if cursor.advance().is_none() {
            return Err(start.error("This comment is never closed. End it with `-}`."));
        }
        if open == 0 {
            return Ok(());
        }
    }
}

fn token(cursor: &mut Cursor, first: char) -> Result<Token> {
    const PUNCTUATION: [&str; 9] = ["(", ")", "[", "]", "{", "}", ",", ";", "`"];
    Ok(match first {
        '0'..='9' => literals::number(cursor),
        '\'' => literals::character(cursor)?,
        '"' => literals::string(cursor)?,
        // `λ` is a letter, so it has to be tried before words.
        _ if cursor.eat("λ") => Token::Reserved("\\"),
        _ if first.is_alphabetic() || first == '_' => word(cursor),
        _ if is_symbol(first) => Token::symbol(cursor.take_while(is_symbol)),
        _ => match PUNCTUATION.into_iter().find(|sign| cursor.eat(sign)) {
            Some(sign) => Token::Reserved(sign),
            None => return Err(cursor.here.error(stray(first))),
        },
    })
}

/// The message for a character that no token begins with.
fn stray(letter: char) -> String {
    if is_curly_quote(letter) {
        format!("`{letter}` is a curly quote. Type a straight one: `'` or `\"`.")
    } else {
        format!("The character U+{:04X} has no meaning here. Delete it.", u32::from(letter))
    }
}

fn word(cursor: &mut Cursor) -> Token {
    let token = Token::word(cursor.take_while(is_in_word));
    let after_dot = cursor.rest.strip_prefix('.').unwrap_or_default();
    // As in GHC, `Just.f` is the `f` of a module named `Just`, and not a composition.
    if matches!(token, Token::Constructor(_)) && after_dot.starts_with(char::is_alphabetic) {
        cursor.take_while(|letter| is_in_word(letter) || letter == '.');
        return Token::Unsupported(
            "qualified names. Leave the module out, or put spaces around a `.` that composes",
        );
    }
    token
}

/// Reads an exponent such as `¹⁺ⁿ` as the tokens of `1+n`, between [`RAISE`] and [`LOWER`].
fn exponent(cursor: &mut Cursor) -> Result<Vec<Token>> {
    let raised = cursor.take_while(|letter| lowered(letter).is_some());
    let text: String = raised.chars().filter_map(lowered).collect();
    let mut inner = Cursor { rest: &text, ..cursor.clone() };
    let mut tokens = vec![Token::Reserved(RAISE)];
    while let Some(first) = inner.peek() {
        tokens.push(token(&mut inner, first)?);
    }
    tokens.push(Token::Reserved(LOWER));
    Ok(tokens)
}

/// The plain form of `letter`, if it is a superscript that an exponent may hold.
fn lowered(letter: char) -> Option<char> {
    // This is asked of every letter in every word, so the usual case skips the search.
    if letter.is_ascii() {
        return None;
    }
    let mut pairs = "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵏ⁺⁻".chars().zip("0123456789nk+-".chars());
    pairs.find(|(raised, _)| *raised == letter).map(|(_, plain)| plain)
}

fn is_in_word(letter: char) -> bool {
    // Unicode counts `ⁿ` as a letter, but in `fⁿ` it is not part of the name.
    matches!(letter, '_' | '\'') || (letter.is_alphanumeric() && lowered(letter).is_none())
}

/// Whether `letter` can be part of an operator.
fn is_symbol(letter: char) -> bool {
    match letter {
        // Arrows and mathematical operators, and the blocks that supplement them.
        '\u{2190}'..='\u{22FF}' | '\u{2900}'..='\u{2AFF}' => true,
        // Geometric shapes, such as `▷`.
        '\u{25A0}'..='\u{25FF}' => true,
        _ => "!#$%&*+./<=>?@\\^|-~:¬±·×÷•".contains(letter),
    }
}

fn is_curly_quote(letter: char) -> bool {
    matches!(letter, '‘' | '’' | '“' | '”')
}
