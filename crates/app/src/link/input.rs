//! An input as link keys, which is also how drafts are stored.

use itertools::chain;
use sublists_problems::{Format, FullInput, Goal, Source};

use super::keys::Keys;
use super::pairs::{Pair, optional, pair, write};
use crate::input::{from_fields, problem_of};

/// Longer data stays out of the address bar.
const MOST_BYTES_IN_ADDRESS: usize = 20_000;

/// The problem and its list, with which a link begins.
pub fn naming_pairs(input: &FullInput) -> [Pair; 2] {
    let has_list = problem_of(input).source != Source::Text;
    [pair("problem", &input.problem), optional("xs", has_list.then_some(&input.xs))]
}

/// The text and the script come last, after their size, so that a link that was cut short can be
/// told.
pub fn data_pairs(input: &FullInput) -> [Pair; 6] {
    let source = problem_of(input).source;
    let has_text = source == Source::Text || !input.text.is_empty();
    let size = input.text.len() + input.script.len();
    let format = Format::ALL
        .into_iter()
        .find(|&(format, ..)| Some(format) == input.format);
    [
        optional("format", format.map(|(_, name, _)| name)),
        optional("goal", input.goal.map(|goal| if goal == Goal::Max { "max" } else { "min" })),
        optional("first", input.first),
        optional("size", (size > 0).then_some(size)),
        optional("text", has_text.then_some(&input.text)),
        optional("script", (source == Source::Script).then_some(&input.script)),
    ]
}

fn bytes(input: &FullInput) -> usize {
    input.xs.len() + input.text.len() + input.script.len()
}

/// What stands in the address bar for data that is too long for it. [`Keys::complete`] finds the
/// data by it.
pub fn size_pair(input: &FullInput) -> Option<Pair> {
    (bytes(input) > MOST_BYTES_IN_ADDRESS).then(|| pair("size", bytes(input)))
}

/// An input as it is stored.
pub fn write_input(input: &FullInput) -> String {
    write(chain!(naming_pairs(input), data_pairs(input)))
}

/// The input in a text that [`write_input`] wrote.
pub fn read_input(stored: &str) -> FullInput {
    Keys::new(stored).input()
}

impl From<&FullInput> for Keys {
    fn from(input: &FullInput) -> Self {
        Self::from_pairs(chain!(naming_pairs(input), data_pairs(input)))
    }
}

impl Keys {
    /// The problem that a link names without giving any data for it.
    pub fn problem_without_data(&self) -> Option<&str> {
        let has_data = ["xs", "text", "script"].iter().any(|key| self.has(key));
        if has_data { None } else { self.peek("problem") }
    }

    /// Adds its data to a link that has none. A link with a `size` has left its data out, so it
    /// gets `held` or `draft`, whichever has that size. Any other link gets the draft.
    pub fn complete(&mut self, held: Option<Self>, draft: Option<Self>) {
        let stored = if self.has("size") {
            chain!(held, draft).find(|stored| self.stands_for(&stored.clone().input()))
        } else {
            draft
        };
        if let Some(stored) = stored {
            // That size counted the list too, so it would make the data seem cut short.
            self.text("size");
            self.override_with(stored);
        }
    }

    fn stands_for(&self, input: &FullInput) -> bool {
        self.peek("problem") == Some(&input.problem)
            && self.peek("size") == Some(&bytes(input).to_string())
    }

    /// Takes the input from a link. What it leaves out comes from its problem's example.
    pub fn input(&mut self) -> FullInput {
        let problem = self.text("problem");
        let data = self.data();
        let mut input = from_fields(problem.as_deref(), data.clone()).unwrap_or_else(|fault| {
            // The fault is a sentence, and the notice is made of clauses.
            let clause = fault.message.replacen("There", "there", 1);
            self.faults.push(clause.trim_end_matches('.').into());
            from_fields(None, data).unwrap_or_default()
        });
        self.read_options(&mut input);
        input
    }

    /// Takes the input from a link. What it leaves out comes from `base`, unless it names another
    /// problem.
    pub fn amended_input(&mut self, base: &FullInput) -> FullInput {
        if self.peek("problem").is_some_and(|problem| problem != base.problem) {
            return self.input();
        }
        self.text("problem");
        let [xs, text, script] = self.data();
        let data = [
            xs.or_else(|| Some(base.xs.clone())),
            text.or_else(|| Some(base.text.clone())),
            script.or_else(|| Some(base.script.clone())),
        ];
        let with_data = from_fields(Some(&base.problem), data).unwrap_or_default();
        let mut input = FullInput {
            format: base.format,
            first: base.first,
            goal: base.goal,
            ..with_data
        };
        self.read_options(&mut input);
        input
    }

    /// The list, the text and the script.
    fn data(&mut self) -> [Option<String>; 3] {
        let xs = self.text("xs");
        let text = self.text("text");
        let script = self.text("script");
        let found: usize = chain!(&text, &script).map(String::len).sum();
        self.check_size("size", found, "data");
        [xs, text, script]
    }

    /// Notes a fault if `key` promises more bytes of `what` than were `found`.
    pub fn check_size(&mut self, key: &str, found: usize, what: &str) {
        if let Some(size) = self.count(key)
            && size > found
        {
            self.faults.push(format!(
                "it was cut short, and holds {found} of the {size} bytes of its {what}"
            ));
        }
    }

    fn read_options(&mut self, input: &mut FullInput) {
        let formats = Format::ALL.map(|(_, name, _)| name);
        if let Some(index) = self.word("format", &formats) {
            let (format, ..) = Format::ALL[index];
            input.format = Some(format);
        }
        input.first = self.number("first", 1..=1_000_000).or(input.first);
        if let Some(index) = self.word("goal", &["min", "max"]) {
            input.goal = Some([Goal::Min, Goal::Max][index]);
        }
        if input.goal.is_some() && problem_of(input).declares.g_for_most.is_none() {
            input.goal = None;
            self.faults
                .push(format!("the problem “{}” takes no goal", input.problem));
        }
    }
}
