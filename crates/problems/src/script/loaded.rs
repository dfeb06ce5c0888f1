//! A script that has been read, in either language and either form.

use sublists::Sublist;

use super::failure::Failure;
use super::interpreter::Interpreter;
use super::kept::Ledger;
use crate::Fault;
use crate::list::BYTE_ORDER_MARK;
use crate::read::rows::Rows;
use crate::words::joined;

const MAX_SCRIPT_BYTES: usize = 20_000;

/// A script together with the list that it runs on.
pub(crate) struct Script<I> {
    pub interpreter: I,
    /// The names of the list's elements.
    pub(super) names: Vec<String>,
    pub(super) ledger: Ledger,
}

impl<I: Interpreter> Script<I> {
    pub fn new(source: &str, names: &[String], rows: Option<&Rows>) -> Result<Self, Fault> {
        if source.len() > MAX_SCRIPT_BYTES {
            let message =
                format!("The script has {} bytes; the limit is {MAX_SCRIPT_BYTES}.", source.len());
            return Err(Failure::new(message).into());
        }
        let source = source
            .trim_start_matches(BYTE_ORDER_MARK)
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        Ok(Self {
            interpreter: I::new(&source, names, rows)?,
            names: names.to_vec(),
            ledger: Ledger::default(),
        })
    }

    /// Starts a new run, with the full allowance of both work and memory.
    pub(super) fn renew_budget(&self) {
        self.interpreter.renew_budget();
        self.ledger.renew();
    }

    /// Says that `function` failed on the sublist `xs`. A step also names the `x` that it added.
    pub(super) fn fault(
        &self,
        function: &str,
        xs: Sublist,
        x: Option<usize>,
        failure: Failure,
    ) -> Fault {
        let mut message = format!("{function} failed");
        if !xs.is_empty() {
            message += &format!(" on the sublist “{}”", self.label(xs));
        }
        if let Some(x) = x {
            message += &format!(", with x = {}", self.names[x]);
        }
        message += &format!(": {}.", failure.message);

        let line = failure.line.or_else(|| self.interpreter.line_of(function));
        Failure { line, column: failure.column, message }.into()
    }

    /// Spells a sublist as `ac` if the list is of letters, and otherwise as `1, 3`.
    fn label(&self, xs: Sublist) -> String {
        let are_letters = self
            .names
            .iter()
            .all(|name| name.parse().is_ok_and(char::is_alphabetic));
        let separator = if are_letters { "" } else { ", " };
        joined(xs.pick(&self.names), separator)
    }
}
