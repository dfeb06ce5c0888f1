//! The two ways to write a recurrence, told by the functions that a script defines.

use super::failure::Failure;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// `f` and `g`.
    Paper,
    /// `start`, and a step that is named for how steps are combined.
    Steps(Combination),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Combination {
    Least,
    Most,
    Total,
}

impl Combination {
    pub const ALL: [Self; 3] = [Self::Least, Self::Most, Self::Total];

    pub fn name(self) -> &'static str {
        match self {
            Self::Least => "least",
            Self::Most => "most",
            Self::Total => "total",
        }
    }
}

impl Form {
    /// The most elements that it takes. The step form makes `n · 2ⁿ⁻¹` calls, and the other `2ⁿ`.
    pub const fn limit(self) -> usize {
        match self {
            Self::Paper => 20,
            Self::Steps(_) => 16,
        }
    }

    /// `f` and `g` win. With no step either, it is the paper's form that is incomplete.
    pub(super) fn of(
        defines_f_and_g: bool,
        defines_step: impl Fn(&str) -> bool,
        line_of: impl Fn(&str) -> Option<usize>,
    ) -> Result<Self, Failure> {
        let mut steps = Combination::ALL.into_iter().filter(|step| defines_step(step.name()));
        match (steps.next().filter(|_| !defines_f_and_g), steps.next()) {
            (None, _) => Ok(Self::Paper),
            (Some(step), None) => Ok(Self::Steps(step)),
            (Some(one), Some(other)) => {
                let [one, other] = [one, other].map(Combination::name);
                let message = format!(
                    "The script defines both {one} and {other}. Keep one of least, most and total."
                );
                Err(Failure::at(line_of(one).max(line_of(other)), message))
            }
        }
    }
}
