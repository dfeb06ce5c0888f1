//! A list as a user types it.

use unicode_segmentation::UnicodeSegmentation;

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

/// The inverse of [`split`].
///
/// ```
/// use sublists_problems::list::join;
/// assert_eq!(join(&["a", "b"]), "ab");
/// assert_eq!(join(&["alpha"]), "alpha,");
/// ```
pub fn join(elements: &[&str]) -> String {
    let candidates = [elements.concat(), elements.join(", ")];
    let faithful = candidates.into_iter().find(|xs| split(xs) == elements);
    faithful.unwrap_or_else(|| elements.concat() + ",")
}

/// The numbers of `[4, 1, 7]`, if `xs` is numbers in brackets.
#[doc(hidden)]
pub fn numbers_in_brackets(xs: &str) -> Option<Vec<&str>> {
    let xs = xs.trim_start_matches('\u{FEFF}').trim();
    let inside = |(open, close)| xs.strip_prefix(open)?.strip_suffix(close);
    let inside = [('[', ']'), ('(', ')'), ('{', '}')].into_iter().find_map(inside)?;
    let numbers = Vec::from_iter(
        inside
            .split([',', ' '])
            .map(str::trim)
            .filter(|word| !word.is_empty()),
    );
    let is_number = |word: &&str| {
        word.contains(|c: char| c.is_ascii_digit())
            && word.chars().all(|c| c.is_ascii_digit() || "+-.eE".contains(c))
    };
    (!numbers.is_empty() && numbers.iter().all(is_number)).then_some(numbers)
}

/// Whether it has letters of a script that is written from the right.
#[doc(hidden)]
pub fn runs_leftwards(name: &str) -> bool {
    name.contains(
        |c| matches!(c, '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}'),
    )
}
