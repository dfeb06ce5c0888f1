//! Lists as programs write and print them: Python, NumPy, R, C, Java, MATLAB and their kin.

use std::iter::Peekable;
use std::mem::take;

use super::calls::call;
use super::nested::{Node, Value, check_depth, one_or_list, outside};
use crate::Fault;
use crate::read::fault::on_line;
use crate::read::text::TextLine;

const OPENING: [char; 3] = ['[', '{', '('];
const CLOSING: [char; 3] = [']', '}', ')'];

/// The value, if the text is code, perhaps after imports and `name =`.
pub(super) fn parse(lines: &[TextLine]) -> Option<Result<Node, Fault>> {
    let is_preamble = |line: &str| {
        ["import ", "from ", "library(", "#include"]
            .iter()
            .any(|word| line.starts_with(word))
            || (line.contains('=') && !line.contains(OPENING) && !line.trim_end().ends_with('='))
    };
    let lines = &lines[lines.iter().take_while(|line| is_preamble(&line.text)).count()..];
    let (first, rest) = lines.split_first()?;
    let start = start_of_value(&first.text);
    let pieces = [(first.number, &first.text[start..])]
        .into_iter()
        .chain(rest.iter().map(|line| (line.number, &*line.text)));
    let pieces = pieces.filter(|(_, text)| !text.trim().is_empty());
    let (name, after) = pieces.clone().next()?.1.trim_start().split_once(OPENING)?;
    let is_closed = lines
        .last()?
        .text
        .trim_end_matches([';', ',', ' '])
        .ends_with(CLOSING);
    let is_title = after.trim_start().starts_with(char::is_alphabetic)
        && !after.to_lowercase().starts_with("inf");
    let opens_list = pieces.clone().next()?.1.trim_start().starts_with(['[', '{']) && !is_title;
    let is_code = opens_list || (is_closed && name.chars().all(is_in_name));
    is_code.then(|| {
        let characters =
            pieces.flat_map(|(line, text)| text.chars().chain(['\n']).map(move |c| (line, c)));
        let mut tokens = tokens(&mut characters.peekable(), None, 0)?;
        tokens.retain(|token| !matches!(token, Token::Sign(_, ',' | ';' | '\n')));
        let node = |token| match token {
            Token::Node(node) => Ok(node),
            Token::Word(line, word) => Err(outside(line, &word)),
            Token::Sign(line, sign) => Err(outside(line, &sign.to_string())),
        };
        let nodes = tokens.into_iter().map(node).collect::<Result<Vec<_>, _>>()?;
        Ok(by_lines(one_or_list(first.number, nodes)))
    })
}

/// A lone list of atoms has a row on each line.
fn by_lines(node: Node) -> Node {
    let is_flat = node.items().iter().all(|item| item.atom().is_some());
    let Node { line, value: Value::List(items) } = node else {
        return node;
    };
    let mut rows: Vec<Node> = Vec::new();
    for item in items {
        match rows.last_mut() {
            _ if !is_flat => rows.push(item),
            Some(Node { line, value: Value::List(row) }) if *line == item.line => row.push(item),
            _ => rows.push(Node { line: item.line, value: Value::List(vec![item]) }),
        }
    }
    Node { line, value: Value::List(rows) }
}

/// After `dist[4][4] =`, `m <-` or `= new int[][]`.
fn start_of_value(line: &str) -> usize {
    let is_target = |&(at, _): &(usize, &str)| {
        !line[..at].contains([',', '(', '{']) && !line.trim_start().starts_with('[')
    };
    let sign = line
        .match_indices('=')
        .next()
        .into_iter()
        .chain(line.match_indices("<-").next())
        .find(is_target);
    let start = sign.map_or(0, |(at, sign)| at + sign.len());
    let is_new = line[start..].trim_start().starts_with("new ");
    line.rfind("[]")
        .filter(|&at| is_new && at > start)
        .map_or(start, |at| at + 2)
}

fn is_in_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || "._!".contains(c)
}

enum Token {
    Node(Node),
    Word(usize, String),
    Sign(usize, char),
}

/// Reads up to the bracket that closes the one `opened` on some line, or else to the end.
fn tokens(
    text: &mut Peekable<impl Iterator<Item = (usize, char)>>,
    opened: Option<usize>,
    depth: usize,
) -> Result<Vec<Token>, Fault> {
    let (mut found, mut word) = (Vec::new(), String::new());
    while let Some((line, c)) = text.next() {
        if OPENING.contains(&c) {
            check_depth(depth + 1, line)?;
            let inside = tokens(text, Some(line), depth + 1)?;
            found.push(Token::Node(group(line, &take(&mut word), inside, depth)?));
        } else if word.is_empty() && (c == '"' || c == '\'') {
            let mut quoted = String::new();
            while let Some((_, next)) = text.next_if(|&(_, next)| next != c && next != '\n') {
                quoted.extend(if next == '\\' {
                    text.next().map(|(_, c)| c)
                } else {
                    Some(next)
                });
            }
            text.next_if(|&(_, next)| next == c)
                .ok_or_else(|| on_line(line, "a quotation mark is never closed."))?;
            found.push(Token::Node(Node { line, value: Value::Atom(quoted) }));
        } else if CLOSING.contains(&c) || c.is_whitespace() || ",;:=".contains(c) {
            found.extend((!word.is_empty()).then(|| Token::Word(line, take(&mut word))));
            if CLOSING.contains(&c) {
                return opened
                    .map(|_| found)
                    .ok_or_else(|| on_line(line, "a bracket closes that never opened."));
            }
            found.extend(",;:=\n".contains(c).then_some(Token::Sign(line, c)));
        } else {
            word.push(c);
        }
    }
    opened.map_or(Ok(found), |line| Err(on_line(line, "a bracket is never closed.")))
}

fn split(tokens: Vec<Token>, signs: &str) -> Vec<Vec<Token>> {
    let (mut pieces, mut piece) = (Vec::new(), Vec::new());
    for token in tokens {
        match token {
            Token::Sign(_, sign) if signs.contains(sign) => pieces.push(take(&mut piece)),
            Token::Sign(_, '\n') => {}
            token => piece.push(token),
        }
    }
    pieces.extend((!piece.is_empty()).then_some(piece));
    pieces
}

fn has(tokens: &[Token], wanted: char) -> bool {
    tokens
        .iter()
        .any(|token| matches!(token, Token::Sign(_, sign) if *sign == wanted))
}

/// What stands between two commas.
fn item(line: usize, mut tokens: Vec<Token>) -> Result<Node, Fault> {
    if tokens.len() == 1
        && let Some(Token::Node(node)) = tokens.pop_if(|token| matches!(token, Token::Node(_)))
    {
        return Ok(node);
    }
    let (mut line, mut words) = (line, Vec::new());
    for token in tokens {
        match token {
            Token::Word(at, word) if words.is_empty() || at == line => {
                line = at;
                words.push(word);
            }
            Token::Word(at, _) => return Err(on_line(at, "a comma is missing.")),
            Token::Sign(at, sign) => return Err(outside(at, &sign.to_string())),
            Token::Node(node) => return Err(on_line(node.line, "a comma is missing.")),
        }
    }
    Ok(Node { line, value: Value::Atom(words.join(" ")) })
}

/// What a pair of brackets holds, where `name` stands right before it.
fn group(line: usize, name: &str, tokens: Vec<Token>, depth: usize) -> Result<Node, Fault> {
    let (mut rows, mut entries, mut options) = (Vec::new(), Vec::new(), Vec::new());
    // In `[1, 2 ⏎ 3, 4]` the line break parts rows, as a semicolon does.
    let is_flat = depth == 0
        && !tokens
            .iter()
            .any(|token| matches!(token, Token::Node(_) | Token::Sign(_, ':' | '=')));
    for row in split(tokens, if is_flat { ";\n" } else { ";" }) {
        let has_commas = has(&row, ',') || has(&row, ':') || has(&row, '=');
        let pieces = if has_commas {
            split(row, ",")
        } else {
            row.into_iter().map(|token| vec![token]).collect()
        };
        let mut items = Vec::new();
        for mut piece in pieces {
            let sign = piece.iter().position(|token| matches!(token, Token::Sign(..)));
            let Some(sign) = sign else {
                items.push(item(line, piece)?);
                continue;
            };
            let pairs = if has(&piece, '=') { &mut options } else { &mut entries };
            let value = piece.split_off(sign).split_off(1);
            pairs.push((item(line, piece)?, item(line, value)?));
        }
        rows.push(Node {
            line: items.first().map_or(line, |item| item.line),
            value: Value::List(items),
        });
    }
    rows.retain(|row| !row.items().is_empty());
    let list = one_or_list(line, rows);
    match (entries.is_empty(), list.items().first()) {
        (true, _) => call(name, Node { line, ..list }, options),
        (false, None) => Ok(Node { line, value: Value::Map(entries) }),
        (false, Some(stray)) => Err(on_line(stray.line, "a colon stands among the cells.")),
    }
}
