//! An input as link keys, which is also how drafts are stored.

use sublists_problems::{Format, FullInput, Goal, Source};

use super::keys::{Keys, Pair, write};
use crate::input::{from_fields, problem_of};

pub fn naming_pairs(input: &FullInput) -> [Pair; 2] {
    let has_list = problem_of(input).source != Source::Text;
    [("problem", Some(input.problem.clone())), ("xs", has_list.then(|| input.xs.clone()))]
}

/// These come last, after their size, so that a link that was cut short can be told.
pub fn data_pairs(input: &FullInput) -> [Pair; 6] {
    let (source, size) = (problem_of(input).source, input.text.len() + input.script.len());
    let format = Format::ALL
        .into_iter()
        .find(|&(format, ..)| Some(format) == input.format);
    [
        ("format", format.map(|(_, name, _)| name.into())),
        (
            "goal",
            input
                .goal
                .map(|goal| if goal == Goal::Max { "max" } else { "min" }.into()),
        ),
        ("first", input.first.map(|first| first.to_string())),
        ("size", (size > 0).then(|| size.to_string())),
        ("text", (source == Source::Text || !input.text.is_empty()).then(|| input.text.clone())),
        ("script", (source == Source::Script).then(|| input.script.clone())),
    ]
}

/// Longer data stays out of the address bar.
const MOST_BYTES_IN_ADDRESS: usize = 20_000;

fn bytes(input: &FullInput) -> usize {
    input.xs.len() + input.text.len() + input.script.len()
}

/// What stands in the address bar for data that is too long for it. [`complete`] finds the data by it.
pub fn size_pair(input: &FullInput) -> Option<Pair> {
    (bytes(input) > MOST_BYTES_IN_ADDRESS).then(|| ("size", Some(bytes(input).to_string())))
}

pub fn write_input(input: &FullInput) -> String {
    write(naming_pairs(input).into_iter().chain(data_pairs(input)))
}

pub fn read_input(fragment: &str) -> FullInput {
    Keys::new(fragment).input()
}

/// Adds its data to a fragment that names a problem but has none. With a `size`, that is `held`
/// or the draft, whichever has that size; without, it is the draft.
pub fn complete(
    fragment: &str,
    held: Option<String>,
    draft: impl Fn(&str) -> Option<String>,
) -> String {
    let mut keys = Keys::new(fragment);
    let has_data = ["xs", "text", "script"].iter().any(|key| keys.has(key));
    let Some(problem) = keys.text("problem").filter(|_| !has_data) else {
        return fragment.into();
    };
    let stored = match keys.text("size") {
        Some(size) => held.into_iter().chain(draft(&problem)).find(|stored| {
            let input = read_input(stored);
            input.problem == problem && bytes(&input).to_string() == size
        }),
        // These set the same thing for everyone.
        None if keys.has("lesson") || keys.has("practice") => None,
        None => draft(&problem),
    };
    stored.map_or(fragment.into(), |stored| format!("{fragment}&size=0&{stored}"))
}

impl Keys {
    pub fn input(&mut self) -> FullInput {
        let problem = self.text("problem");
        let data = ["xs", "text", "script"].map(|key| self.text(key));
        let found: usize = data[1..].iter().flatten().map(String::len).sum();
        let size = self.number("size", 0..=u32::MAX.into()).unwrap_or(0);
        if size > found as u64 {
            let fault =
                format!("it was cut short, and holds {found} of the {size} bytes of its data");
            self.faults.push(fault);
        }
        let input = from_fields(problem.as_deref(), data.clone()).or_else(|fault| {
            let clause = fault.message.replacen("There", "there", 1);
            self.faults.push(clause.trim_end_matches('.').into());
            from_fields(None, data)
        });
        let format = self
            .word("format", &Format::ALL.map(|(_, name, _)| name))
            .map(|index| Format::ALL[index].0);
        let first = self.number("first", 1..=1_000_000).map(|first| first as usize);
        let input = input.unwrap_or_default();
        let mut goal = self
            .word("goal", &["min", "max"])
            .map(|index| [Goal::Min, Goal::Max][index]);
        if goal
            .take_if(|_| problem_of(&input).declares.g_for_most.is_none())
            .is_some()
        {
            self.faults
                .push(format!("the problem “{}” takes no goal", input.problem));
        }
        FullInput { format, first, goal, ..input }
    }
}
