//! The paper's own example, in which each sublist is rebuilt from its immediate sublists.

use sublists::Sublist;
use unicode_segmentation::UnicodeSegmentation;

use crate::engine::{Conclusion, Lookup, Node, Problem, Recurrence};
use crate::output::{Reading, Remarks};
use crate::parts::typed_list;
use crate::words::{count, joined};
use crate::{About, Declarations, Example, Fault, FullInput, Source};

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
    let elements = typed_list::elements(&input.xs)?;
    let has_words = elements.iter().any(|element| element.graphemes(true).count() > 1);
    let letters = Letters {
        names: elements.clone(),
        separator: if has_words { ", " } else { "" },
    };

    let fact = format!("A list of {}.", count(elements.len(), "element"));
    let reading = Reading {
        elements,
        remarks: Remarks::from(vec![fact]),
        ..Reading::default()
    };
    Ok(Problem::new(reading, letters))
}

struct Letters {
    names: Vec<String>,
    /// What stands between two elements when a sublist is written out.
    separator: &'static str,
}

impl Recurrence for Letters {
    type Value = Sublist;

    fn f(&self, x: usize) -> Result<Sublist, Fault> {
        Ok(Sublist::EMPTY.with(x))
    }

    fn g(&self, ys: &[Sublist], _: Sublist) -> Result<Sublist, Fault> {
        // The first of `ys` lacks only the last element, and the second ends with that element.
        match ys[1].positions().next_back() {
            Some(last) => Ok(ys[0].with(last)),
            None => Ok(ys[0]),
        }
    }

    fn show(&self, y: &Sublist, _: Sublist) -> String {
        joined(y.pick(&self.names), self.separator)
    }

    fn explain(&self, Node { xs, y, ys }: &Node<Sublist>, _: Lookup<Sublist>) -> Vec<String> {
        let last = y.pick(&self.names).last().map_or("", String::as_str);
        let line = match ys.first() {
            None => format!("= {last}"),
            Some(first) if self.separator.is_empty() => {
                format!("= {} ++ {last} = {}", self.show(first, *xs), self.show(y, *xs))
            }
            Some(_) => format!("= the first of these, then {last}"),
        };
        vec![line]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Sublist>) -> Result<Conclusion, Fault> {
        let value = self.show(&h(whole)?.y, whole);
        let summary = format!("The whole list is rebuilt: {value}.");
        Ok(Conclusion::plain(value, summary))
    }
}
