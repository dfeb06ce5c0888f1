//! What an operation gives for operands that are evaluated.

use std::ops::RangeInclusive;

use super::heap::{Address, Node};
use super::state::{Machine, MachineResult, failure};
use crate::code::{Arithmetic, Operation};
use crate::error::shortened;
use crate::types::{Constructor, TypeId};

impl<'p> Machine<'p> {
    pub fn result_of(&mut self, operation: Operation) -> MachineResult<Node<'p>> {
        match (operation, self.top(operation.arity())) {
            (Operation::Arithmetic(arithmetic), &[left, right]) => {
                self.calculate(arithmetic, self.heap[left], self.heap[right])
            }
            (Operation::Show, &[of_type, value]) => {
                let text = self.read(value, of_type)?.to_string();
                Ok(self.string(&text))
            }
            (Operation::Error, &[message]) => failure(format!(
                "It stopped with an error: {}",
                shortened(&self.read_string(message))
            )),
            (Operation::FromEnum, &[_, value]) => Ok(position(self.heap[value])),
            (Operation::ToEnum, &[of_type, position]) => {
                let (id, position) = (self.known_type(of_type)?, self.heap[position]);
                self.at_position(id, position)?
                    .map_or_else(|| self.no_value(id, position), Ok)
            }
            (Operation::Advance, &[_, distance, value]) => {
                self.advance(self.heap[distance], self.heap[value])
            }
            (Operation::MinBound, &[of_type]) => self.bound(of_type, |all| *all.start()),
            (Operation::MaxBound, &[of_type]) => self.bound(of_type, |all| *all.end()),
            _ => unreachable!("an operation has as many operands as its arity"),
        }
    }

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

    fn at_position(&self, id: TypeId, position: Node<'p>) -> MachineResult<Option<Node<'p>>> {
        let index = match position {
            _ if id == TypeId::INTEGER => return Ok(Some(position)),
            Node::Integer(index) if self.positions(id).contains(&index) => index as u32,
            _ => return Ok(None),
        };
        match (id, char::from_u32(index)) {
            (TypeId::CHAR, Some(letter)) => Ok(Some(Node::Char(letter))),
            (TypeId::CHAR, None) => failure("This small Haskell has no surrogate characters."),
            _ => Ok(Some(Node::constant(id.constructor(index as u16)))),
        }
    }

    fn no_value(&self, id: TypeId, position: Node) -> MachineResult<Node<'p>> {
        let name = &self.environment.data_type(id).name;
        failure(format!("No `{name}` has the number {}.", shortened(&self.digits(position))))
    }

    fn bound(
        &self,
        of_type: Address,
        end: fn(RangeInclusive<i64>) -> i64,
    ) -> MachineResult<Node<'p>> {
        let id = self.known_type(of_type)?;
        let position = Node::Integer(end(self.positions(id)));
        self.at_position(id, position)?
            .map_or_else(|| self.no_value(id, position), Ok)
    }

    /// A list of the value that is `distance` further on, or of none.
    fn advance(&mut self, distance: Node<'p>, value: Node<'p>) -> MachineResult<Node<'p>> {
        let id = match value {
            Node::Char(_) => TypeId::CHAR,
            Node::Data(constructor, _) => constructor.data_type,
            _ => TypeId::INTEGER,
        };
        let target = self.calculate(Arithmetic::Add, position(value), distance)?;
        let none = Node::constant(Constructor::NIL);
        Ok(self.at_position(id, target)?.map_or(none, |found| {
            let found = self.heap.add(found);
            self.heap.cons(found, none)
        }))
    }
}

fn position(value: Node) -> Node {
    match value {
        Node::Char(letter) => Node::Integer(u32::from(letter).into()),
        Node::Data(constructor, _) => Node::Integer(constructor.index.into()),
        integer => integer,
    }
}
