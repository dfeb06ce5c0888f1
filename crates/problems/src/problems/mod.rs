//! The problems, one file each. A file has a static `ABOUT` and a function `read`.

mod assignment;
pub(crate) mod custom;
mod determinant;
mod lcs;
mod letters;
mod orders;
mod permanent;
mod schedule;
mod shapley;
mod sumfree;
mod tsp;

use crate::engine::Problem;
use crate::read::text::check_size;
use crate::words::{joined, quote};
use crate::{About, Fault, FullInput};

pub(crate) type Reader = fn(&FullInput) -> Result<Problem, Fault>;

/// Makes `CATALOGUE` and `READERS`, which list the problems in the same order.
///
/// They are separate tables so that the page links the descriptions without the solvers. `custom`
/// comes last and has no reader here, so that only a worker that runs scripts links Rhai.
macro_rules! registry {
    ($($problem:ident,)*) => {
        static CATALOGUE: &[&About] = &[$(&$problem::ABOUT,)* &custom::ABOUT];
        static READERS: &[Reader] = &[$($problem::read,)*];
    };
}

registry! {
    letters,
    assignment,
    tsp,
    schedule,
    permanent,
    determinant,
    orders,
    shapley,
    lcs,
    sumfree,
}

/// Every problem, in the order that the page lists them.
pub fn catalogue() -> &'static [&'static About] {
    CATALOGUE
}

/// The problem with this [`About::id`].
pub fn about(id: &str) -> Option<&'static About> {
    CATALOGUE.iter().copied().find(|about| about.id == id)
}

/// Reads an input for the problem that it names. `scripts` is the reader for `custom`, if the
/// caller runs scripts.
pub(crate) fn read(input: &FullInput, scripts: Option<Reader>) -> Result<Problem, Fault> {
    let Some(index) = CATALOGUE.iter().position(|about| about.id == input.problem) else {
        return Err(no_such_problem(&input.problem));
    };
    let takes_goal = CATALOGUE[index].declares.g_for_most.is_some();
    if input.goal.is_some() && !takes_goal {
        let problem = quote(&input.problem);
        return Err(Fault::new(format!("{problem} takes no “goal”; only assignment does.")));
    }
    check_size(input.text.len().max(input.xs.len()))?;

    let Some(reader) = READERS.get(index).copied().or(scripts) else {
        return Err(Fault::new("This worker runs no scripts."));
    };
    let mut problem = reader(input)?;

    // The format that the user has already chosen is not an alternative to offer.
    let other_formats = &mut problem.reading.remarks.other_formats;
    other_formats.retain(|&other| Some(other) != input.format);
    Ok(problem)
}

fn no_such_problem(id: &str) -> Fault {
    let ids = joined(CATALOGUE.iter().map(|about| about.id), ", ");
    Fault::new(format!("There is no problem {}. Choose from {ids}.", quote(id)))
}
