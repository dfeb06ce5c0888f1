//! Putting a value from outside into the heap, by its type.

use std::iter;

use super::heap::{Address, Node};
use super::state::{Machine, MachineResult, failure};
use crate::limits::MAX_VALUE_NESTING;
use crate::types::{Constructor, TypeId};
use crate::value::Value;

impl<'p> Machine<'p> {
    pub fn write(
        &mut self,
        value: &Value,
        of_type: Address,
        depth: usize,
    ) -> MachineResult<Address> {
        self.steps += 1;
        let node = match (value, self.type_id(of_type), self.heap.fields(of_type)) {
            _ if depth > MAX_VALUE_NESTING => return ill_typed(),
            (Value::Integer(digits), TypeId::INTEGER, _) => self.parse_integer(digits)?,
            (Value::Char(letter), TypeId::CHAR, _) => Node::Char(*letter),
            (Value::String(text), TypeId::LIST, &[item]) if self.type_id(item) == TypeId::CHAR => {
                self.string(text)
            }
            (Value::List(items), TypeId::LIST, &[item_type]) => {
                items
                    .iter()
                    .try_rfold(Node::constant(Constructor::NIL), |rest, item| {
                        let item = self.write(item, item_type, depth + 1)?;
                        MachineResult::Ok(self.heap.cons(item, rest))
                    })?
            }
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
        let long = self.integer(digits.parse().or_else(|_| ill_typed())?)?;
        self.steps += self.steps_for_digits(long);
        Ok(long)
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
        let mut variants = data_type.variants.iter();
        let Some(index) =
            variants.position(|it| &*it.name == name && it.fields.len() == fields.len())
        else {
            return ill_typed();
        };
        self.steps += index as u64;
        let constructor = id.constructor(index as u16);
        let fields = iter::zip(fields, self.field_types(constructor, of_type));
        let fields = fields.map(|(field, of_type)| self.write(field, of_type, depth + 1));
        let fields = fields.collect::<MachineResult<Vec<_>>>()?;
        Ok(if data_type.is_newtype {
            self.heap[fields[0]]
        } else {
            self.heap.data(constructor, fields)
        })
    }
}

pub fn ill_typed<T>() -> MachineResult<T> {
    failure("An argument does not have the type that the function takes.")
}
