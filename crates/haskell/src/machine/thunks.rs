//! Putting off an evaluation until its value is needed.

use super::heap::{Address, Node};
use super::state::{Control, Frame, Machine, MachineResult, failure};
use crate::code::Code;

/// Finding a variable counts as one more step for every so many scopes on the way to it.
const SCOPES_IN_A_STEP: u32 = 4;

impl<'p> Machine<'p> {
    /// The address where the value of `code` is, or will be once it is needed.
    #[inline]
    pub fn delay(&mut self, code: &'p Code, scope: Address) -> Address {
        self.steps += 1;
        // A variable gets no new thunk. All its uses share one address, so it is evaluated once.
        match *code {
            Code::Local { scopes_out, index } => {
                self.steps += u64::from(scopes_out / SCOPES_IN_A_STEP);
                self.heap.variable(scope, scopes_out, index)
            }
            // A global enters the heap on its first use, since a run needs few of the library's.
            Code::Global(index) => *self.globals[index].get_or_insert_with(|| {
                let code = &self.environment.globals[index].code;
                self.heap.add(suspended(code, Address::NO_SCOPE))
            }),
            _ => self.heap.add(suspended(code, scope)),
        }
    }

    /// Delays each of `codes`, and pushes its address as an operand.
    pub fn push_delayed(&mut self, codes: impl Iterator<Item = &'p Code>, scope: Address) {
        for code in codes {
            let address = self.delay(code, scope);
            self.operands.push(address);
        }
    }

    /// Returns the value at `address`, or starts to evaluate it.
    pub fn force(&mut self, address: Address) -> MachineResult<Control<'p>> {
        match self.heap[address] {
            Node::Thunk(code, scope) => {
                // The mark reveals a value that needs itself. It also lets go of the scope, which
                // would otherwise keep a long list alive while the code walks along it.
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

    /// The value of `code`, if that is a variable which is evaluated already. This common case
    /// then needs no frame, and no trip through the main loop.
    pub fn value_if_ready(&mut self, code: &'p Code, scope: Address) -> Option<Node<'p>> {
        if !matches!(code, Code::Local { .. } | Code::Global(_)) {
            return None;
        }
        let address = self.delay(code, scope);
        let node = self.heap[address];
        node.is_evaluated().then_some(node)
    }
}

/// A thunk for `code`, or the value itself if that is as cheap to make.
pub fn suspended(code: &Code, scope: Address) -> Node<'_> {
    match code {
        Code::Integer(number) => Node::Integer(*number),
        Code::Lambda(lambda) => Node::Closure(lambda, scope),
        _ => Node::Thunk(code, scope),
    }
}
