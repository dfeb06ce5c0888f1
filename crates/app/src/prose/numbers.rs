//! Numbers as they stand in a sentence.

use sublists::Shape;

/// A count with its thousands separated: `28,961`.
pub fn grouped(count: u64) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

/// `1 tip`, `10 tips`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count as u64), if count == 1 { "" } else { "s" })
}

/// Small numbers are easier to tell from values when they are words.
pub fn in_words(count: usize) -> String {
    let words = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    words
        .get(count)
        .map_or_else(|| count.to_string(), |&word| word.into())
}

/// The sizes on a right spine. A long one is cut short.
pub fn spine(shape: Shape) -> String {
    let mut sizes = Vec::from_iter(shape.spine().map(|subtree| subtree.size().to_string()));
    if sizes.len() > 8 {
        sizes.splice(3..sizes.len() - 1, ["…".into()]);
    }
    sizes.join(", ")
}
