//! Evaluating as much of a primitive's operands as it needs.
//!
//! Each of these works on the top operands until it meets one that is not evaluated. It then leaves
//! a frame that will call it again.

use std::cmp::Ordering;
use std::iter;

use super::heap::{Address, Node};
use super::state::{Control, Frame, Machine, MachineResult, failure};
use crate::code::{Code, Comparison, Operation, Primitive};
use crate::limits::MAX_VALUE_SIZE;
use crate::types::{Constructor, TypeId};

impl<'p> Machine<'p> {
    pub fn primitive(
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
            Primitive::Strict(operation @ (Operation::Show | Operation::Error)) => {
                self.push_delayed(operands.iter(), scope);
                self.operands
                    .extend_from_within(self.operands.len() - operands.len()..);
                self.frames.push(Frame::Operate(operation));
                self.complete(operands.len(), 0)
            }
            Primitive::Strict(operation) => {
                self.push_delayed(operands.iter(), scope);
                self.operate(operation)
            }
        }
    }

    fn unevaluated(&self, operands: usize) -> Option<Address> {
        self.top(operands)
            .iter()
            .copied()
            .find(|it| !self.heap[*it].is_evaluated())
    }

    fn wait(&mut self, address: Address, frame: Frame<'p>) -> MachineResult<Control<'p>> {
        self.frames.push(frame);
        self.enter(address)
    }

    pub fn operate(&mut self, operation: Operation) -> MachineResult<Control<'p>> {
        if let Some(operand) = self.unevaluated(operation.arity()) {
            return self.wait(operand, Frame::Operate(operation));
        }
        let result = self.result_of(operation)?;
        self.drop_operands(operation.arity());
        Ok(Control::Return(result))
    }

    /// Compares as `deriving Ord` would: by constructor, and then field by field.
    pub fn compare(&mut self, comparison: Comparison, pairs: usize) -> MachineResult<Control<'p>> {
        if let Some(operand) = self.unevaluated(2) {
            return self.wait(operand, Frame::Compare(comparison, pairs));
        }
        let (left, right) = (self.top(2)[0], self.top(2)[1]);
        let order = self.compare_outsides(self.heap[left], self.heap[right])?;
        let fields = iter::zip(self.heap.fields(left), self.heap.fields(right));
        let left_to_do = pairs - 1 + fields.len();
        if order.is_ne() || left_to_do == 0 {
            self.drop_operands(2 * pairs);
            return Ok(Control::Return(Node::constant(verdict(comparison, order))));
        }
        self.operands.truncate(self.operands.len() - 2);
        self.operands
            .extend(fields.rev().flat_map(|(left, right)| [*left, *right]));
        self.steps += (left_to_do + 1 - pairs) as u64;
        // Through a frame, so that a cyclic value meets the limit on steps.
        self.wait(left, Frame::Compare(comparison, left_to_do))
    }

    fn compare_outsides(&mut self, left: Node, right: Node) -> MachineResult<Ordering> {
        Ok(match (left, right) {
            (Node::Integer(left), Node::Integer(right)) => left.cmp(&right),
            (Node::Char(left), Node::Char(right)) => left.cmp(&right),
            (Node::Data(left, _), Node::Data(right, _)) => left.index.cmp(&right.index),
            (Node::Closure(..) | Node::Partial(..), _) => {
                return failure("These values hold functions, which cannot be compared.");
            }
            _ => self.compare_integers(left, right),
        })
    }

    /// Evaluates the top `pending` operands and all their parts, and drops them.
    pub fn complete(&mut self, mut pending: usize, mut seen: usize) -> MachineResult<Control<'p>> {
        while pending > 0 {
            if let Some(operand) = self.unevaluated(1) {
                return self.wait(operand, Frame::Complete { pending, seen });
            } else if seen == MAX_VALUE_SIZE {
                return failure(format!(
                    "The value is past the limit of {MAX_VALUE_SIZE} parts. If it is an endless \
                    list, `take` some of it."
                ));
            }
            let fields = self.heap.fields(self.top(1)[0]);
            self.operands.pop();
            self.operands.extend(fields.iter().rev());
            (pending, seen) = (pending - 1 + fields.len(), seen + 1);
            self.steps += 1 + fields.len() as u64;
        }
        Ok(Control::Return(Node::constant(Constructor::NIL)))
    }
}

fn verdict(comparison: Comparison, order: Ordering) -> Constructor {
    match comparison {
        Comparison::Order => TypeId::ORDERING.constructor((order as i8 + 1) as u16),
        Comparison::Is(wanted) => TypeId::BOOL.constructor((order == wanted).into()),
        Comparison::IsNot(unwanted) => TypeId::BOOL.constructor((order != unwanted).into()),
    }
}
