//! Running the instructions of a match: its tests, its local definitions and its results.

use super::heap::{Address, Node};
use super::state::{Control, Frame, Machine, MachineResult};
use super::thunks::suspended;
use crate::code::{Code, Instruction, Match, Test};

impl<'p> Machine<'p> {
    /// Runs the instructions from position `next` on, until one gives the result or has to wait
    /// for a value.
    pub fn run_match(
        &mut self,
        choice: &'p Match,
        mut next: usize,
        mut scope: Address,
    ) -> MachineResult<Control<'p>> {
        // Every jump goes forwards, so this loop ends without a check of the limits.
        while let Some(instruction) = choice.instructions.get(next) {
            match instruction {
                Instruction::Return(result) => return Ok(Control::Evaluate(result, scope)),
                Instruction::Let(values) => {
                    scope = self.open_scope(values, scope);
                    next += 1;
                }
                Instruction::Test(test) => {
                    let Some(value) = self.value_if_ready(&test.subject, scope) else {
                        self.frames.push(Frame::Test(choice, test, scope));
                        return Ok(Control::Evaluate(&test.subject, scope));
                    };
                    (next, scope) = self.branch(test, value, scope);
                }
            }
        }
        Err(Box::new(choice.failure.clone()))
    }

    /// Applies `test` to the value of its subject. Returns the position of the next instruction,
    /// and the scope to run it in.
    pub fn branch(&mut self, test: &Test, value: Node<'p>, scope: Address) -> (usize, Address) {
        match value {
            Node::Data(constructor, fields) if constructor == test.constructor => {
                // The compiler counts a scope only for a constructor that has fields.
                if fields.is_empty() {
                    return (test.on_success, scope);
                }
                // Slots never change, so the new scope can share those of the value.
                (test.on_success, self.heap.add(Node::Scope(scope, fields)))
            }
            _ => (test.on_failure, self.heap.outer_scope(scope, test.scopes_to_close)),
        }
    }

    /// Opens a scope of unevaluated values, which may refer to themselves and to one another.
    fn open_scope(&mut self, values: &'p [Code], outer: Address) -> Address {
        self.steps += values.len() as u64;

        // The scope holds the addresses of the values, and each value holds that of the scope.
        // The values will be added right after the scope, so their addresses are known in advance.
        let first_value = self.heap.nodes.len() as u32 + 1;
        let addresses = (first_value..).take(values.len()).map(Address);
        let variables = self.heap.add_slots(addresses);
        let scope = self.heap.add(Node::Scope(outer, variables));

        let nodes = values.iter().map(|code| suspended(code, scope));
        self.heap.nodes.extend(nodes);
        scope
    }
}
