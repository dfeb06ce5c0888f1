//! Recurrences and helpers that the problems are put together from.

pub(crate) mod cost_matrix;
pub(crate) mod expansion;
pub(crate) mod held_karp;
pub(crate) mod largest;
pub(crate) mod narrow_costs;
pub(crate) mod typed_list;
