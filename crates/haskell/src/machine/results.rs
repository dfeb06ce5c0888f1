//! Reading a completely evaluated value out of the heap, by its type.

use std::iter;

use super::heap::{Address, Node};
use super::state::{Machine, MachineResult, failure};
use crate::limits::{MAX_VALUE_NESTING, MAX_VALUE_TEXT};
use crate::types::{Constructor, Type, TypeId};
use crate::value::Value;

impl Machine<'_> {
    /// Builds a type in the form that compiled code passes it in, given its parameters in that form.
    pub fn type_as_value(&mut self, it: &Type, parameters: &[Address]) -> Address {
        self.steps += 1;
        let (id, parts) = match it {
            Type::Parameter(index) if *index < parameters.len() => return parameters[*index],
            Type::Parameter(_) | Type::Variable(_) => (TypeId::OPEN, &[][..]),
            Type::Apply(id, parts) => (*id, &parts[..]),
        };
        let parts: Vec<_> = parts
            .iter()
            .map(|part| self.type_as_value(part, parameters))
            .collect();
        let node = self.heap.data(id.constructor(0), parts);
        self.heap.add(node)
    }

    pub fn type_id(&self, of_type: Address) -> TypeId {
        match self.heap[of_type] {
            Node::Data(constructor, _) => constructor.data_type,
            _ => TypeId::OPEN,
        }
    }

    /// The types of the fields of a value that has the type `of_type`.
    pub fn field_types(&mut self, constructor: Constructor, of_type: Address) -> Vec<Address> {
        let parameters = self.heap.fields(of_type).to_vec();
        let fields = &self.environment.variant(constructor).fields;
        fields
            .iter()
            .map(|field| self.type_as_value(field, &parameters))
            .collect()
    }

    pub fn read(&mut self, value: Address, of_type: Address) -> MachineResult<Value> {
        Reader { machine: self, text: 0 }.read(value, of_type, 0)
    }

    pub fn read_string(&self, list: Address) -> String {
        let letters = self.items(list).filter_map(|item| match self.heap[item] {
            Node::Char(letter) => Some(letter),
            _ => None,
        });
        letters.collect()
    }

    fn items(&self, mut list: Address) -> impl Iterator<Item = Address> {
        iter::from_fn(move || {
            let &[item, rest] = self.heap.fields(list) else {
                return None;
            };
            list = rest;
            Some(item)
        })
    }
}

struct Reader<'m, 'p> {
    machine: &'m mut Machine<'p>,
    /// The length of the numbers and names so far.
    text: usize,
}

impl Reader<'_, '_> {
    fn read(&mut self, value: Address, of_type: Address, depth: usize) -> MachineResult<Value> {
        if depth > MAX_VALUE_NESTING {
            return failure(format!(
                "The value is nested past the limit of {MAX_VALUE_NESTING} levels."
            ));
        }
        self.machine.check_within_step()?;
        let id = self.machine.type_id(of_type);
        match self.machine.heap[value] {
            _ if self.machine.environment.data_type(id).is_newtype => {
                self.data(id.constructor(0), vec![value], of_type, depth)
            }
            Node::Data(..) if id == TypeId::LIST => self.list(value, of_type, depth),
            Node::Data(constructor, _) => {
                self.data(constructor, self.machine.heap.fields(value).to_vec(), of_type, depth)
            }
            Node::Char(letter) => Ok(Value::Char(letter)),
            integer @ (Node::Integer(_) | Node::LongInteger(_)) => {
                self.machine.steps += self.machine.steps_for_digits(integer);
                self.counted(self.machine.digits(integer)).map(Value::Integer)
            }
            _ => failure("The value holds a function, which cannot be shown."),
        }
    }

    fn list(&mut self, list: Address, of_type: Address, depth: usize) -> MachineResult<Value> {
        let item_type = self.machine.heap.fields(of_type)[0];
        if self.machine.type_id(item_type) == TypeId::CHAR {
            return Ok(Value::String(self.machine.read_string(list)));
        }
        let items: Vec<_> = self.machine.items(list).collect();
        self.read_all(items.into_iter().zip(iter::repeat(item_type)), depth)
            .map(Value::List)
    }

    fn data(
        &mut self,
        constructor: Constructor,
        fields: Vec<Address>,
        of_type: Address,
        depth: usize,
    ) -> MachineResult<Value> {
        let types = self.machine.field_types(constructor, of_type);
        let fields = self.read_all(iter::zip(fields, types), depth)?;
        if constructor.data_type.is_tuple() {
            return Ok(Value::Tuple(fields));
        }
        let name = self.machine.environment.variant(constructor).name.to_string();
        Ok(Value::Constructor(self.counted(name)?, fields))
    }

    fn read_all(
        &mut self,
        parts: impl Iterator<Item = (Address, Address)>,
        depth: usize,
    ) -> MachineResult<Vec<Value>> {
        parts
            .map(|(part, of_type)| self.read(part, of_type, depth + 1))
            .collect()
    }

    fn counted(&mut self, text: String) -> MachineResult<String> {
        self.text += text.len();
        match self.text > MAX_VALUE_TEXT {
            true => failure(format!("The value is past the limit of {MAX_VALUE_TEXT} characters.")),
            false => Ok(text),
        }
    }
}
