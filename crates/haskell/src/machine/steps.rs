//! The machine's main loop, and its two kinds of step.

use super::heap::{Address, Node};
use super::state::{Control, Frame, Machine, MachineResult};
use crate::code::Code;
use crate::tree::Literal;
use crate::types::Constructor;

impl<'p> Machine<'p> {
    /// Applies `code` to `arguments`, and evaluates the result with all its parts.
    pub fn run(&mut self, code: &'p Code, arguments: &[Address]) -> MachineResult<Address> {
        if !arguments.is_empty() {
            self.operands.extend(arguments.iter().rev());
            self.frames.push(Frame::Call { arguments: arguments.len() });
        }
        let outermost = self.run_until_done(Control::Evaluate(code, Address::NO_SCOPE))?;

        // The address is pushed twice. `evaluate_fully` uses up the upper copy. The lower one stays
        // among the operands, where a collection corrects it whenever the value moves.
        let result = self.heap.add(outermost);
        self.operands.extend([result, result]);
        let control = self.evaluate_fully(1, 0)?;
        self.run_until_done(control)?;
        Ok(self.operands[0])
    }

    /// Takes steps until there is a value that no frame waits for.
    fn run_until_done(&mut self, mut control: Control<'p>) -> MachineResult<Node<'p>> {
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

    /// Takes the first step of evaluating `code`. This never recurses: whatever has to wait for
    /// another value leaves a frame, and returns to the main loop.
    fn evaluate(&mut self, code: &'p Code, scope: Address) -> MachineResult<Control<'p>> {
        let value = match code {
            Code::Local { .. } | Code::Global(_) => {
                let address = self.delay(code, scope);
                return self.force(address);
            }
            Code::Apply(function, arguments) => return Ok(self.apply(function, arguments, scope)),
            Code::Primitive(primitive, operands) => {
                return self.start_primitive(*primitive, operands, scope);
            }
            Code::Match(choice) => return self.run_match(choice, 0, scope),
            Code::Integer(number) => Node::Integer(*number),
            Code::Literal(literal) => self.literal(literal),
            Code::Lambda(lambda) => Node::Closure(lambda, scope),
            Code::Construct(constructor, fields) => self.construct(*constructor, fields, scope),
            Code::List(items) => self.list(items, scope),
        };
        Ok(Control::Return(value))
    }

    /// Hands `value` to the frame that waited for it.
    fn resume(&mut self, frame: Frame<'p>, value: Node<'p>) -> MachineResult<Control<'p>> {
        match frame {
            Frame::Update(thunk) => {
                self.heap[thunk] = value;
                Ok(Control::Return(value))
            }
            Frame::Call { arguments } => Ok(self.call(value, arguments)),
            Frame::Test(choice, test, scope) => {
                let (next, scope) = self.branch(test, value, scope);
                self.run_match(choice, next, scope)
            }
            Frame::Then(code, scope) => Ok(Control::Evaluate(code, scope)),
            // These three do not need `value`. They waited for an operand, and an `Update` frame
            // has just put the value at that operand's address.
            Frame::Operate(operation) => self.operate(operation),
            Frame::Compare { comparison, pairs } => self.compare(comparison, pairs),
            Frame::EvaluateFully { pending, seen } => self.evaluate_fully(pending, seen),
        }
    }

    fn literal(&mut self, literal: &Literal) -> Node<'p> {
        match literal {
            // The compiler has turned every integer that fits an `i64` into `Code::Integer`.
            Literal::Integer(number) => {
                Node::LongInteger(self.heap.add_long_integer(number.clone()))
            }
            Literal::Char(letter) => Node::Char(*letter),
            Literal::String(text) => self.string(text),
        }
    }

    #[inline]
    fn construct(
        &mut self,
        constructor: Constructor,
        fields: &'p [Code],
        scope: Address,
    ) -> Node<'p> {
        // `delay` needs the heap too, so the addresses are gathered first. Using the operand stack
        // for that saves allocating a vector.
        let start = self.operands.len();
        self.push_delayed(fields.iter(), scope);
        self.heap.data(constructor, self.operands.drain(start..))
    }

    #[inline]
    fn list(&mut self, items: &'p [Code], scope: Address) -> Node<'p> {
        let mut list = Node::constant(Constructor::NIL);
        for item in items.iter().rev() {
            let item = self.delay(item, scope);
            list = self.heap.cons(item, list);
        }
        list
    }
}
