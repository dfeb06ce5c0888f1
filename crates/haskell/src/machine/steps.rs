//! The machine's steps: variables, calls and matches.

use super::heap::{Address, Node};
use super::state::{Control, Frame, Machine, MachineResult};
use super::thunks::suspended;
use crate::code::{Code, Instruction, Lambda, Match, Test};
use crate::tree::Literal;
use crate::types::Constructor;

impl<'p> Machine<'p> {
    /// Applies `code` to `arguments`, and evaluates the result with all its parts.
    pub fn run(&mut self, code: &'p Code, arguments: &[Address]) -> MachineResult<Address> {
        if !arguments.is_empty() {
            self.operands.extend(arguments.iter().rev());
            self.frames.push(Frame::Call(arguments.len()));
        }
        let outside = self.finish(Control::Evaluate(code, Address::NO_SCOPE))?;
        // One copy is used up. The other follows the value when a collection moves it.
        self.operands.extend([self.heap.add(outside); 2]);
        let control = self.complete(1, 0)?;
        self.finish(control)?;
        Ok(self.operands[0])
    }

    /// Takes steps until no frame is left.
    fn finish(&mut self, mut control: Control<'p>) -> MachineResult<Node<'p>> {
        loop {
            self.begin_step(&mut control)?;
            control = match control {
                Control::Evaluate(code, scope) => self.evaluate(code, scope)?,
                Control::Return(value) => match self.frames.pop() {
                    Some(frame) => self.resume(frame, value)?,
                    None => return Ok(value),
                },
            };
        }
    }

    fn evaluate(&mut self, code: &'p Code, scope: Address) -> MachineResult<Control<'p>> {
        let value = match code {
            Code::Local { .. } | Code::Global(_) => {
                let address = self.delay(code, scope);
                return self.enter(address);
            }
            Code::Apply(function, arguments) => return self.apply(function, arguments, scope),
            Code::Primitive(primitive, operands) => {
                return self.primitive(*primitive, operands, scope);
            }
            Code::Match(choice) => return self.run_match(choice, 0, scope),
            Code::Integer(number) => Node::Integer(*number),
            Code::Literal(literal) => self.literal(literal),
            Code::Lambda(lambda) => Node::Closure(lambda, scope),
            Code::Construct(constructor, fields) => {
                let start = self.operands.len();
                self.push_delayed(fields.iter(), scope);
                self.heap.data(*constructor, self.operands.drain(start..))
            }
            Code::List(items) => {
                items.iter().rfold(Node::constant(Constructor::NIL), |rest, item| {
                    let item = self.delay(item, scope);
                    self.heap.cons(item, rest)
                })
            }
        };
        Ok(Control::Return(value))
    }

    fn resume(&mut self, frame: Frame<'p>, value: Node<'p>) -> MachineResult<Control<'p>> {
        match frame {
            Frame::Update(thunk) => {
                self.heap[thunk] = value;
                Ok(Control::Return(value))
            }
            Frame::Call(arguments) => Ok(self.call(value, arguments)),
            Frame::Test(choice, test, scope) => {
                let (next, scope) = self.branch(test, value, scope);
                self.run_match(choice, next, scope)
            }
            Frame::Then(code, scope) => Ok(Control::Evaluate(code, scope)),
            Frame::Operate(operation) => self.operate(operation),
            Frame::Compare(comparison, pairs) => self.compare(comparison, pairs),
            Frame::Complete { pending, seen } => self.complete(pending, seen),
        }
    }

    fn literal(&mut self, literal: &Literal) -> Node<'p> {
        match literal {
            Literal::Integer(number) => {
                Node::LongInteger(self.heap.add_long_integer(number.clone()))
            }
            Literal::Char(letter) => Node::Char(*letter),
            Literal::String(text) => self.string(text),
        }
    }

    fn apply(
        &mut self,
        function: &'p Code,
        arguments: &'p [Code],
        scope: Address,
    ) -> MachineResult<Control<'p>> {
        self.push_delayed(arguments.iter().rev(), scope);
        Ok(match self.ready(function, scope) {
            Some(function) => self.call(function, arguments.len()),
            None => {
                self.frames.push(Frame::Call(arguments.len()));
                Control::Evaluate(function, scope)
            }
        })
    }

    fn call(&mut self, function: Node<'p>, count: usize) -> Control<'p> {
        match function {
            Node::Closure(Lambda { arity, body }, scope) => {
                let start = self.operands.len() - count.min(*arity);
                let arguments = self.heap.add_slots(self.operands.drain(start..).rev());
                if count < *arity {
                    return Control::Return(Node::Partial(self.heap.add(function), arguments));
                } else if count > *arity {
                    self.frames.push(Frame::Call(count - arity));
                }
                Control::Evaluate(body, self.heap.add(Node::Scope(scope, arguments)))
            }
            Node::Partial(closure, earlier) => {
                self.operands.extend(self.heap.slots[earlier.range()].iter().rev());
                self.steps += earlier.range().len() as u64;
                self.call(self.heap[closure], count + earlier.range().len())
            }
            _ => unreachable!("types say that only functions are called"),
        }
    }

    fn run_match(
        &mut self,
        choice: &'p Match,
        mut next: usize,
        mut scope: Address,
    ) -> MachineResult<Control<'p>> {
        loop {
            (next, scope) = match choice.instructions.get(next) {
                Some(Instruction::Return(result)) => return Ok(Control::Evaluate(result, scope)),
                Some(Instruction::Let(values)) => (next + 1, self.open_scope(values, scope)),
                Some(Instruction::Test(test)) => match self.ready(&test.subject, scope) {
                    Some(value) => self.branch(test, value, scope),
                    None => {
                        self.frames.push(Frame::Test(choice, test, scope));
                        return Ok(Control::Evaluate(&test.subject, scope));
                    }
                },
                None => return Err(Box::new(choice.failure.clone())),
            };
        }
    }

    /// The instruction and the scope to go on with.
    fn branch(&mut self, test: &Test, value: Node<'p>, scope: Address) -> (usize, Address) {
        match value {
            Node::Data(constructor, fields) if constructor == test.constructor => {
                let has_fields = !fields.range().is_empty();
                let scope = if has_fields {
                    self.heap.add(Node::Scope(scope, fields))
                } else {
                    scope
                };
                (test.on_success, scope)
            }
            _ => (test.on_failure, self.heap.outer_scope(scope, test.scopes_to_close)),
        }
    }

    fn open_scope(&mut self, values: &'p [Code], outer: Address) -> Address {
        self.steps += values.len() as u64;
        // The values come right after their scope, so each can be given the other's address.
        let first = self.heap.nodes.len() as u32 + 1;
        let variables = self.heap.add_slots((first..).take(values.len()).map(Address));
        let scope = self.heap.add(Node::Scope(outer, variables));
        self.heap
            .nodes
            .extend(values.iter().map(|code| suspended(code, scope)));
        scope
    }
}
