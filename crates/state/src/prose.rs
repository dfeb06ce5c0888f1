//! The little markup that the page's own sentences are written in: `` `code` ``, `*strong*` and
//! `{3|text in level 3's colour}`. A user's text is [`quoted`], and so never read as markup.

use sublists_figures::notation::QUOTE;
pub use sublists_figures::notation::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    Strong,
    /// Its text keeps its quotes, for [`Notation`](sublists_figures::notation::Notation).
    Code,
    Level(usize),
}

pub fn spans(prose: &str) -> Vec<(Style, String)> {
    let (mut spans, mut style, mut text, mut in_quote) =
        (Vec::new(), Style::Plain, String::new(), false);
    let mut chars = prose.chars();
    while let Some(c) = chars.next() {
        in_quote ^= c == QUOTE;
        let next = match (c, style) {
            _ if in_quote => None,
            ('`', Style::Plain) => Some(Style::Code),
            ('*', Style::Plain) => Some(Style::Strong),
            ('{', Style::Plain) => String::from_iter(chars.by_ref().take_while(|&c| c != '|'))
                .parse()
                .ok()
                .map(Style::Level),
            ('`', Style::Code) | ('*', Style::Strong) | ('}', Style::Level(_)) => {
                Some(Style::Plain)
            }
            _ => None,
        };
        match next {
            Some(next) => {
                spans.push((std::mem::replace(&mut style, next), std::mem::take(&mut text)));
            }
            None if c == QUOTE && style != Style::Code => {}
            None => text.push(c),
        }
    }
    spans.push((style, text));
    spans.retain(|(_, text)| !text.is_empty());
    spans
}

/// The words alone.
pub fn plain(prose: &str) -> String {
    spans(prose).into_iter().map(|(_, text)| text.replace(QUOTE, "")).collect()
}
