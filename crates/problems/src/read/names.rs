//! Names that stand for the same thing wherever they are written.

use std::collections::HashMap;

use crate::words::quote;

/// A doubt, if two names differ only in case, a final stop, width, or how an accent is encoded.
pub(super) fn look_alikes<'a>(names: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let mut seen = HashMap::new();
    names.into_iter().find_map(|name| {
        let other = seen.insert(outline(name), name)?;
        Some(format!(
            "{} and {} look alike, but are taken as two names.",
            quote(other),
            quote(name)
        ))
    })
}

fn outline(name: &str) -> String {
    let mut outline = String::new();
    for c in name.trim_end_matches('.').to_lowercase().chars() {
        match c {
            '\u{300}'..='\u{36F}' => {
                outline.pop();
                outline.push('?');
            }
            'à'..='ɏ' => outline.push('?'),
            '！'..='～' => outline.extend(char::from_u32(c as u32 - 0xFEE0)),
            _ => outline.extend((!c.is_whitespace()).then_some(c)),
        }
    }
    outline
}
