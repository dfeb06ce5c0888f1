//! The state as the fragment of an address. `docs/links.md` lists the keys, which are stable.

mod keys;
mod read;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use sublists_figures::Target;
use sublists_figures::notation::Notation;
use sublists_figures::text::joined;
use sublists_problems::{Format, Input, Source};

use crate::editing::about_or_letters;
use crate::{State, View};

pub use read::{has_data, read_input};

/// Brackets are escaped too, so that a link survives Markdown; dots, so that it can end a sentence.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b',');

type Pair = (&'static str, Option<String>);

fn write(pairs: &[Pair]) -> String {
    let pair = |(key, value): &Pair| {
        let escaped = utf8_percent_encode(value.as_ref()?, ESCAPED).to_string();
        Some(format!(
            "{key}={}",
            escaped.strip_suffix(',').map_or(escaped.clone(), |rest| format!("{rest}%2C"))
        ))
    };
    joined(pairs.iter().filter_map(pair), "&")
}

fn naming(input: &Input) -> [Pair; 2] {
    let has_list = about_or_letters(&input.problem).source != Source::Text;
    [("problem", Some(input.problem.clone())), ("xs", has_list.then(|| input.xs.clone()))]
}

/// These come last, after their size, so that a link that was cut short can be told.
fn data(input: &Input) -> [Pair; 5] {
    let (source, size) =
        (about_or_letters(&input.problem).source, input.text.len() + input.script.len());
    [
        (
            "format",
            input
                .format
                .map(|format| if format == Format::Points { "points" } else { "matrix" }.into()),
        ),
        ("first", input.first.map(|first| first.to_string())),
        ("size", (size > 0).then(|| size.to_string())),
        ("text", (source == Source::Text).then(|| input.text.clone())),
        ("script", (source == Source::Script).then(|| input.script.clone())),
    ]
}

/// An input alone, which is also how drafts are stored.
pub fn write_input(input: &Input) -> String {
    write(&[&naming(input)[..], &data(input)].concat())
}

impl State {
    /// The fragment, without its `#`, that restores this state.
    pub fn link(&self) -> String {
        write(&[&naming(&self.input)[..], &self.place_pairs(), &data(&self.input)].concat())
    }

    /// The same without the text or script, for when they are too long for an address bar.
    pub fn link_without_data(&self) -> String {
        write(&[&naming(&self.input)[..1], &self.place_pairs()].concat())
    }

    fn place_pairs(&self) -> Vec<Pair> {
        let (place, settings) = (&self.place, self.settings);
        let when = |is_set: bool, value: &str| is_set.then(|| value.to_owned());
        // Until the input has been read, a level beyond the old list may still be meant.
        let is_current = self.run().is_some_and(|run| run.input == self.input);
        let (level, step) =
            if is_current { (self.level(), self.step()) } else { (place.level.max(1), place.step) };
        let panels =
            if place.maximised.is_some() { place.maximised.as_slice() } else { &place.panels };
        let shape = |target| {
            if let Target::Subtree(shape) = target {
                Some(format!("{},{}", shape.k(), shape.n()))
            } else {
                None
            }
        };
        vec![
            ("level", Some(level.to_string())),
            ("view", Some(place.view.id().into())),
            ("half", when(place.half, "1")),
            ("step", when(step > 0, &step.to_string())),
            ("part", when(place.view == View::Relatives, place.relative.id())),
            ("merged", when(place.merged, "1")),
            ("select", place.pinned.and_then(Target::sublist).map(|sublist| sublist.to_string())),
            ("shape", place.pinned.and_then(shape)),
            ("by", when(place.by_half, "half")),
            ("array", when(place.array, "1")),
            (
                "panels",
                when(
                    !panels.is_empty(),
                    &joined(panels.iter().map(|panel| panel.id().into()), ","),
                ),
            ),
            ("tab", place.tab.map(|tab| tab.id().into())),
            ("names", when(settings.notation == Notation::Plain, "plain")),
            ("theme", settings.dark.map(|dark| if dark { "dark" } else { "light" }.into())),
            ("speed", when(settings.speed != 100, &settings.speed.to_string())),
            ("present", when(settings.present, "1")),
            ("embed", when(settings.embed, "1")),
            ("lesson", self.lesson.map(|lesson| (lesson.step + 1).to_string())),
            ("practice", self.practice.as_ref().map(|practice| practice.seed.to_string())),
            ("question", self.practice.as_ref().map(|practice| (practice.number + 1).to_string())),
        ]
    }
}
