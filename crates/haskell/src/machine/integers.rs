//! Integers of any length. The work on long ones is counted as steps.

use std::cmp::Ordering;
use std::rc::Rc;

use num_bigint::BigInt;
use num_integer::Integer;

use super::heap::Node;
use super::state::{Machine, MachineResult, failure};
use crate::code::Arithmetic;
use crate::limits::MAX_INTEGER_BITS;

/// Allocating a long result takes about as long as this many steps.
const STEPS_TO_ALLOCATE: u64 = 12;
/// A step takes about as long as this many operations on 64 bits.
const WORDS_IN_A_STEP: u64 = 4;

impl<'p> Machine<'p> {
    pub fn calculate(
        &mut self,
        operation: Arithmetic,
        left: Node,
        right: Node,
    ) -> MachineResult<Node<'p>> {
        // An integer that fits an `i64` is never stored as a long one, so zero has only this form.
        if is_division(operation) && matches!(right, Node::Integer(0)) {
            return failure("It stopped at a division by zero.");
        }
        // No operation on two `i64`s overflows an `i128`, so only the result has to be checked.
        if let (Node::Integer(left), Node::Integer(right)) = (left, right)
            && let Ok(result) = apply::<i128>(operation, left.into(), right.into()).try_into()
        {
            return Ok(Node::Integer(result));
        }

        let left = self.as_long(left);
        let right = self.as_long(right);
        self.steps += steps_to_calculate(operation, &left, &right);
        self.integer(apply(operation, Rc::unwrap_or_clone(left), Rc::unwrap_or_clone(right)))
    }

    /// The node for `number`, which is a long integer only if it does not fit an `i64`.
    pub fn integer(&mut self, number: BigInt) -> MachineResult<Node<'p>> {
        if number.bits() > MAX_INTEGER_BITS {
            return failure(format!("An integer grew past the limit of {MAX_INTEGER_BITS} bits."));
        }
        if let Ok(short) = i64::try_from(&number) {
            return Ok(Node::Integer(short));
        }
        // `number` may have spare capacity, which the heap would not count. A copy has none.
        let copy = Rc::new(number.clone());
        Ok(Node::LongInteger(self.heap.add_long_integer(copy)))
    }

    /// Compares two integers, of which one or both are long.
    pub fn compare_long_integers(&mut self, left: Node, right: Node) -> Ordering {
        let left = self.as_long(left);
        let right = self.as_long(right);
        self.steps += words(&left).min(words(&right)) / WORDS_IN_A_STEP;
        left.cmp(&right)
    }

    /// The integer in decimal.
    pub fn digits(&self, integer: Node) -> String {
        match integer {
            Node::Integer(short) => short.to_string(),
            long => self.as_long(long).to_string(),
        }
    }

    /// The steps that converting to or from decimal counts as. The work grows with the square of
    /// the length.
    pub fn steps_for_digits(&self, integer: Node) -> u64 {
        match integer {
            Node::Integer(_) => 0,
            long => words(&self.as_long(long)).pow(2) / WORDS_IN_A_STEP,
        }
    }

    fn as_long(&self, integer: Node) -> Rc<BigInt> {
        match integer {
            Node::Integer(short) => Rc::new(short.into()),
            Node::LongInteger(position) => self.heap.long_integers[position as usize].clone(),
            _ => unreachable!("types say that this is an integer"),
        }
    }
}

fn is_division(operation: Arithmetic) -> bool {
    matches!(operation, Arithmetic::Quot | Arithmetic::Rem | Arithmetic::Div | Arithmetic::Mod)
}

/// The steps that an operation on long integers counts as.
fn steps_to_calculate(operation: Arithmetic, left: &BigInt, right: &BigInt) -> u64 {
    let word_operations = match operation {
        Arithmetic::Add | Arithmetic::Subtract => words(left) + words(right),
        // Long multiplication and long division pair each word with each word of the other number.
        _ => (words(left) + 2) * (words(right) + 2),
    };
    STEPS_TO_ALLOCATE + word_operations / WORDS_IN_A_STEP
}

/// The length of `number` in words of 64 bits.
fn words(number: &BigInt) -> u64 {
    1 + number.bits() / 64
}

fn apply<T: Integer>(operation: Arithmetic, left: T, right: T) -> T {
    match operation {
        Arithmetic::Add => left + right,
        Arithmetic::Subtract => left - right,
        Arithmetic::Multiply => left * right,
        Arithmetic::Quot => left / right,
        Arithmetic::Rem => left % right,
        Arithmetic::Div => left.div_floor(&right),
        Arithmetic::Mod => left.mod_floor(&right),
    }
}
