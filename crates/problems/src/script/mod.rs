//! The user's own `f` and `g`, in Rhai or in Haskell. A script may come from a stranger's link.

mod haskell;
mod interpreter;
mod kept;
mod language;
mod rhai;

use std::rc::Rc;

use sublists::Sublist;

pub(crate) use self::haskell::Haskell;
pub(crate) use self::interpreter::Interpreter;
use self::interpreter::{Failure, Outcome};
pub(crate) use self::kept::Kept;
use self::kept::Ledger;
pub(crate) use self::language::looks_like_haskell;
pub(crate) use self::rhai::Rhai;
use crate::Fault;
use crate::words::joined;

pub(crate) const MAX_ELEMENTS: usize = 20;
const MAX_SCRIPT_BYTES: usize = 20_000;

pub(crate) struct Script<I> {
    interpreter: I,
    names: Vec<String>,
    ledger: Ledger,
}

impl<I: Interpreter> Script<I> {
    pub fn new(source: &str, names: &[String]) -> Result<Self, Fault> {
        if source.len() > MAX_SCRIPT_BYTES {
            let message =
                format!("The script has {} bytes; the limit is {MAX_SCRIPT_BYTES}.", source.len());
            return Err(Failure::at(None, message).into());
        }
        let source =
            source.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
        let interpreter = I::new(&source, names)?;
        Ok(Self { interpreter, names: names.to_vec(), ledger: Ledger::default() })
    }

    pub fn element_kind(&self) -> &'static str {
        self.interpreter.element_kind()
    }

    pub fn renew_budget(&self) {
        self.interpreter.renew_budget();
        self.ledger.renew();
    }

    pub fn call_f(&self, x: usize) -> Result<Rc<Kept<I::Value>>, Fault> {
        self.keep("f", Sublist::EMPTY.with(x), self.interpreter.f(x))
    }

    pub fn call_g(
        &self,
        ys: &[Rc<Kept<I::Value>>],
        xs: Sublist,
    ) -> Result<Rc<Kept<I::Value>>, Fault> {
        let ys = ys.iter().map(|y| y.value.clone()).collect();
        self.keep("g", xs, self.interpreter.g(ys, xs))
    }

    fn keep(
        &self,
        function: &str,
        xs: Sublist,
        outcome: Outcome<I::Value>,
    ) -> Result<Rc<Kept<I::Value>>, Fault> {
        let kept = outcome.and_then(|(value, heap_bytes)| self.ledger.keep(value, heap_bytes));
        kept.map_err(|Failure { line, column, message: cause }| {
            let line = line.or_else(|| self.interpreter.line_of(function));
            let message =
                format!("{function} failed on the sublist “{}”: {cause}.", self.label(xs));
            Failure { line, column, message }.into()
        })
    }

    /// `ac` for letters, else `1, 3`.
    fn label(&self, xs: Sublist) -> String {
        let is_letter = |name: &String| name.parse().is_ok_and(char::is_alphabetic);
        joined(xs.pick(&self.names), if self.names.iter().all(is_letter) { "" } else { ", " })
    }
}
