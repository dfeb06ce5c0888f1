//! Everything that has been defined so far. A program starts from a copy of the library's.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::code::{Code, Primitive};
use crate::error::Span;
use crate::term::Variable;
use crate::tree::{Fixity, Name};
use crate::types::{Constructor, DataType, Scheme, Type, TypeId, Variant};

#[derive(Clone, Default)]
pub struct Environment {
    /// The functions, constants and constructors that are in scope.
    pub values: BTreeMap<Name, Entry>,
    /// The data types and synonyms that are in scope.
    pub types: BTreeMap<Name, NamedType>,
    /// Every top-level definition. One that is shadowed stays, since earlier code still uses it.
    pub globals: Vec<Rc<Global>>,
    /// Every data type, by its [`TypeId`]. One that is shadowed stays too.
    pub data_types: Vec<Rc<DataType>>,
    /// How many of the globals are the library's. They come first.
    pub library_globals: usize,
}

/// What is known about a name that is in scope.
#[derive(Clone)]
pub struct Entry {
    pub meaning: Meaning,
    pub fixity: Fixity,
}

#[derive(Clone)]
pub enum Meaning {
    Variable(Variable),
    Constructor(Constructor),
    /// A function such as `td`. Each use applies it to the top-level definitions of these names,
    /// so that it works with the program's own `f` and `g`.
    Parameterised(Variable, &'static [&'static str]),
    /// A name that may not be used, and why not.
    Withheld(Rc<str>),
}

impl From<Meaning> for Entry {
    fn from(meaning: Meaning) -> Self {
        Self { meaning, fixity: Fixity::default() }
    }
}

/// A data type or a synonym.
#[derive(Clone)]
pub struct NamedType {
    pub parameters: usize,
    pub body: Type,
}

impl NamedType {
    pub fn data(id: TypeId, parameters: usize) -> Self {
        Self {
            parameters,
            body: Type::Apply(id, (0..parameters).map(Type::Parameter).collect()),
        }
    }
}

/// A top-level definition that has been checked and compiled.
pub struct Global {
    pub name: Name,
    pub span: Span,
    pub scheme: Scheme,
    pub code: Code,
    /// If this is a primitive, a call with all its arguments is compiled straight to it.
    pub primitive: Option<Primitive>,
}

impl Environment {
    pub fn data_type(&self, id: TypeId) -> &DataType {
        &self.data_types[usize::from(id.0)]
    }

    pub fn variant(&self, constructor: Constructor) -> &Variant {
        &self.data_type(constructor.data_type).variants[usize::from(constructor.index)]
    }

    pub fn next_type_id(&self) -> TypeId {
        TypeId(self.data_types.len() as u16)
    }

    /// Adds a data type, and brings it and its constructors into scope.
    pub fn add_data_type(&mut self, data_type: DataType) {
        let id = self.next_type_id();
        let named = NamedType::data(id, data_type.parameters);
        self.types.insert(data_type.name.clone(), named);
        for (variant, index) in data_type.variants.iter().zip(0..) {
            let meaning = Meaning::Constructor(id.constructor(index));
            self.values.insert(variant.name.clone(), meaning.into());
        }
        self.data_types.push(Rc::new(data_type));
    }

    /// The global that `name` means, unless that is one of the library's.
    pub fn users_definition(&self, name: &str) -> Option<&Global> {
        let Meaning::Variable(Variable(index)) = self.values.get(name)?.meaning else {
            return None;
        };
        (index >= self.library_globals).then(|| &*self.globals[index])
    }

    /// Makes any use of `name` an error, whose message is `reason`.
    pub fn withhold(&mut self, name: &str, reason: &str) {
        let meaning = Meaning::Withheld(reason.into());
        self.values.insert(name.into(), meaning.into());
    }
}
