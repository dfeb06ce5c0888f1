//! What the problems that take a typed list have in common.

use crate::limits::check_len;
use crate::list::{self, BYTE_ORDER_MARK};
use crate::{Fault, Field};

pub(crate) const BRACKETS_DROPPED: &str = "The brackets round the list are dropped.";

/// Splits a list into its elements. Fails if there are none, or too many.
pub(crate) fn elements(xs: &str) -> Result<Vec<String>, Fault> {
    let elements = list::split(xs.trim_start_matches(BYTE_ORDER_MARK));
    check_len(elements.len(), "element").map_err(|fault| fault.about(Field::List))?;
    Ok(elements.into_iter().map(String::from).collect())
}
