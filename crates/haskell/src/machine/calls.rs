//! Calling a function, with fewer arguments than it takes, as many, or more.

use super::heap::{Address, Node};
use super::state::{Control, Frame, Machine};
use crate::code::{Code, Lambda};

impl<'p> Machine<'p> {
    /// Starts a call. The function is evaluated first, and the arguments are left unevaluated.
    #[inline]
    pub fn apply(
        &mut self,
        function: &'p Code,
        arguments: &'p [Code],
        scope: Address,
    ) -> Control<'p> {
        // The first argument goes on top, so that a function that takes only some of them leaves
        // the later ones in place for its result.
        self.push_delayed(arguments.iter().rev(), scope);
        match self.value_if_ready(function, scope) {
            Some(function) => self.call(function, arguments.len()),
            None => {
                self.frames.push(Frame::Call { arguments: arguments.len() });
                Control::Evaluate(function, scope)
            }
        }
    }

    /// Calls an evaluated function with the top `count` operands.
    pub fn call(&mut self, function: Node<'p>, count: usize) -> Control<'p> {
        match function {
            Node::Closure(Lambda { arity, body }, outer) => {
                let start = self.operands.len() - count.min(*arity);
                let arguments = self.heap.add_slots(self.operands.drain(start..).rev());
                if count < *arity {
                    let closure = self.heap.add(function);
                    return Control::Return(Node::Partial(closure, arguments));
                }
                if count > *arity {
                    // The body gives another function, which takes the arguments that are left.
                    self.frames.push(Frame::Call { arguments: count - arity });
                }
                // Nothing else waits for the body, so a tail call does not grow the stack.
                let scope = self.heap.add(Node::Scope(outer, arguments));
                Control::Evaluate(body, scope)
            }
            Node::Partial(closure, earlier) => {
                let earlier = &self.heap.slots[earlier.range()];
                self.operands.extend(earlier.iter().rev());
                self.steps += earlier.len() as u64;
                // A `Partial` always points at a closure, so this recurses only once.
                self.call(self.heap[closure], count + earlier.len())
            }
            _ => unreachable!("types say that only functions are called"),
        }
    }
}
