use sublists::Sublist;
use unicode_segmentation::UnicodeSegmentation;

use crate::engine::{Conclusion, Lookup, Node, Problem, Recurrence};
use crate::protocol::Reading;
use crate::words::{count, joined};
use crate::{About, Declarations, Example, Fault, FullInput, Source, parts};

pub(super) static ABOUT: About = About {
    id: "letters",
    name: "Letters",
    story: "The paper's own picture, with nothing to distract from it. \
        `h` of a sublist is the sublist itself, rebuilt from its immediate sublists.",
    f: "[x]",
    g: "ys[0] ++ [last ys[1]]",
    caveat: "",
    source: Source::List,
    help: "Type letters, or words with commas or spaces between them.",
    examples: &[
        Example::list("Five letters", "abcde"),
        Example::list("A repeated letter", "aab"),
        Example::list("Words", "north, east, south, west"),
    ],
    declares: Declarations { values_are_labels: true, ..Declarations::NONE },
};

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    let elements = parts::elements(&input.xs)?;
    let all_letters = elements
        .iter()
        .all(|element| element.graphemes(true).nth(1).is_none());
    let letters = Letters {
        names: elements.clone(),
        between: if all_letters { "" } else { ", " },
    };
    let understood = vec![format!("A list of {}.", count(elements.len(), "element"))];
    Ok(Problem::new(
        Reading {
            elements,
            remarks: understood.into(),
            ..Reading::default()
        },
        letters,
    ))
}

struct Letters {
    names: Vec<String>,
    between: &'static str,
}

impl Recurrence for Letters {
    type Value = Sublist;

    fn f(&self, x: usize) -> Result<Sublist, Fault> {
        Ok(Sublist::EMPTY.with(x))
    }

    /// The first of `ys` lacks only the last element, and the second ends with it.
    fn g(&self, ys: &[Sublist], _: Sublist) -> Result<Sublist, Fault> {
        Ok(ys[1].positions().next_back().map_or(ys[0], |last| ys[0].with(last)))
    }

    fn show(&self, y: &Sublist, _: Sublist) -> String {
        joined(y.pick(&self.names), self.between)
    }

    fn explain(&self, Node { xs, y, ys }: &Node<Sublist>, _: Lookup<Sublist>) -> Vec<String> {
        let last = String::from_iter(y.pick(&self.names).last().cloned());
        vec![match ys.first() {
            None => format!("= {last}"),
            Some(first) if self.between.is_empty() => {
                format!("= {} ++ {last} = {}", self.show(first, *xs), self.show(y, *xs))
            }
            Some(_) => format!("= the first of these, then {last}"),
        }]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Sublist>) -> Result<Conclusion, Fault> {
        let value = self.show(&h(whole)?.y, whole);
        let summary = format!("The whole list is rebuilt: {value}.");
        Ok(Conclusion::plain(value, summary))
    }
}
