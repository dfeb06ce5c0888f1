//! What an operation gives for operands that are evaluated.
//!
//! The *position* of a value is what `fromEnum` gives: an integer itself, the code point of a
//! character, or the index of a constructor.

use std::ops::RangeInclusive;

use super::heap::{Address, Node};
use super::state::{Machine, MachineResult, failure};
use crate::code::{Arithmetic, Operation};
use crate::error::shortened;
use crate::types::{Constructor, TypeId};

impl<'p> Machine<'p> {
    /// Applies `operation` to the top operands, and leaves them in place.
    pub fn result_of(&mut self, operation: Operation) -> MachineResult<Node<'p>> {
        match (operation, self.top_operands(operation.arity())) {
            (Operation::Arithmetic(arithmetic), &[left, right]) => {
                self.calculate(arithmetic, self.heap[left], self.heap[right])
            }
            (Operation::Show, &[of_type, value]) => {
                let text = self.read(value, of_type)?.to_string();
                Ok(self.string(&text))
            }
            (Operation::Error, &[message]) => {
                let message = shortened(&self.read_string(message));
                failure(format!("It stopped with an error: {message}"))
            }
            // `fromEnum` and `advance` are passed a type like every method of `Enum`, but their
            // value tells them all they need.
            (Operation::FromEnum, &[_, value]) => Ok(position_of(self.heap[value])),
            (Operation::Advance, &[_, distance, value]) => {
                self.advance(self.heap[distance], self.heap[value])
            }
            (Operation::ToEnum, &[of_type, position]) => {
                let id = self.known_type(of_type)?;
                self.to_enum(id, self.heap[position])
            }
            (Operation::MinBound, &[of_type]) => {
                let id = self.known_type(of_type)?;
                self.to_enum(id, Node::Integer(*self.positions(id).start()))
            }
            (Operation::MaxBound, &[of_type]) => {
                let id = self.known_type(of_type)?;
                self.to_enum(id, Node::Integer(*self.positions(id).end()))
            }
            _ => unreachable!("an operation has as many operands as its arity"),
        }
    }

    /// The type at `of_type`, or an error if the program leaves it open.
    fn known_type(&self, of_type: Address) -> MachineResult<TypeId> {
        match self.type_id(of_type) {
            TypeId::OPEN => failure(
                "Nothing says which type `toEnum`, `minBound` or `maxBound` is to give. \
                Add one, as in `maxBound :: Char`.",
            ),
            id => Ok(id),
        }
    }

    /// The positions of a type's values. Those of the integers are the bounds of GHC's `Int`.
    fn positions(&self, id: TypeId) -> RangeInclusive<i64> {
        match id {
            TypeId::INTEGER => i64::MIN..=i64::MAX,
            TypeId::CHAR => 0..=i64::from(u32::from(char::MAX)),
            _ => 0..=self.environment.data_type(id).variants.len() as i64 - 1,
        }
    }

    /// The value of the type `id` that is at `position`, or an error if there is none.
    fn to_enum(&self, id: TypeId, position: Node<'p>) -> MachineResult<Node<'p>> {
        if let Some(value) = self.value_at(id, position)? {
            return Ok(value);
        }
        let name = &self.environment.data_type(id).name;
        let number = shortened(&self.digits(position));
        failure(format!("No `{name}` has the number {number}."))
    }

    /// The value of the type `id` that is at `position`, or `None` if that is out of its range.
    fn value_at(&self, id: TypeId, position: Node<'p>) -> MachineResult<Option<Node<'p>>> {
        // Integers never overflow, so they go on past `maxBound`.
        if id == TypeId::INTEGER {
            return Ok(Some(position));
        }
        let index = match position {
            Node::Integer(index) if self.positions(id).contains(&index) => index,
            _ => return Ok(None),
        };
        if id != TypeId::CHAR {
            return Ok(Some(Node::constant(id.constructor(index as u16))));
        }
        match char::from_u32(index as u32) {
            Some(letter) => Ok(Some(Node::Char(letter))),
            // Haskell's `Char` includes the surrogates, and Rust's `char` does not.
            None => failure("This small Haskell has no surrogate characters."),
        }
    }

    /// A list of just the value that is `distance` positions after `value`, or the empty list if
    /// the type has no such value.
    fn advance(&mut self, distance: Node<'p>, value: Node<'p>) -> MachineResult<Node<'p>> {
        let id = match value {
            Node::Char(_) => TypeId::CHAR,
            Node::Data(constructor, _) => constructor.data_type,
            _ => TypeId::INTEGER,
        };
        let target = self.calculate(Arithmetic::Add, position_of(value), distance)?;

        let empty = Node::constant(Constructor::NIL);
        let Some(found) = self.value_at(id, target)? else {
            return Ok(empty);
        };
        let found = self.heap.add(found);
        Ok(self.heap.cons(found, empty))
    }
}

fn position_of(value: Node) -> Node {
    match value {
        Node::Char(letter) => Node::Integer(u32::from(letter).into()),
        Node::Data(constructor, _) => Node::Integer(constructor.index.into()),
        integer => integer,
    }
}
