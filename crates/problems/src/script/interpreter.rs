//! What a language must do to run scripts.

use std::cmp::Ordering;
use std::fmt::Display;

use sublists::Sublist;

use super::failure::Failure;
use super::form::Form;
use super::kept::Measured;
use crate::Fault;
use crate::read::rows::Rows;

/// What a call into a script gives.
pub(crate) type CallResult<V> = Result<Measured<V>, Failure>;

/// What a call of a script's step gives. It is `None` if the step is forbidden.
pub(crate) type StepResult<V> = Result<Option<Measured<V>>, Failure>;

/// One script in one language, ready to be called. An element `x` is given by its position.
pub(crate) trait Interpreter: Sized + 'static {
    type Value: Clone + Display;

    /// What a step returns to say that it is forbidden, and how it may do so by mistake. These
    /// words complete the sentence "For every element, the step returns …".
    const FORBIDDING: &str;

    /// Reads a script for the list whose elements have these names. If the list was given as a
    /// table, the elements are its `rows`.
    fn new(source: &str, names: &[String], rows: Option<&Rows>) -> Result<Self, Fault>;

    /// The form that the script is written in. Only the functions of that form may be called.
    fn form(&self) -> Form;

    /// What an element is to the script, such as `an integer`.
    fn element_kind(&self) -> &'static str;

    /// Where a function is defined, for errors that belong to no one expression.
    fn line_of(&self, function: &str) -> Option<usize>;

    /// Starts a new run, which may again do as much work as one run is allowed.
    fn renew_budget(&self);

    fn f(&self, x: usize) -> CallResult<Self::Value>;

    fn g(&self, ys: Vec<Self::Value>, xs: Sublist) -> CallResult<Self::Value>;

    fn start(&self) -> CallResult<Self::Value>;

    /// Takes the step that adds `x` last to make `xs`. `rest` is the value of `xs` without `x`.
    fn step(&self, rest: &Self::Value, x: usize, xs: Sublist) -> StepResult<Self::Value>;

    /// Compares two values, unless they have no order.
    fn compare(a: &Self::Value, b: &Self::Value) -> Option<Ordering>;

    fn add(a: &Self::Value, b: &Self::Value) -> CallResult<Self::Value>;
}

/// Compares lists as a dictionary orders words: the first items that are not equal decide.
pub(super) fn compare_lists<V>(
    a: &[V],
    b: &[V],
    compare: fn(&V, &V) -> Option<Ordering>,
) -> Option<Ordering> {
    for (a, b) in a.iter().zip(b) {
        let ordering = compare(a, b)?;
        if ordering.is_ne() {
            return Some(ordering);
        }
    }
    Some(a.len().cmp(&b.len()))
}
