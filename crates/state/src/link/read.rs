//! Opening a link. What cannot be understood is reported, and the rest still applies.

use sublists::{MAX_LEN, Shape, Sublist};
use sublists_figures::Target;
use sublists_figures::notation::Notation;
use sublists_figures::text::{elide, joined};
use sublists_problems::{Format, Input};

use super::keys::Keys;
use crate::lesson::{Lesson, STEPS};
use crate::practice::Practice;
use crate::{Panel, Place, Relative, Settings, State, Tab, View, input_from};

impl Keys {
    fn input(&mut self) -> Input {
        let (problem, data) =
            (self.text("problem"), ["xs", "text", "script"].map(|key| self.text(key)));
        let found: usize = data[1..].iter().flatten().map(String::len).sum();
        if let Some(size) =
            self.number("size", 0..=u32::MAX.into()).filter(|&size| size > found as u64)
        {
            self.faults.push(format!(
                "it was cut short, and holds {found} of the {size} bytes of its data"
            ));
        }
        let input = input_from(problem.as_deref(), data.clone()).or_else(|fault| {
            self.faults
                .push(fault.message.replacen("There", "there", 1).trim_end_matches('.').into());
            input_from(None, data)
        });
        Input {
            format: self
                .word("format", &["matrix", "points"])
                .map(|index| [Format::Matrix, Format::Points][index]),
            first: self.number("first", 1..=1_000_000).map(|first| first as usize),
            ..input.unwrap_or_default()
        }
    }

    fn place(&mut self) -> Place {
        let numbers = |value: &str| {
            value
                .split(',')
                .map(|n| n.parse().ok().filter(|&n| n < MAX_LEN))
                .collect::<Option<Vec<usize>>>()
        };
        let sublist = self.parsed("select", "positions such as 0,2", |value| {
            Some(Sublist::from_iter(numbers(value)?))
        });
        let shape = self.parsed("shape", "k,n such as 2,4", |value| match numbers(value)?[..] {
            [k, n] => Shape::new(k, n).ok(),
            _ => None,
        });
        let panels = |value: &str| value.split(',').map(Panel::from_id).collect();
        Place {
            view: View::ALL[self.word("view", &View::ALL.map(View::id)).unwrap_or(0)],
            level: self.number("level", 1..=MAX_LEN as u64).unwrap_or(1) as usize,
            half: self.flag("half"),
            step: self.number("step", 0..=u32::MAX.into()).unwrap_or(0),
            relative: Relative::ALL
                [self.word("part", &Relative::ALL.map(Relative::id)).unwrap_or(0)],
            merged: self.flag("merged"),
            pinned: sublist.map(Target::Sublist).or(shape.map(Target::Subtree)),
            by_half: self.word("by", &["level", "half"]) == Some(1),
            array: self.flag("array"),
            panels: self
                .parsed("panels", "names of panels such as lattice,trees", panels)
                .unwrap_or_default(),
            maximised: None,
            tab: self.word("tab", &Tab::ALL.map(Tab::id)).map(|index| Tab::ALL[index]),
        }
    }

    fn settings(&mut self) -> Settings {
        Settings {
            notation: [Notation::Paper, Notation::Plain]
                [self.word("names", &["paper", "plain"]).unwrap_or(0)],
            dark: self.word("theme", &["light", "dark"]).map(|index| index == 1),
            speed: self.number("speed", 25..=400).unwrap_or(100) as u32,
            present: self.flag("present"),
            embed: self.flag("embed"),
        }
    }
}

/// The input of a link or a draft.
pub fn read_input(fragment: &str) -> Input {
    Keys::new(fragment).input()
}

/// Whether a link brings an input of its own, rather than only naming a problem.
pub fn has_data(fragment: &str) -> bool {
    let mut keys = Keys::new(fragment);
    ["xs", "text", "script", "size", "lesson", "practice"]
        .into_iter()
        .any(|key| keys.text(key).is_some())
}

impl State {
    pub(crate) fn open_link(&mut self, fragment: &str) {
        let mut keys = Keys::new(fragment);
        let lesson = keys.number("lesson", 1..=STEPS.len() as u64).map(|step| step as usize - 1);
        // A step's link may be its number alone. The page writes its whole state, view included.
        if let Some(step) = lesson.filter(|_| keys.pairs.iter().all(|(key, _)| key != "view")) {
            keys = Keys::new(&format!("{}&{}", STEPS[step].link, fragment.trim_start_matches('#')));
            keys.text("lesson");
        }
        self.set_input(keys.input());
        (self.place, self.settings) = (keys.place(), keys.settings());
        self.lesson = lesson.map(|step| Lesson { step, done: false });
        let number = keys.number("question", 1..=1_000_000).unwrap_or(1) as usize - 1;
        self.practice = keys
            .number("practice", 0..=u32::MAX.into())
            .map(|seed| Practice::new(seed as u32, number));

        let n = self
            .run()
            .filter(|run| run.input == self.input)
            .map_or(MAX_LEN, |run| run.names.count());
        if self.place.level > n {
            keys.faults
                .push(format!("it asks for level {}, but the list has only {n}", self.place.level));
        }
        let unknown = keys
            .pairs
            .iter()
            .map(|(key, _)| format!("“{}” is not a key this page knows", elide(key, 15.0)));
        let faults = joined(keys.faults.into_iter().chain(unknown).take(3), "; ");
        self.notice =
            (!faults.is_empty()).then(|| format!("Part of this link could not be used: {faults}."));
    }
}
