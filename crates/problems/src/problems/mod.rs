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

/// Descriptions and readers go in separate tables, so that the page links only the first.
/// `custom` comes last and has no reader here, so that only a host with scripts links Rhai.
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

pub(crate) fn read(input: &FullInput, scripts: Option<Reader>) -> Result<Problem, Fault> {
    let index = CATALOGUE
        .iter()
        .position(|about| about.id == input.problem)
        .ok_or_else(|| {
            let ids = joined(CATALOGUE.iter().map(|about| about.id), ", ");
            Fault::new(format!("There is no problem {}. Choose from {ids}.", quote(&input.problem)))
        })?;
    if input.goal.is_some() && CATALOGUE[index].declares.g_for_most.is_none() {
        return Err(Fault::new(format!(
            "{} takes no “goal”; only assignment does.",
            quote(&input.problem)
        )));
    }
    check_size(input.text.len().max(input.xs.len()))?;
    let reader = READERS.get(index).copied().or(scripts);
    let mut problem = reader.ok_or_else(|| Fault::new("This worker runs no scripts."))?(input)?;
    problem
        .reading
        .remarks
        .other_formats
        .retain(|&other| Some(other) != input.format);
    Ok(problem)
}
