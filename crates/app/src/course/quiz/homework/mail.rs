//! Finding the links of a quiz in text that mail programs have altered.

use super::submission::{Submission, TokenError};

/// A mail program may have broken a link over so many lines.
const MOST_LINES: usize = 200;

/// What stands before a key: the start of a fragment or an `&`, as it is written in plain text, in
/// HTML, and by a link scanner, which escapes the whole link.
const BEFORE_KEY: [&str; 5] = ["#", "&", "&amp;", "%23", "%26"];

/// A place in the pasted text where a key has a value.
pub struct Mention<'a> {
    /// The line that the key is on, from 1.
    pub line: usize,
    /// All the text from the value on.
    rest: &'a str,
}

/// Each place where a link has this key.
pub fn mentions<'a>(text: &'a str, key: &str) -> Vec<Mention<'a>> {
    let mut mentions = Vec::new();
    let mut line = 1;
    let mut counted_to = 0;
    for (start, _) in text.match_indices(key) {
        line += text[counted_to..start].matches('\n').count();
        counted_to = start;
        let is_key = BEFORE_KEY.iter().any(|mark| text[..start].ends_with(mark));
        if is_key && let Some(rest) = after_equals_sign(&text[start + key.len()..]) {
            mentions.push(Mention { line, rest });
        }
    }
    mentions
}

fn after_equals_sign(text: &str) -> Option<&str> {
    // Raw mail writes `=` as `=3D`. A value might begin with 3D too, but a result begins with 1.
    if text.starts_with("=3D1") {
        return text.strip_prefix("=3D");
    }
    ["%3D", "%3d", "="].iter().find_map(|sign| text.strip_prefix(sign))
}

impl Mention<'_> {
    /// Reads the value as a result. It takes in the following lines until the checksum fits.
    pub fn result(&self) -> Result<Submission, TokenError> {
        let mut token = String::new();
        let mut text = self.rest;
        for _ in 0..MOST_LINES {
            let end = text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len());
            let (piece, rest) = text.split_at(end);
            token += piece;
            // Raw mail ends a broken line with `=`, and a reply begins each line with `>`.
            let ends_line = rest.trim_start_matches(['=', ' ', '\r']).starts_with('\n');
            if !ends_line || piece.is_empty() || Submission::decode(&token).is_ok() {
                break;
            }
            text = rest.trim_start_matches(['=', ' ', '\r', '\n', '>']);
        }
        Submission::decode(&token)
    }
}
