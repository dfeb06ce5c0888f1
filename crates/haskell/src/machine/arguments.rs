//! Putting a value from outside into the heap, by its type.

use std::iter;

use super::heap::{Address, Node};
use super::state::{Machine, MachineResult, failure};
use crate::limits::MAX_VALUE_NESTING;
use crate::types::{Constructor, TypeId};
use crate::value::Value;

impl<'p> Machine<'p> {
    /// Puts `value` into the heap, and checks that it has the type at `of_type`. Inference never
    /// saw the value, and the rest of the machine relies on every value having its type.
    pub fn write(
        &mut self,
        value: &Value,
        of_type: Address,
        depth: usize,
    ) -> MachineResult<Address> {
        self.steps += 1;
        if depth > MAX_VALUE_NESTING {
            return ill_typed();
        }
        let type_arguments = self.heap.fields(of_type);
        let node = match (value, self.type_id(of_type), type_arguments) {
            (Value::Integer(digits), TypeId::INTEGER, _) => self.parse_integer(digits)?,
            (Value::Char(letter), TypeId::CHAR, _) => Node::Char(*letter),
            (Value::String(text), TypeId::LIST, &[item]) if self.type_id(item) == TypeId::CHAR => {
                self.string(text)
            }
            (Value::List(items), TypeId::LIST, &[item]) => self.write_list(items, item, depth)?,
            // The constructor of every tuple type is named `()`.
            (Value::Tuple(fields), ..) => self.write_data("()", fields, of_type, depth)?,
            (Value::Constructor(name, fields), ..) => {
                self.write_data(name, fields, of_type, depth)?
            }
            _ => return ill_typed(),
        };
        Ok(self.heap.add(node))
    }

    fn parse_integer(&mut self, digits: &str) -> MachineResult<Node<'p>> {
        if let Ok(short) = digits.parse() {
            return Ok(Node::Integer(short));
        }
        let Ok(long) = digits.parse() else {
            return ill_typed();
        };
        let node = self.integer(long)?;
        self.steps += self.steps_for_digits(node);
        Ok(node)
    }

    fn write_list(
        &mut self,
        items: &[Value],
        item_type: Address,
        depth: usize,
    ) -> MachineResult<Node<'p>> {
        let mut list = Node::constant(Constructor::NIL);
        for item in items.iter().rev() {
            let item = self.write(item, item_type, depth + 1)?;
            list = self.heap.cons(item, list);
        }
        Ok(list)
    }

    fn write_data(
        &mut self,
        name: &str,
        fields: &[Value],
        of_type: Address,
        depth: usize,
    ) -> MachineResult<Node<'p>> {
        let id = self.type_id(of_type);
        let data_type = self.environment.data_type(id);
        let index = data_type
            .variants
            .iter()
            .position(|variant| &*variant.name == name && variant.fields.len() == fields.len());
        let Some(index) = index else {
            return ill_typed();
        };
        // The search counts as work, since a type may have thousands of constructors.
        self.steps += index as u64;
        let constructor = id.constructor(index as u16);

        let mut addresses = vec![];
        for (field, field_type) in iter::zip(fields, self.field_types(constructor, of_type)) {
            addresses.push(self.write(field, field_type, depth + 1)?);
        }
        // A newtype's constructor does not exist at run time, so the value is that of its field.
        if data_type.is_newtype {
            return Ok(self.heap[addresses[0]]);
        }
        Ok(self.heap.data(constructor, addresses))
    }
}

pub fn ill_typed<T>() -> MachineResult<T> {
    failure("An argument does not have the type that the function takes.")
}
