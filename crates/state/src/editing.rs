//! Changing the input.

use std::rc::Rc;

use sublists_problems::{About, Example, Fault, Input, Source, about, catalogue, list};

use crate::{Solving, State, View};

pub const LETTERS: &str = "letters";

pub fn about_or_letters(id: &str) -> &'static About {
    about(id).unwrap_or(catalogue()[0])
}

pub fn example(about: &About, example: &Example) -> Input {
    let (xs, text, script) = (example.xs.into(), example.text.into(), example.script.into());
    Input { problem: about.id.into(), xs, text, script, ..Input::default() }
}

/// The input that a link or a program asks for. What it leaves out comes from the problem's example.
pub fn input_from(
    problem: Option<&str>,
    [xs, text, script]: [Option<String>; 3],
) -> Result<Input, Fault> {
    let id = problem.unwrap_or(LETTERS);
    let Some(about) = about(id) else {
        let known = Vec::from_iter(catalogue().iter().map(|about| about.id)).join(", ");
        return Err(Fault::new(format!(
            "There is no problem called “{id}”. The problems are {known}."
        )));
    };
    let mut input = example(about, &about.examples[0]);
    match about.source {
        Source::Text => input.text = text.unwrap_or(input.text),
        Source::Script => {
            (input.xs, input.script) = (xs.unwrap_or(input.xs), script.unwrap_or(input.script));
        }
        _ => input.xs = xs.unwrap_or(input.xs),
    }
    Ok(input)
}

impl State {
    pub(crate) fn set_input(&mut self, input: Input) {
        self.stop();
        if *self.input != input {
            self.input = Rc::new(input);
            self.solving = Solving::default();
            self.work.restart(&self.input);
            self.forget_question();
        }
    }

    pub(crate) fn load(&mut self, input: Input) {
        self.set_input(input);
        let place = &mut self.place;
        (place.level, place.half, place.step, place.merged, place.tab) = (1, false, 0, false, None);
    }

    /// Another list is another run. Other edits keep the place, so that their effect can be watched.
    pub(crate) fn edit(&mut self, input: Input) {
        let other_list = input.xs != self.input.xs;
        self.set_input(input);
        if other_list && self.work.fault.is_none() {
            match self.place.view {
                View::Laws => {}
                View::Up | View::TopDown => self.place.step = 0,
                _ => (self.place.level, self.place.half) = (1, false),
            }
        }
    }

    pub(crate) fn use_list(&mut self, xs: String, level: usize) {
        self.set_input(Input { problem: LETTERS.into(), xs, ..Input::default() });
        self.place.level = level;
    }

    /// The input with a file's text in the field that takes it. A TSPLIB file is always a tour.
    pub fn input_with_file(&self, name: &str, text: String) -> Input {
        let is_tsplib =
            [".tsp", ".atsp"].iter().any(|ending| name.to_ascii_lowercase().ends_with(ending));
        let about = if is_tsplib { about_or_letters("tsp") } else { self.about() };
        let empty = Input { problem: about.id.into(), ..Input::default() };
        match about.source {
            Source::Text => Input { text, ..empty },
            Source::Script => Input { script: text, xs: self.input.xs.clone(), ..empty },
            // The field has one line, so a line break has to become the separator in use.
            _ => Input {
                xs: Vec::from_iter(text.trim().lines()).join(if text.contains(',') {
                    ", "
                } else {
                    " "
                }),
                ..empty
            },
        }
    }

    /// A built-in problem's list is whole numbers, so `123` is one element.
    fn elements(&self) -> Vec<&str> {
        let (xs, about) = (self.input.xs.trim(), self.about());
        let is_one_number =
            about.id != LETTERS && about.source == Source::List && xs.parse::<i64>().is_ok();
        if is_one_number { vec![xs] } else { list::split(xs) }
    }

    /// The input without its last element, if that leaves one.
    pub fn shorter(&self) -> Option<Input> {
        let elements = self.elements();
        let (_, rest) = elements.split_last().filter(|(_, rest)| !rest.is_empty())?;
        Some(self.with_elements(rest))
    }

    /// The input with one more element: the next number after numbers, else the next unused letter.
    pub fn longer(&self) -> Option<Input> {
        let elements = self.elements();
        let numbers: Option<Vec<i64>> =
            elements.iter().map(|element| element.parse().ok()).collect();
        let next = match numbers.and_then(|numbers| numbers.into_iter().max()) {
            Some(largest) => largest.checked_add(1)?.to_string(),
            None if elements.is_empty() && self.input.problem != LETTERS => "1".into(),
            None => {
                ('a'..='z').map(String::from).find(|letter| !elements.contains(&letter.as_str()))?
            }
        };
        Some(self.with_elements(&[&elements[..], &[&next]].concat()))
    }

    fn with_elements(&self, elements: &[&str]) -> Input {
        // Digits run together would read as one number.
        let run_together =
            self.input.problem == LETTERS || elements.iter().any(|e| e.parse::<i64>().is_err());
        let xs = match elements {
            _ if run_together => list::join(elements),
            [only] => format!("{only},"),
            _ => elements.join(" "),
        };
        Input { xs, ..Input::clone(&self.input) }
    }
}
