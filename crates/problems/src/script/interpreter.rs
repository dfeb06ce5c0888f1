//! What a language must do to run scripts.

use std::cmp::Ordering;
use std::fmt::Display;

use sublists::Sublist;

use super::failure::Failure;
use super::form::Form;
use crate::Fault;
use crate::read::rows::Rows;

pub(crate) trait Interpreter: Sized + 'static {
    type Value: Clone + Display;

    /// How a step says that it is forbidden, and how it may come to by mistake.
    const FORBIDDING: &str;

    /// Reads a script for the list whose elements have these names, and may be these rows.
    fn new(source: &str, names: &[String], rows: Option<&Rows>) -> Result<Self, Fault>;

    /// Only the functions of this form are called.
    fn form(&self) -> Form;

    /// Such as `an integer`.
    fn element_kind(&self) -> &'static str;

    /// Where a function is defined, for errors that belong to no one expression.
    fn line_of(&self, function: &str) -> Option<usize>;

    /// Called before each run.
    fn renew_budget(&self);

    fn f(&self, x: usize) -> Outcome<Self::Value>;

    fn g(&self, ys: Vec<Self::Value>, xs: Sublist) -> Outcome<Self::Value>;

    fn start(&self) -> Outcome<Self::Value>;

    /// `None` if the step is forbidden.
    fn step(
        &self,
        rest: &Self::Value,
        x: usize,
        xs: Sublist,
    ) -> Result<Option<Measured<Self::Value>>, Failure>;

    /// `None` if the two have no order.
    fn compare(a: &Self::Value, b: &Self::Value) -> Option<Ordering>;

    fn add(a: &Self::Value, b: &Self::Value) -> Outcome<Self::Value>;
}

/// A value with the bytes that it owns.
pub(crate) type Measured<V> = (V, usize);

/// A failure's message is a clause here.
pub(crate) type Outcome<V> = Result<Measured<V>, Failure>;

/// Lists in the order of a dictionary.
pub(super) fn compare_lists<V>(
    a: &[V],
    b: &[V],
    compare: fn(&V, &V) -> Option<Ordering>,
) -> Option<Ordering> {
    let mut orderings = a.iter().zip(b).map(|(a, b)| compare(a, b));
    orderings
        .find(|&ordering| ordering != Some(Ordering::Equal))
        .unwrap_or(Some(a.len().cmp(&b.len())))
}
