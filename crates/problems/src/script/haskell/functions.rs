//! Finding a script's two functions, at the types that its form calls for.

use sublists_haskell::{Error, Function, Program};

use super::elements::Elements;
use super::faults;
use crate::script::failure::Failure;
use crate::script::form::Combination;

pub(super) struct Functions {
    /// The base case, which is `f` or `start`.
    pub base: Function,
    /// The recursive case, which is `g` or the step.
    pub recursive: Function,
    /// Whether there is a step that returns a `Maybe`, and so can say that it is forbidden.
    pub step_gives_maybe: bool,
}

impl Functions {
    pub fn of_paper_form(program: &Program, elements: &Elements) -> Result<Self, Failure> {
        let Elements { type_name: x, kind, .. } = elements;
        let found = program.functions([("f", &format!("{x} -> y")), ("g", "[y] -> y")]);
        let expected = format!(
            "`f x` takes an element, here {kind}, and `g ys` takes a list of the values that both \
            give."
        );
        let [base, recursive] = found.map_err(|error| explained(error, &expected))?;
        Ok(Self { base, recursive, step_gives_maybe: false })
    }

    pub fn of_step_form(
        program: &Program,
        source: &str,
        combination: Combination,
        elements: &Elements,
    ) -> Result<Self, Failure> {
        let step = combination.name();
        let Elements { type_name: x, kind, .. } = elements;
        let [with_maybe, plain] = ["Maybe y", "y"].map(|result| {
            program.functions([("start", "y"), (step, &format!("y -> {x} -> [{x}] -> {result}"))])
        });

        // If neither type fits, the error to show is for the one that the script seems to aim at.
        let step_gives_maybe = with_maybe.is_ok() || (plain.is_err() && source.contains("Just"));
        let found = if step_gives_maybe { with_maybe } else { plain };
        let expected = format!(
            "`{step} rest x xs` takes a value like `start`, an element, here {kind}, and a list of \
            elements. It gives such a value, or `Maybe` one."
        );
        let [base, recursive] = found.map_err(|error| explained(error, &expected))?;
        Ok(Self { base, recursive, step_gives_maybe })
    }
}

/// Follows an error with sentences on what was `expected` of the script.
fn explained(error: Error, expected: &str) -> Failure {
    faults::of_script(Error {
        message: format!("{} {expected}", error.message),
        ..error
    })
}
