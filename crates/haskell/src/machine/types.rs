//! Types as values in the heap.
//!
//! A value does not say what its type is: `""` and `[]` are the same node, and a `newtype` leaves
//! no trace. So whatever reads or writes a value is also given its type, in the form that compiled
//! code passes types in. That is data whose constructor belongs to the type, and whose fields are
//! the type's arguments.

use super::heap::{Address, Node};
use super::state::Machine;
use crate::types::{Constructor, Type, TypeId};

impl Machine<'_> {
    /// Builds `of_type` in the heap. `parameters` are the addresses of the types that its
    /// parameters stand for.
    pub fn type_as_value(&mut self, of_type: &Type, parameters: &[Address]) -> Address {
        self.steps += 1;
        let node = match of_type {
            Type::Parameter(index) if *index < parameters.len() => return parameters[*index],
            Type::Parameter(_) | Type::Variable(_) => Node::constant(TypeId::OPEN.constructor(0)),
            Type::Apply(id, arguments) => {
                let arguments = self.types_as_values(arguments, parameters);
                self.heap.data(id.constructor(0), arguments)
            }
        };
        self.heap.add(node)
    }

    fn types_as_values(&mut self, types: &[Type], parameters: &[Address]) -> Vec<Address> {
        types
            .iter()
            .map(|of_type| self.type_as_value(of_type, parameters))
            .collect()
    }

    /// The outermost part of the type at `of_type`.
    pub fn type_id(&self, of_type: Address) -> TypeId {
        match self.heap[of_type] {
            Node::Data(constructor, _) => constructor.data_type,
            _ => TypeId::OPEN,
        }
    }

    /// The types of the fields of `constructor`, in a value that has the type at `of_type`.
    pub fn field_types(&mut self, constructor: Constructor, of_type: Address) -> Vec<Address> {
        let parameters = self.heap.fields(of_type).to_vec();
        let fields = &self.environment.variant(constructor).fields;
        self.types_as_values(fields, &parameters)
    }
}
