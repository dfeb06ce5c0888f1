//! Reading a completely evaluated value out of the heap, by its type.

use std::iter;

use super::heap::{Address, Node};
use super::state::{Machine, MachineResult, failure};
use crate::limits::{MAX_VALUE_NESTING, MAX_VALUE_TEXT};
use crate::types::{Constructor, TypeId};
use crate::value::Value;

impl Machine<'_> {
    /// Reads the fully evaluated value at `value`, whose type is at `of_type`.
    pub fn read(&mut self, value: Address, of_type: Address) -> MachineResult<Value> {
        Reader { machine: self, text_length: 0 }.read(value, of_type, 0)
    }

    /// Reads a fully evaluated list of characters.
    pub fn read_string(&self, list: Address) -> String {
        let letters = self.items(list).filter_map(|item| match self.heap[item] {
            Node::Char(letter) => Some(letter),
            _ => None,
        });
        letters.collect()
    }

    /// The addresses of the items of a fully evaluated list.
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
    /// The length of the numbers and the constructors' names so far. These need a limit of their
    /// own, because one long number in the heap is written out again at each of its uses.
    text_length: usize,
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
        // A newtype's constructor does not exist at run time, so the value is its own only field.
        if self.machine.environment.data_type(id).is_newtype {
            return self.data(id.constructor(0), vec![value], of_type, depth);
        }
        match self.machine.heap[value] {
            Node::Data(..) if id == TypeId::LIST => self.list(value, of_type, depth),
            Node::Data(constructor, _) => {
                let fields = self.machine.heap.fields(value).to_vec();
                self.data(constructor, fields, of_type, depth)
            }
            Node::Char(letter) => Ok(Value::Char(letter)),
            integer @ (Node::Integer(_) | Node::LongInteger(_)) => self.integer(integer),
            _ => failure("The value holds a function, which cannot be shown."),
        }
    }

    fn integer(&mut self, integer: Node) -> MachineResult<Value> {
        self.machine.steps += self.machine.steps_for_digits(integer);
        let digits = self.machine.digits(integer);
        self.count_text(&digits)?;
        Ok(Value::Integer(digits))
    }

    fn list(&mut self, list: Address, of_type: Address, depth: usize) -> MachineResult<Value> {
        let item_type = self.machine.heap.fields(of_type)[0];
        if self.machine.type_id(item_type) == TypeId::CHAR {
            return Ok(Value::String(self.machine.read_string(list)));
        }
        let items: Vec<_> = self.machine.items(list).collect();
        let items = self.read_parts(items, iter::repeat(item_type), depth)?;
        Ok(Value::List(items))
    }

    fn data(
        &mut self,
        constructor: Constructor,
        fields: Vec<Address>,
        of_type: Address,
        depth: usize,
    ) -> MachineResult<Value> {
        let types = self.machine.field_types(constructor, of_type);
        let fields = self.read_parts(fields, types, depth)?;
        if constructor.data_type.is_tuple() {
            return Ok(Value::Tuple(fields));
        }
        let name = self.machine.environment.variant(constructor).name.to_string();
        self.count_text(&name)?;
        Ok(Value::Constructor(name, fields))
    }

    /// Reads the parts of a value that is at `depth`, each at its own type.
    fn read_parts(
        &mut self,
        parts: Vec<Address>,
        types: impl IntoIterator<Item = Address>,
        depth: usize,
    ) -> MachineResult<Vec<Value>> {
        iter::zip(parts, types)
            .map(|(part, of_type)| self.read(part, of_type, depth + 1))
            .collect()
    }

    fn count_text(&mut self, text: &str) -> MachineResult<()> {
        self.text_length += text.len();
        if self.text_length > MAX_VALUE_TEXT {
            return failure(format!("The value is past the limit of {MAX_VALUE_TEXT} characters."));
        }
        Ok(())
    }
}
