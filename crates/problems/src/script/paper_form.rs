//! A script that defines `f` and `g`.

use std::rc::Rc;

use sublists::Sublist;

use super::interpreter::{CallResult, Interpreter};
use super::kept::Kept;
use super::loaded::Script;
use crate::Fault;
use crate::engine::{Conclusion, Lookup, Node, Recurrence};
use crate::words::joined;

pub(crate) struct PaperForm<I>(pub Script<I>);

impl<I: Interpreter> PaperForm<I> {
    /// Keeps what `function` gave for the sublist `xs`, or says how it failed.
    fn keep(
        &self,
        function: &str,
        xs: Sublist,
        result: CallResult<I::Value>,
    ) -> Result<Rc<Kept<I::Value>>, Fault> {
        let Self(script) = self;
        result
            .and_then(|measured| script.ledger.keep(measured))
            .map_err(|failure| script.fault(function, xs, None, failure))
    }
}

impl<I: Interpreter> Recurrence for PaperForm<I> {
    type Value = Rc<Kept<I::Value>>;

    fn f(&self, x: usize) -> Result<Self::Value, Fault> {
        self.keep("f", Sublist::EMPTY.with(x), self.0.interpreter.f(x))
    }

    fn g(&self, ys: &[Self::Value], xs: Sublist) -> Result<Self::Value, Fault> {
        let ys = ys.iter().map(|y| I::Value::clone(y)).collect();
        self.keep("g", xs, self.0.interpreter.g(ys, xs))
    }

    fn show(&self, y: &Self::Value, _: Sublist) -> String {
        y.to_string()
    }

    fn explain(&self, node: &Node<Self::Value>, _: Lookup<Self::Value>) -> Vec<String> {
        let mut lines = Vec::new();
        if !node.ys.is_empty() {
            let ys = joined(node.ys.iter().map(|y| y.to_string()), ", ");
            lines.push(format!("= g [{ys}]"));
        }
        lines.push(format!("= {}", self.show(&node.y, node.xs)));
        lines
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Self::Value>) -> Result<Conclusion, Fault> {
        let value = h(whole)?.y.to_string();
        let summary = format!("For the whole list, h gives {value}.");
        Ok(Conclusion::plain(value, summary))
    }

    /// This is the size of a number. What else a script builds cannot be known beforehand, so it is
    /// counted as the script runs.
    fn bytes(&self) -> u64 {
        Kept::<I::Value>::LEAST_BYTES as u64
    }

    fn begin(&self) {
        self.0.renew_budget();
    }
}
