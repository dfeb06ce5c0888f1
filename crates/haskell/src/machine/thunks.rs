//! Putting off an evaluation until its value is needed.

use super::heap::{Address, Node};
use super::state::{Control, Frame, Machine, MachineResult, failure};
use crate::code::Code;

impl<'p> Machine<'p> {
    /// Where the value of `code` is, or will be once it is needed.
    #[inline]
    pub fn delay(&mut self, code: &'p Code, scope: Address) -> Address {
        self.steps += 1;
        match *code {
            Code::Local { scopes_out, index } => {
                self.steps += u64::from(scopes_out / 4);
                self.heap.variable(scope, scopes_out, index)
            }
            Code::Global(index) => *self.globals[index].get_or_insert_with(|| {
                self.heap
                    .add(suspended(&self.environment.globals[index].code, Address::NO_SCOPE))
            }),
            _ => self.heap.add(suspended(code, scope)),
        }
    }

    pub fn push_delayed(&mut self, codes: impl Iterator<Item = &'p Code>, scope: Address) {
        for code in codes {
            let address = self.delay(code, scope);
            self.operands.push(address);
        }
    }

    /// Returns the value at `address`, or starts to evaluate it.
    pub fn enter(&mut self, address: Address) -> MachineResult<Control<'p>> {
        match self.heap[address] {
            Node::Thunk(code, scope) => {
                self.heap[address] = Node::Running;
                self.frames.push(Frame::Update(address));
                Ok(Control::Evaluate(code, scope))
            }
            Node::Running => failure(
                "A value is defined in terms of itself, so it never ends. In `let x = x + 1`, \
                both are the same `x`; give the new value a new name.",
            ),
            value => Ok(Control::Return(value)),
        }
    }

    /// The value of a variable that has one already, which saves waiting for it in a frame.
    pub fn ready(&mut self, code: &'p Code, scope: Address) -> Option<Node<'p>> {
        let is_variable = matches!(code, Code::Local { .. } | Code::Global(_));
        let address = is_variable.then(|| self.delay(code, scope))?;
        Some(self.heap[address]).filter(|node| node.is_evaluated())
    }
}

/// A thunk, unless the value is no harder to make.
pub fn suspended(code: &Code, scope: Address) -> Node<'_> {
    match code {
        Code::Integer(number) => Node::Integer(*number),
        Code::Lambda(lambda) => Node::Closure(lambda, scope),
        _ => Node::Thunk(code, scope),
    }
}
