//! A script that has been read, in either language and either form.

use sublists::Sublist;

use super::failure::Failure;
use super::interpreter::Interpreter;
use super::kept::Ledger;
use crate::Fault;
use crate::read::rows::Rows;
use crate::words::joined;

const MAX_SCRIPT_BYTES: usize = 20_000;

/// What both forms share.
pub(crate) struct Script<I> {
    pub interpreter: I,
    pub(super) names: Vec<String>,
    pub(super) ledger: Ledger,
}

impl<I: Interpreter> Script<I> {
    pub fn new(source: &str, names: &[String], rows: Option<&Rows>) -> Result<Self, Fault> {
        if source.len() > MAX_SCRIPT_BYTES {
            let message =
                format!("The script has {} bytes; the limit is {MAX_SCRIPT_BYTES}.", source.len());
            return Err(Failure::at(None, message).into());
        }
        let source = source
            .trim_start_matches('\u{FEFF}')
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        let interpreter = I::new(&source, names, rows)?;
        Ok(Self {
            interpreter,
            names: names.to_vec(),
            ledger: Ledger::default(),
        })
    }

    pub(super) fn renew_budget(&self) {
        self.interpreter.renew_budget();
        self.ledger.renew();
    }

    /// Says where `function` failed: on the sublist `xs`, and perhaps in adding `x`.
    pub(super) fn fault(
        &self,
        function: &str,
        xs: Sublist,
        x: Option<usize>,
        failure: Failure,
    ) -> Fault {
        let Failure { line, column, message: cause } = failure;
        let line = line.or_else(|| self.interpreter.line_of(function));
        let sublist = match xs.is_empty() {
            true => String::new(),
            false => format!(" on the sublist “{}”", self.label(xs)),
        };
        let element = x.map(|x| format!(", with x = {}", self.names[x])).unwrap_or_default();
        Failure {
            line,
            column,
            message: format!("{function} failed{sublist}{element}: {cause}."),
        }
        .into()
    }

    /// `ac` for letters, else `1, 3`.
    fn label(&self, xs: Sublist) -> String {
        let is_letter = |name: &String| name.parse().is_ok_and(char::is_alphabetic);
        joined(xs.pick(&self.names), if self.names.iter().all(is_letter) { "" } else { ", " })
    }
}
