//! Numbers as they stand in a sentence.

use sublists::Shape;

/// Of a spine with more sizes than these, only the first few and the last are listed.
const MOST_SPINE_SIZES: usize = 8;

/// A count with its thousands separated: `28,961`.
pub fn grouped(count: u64) -> String {
    if count < 1000 {
        count.to_string()
    } else {
        format!("{},{:03}", grouped(count / 1000), count % 1000)
    }
}

/// A count with a noun whose plural ends in `s`: `1 tip`, `10 tips`.
pub fn counted(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{} {noun}{ending}", grouped(count as u64))
}

/// A count below ten as a word, which is easier to tell from a value. Others stay digits.
pub fn in_words(count: usize) -> String {
    let words = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    match words.get(count) {
        Some(&word) => word.into(),
        None => count.to_string(),
    }
}

/// The sizes on a right spine, with commas between them. A long one is cut short.
pub fn spine(shape: Shape) -> String {
    let sizes: Vec<String> = shape.spine().map(|subtree| subtree.size().to_string()).collect();
    match sizes.as_slice() {
        [first, second, third, .., last] if sizes.len() > MOST_SPINE_SIZES => {
            format!("{first}, {second}, {third}, …, {last}")
        }
        _ => sizes.join(", "),
    }
}
