//! What the problems that take a typed list have in common.

use crate::limits::check_len;
use crate::{Fault, Field, list};

pub(crate) const BRACKETS_DROPPED: &str = "The brackets round the list are dropped.";

/// Text that is copied from a file may start with this invisible character.
pub(crate) const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// Splits a list into its elements. Fails if there are none, or too many.
pub(crate) fn elements(xs: &str) -> Result<Vec<String>, Fault> {
    let elements = list::split(xs.trim_start_matches(BYTE_ORDER_MARK));
    check_len(elements.len(), "element").map_err(|fault| fault.about(Field::List))?;
    Ok(elements.into_iter().map(String::from).collect())
}
