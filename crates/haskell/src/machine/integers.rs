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
        let is_additive = matches!(operation, Arithmetic::Add | Arithmetic::Subtract);
        let divides = !is_additive && !matches!(operation, Arithmetic::Multiply);
        if divides && matches!(right, Node::Integer(0)) {
            return failure("It stopped at a division by zero.");
        }
        if let (Node::Integer(left), Node::Integer(right)) = (left, right)
            && let Ok(result) = apply::<i128>(operation, left.into(), right.into()).try_into()
        {
            return Ok(Node::Integer(result));
        }
        let (left, right) = (self.long(left), self.long(right));
        let (m, n) = (words(&left), words(&right));
        self.steps += STEPS_TO_ALLOCATE
            + if is_additive { m + n } else { (m + 2) * (n + 2) } / WORDS_IN_A_STEP;
        self.integer(apply(operation, Rc::unwrap_or_clone(left), Rc::unwrap_or_clone(right)))
    }

    pub fn integer(&mut self, number: BigInt) -> MachineResult<Node<'p>> {
        if number.bits() > MAX_INTEGER_BITS {
            return failure(format!("An integer grew past the limit of {MAX_INTEGER_BITS} bits."));
        }
        Ok(match i64::try_from(&number) {
            Ok(short) => Node::Integer(short),
            // A copy has no spare capacity, which would go uncounted.
            Err(_) => Node::LongInteger(self.heap.add_long_integer(Rc::new(number.clone()))),
        })
    }

    pub fn compare_integers(&mut self, left: Node, right: Node) -> Ordering {
        let (left, right) = (self.long(left), self.long(right));
        self.steps += words(&left).min(words(&right)) / WORDS_IN_A_STEP;
        left.cmp(&right)
    }

    pub fn digits(&self, integer: Node) -> String {
        match integer {
            Node::Integer(short) => short.to_string(),
            long => self.long(long).to_string(),
        }
    }

    /// What [`digits`](Self::digits) costs.
    pub fn steps_for_digits(&self, integer: Node) -> u64 {
        match integer {
            Node::Integer(_) => 0,
            long => words(&self.long(long)).pow(2) / WORDS_IN_A_STEP,
        }
    }

    fn long(&self, integer: Node) -> Rc<BigInt> {
        match integer {
            Node::Integer(short) => Rc::new(short.into()),
            Node::LongInteger(position) => self.heap.long_integers[position as usize].clone(),
            _ => unreachable!("types say that this is an integer"),
        }
    }
}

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
