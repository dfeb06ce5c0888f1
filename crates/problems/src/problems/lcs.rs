use sublists::Sublist;

use crate::engine::Problem;
use crate::limits::check_len;
use crate::parts::largest::{Largest, Property, marked};
use crate::protocol::{Picture, Reading};
use crate::read::on_line;
use crate::read::sequences::{self, Sequences};
use crate::words::{count, joined, quote};
use crate::{About, Declarations, Example, Fault, Field, FullInput, Source};

pub(super) static ABOUT: About = About {
    id: "lcs",
    name: "Common subsequence",
    story: "Turning bread into beard by deleting and inserting letters, you keep as many as you can. \
        `h` of some letters of the first word is the length of the longest subsequence that they \
        share with the second.",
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

const MAX_SECOND: usize = 1000;

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    let Sequences {
        both: [(_, first), (line, second)],
        gap,
        mut remarks,
    } = sequences::read(&input.text, input.format)?;
    check_len(first.len(), "letter").map_err(|fault| fault.about(Field::Text))?;
    if second.len() > MAX_SECOND {
        let cause = format!("this word has {} letters; the limit is {MAX_SECOND}.", second.len());
        return Err(on_line(line, cause));
    }
    let occurrences =
        |letter: &String| (0..second.len()).filter(|&i| second[i] == *letter).collect();
    let occurrences = first.iter().map(occurrences).collect();
    let words = Words { first, second, gap, occurrences };
    let lengths = (count(words.first.len(), "letter"), words.second.len());
    remarks
        .facts
        .push(format!("A word of {}, and one of {}.", lengths.0, lengths.1));
    let reading = Reading {
        elements: words.first.clone(),
        remarks,
        picture: Some(words.describe(Sublist::EMPTY).1),
        ..Reading::default()
    };
    Ok(Problem::new(reading, Largest(words)))
}

struct Words {
    first: Vec<String>,
    second: Vec<String>,
    gap: &'static str,
    /// Where each letter of the first word stands in the second.
    occurrences: Vec<Vec<usize>>,
}

impl Words {
    /// The earliest places of the letters `xs` in the second word, as far as there are any.
    fn matches(&self, xs: Sublist) -> impl Iterator<Item = usize> {
        xs.pick(&self.occurrences).scan(0, |from, places| {
            let place = *places.get(places.partition_point(|place| place < from))?;
            *from = place + 1;
            Some(place)
        })
    }
}

impl Property for Words {
    fn holds(&self, xs: Sublist) -> bool {
        self.matches(xs).count() == xs.len()
    }

    fn reason(&self, xs: Sublist) -> String {
        let (second, places) =
            (quote(&self.second.join(self.gap)), Vec::from_iter(self.matches(xs)));
        match (xs.pick(&self.first).nth(places.len()), places.last()) {
            (None, _) => {
                let places = joined(places.iter().map(|place| (place + 1).to_string()), ", ");
                format!("it is in {second}, at {places}")
            }
            (Some(letter), None) => format!("{second} has no {letter}"),
            (Some(letter), Some(&last)) => {
                format!("{second} has no {letter} after its {} at {}", self.second[last], last + 1)
            }
        }
    }

    fn describe(&self, best: Sublist) -> (String, Picture) {
        let edits = count(self.first.len() + self.second.len() - 2 * best.len(), "edit");
        let shared = match joined(best.pick(&self.first), self.gap) {
            common if common.is_empty() => "The words share no letter".into(),
            common => {
                format!("A longest common subsequence is “{common}”, of length {}", best.len())
            }
        };
        let places = Vec::from_iter(self.matches(best));
        let rows = vec![
            marked(&self.first, |i| best.contains(i)),
            marked(&self.second, |i| places.contains(&i)),
        ];
        (format!("{shared}; inserting and deleting takes {edits}."), Picture::Rows(rows))
    }
}
