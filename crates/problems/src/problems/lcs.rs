//! The longest common subsequence of two words.

use sublists::Sublist;

use crate::engine::Problem;
use crate::limits::check_len;
use crate::output::{Picture, Reading};
use crate::parts::largest::{Largest, Property, marked};
use crate::read::on_line;
use crate::read::sequences::{self, Sequences};
use crate::words::{count, joined, quote};
use crate::{About, Declarations, Example, Fault, Field, FullInput, Source};

pub(super) static ABOUT: About = About {
    id: "lcs",
    name: "Common subsequence",
    story: "Turning bread into beard by deleting and inserting letters, you keep as many as \
        you can. `h` of some letters of the first word is the length of the longest subsequence \
        that they share with the second.",
    f: "1 if x is in the second word, else 0",
    g: "k if S is a subsequence, else max ys",
    caveat: "The usual table over prefixes solves this in quadratic time.",
    source: Source::Text,
    help: "Type two words, one on each line. The letters of the first are the elements.",
    examples: &[
        Example::text("Bread and beard", "bread\nbeard\n"),
        Example::text("Two strands of DNA", "GATTACAGCTTAGCCA\nGCATGCTAACGTTAGC\n"),
    ],
    declares: Declarations::NONE,
};

/// The most letters in the second word. They are not elements, so there can be many.
const MAX_SECOND_LEN: usize = 1000;

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    let Sequences { both, gap, mut remarks } = sequences::read(&input.text, input.format)?;
    let [(_, first), (second_line, second)] = both;
    check_len(first.len(), "letter").map_err(|fault| fault.about(Field::Text))?;
    let second_len = second.len();
    if second_len > MAX_SECOND_LEN {
        let cause = format!("this word has {second_len} letters; the limit is {MAX_SECOND_LEN}.");
        return Err(on_line(second_line, cause));
    }

    let letters = count(first.len(), "letter");
    remarks
        .facts
        .push(format!("A word of {letters}, and one of {second_len}."));
    let property = IsSubsequence::new(first, second, gap);
    let reading = Reading {
        elements: property.first.clone(),
        remarks,
        picture: Some(property.picture(Sublist::EMPTY)),
        ..Reading::default()
    };
    Ok(Problem::new(reading, Largest { property }))
}

/// The property that some letters of the first word are a subsequence of the second.
struct IsSubsequence {
    first: Vec<String>,
    second: Vec<String>,
    /// What stands between two letters when a word is written out.
    gap: &'static str,
    /// For each letter of the first word, its places in the second, in rising order.
    occurrences: Vec<Vec<usize>>,
}

impl IsSubsequence {
    fn new(first: Vec<String>, second: Vec<String>, gap: &'static str) -> Self {
        let occurrences = first
            .iter()
            .map(|letter| (0..second.len()).filter(|&i| second[i] == *letter).collect())
            .collect();
        Self { first, second, gap, occurrences }
    }

    /// Finds the letters `xs` in the second word, one after another, and gives their places. It
    /// stops at the first letter that cannot be found.
    fn matches(&self, xs: Sublist) -> impl Iterator<Item = usize> {
        // The earliest place is always best, since it leaves the most for the letters after it.
        xs.pick(&self.occurrences).scan(0, |first_free, places| {
            let passed = places.partition_point(|place| place < first_free);
            let place = *places.get(passed)?;
            *first_free = place + 1;
            Some(place)
        })
    }
}

impl Property for IsSubsequence {
    fn holds(&self, xs: Sublist) -> bool {
        self.matches(xs).count() == xs.len()
    }

    fn reason(&self, xs: Sublist) -> String {
        let second = quote(&self.second.join(self.gap));
        let places: Vec<usize> = self.matches(xs).collect();
        let Some(missing) = xs.pick(&self.first).nth(places.len()) else {
            let places = joined(places.iter().map(|place| (place + 1).to_string()), ", ");
            return format!("it is in {second}, at {places}");
        };
        match places.last() {
            None => format!("{second} has no {missing}"),
            Some(&last) => {
                format!("{second} has no {missing} after its {} at {}", self.second[last], last + 1)
            }
        }
    }

    fn summary(&self, best: Sublist) -> String {
        let common = joined(best.pick(&self.first), self.gap);
        let shared = if common.is_empty() {
            "The words share no letter".into()
        } else {
            format!("A longest common subsequence is “{common}”, of length {}", best.len())
        };
        let deletions = self.first.len() - best.len();
        let insertions = self.second.len() - best.len();
        let edits = count(deletions + insertions, "edit");
        format!("{shared}; inserting and deleting takes {edits}.")
    }

    fn picture(&self, best: Sublist) -> Picture {
        let places: Vec<usize> = self.matches(best).collect();
        Picture::Rows(vec![
            marked(&self.first, |i| best.contains(i)),
            marked(&self.second, |i| places.contains(&i)),
        ])
    }
}
