//! Evaluating as much of a primitive's operands as it needs.
//!
//! `operate`, `compare` and `evaluate_fully` each work on the top operands, until they meet one
//! that is not evaluated. They then leave a frame that will call them again.

use std::cmp::Ordering;
use std::iter;

use super::heap::{Address, Node};
use super::state::{Control, Frame, Machine, MachineResult, failure};
use crate::code::{Code, Comparison, Operation, Primitive};
use crate::limits::MAX_VALUE_SIZE;
use crate::types::Constructor;

impl<'p> Machine<'p> {
    pub fn start_primitive(
        &mut self,
        primitive: Primitive,
        operands: &'p [Code],
        scope: Address,
    ) -> MachineResult<Control<'p>> {
        match primitive {
            Primitive::Seq => {
                self.frames.push(Frame::Then(&operands[1], scope));
                Ok(Control::Evaluate(&operands[0], scope))
            }
            Primitive::Compare(comparison) => {
                self.push_delayed(operands.iter(), scope);
                self.compare(comparison, 1)
            }
            // These two read whole values, and not just their outermost constructors.
            Primitive::Strict(operation @ (Operation::Show | Operation::Error)) => {
                let start = self.operands.len();
                self.push_delayed(operands.iter(), scope);
                // `evaluate_fully` drops the operands that it works on, so it gets copies.
                self.operands.extend_from_within(start..);
                self.frames.push(Frame::Operate(operation));
                self.evaluate_fully(operands.len(), 0)
            }
            Primitive::Strict(operation) => {
                self.push_delayed(operands.iter(), scope);
                self.operate(operation)
            }
        }
    }

    /// The first of the top `count` operands that is not evaluated yet.
    fn first_unevaluated(&self, count: usize) -> Option<Address> {
        self.top_operands(count)
            .iter()
            .copied()
            .find(|operand| !self.heap[*operand].is_evaluated())
    }

    /// Evaluates what is at `address`, and then resumes `frame`.
    fn wait_for(&mut self, address: Address, frame: Frame<'p>) -> MachineResult<Control<'p>> {
        self.frames.push(frame);
        self.force(address)
    }

    /// Evaluates the operation's operands from left to right, drops them, and returns its result.
    pub fn operate(&mut self, operation: Operation) -> MachineResult<Control<'p>> {
        if let Some(operand) = self.first_unevaluated(operation.arity()) {
            return self.wait_for(operand, Frame::Operate(operation));
        }
        let result = self.result_of(operation)?;
        self.drop_operands(operation.arity());
        Ok(Control::Return(result))
    }

    /// Compares as `deriving Ord` would: by constructor, and then field by field.
    ///
    /// The top operands are `pairs` pairs of values that are still to be compared, with the next
    /// pair on top. The first pair that differs decides, and the others are never evaluated.
    pub fn compare(&mut self, comparison: Comparison, pairs: usize) -> MachineResult<Control<'p>> {
        if let Some(operand) = self.first_unevaluated(2) {
            return self.wait_for(operand, Frame::Compare { comparison, pairs });
        }
        let left = self.top_operands(2)[0];
        let right = self.top_operands(2)[1];
        let order = self.compare_outermost(self.heap[left], self.heap[right])?;

        let fields = iter::zip(self.heap.fields(left), self.heap.fields(right));
        let field_count = fields.len();
        let pairs_left = pairs - 1 + field_count;
        if order.is_ne() || pairs_left == 0 {
            self.drop_operands(2 * pairs);
            let result = comparison_result(comparison, order);
            return Ok(Control::Return(Node::constant(result)));
        }

        // The fields take the place of this pair. They go in reverse, so that the first is on top.
        self.operands.truncate(self.operands.len() - 2);
        let field_pairs = fields.rev().flat_map(|(left, right)| [*left, *right]);
        self.operands.extend(field_pairs);
        self.steps += field_count as u64;

        // `left` is evaluated already. Waiting for it only goes back through the main loop, so
        // that comparing cyclic values meets the limit on steps.
        self.wait_for(left, Frame::Compare { comparison, pairs: pairs_left })
    }

    /// Compares two evaluated values of one type, and ignores their fields.
    fn compare_outermost(&mut self, left: Node, right: Node) -> MachineResult<Ordering> {
        Ok(match (left, right) {
            (Node::Integer(left), Node::Integer(right)) => left.cmp(&right),
            (Node::Char(left), Node::Char(right)) => left.cmp(&right),
            (Node::Data(left, _), Node::Data(right, _)) => left.index.cmp(&right.index),
            // Inference checks a data type's arguments but not its fields, which may be functions.
            (Node::Closure(..) | Node::Partial(..), _) => {
                return failure("These values hold functions, which cannot be compared.");
            }
            _ => self.compare_long_integers(left, right),
        })
    }

    /// Evaluates the top `pending` operands and all their parts, and drops them. `seen` counts the
    /// parts so far, which is how an endless value is stopped.
    pub fn evaluate_fully(
        &mut self,
        mut pending: usize,
        mut seen: usize,
    ) -> MachineResult<Control<'p>> {
        while pending > 0 {
            if let Some(operand) = self.first_unevaluated(1) {
                return self.wait_for(operand, Frame::EvaluateFully { pending, seen });
            }
            if seen == MAX_VALUE_SIZE {
                return failure(format!(
                    "The value is past the limit of {MAX_VALUE_SIZE} parts. If it is an endless \
                    list, `take` some of it."
                ));
            }

            // The fields take the place of the value, with the first on top.
            let fields = self.heap.fields(self.top_operands(1)[0]);
            self.operands.pop();
            self.operands.extend(fields.iter().rev());
            pending = pending - 1 + fields.len();
            seen += 1;
            self.steps += 1 + fields.len() as u64;
        }
        // A step has to return some value, and whatever waits for this one ignores it.
        Ok(Control::Return(Node::constant(Constructor::NIL)))
    }
}

/// The `Ordering` or the `Bool` that a comparison gives for two values in this `order`.
fn comparison_result(comparison: Comparison, order: Ordering) -> Constructor {
    match comparison {
        Comparison::Order => Constructor::from(order),
        Comparison::Is(wanted) => Constructor::from(order == wanted),
        Comparison::IsNot(unwanted) => Constructor::from(order != unwanted),
    }
}
