//! A list as a user types it.

use unicode_segmentation::UnicodeSegmentation;

/// Some editors put this at the start of a file, and it survives being pasted.
pub(crate) const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// Splits on commas if there are any, else on spaces if there are any, else into graphemes.
/// Pieces are trimmed and empty ones dropped.
///
/// ```
/// use sublists_problems::list::split;
/// assert_eq!(split("abc"), ["a", "b", "c"]);
/// assert_eq!(split("New York, Oslo"), ["New York", "Oslo"]);
/// assert_eq!(split("alpha,"), ["alpha"]);
/// ```
pub fn split(xs: &str) -> Vec<&str> {
    let pieces: Vec<&str> = if xs.contains(',') {
        xs.split(',').collect()
    } else if xs.contains(char::is_whitespace) {
        xs.split_whitespace().collect()
    } else {
        xs.graphemes(true).collect()
    };
    pieces
        .into_iter()
        .map(str::trim)
        .filter(|piece| !piece.is_empty())
        .collect()
}

/// Writes a list so that [`split`] gives its elements back.
///
/// ```
/// use sublists_problems::list::join;
/// assert_eq!(join(&["a", "b"]), "ab");
/// assert_eq!(join(&["alpha"]), "alpha,");
/// ```
pub fn join(elements: &[&str]) -> String {
    let candidates = [elements.concat(), elements.join(", ")];
    let faithful = candidates.into_iter().find(|xs| split(xs) == elements);
    // A single long element needs a comma after it, or it would be split into its letters.
    faithful.unwrap_or_else(|| elements.concat() + ",")
}

/// The numbers of a list such as `[4, 1, 7]`, if `xs` is nothing but numbers in brackets.
#[doc(hidden)]
pub fn numbers_in_brackets(xs: &str) -> Option<Vec<&str>> {
    let inside = inside_brackets(xs.trim_start_matches(BYTE_ORDER_MARK).trim())?;
    let words: Vec<_> = inside
        .split([',', ' '])
        .map(str::trim)
        .filter(|word| !word.is_empty())
        .collect();
    let are_numbers = !words.is_empty() && words.iter().all(|word| looks_like_number(word));
    are_numbers.then_some(words)
}

fn inside_brackets(text: &str) -> Option<&str> {
    [('[', ']'), ('(', ')'), ('{', '}')]
        .into_iter()
        .find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))
}

fn looks_like_number(word: &str) -> bool {
    word.contains(|c: char| c.is_ascii_digit())
        && word.chars().all(|c| c.is_ascii_digit() || "+-.eE".contains(c))
}

/// Whether a name has letters of an alphabet that is written from the right, such as Hebrew.
#[doc(hidden)]
pub fn runs_leftwards(name: &str) -> bool {
    // These are the blocks from Hebrew to extended Arabic, and then their presentation forms.
    name.contains(
        |c| matches!(c, '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}'),
    )
}
