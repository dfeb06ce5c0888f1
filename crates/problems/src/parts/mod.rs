//! Recurrences and helpers that the problems are put together from.

pub(crate) mod cost_matrix;
pub(crate) mod expansion;
pub(crate) mod held_karp;
pub(crate) mod largest;
pub(crate) mod narrow_costs;

use crate::limits::check_len;
use crate::{Fault, Field, list};

pub(crate) const BRACKETS_DROPPED: &str = "The brackets round the list are dropped.";

/// The elements of a list as typed, of which there must be some and not too many.
pub(crate) fn elements(xs: &str) -> Result<Vec<String>, Fault> {
    let elements = list::split(xs.trim_start_matches('\u{FEFF}'));
    check_len(elements.len(), "element").map_err(|fault| fault.about(Field::List))?;
    Ok(elements.into_iter().map(String::from).collect())
}
