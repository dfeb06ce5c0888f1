//! A script that defines `f` and `g`.

use std::rc::Rc;

use sublists::Sublist;

use super::interpreter::{Interpreter, Outcome};
use super::kept::Kept;
use super::loaded::Script;
use crate::Fault;
use crate::engine::{Conclusion, Lookup, Node, Recurrence};
use crate::words::joined;

pub(crate) struct PaperForm<I>(pub Script<I>);

impl<I: Interpreter> PaperForm<I> {
    fn keep(
        &self,
        function: &str,
        xs: Sublist,
        outcome: Outcome<I::Value>,
    ) -> Result<Rc<Kept<I::Value>>, Fault> {
        let kept = outcome.and_then(|(value, heap_bytes)| self.0.ledger.keep(value, heap_bytes));
        kept.map_err(|failure| self.0.fault(function, xs, None, failure))
    }
}

impl<I: Interpreter> Recurrence for PaperForm<I> {
    type Value = Rc<Kept<I::Value>>;

    fn f(&self, x: usize) -> Result<Self::Value, Fault> {
        self.keep("f", Sublist::EMPTY.with(x), self.0.interpreter.f(x))
    }

    fn g(&self, ys: &[Self::Value], xs: Sublist) -> Result<Self::Value, Fault> {
        let ys = ys.iter().map(|y| y.value.clone()).collect();
        self.keep("g", xs, self.0.interpreter.g(ys, xs))
    }

    fn show(&self, y: &Self::Value, _: Sublist) -> String {
        y.value.to_string()
    }

    fn explain(
        &self,
        Node { y, ys, .. }: &Node<Self::Value>,
        _: Lookup<Self::Value>,
    ) -> Vec<String> {
        let call = format!("= g [{}]", joined(ys.iter().map(|y| y.value.to_string()), ", "));
        (!ys.is_empty())
            .then_some(call)
            .into_iter()
            .chain([format!("= {}", y.value)])
            .collect()
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Self::Value>) -> Result<Conclusion, Fault> {
        let value = h(whole)?.y.value.to_string();
        let summary = format!("For the whole list, h gives {value}.");
        Ok(Conclusion::plain(value, summary))
    }

    /// For numbers. What a script builds cannot be known beforehand, so it is counted as it runs.
    fn bytes(&self) -> u64 {
        Kept::<I::Value>::LEAST_BYTES as u64
    }

    fn begin(&self) {
        self.0.renew_budget();
    }
}
