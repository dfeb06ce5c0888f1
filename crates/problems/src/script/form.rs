//! The two ways to write a recurrence, told by the functions that a script defines.

use super::failure::Failure;

/// The most elements for a script of `f` and `g`, which makes `2ⁿ` calls.
const MAX_PAPER_FORM_LEN: usize = 20;
/// The most elements for a script of steps, which makes `n · 2ⁿ⁻¹` calls.
pub(super) const MAX_STEP_FORM_LEN: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// `f` and `g`.
    Paper,
    /// `start`, and a step that is named for how steps are combined.
    Steps(Combination),
}

/// How the steps to one sublist are combined into its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Combination {
    Least,
    Most,
    Total,
}

impl Combination {
    pub const ALL: [Self; 3] = [Self::Least, Self::Most, Self::Total];

    /// What a script calls its step.
    pub fn name(self) -> &'static str {
        match self {
            Self::Least => "least",
            Self::Most => "most",
            Self::Total => "total",
        }
    }
}

impl Form {
    /// The most elements that a script of this form takes.
    pub const fn limit(self) -> usize {
        match self {
            Self::Paper => MAX_PAPER_FORM_LEN,
            Self::Steps(_) => MAX_STEP_FORM_LEN,
        }
    }

    /// Tells the form of a script. If it has both forms, the paper's form is used. If it has
    /// neither, it counts as the paper's form with something missing.
    pub(super) fn of(
        defines_f_and_g: bool,
        defines_step: impl Fn(&str) -> bool,
        line_of: impl Fn(&str) -> Option<usize>,
    ) -> Result<Self, Failure> {
        if defines_f_and_g {
            return Ok(Self::Paper);
        }
        let mut steps = Combination::ALL.into_iter().filter(|step| defines_step(step.name()));
        match (steps.next(), steps.next()) {
            (None, _) => Ok(Self::Paper),
            (Some(step), None) => Ok(Self::Steps(step)),
            (Some(one), Some(other)) => {
                let [one, other] = [one, other].map(Combination::name);
                let message = format!(
                    "The script defines both {one} and {other}. Keep one of least, most and total."
                );
                let later_line = line_of(one).max(line_of(other));
                Err(Failure::at(later_line, message))
            }
        }
    }
}
