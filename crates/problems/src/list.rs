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
    pieces.into_iter().map(str::trim).filter(|piece| !piece.is_empty()).collect()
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
