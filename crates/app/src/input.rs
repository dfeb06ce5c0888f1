//! Making and changing inputs.

use itertools::Itertools;
use sublists_problems::{
    About, Example, Fault, FullInput, Goal, Source, about, catalogue, list, looks_like_haskell,
};

use crate::script::step_name;

/// What the page opens with. It takes a plain list.
pub fn default_problem() -> &'static About {
    catalogue()[0]
}

pub fn problem_of(input: &FullInput) -> &'static About {
    about(&input.problem).unwrap_or(default_problem())
}

/// The right-hand side of `g ys =`.
pub fn g_of(input: &FullInput) -> &'static str {
    let about = problem_of(input);
    about
        .declares
        .g_for_most
        .filter(|_| input.goal == Some(Goal::Max))
        .unwrap_or(about.g)
}

pub fn from_example(about: &About, example: &Example) -> FullInput {
    let (xs, text, script) = (example.xs.into(), example.text.into(), example.script.into());
    FullInput {
        problem: about.id.into(),
        xs,
        text,
        script,
        ..FullInput::default()
    }
}

pub fn first_example(about: &About) -> FullInput {
    from_example(about, &about.examples[0])
}

/// A list such as `abcde`, as an input of the problem that the page opens with.
pub fn plain_list(xs: &str) -> FullInput {
    FullInput { xs: xs.into(), ..first_example(default_problem()) }
}

pub fn is_example(input: &FullInput) -> bool {
    let about = problem_of(input);
    about
        .examples
        .iter()
        .any(|example| from_example(about, example) == *input)
}

/// The input that a link or a program asks for. What it leaves out comes from the problem's example.
pub fn from_fields(problem: Option<&str>, data: [Option<String>; 3]) -> Result<FullInput, Fault> {
    let id = problem.unwrap_or(default_problem().id);
    let Some(about) = about(id) else {
        let known = catalogue().iter().map(|about| about.id).join(", ");
        let message = format!("There is no problem called “{id}”. The problems are {known}.");
        return Err(Fault::new(message));
    };
    let [xs, text, script] = data;
    let input = first_example(about);
    Ok(match about.source {
        Source::Text => FullInput { text: text.unwrap_or(input.text), ..input },
        Source::Script => {
            let (text, script) = (text.unwrap_or_default(), script.unwrap_or(input.script));
            let takes_rows = !text.trim().is_empty() && step_name(&script).is_some();
            let xs = xs.unwrap_or(if takes_rows { String::new() } else { input.xs });
            FullInput { xs, text, script, ..input }
        }
        _ => FullInput { xs: xs.unwrap_or(input.xs), ..input },
    })
}

/// Whether the elements are the rows of a script's table.
pub fn takes_rows(input: &FullInput) -> bool {
    problem_of(input).source == Source::Script
        && input.xs.trim().is_empty()
        && !input.text.trim().is_empty()
}

/// Whether the editor has a field for a table beside the script.
pub fn may_have_table(input: &FullInput) -> bool {
    let is_rhai_step = || step_name(&input.script).is_some() && !looks_like_haskell(&input.script);
    problem_of(input).source == Source::Script && (!input.text.is_empty() || is_rhai_step())
}

/// The rows of a table take the place of the list.
pub fn with_table(input: &FullInput, text: String) -> FullInput {
    FullInput { text, xs: String::new(), ..input.clone() }
}

/// What the editor calls its text, and that text.
pub fn editor_field(input: &FullInput) -> (&'static str, &str) {
    match problem_of(input).source {
        Source::Text => ("Input", &input.text),
        Source::Script => ("Script", &input.script),
        _ => ("Elements", &input.xs),
    }
}

/// The input with `typed` in the editor. How a table is read outlasts a correction, not another table.
pub fn with_typed(input: &FullInput, typed: String) -> FullInput {
    let input = input.clone();
    match problem_of(&input).source {
        Source::Text if is_correction(&input.text, &typed) => FullInput { text: typed, ..input },
        Source::Text => FullInput { text: typed, format: None, first: None, ..input },
        Source::Script => FullInput { script: typed, ..input },
        _ => FullInput { xs: typed, ..input },
    }
}

/// Whether `new` keeps most of `old`, and what it drops lies on one line.
fn is_correction(old: &str, new: &str) -> bool {
    let (old, new) = (old.as_bytes(), new.as_bytes());
    let start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let from_the_end = old[start..].iter().rev().zip(new[start..].iter().rev());
    let dropped = &old[start..old.len() - from_the_end.take_while(|(a, b)| a == b).count()];
    2 * dropped.len() < old.len() && !dropped.trim_ascii().contains(&b'\n')
}

const TABLE_ENDINGS: [&str; 6] = [".csv", ".tsv", ".json", ".xls", ".xlsx", ".ods"];

/// The input with a file's text in the field that takes it. Some names say what problem a file is for.
pub fn with_file(input: &FullInput, name: &str, text: String) -> FullInput {
    let name = name.to_ascii_lowercase();
    let claims = |about: &&About| about.declares.file_endings.iter().any(|end| name.ends_with(end));
    let about = catalogue().iter().copied().find(claims).unwrap_or(problem_of(input));
    let empty = FullInput { problem: about.id.into(), ..FullInput::default() };
    // The list's field has one line, so a line break has to become the separator in use.
    let separator = if text.contains(',') { ", " } else { " " };
    match about.source {
        Source::Text => FullInput {
            text,
            goal: input.goal.filter(|_| about.id == input.problem),
            ..empty
        },
        Source::Script if TABLE_ENDINGS.iter().any(|end| name.ends_with(end)) => {
            with_table(input, text)
        }
        Source::Script => FullInput {
            script: text,
            xs: input.xs.clone(),
            text: input.text.clone(),
            ..empty
        },
        _ => FullInput { xs: text.trim().lines().join(separator), ..empty },
    }
}

fn elements(input: &FullInput) -> Vec<&str> {
    let xs = input.xs.trim();
    let are_integers = problem_of(input).declares.elements_are_integers;
    let in_brackets =
        list::numbers_in_brackets(xs).filter(|_| !problem_of(input).declares.values_are_labels);
    if are_integers && xs.parse::<i64>().is_ok() {
        vec![xs]
    } else {
        in_brackets.unwrap_or(list::split(xs))
    }
}

/// The input without its last element, if that leaves one.
pub fn shorter(input: &FullInput) -> Option<FullInput> {
    let elements = elements(input);
    let (_, rest) = elements.split_last().filter(|(_, rest)| !rest.is_empty())?;
    Some(with_elements(input, rest))
}

/// The input with one more element: the next number after numbers, else the next unused letter.
pub fn longer(input: &FullInput) -> Option<FullInput> {
    if takes_rows(input) {
        return None;
    }
    let elements = elements(input);
    let numbers: Option<Vec<i64>> = elements.iter().map(|element| element.parse().ok()).collect();
    let next = match numbers.and_then(|numbers| numbers.into_iter().max()) {
        Some(largest) => largest.checked_add(1)?.to_string(),
        None if elements.is_empty() && !problem_of(input).declares.values_are_labels => "1".into(),
        None => ('a'..='z')
            .map(String::from)
            .find(|next| !elements.contains(&next.as_str()))?,
    };
    Some(with_elements(input, &[&elements[..], &[&next]].concat()))
}

/// Whether the elements are numbers that are computed with. Run together, they would read as one.
pub fn are_numbers(input: &FullInput, elements: &[&str]) -> bool {
    let about = problem_of(input);
    let are_typed =
        about.source != Source::Text && !takes_rows(input) && !about.declares.values_are_labels;
    are_typed && elements.iter().all(|element| element.parse::<i64>().is_ok())
}

fn with_elements(input: &FullInput, elements: &[&str]) -> FullInput {
    let xs = match elements {
        _ if !are_numbers(input, elements) => list::join(elements),
        [only] => format!("{only},"),
        _ => elements.join(" "),
    };
    FullInput { xs, ..input.clone() }
}
