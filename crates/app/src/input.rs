//! Making and changing inputs.

use std::iter::zip;

use itertools::Itertools;
use sublists_problems::{
    About, Example, Fault, FullInput, Goal, Source, about, catalogue, list, looks_like_haskell,
};

use crate::script::step_name;

/// A file with one of these endings is the table of a script, and any other is the script itself.
const TABLE_ENDINGS: [&str; 6] = [".csv", ".tsv", ".json", ".xls", ".xlsx", ".ods"];

/// The problem that the page opens with. It takes a plain list.
pub fn default_problem() -> &'static About {
    catalogue()[0]
}

/// The problem that an input is for, or the default one if it names none that is known.
pub fn problem_of(input: &FullInput) -> &'static About {
    about(&input.problem).unwrap_or(default_problem())
}

/// The right-hand side of `g ys =`, for the input's problem and its goal.
pub fn g_of(input: &FullInput) -> &'static str {
    let about = problem_of(input);
    match about.declares.g_for_most {
        Some(g) if input.goal == Some(Goal::Max) => g,
        _ => about.g,
    }
}

pub fn from_example(about: &About, example: &Example) -> FullInput {
    FullInput {
        problem: about.id.into(),
        xs: example.xs.into(),
        text: example.text.into(),
        script: example.script.into(),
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

/// Whether the input is one of its problem's examples, unchanged.
pub fn is_example(input: &FullInput) -> bool {
    let about = problem_of(input);
    about
        .examples
        .iter()
        .any(|example| from_example(about, example) == *input)
}

/// The input that a link or a program asks for. What it leaves out comes from the problem's first
/// example, and what the problem does not read is ignored.
pub fn from_fields(
    problem: Option<&str>,
    [xs, text, script]: [Option<String>; 3],
) -> Result<FullInput, Fault> {
    let id = problem.unwrap_or(default_problem().id);
    let about = about(id).ok_or_else(|| unknown_problem(id))?;

    let mut input = first_example(about);
    match about.source {
        Source::Text => input.text = text.unwrap_or(input.text),
        Source::Script => {
            input.text = text.unwrap_or_default();
            input.script = script.unwrap_or(input.script);
            // A step can run on the rows of a table, but only if there is no list.
            if !input.text.trim().is_empty() && step_name(&input.script).is_some() {
                input.xs.clear();
            }
            input.xs = xs.unwrap_or(input.xs);
        }
        _ => input.xs = xs.unwrap_or(input.xs),
    }
    Ok(input)
}

fn unknown_problem(id: &str) -> Fault {
    let known = catalogue().iter().map(|about| about.id).join(", ");
    Fault::new(format!("There is no problem called “{id}”. The problems are {known}."))
}

/// Whether the elements are the rows of a script's table.
pub fn takes_rows(input: &FullInput) -> bool {
    problem_of(input).source == Source::Script
        && input.xs.trim().is_empty()
        && !input.text.trim().is_empty()
}

/// Whether the editor has a field for a table beside the script.
pub fn may_have_table(input: &FullInput) -> bool {
    if problem_of(input).source != Source::Script {
        return false;
    }
    !input.text.is_empty() || is_rhai_in_step_form(&input.script)
}

fn is_rhai_in_step_form(script: &str) -> bool {
    step_name(script).is_some() && !looks_like_haskell(script)
}

/// The input with a table for its script. The rows of the table take the place of the list.
pub fn with_table(input: &FullInput, text: String) -> FullInput {
    FullInput { text, xs: String::new(), ..input.clone() }
}

/// What the editor calls the field that it edits, and that field's text.
pub fn editor_field(input: &FullInput) -> (&'static str, &str) {
    match problem_of(input).source {
        Source::Text => ("Input", &input.text),
        Source::Script => ("Script", &input.script),
        _ => ("Elements", &input.xs),
    }
}

/// The input with `typed` in the field that the editor edits.
pub fn with_typed(input: &FullInput, typed: String) -> FullInput {
    let mut input = input.clone();
    match problem_of(&input).source {
        Source::Text => {
            // The user's choices of how to read a table still hold after a correction to it,
            // but not for another table.
            if !is_correction(&input.text, &typed) {
                input.format = None;
                input.first = None;
            }
            input.text = typed;
        }
        Source::Script => input.script = typed,
        _ => input.xs = typed,
    }
    input
}

/// Whether `new` keeps most of `old`, and what it drops lies on one line.
fn is_correction(old: &str, new: &str) -> bool {
    let dropped = dropped_bytes(old.as_bytes(), new.as_bytes());
    2 * dropped.len() < old.len() && !dropped.trim_ascii().contains(&b'\n')
}

/// What is left of `old` without the start and the end that it has in common with `new`.
fn dropped_bytes<'a>(old: &'a [u8], new: &[u8]) -> &'a [u8] {
    let same_start = zip(old, new).take_while(|(a, b)| a == b).count();
    let old = &old[same_start..];
    let new = &new[same_start..];
    let same_end = zip(old.iter().rev(), new.iter().rev())
        .take_while(|(a, b)| a == b)
        .count();
    &old[..old.len() - same_end]
}

/// The input with a file's text in the field that takes it. The ending of the file's name may
/// choose another problem.
pub fn with_file(input: &FullInput, name: &str, text: String) -> FullInput {
    let name = name.to_ascii_lowercase();
    let about = problem_for_file(&name).unwrap_or(problem_of(input));
    if about.source == Source::Script && has_ending(&name, &TABLE_ENDINGS) {
        return with_table(input, text);
    }

    let mut opened = FullInput { problem: about.id.into(), ..FullInput::default() };
    match about.source {
        Source::Text => {
            opened.text = text;
            if about.id == input.problem {
                opened.goal = input.goal;
            }
        }
        Source::Script => {
            opened.script = text;
            opened.xs = input.xs.clone();
            opened.text = input.text.clone();
        }
        _ => {
            // The list's field has one line, so a line break has to become the separator in use.
            let separator = if text.contains(',') { ", " } else { " " };
            opened.xs = text.trim().lines().join(separator);
        }
    }
    opened
}

/// The problem that files with this name are always for, if there is one.
fn problem_for_file(name: &str) -> Option<&'static About> {
    let mut problems = catalogue().iter().copied();
    problems.find(|about| has_ending(name, about.declares.file_endings))
}

fn has_ending(name: &str, endings: &[&str]) -> bool {
    endings.iter().any(|ending| name.ends_with(ending))
}

/// The input without its last element, if that leaves one.
pub fn shorter(input: &FullInput) -> Option<FullInput> {
    let mut elements = elements(input);
    if elements.len() < 2 {
        return None;
    }
    elements.pop();
    Some(with_elements(input, &elements))
}

/// The input with one more element, if one can be made up.
pub fn longer(input: &FullInput) -> Option<FullInput> {
    if takes_rows(input) {
        return None;
    }
    let mut elements = elements(input);
    let next = next_element(problem_of(input), &elements)?;
    elements.push(&next);
    Some(with_elements(input, &elements))
}

/// The number after the largest if the elements are all numbers, or else the first unused letter.
fn next_element(about: &About, elements: &[&str]) -> Option<String> {
    if elements.is_empty() {
        let first = if about.declares.values_are_labels { "a" } else { "1" };
        return Some(first.into());
    }
    let numbers: Option<Vec<i64>> = elements.iter().map(|element| element.parse().ok()).collect();
    if let Some(numbers) = numbers {
        let largest = numbers.into_iter().max()?;
        return Some(largest.checked_add(1)?.to_string());
    }
    let mut letters = ('a'..='z').map(String::from);
    letters.find(|letter| !elements.contains(&letter.as_str()))
}

/// Whether the elements are numbers that the problem computes with. Such elements must be kept
/// apart, since run together they would read as one number.
pub fn are_numbers(input: &FullInput, elements: &[&str]) -> bool {
    let about = problem_of(input);
    let come_from_list = about.source != Source::Text && !takes_rows(input);
    come_from_list
        && !about.declares.values_are_labels
        && elements.iter().all(|element| element.parse::<i64>().is_ok())
}

/// The elements in the list's field.
fn elements(input: &FullInput) -> Vec<&str> {
    let declares = &problem_of(input).declares;
    let xs = input.xs.trim();
    // With no separator, `12` would otherwise be split into two elements.
    if declares.elements_are_integers && xs.parse::<i64>().is_ok() {
        return vec![xs];
    }
    match list::numbers_in_brackets(xs) {
        Some(numbers) if !declares.values_are_labels => numbers,
        _ => list::split(xs),
    }
}

fn with_elements(input: &FullInput, elements: &[&str]) -> FullInput {
    let xs = if !are_numbers(input, elements) {
        list::join(elements)
    } else if let [only] = elements {
        // The comma keeps a single number from being split into its digits.
        format!("{only},")
    } else {
        elements.join(" ")
    };
    FullInput { xs, ..input.clone() }
}
