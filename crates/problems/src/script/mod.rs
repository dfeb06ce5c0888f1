//! The user's own recurrence, in Rhai or in Haskell. A script may come from a stranger's link.

mod form;
mod haskell;
mod interpreter;
mod kept;
mod language;
mod paper_form;
mod rhai;
mod step_form;

use sublists::Sublist;

pub(crate) use self::form::{Combination, Form};
pub(crate) use self::haskell::Haskell;
use self::interpreter::Failure;
pub(crate) use self::interpreter::Interpreter;
use self::kept::Ledger;
pub use self::language::looks_like_haskell;
pub(crate) use self::paper_form::PaperForm;
pub(crate) use self::rhai::Rhai;
pub(crate) use self::step_form::StepForm;
use crate::Fault;
use crate::read::rows::Rows;
use crate::words::joined;

const MAX_SCRIPT_BYTES: usize = 20_000;

/// What both forms share.
pub(crate) struct Script<I> {
    pub interpreter: I,
    names: Vec<String>,
    ledger: Ledger,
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

    fn renew_budget(&self) {
        self.interpreter.renew_budget();
        self.ledger.renew();
    }

    /// Says where `function` failed: on the sublist `xs`, and perhaps in adding `x`.
    fn fault(&self, function: &str, xs: Sublist, x: Option<usize>, failure: Failure) -> Fault {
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
