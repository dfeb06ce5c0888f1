//! Compiling terms, and keeping track of where each variable will be at run time.

use std::collections::HashMap;

use crate::code::{Code, Lambda};
use crate::environment::Environment;
use crate::term::{Binding, Occurrence, PassedTypes, Term, TermKind, Variable};
use crate::types::{Constructor, Type, TypeId, TypeVariable};

pub struct Compiler<'a> {
    pub environment: &'a Environment,
    passed: &'a PassedTypes,
    /// How many scopes are open where the code that is being compiled will run.
    pub depth: u32,
    /// Where each local variable will be. Any variable that is not here is a global.
    pub locals: HashMap<Variable, Location>,
    /// Where each type that a definition is passed will be.
    types: HashMap<TypeVariable, Location>,
}

/// Where a value will be at run time: at `index` in the scope that is `depth` levels deep.
#[derive(Clone, Copy)]
pub struct Location {
    depth: u32,
    index: u32,
}

/// A scope that will be open at run time.
#[derive(Clone, Copy)]
pub struct Scope {
    depth: u32,
}

impl Scope {
    pub fn at(self, index: u32) -> Location {
        Location { depth: self.depth, index }
    }

    pub fn locations(self) -> impl Iterator<Item = Location> {
        (0..).map(move |index| self.at(index))
    }
}

impl<'a> Compiler<'a> {
    pub fn new(environment: &'a Environment, passed: &'a PassedTypes) -> Self {
        Self {
            environment,
            passed,
            depth: 0,
            locals: HashMap::new(),
            types: HashMap::new(),
        }
    }

    pub fn open_scope(&mut self) -> Scope {
        self.depth += 1;
        Scope { depth: self.depth }
    }

    /// The code that gives the value at a location, from the current depth.
    pub fn load(&self, Location { depth, index }: Location) -> Code {
        Code::Local { scopes_out: self.depth - depth, index }
    }

    /// Records that `variables` are the values of `scope`, in this order.
    pub fn locate(&mut self, variables: impl Iterator<Item = Variable>, scope: Scope) {
        self.locals.extend(variables.zip(scope.locations()));
    }

    /// The code of a definition. One that is passed types becomes a function of those types.
    pub fn binding(&mut self, Binding { variable, term, .. }: &Binding) -> Code {
        let parameters = &self.passed.parameters[variable];
        if parameters.is_empty() {
            return self.term(term);
        }
        let locations = self.open_scope().locations();
        self.types.extend(parameters.iter().copied().zip(locations));
        self.finish_lambda(parameters.len(), term)
    }

    /// Compiles the body of a function whose scope of arguments is open, and closes that scope.
    fn finish_lambda(&mut self, arity: usize, body: &Term) -> Code {
        let body = self.term(body);
        self.depth -= 1;
        Code::Lambda(Box::new(Lambda { arity, body }))
    }

    pub fn term(&mut self, term: &Term) -> Code {
        self.applied(term, vec![])
    }

    fn terms(&mut self, terms: &[Term]) -> Vec<Code> {
        terms.iter().map(|term| self.term(term)).collect()
    }

    /// The code of `term` applied to `arguments`. Nested calls such as `(f x) y` become one call,
    /// so that a constructor or a primitive can take all its arguments at once.
    fn applied(&mut self, term: &Term, arguments: Vec<Code>) -> Code {
        let function = match &term.kind {
            TermKind::Apply(function, first) => {
                let arguments = self.terms(first).into_iter().chain(arguments).collect();
                return self.applied(function, arguments);
            }
            TermKind::Noted(inner, _) => return self.applied(inner, arguments),
            TermKind::Variable(occurrence) => return self.variable(occurrence, arguments),
            TermKind::Constructor(constructor) => return self.construct(*constructor, arguments),
            TermKind::Literal(value) => Code::literal(value),
            TermKind::List(items) => Code::List(self.terms(items)),
            TermKind::Lambda(parameters, body) => {
                let scope = self.open_scope();
                self.locate(parameters.iter().copied(), scope);
                self.finish_lambda(parameters.len(), body)
            }
            TermKind::Match(alternatives, failure) => self.alternatives(alternatives, failure),
        };
        apply(function, arguments)
    }

    fn variable(&self, Occurrence { id, variable, .. }: &Occurrence, arguments: Vec<Code>) -> Code {
        // The types that a definition is passed come before its own arguments.
        let types = self.passed.arguments[id]
            .iter()
            .map(|passed| self.type_as_value(passed));
        let arguments: Vec<_> = types.chain(arguments).collect();
        if let Some(location) = self.locals.get(variable) {
            return apply(self.load(*location), arguments);
        }

        // The globals of the module being compiled are not in the environment yet, hence `get`.
        if let Some(global) = self.environment.globals.get(variable.0)
            && let Some(primitive) = global.primitive
            && primitive.arity() == arguments.len()
        {
            return Code::Primitive(primitive, arguments);
        }
        apply(Code::Global(variable.0), arguments)
    }

    /// The location of a term that is nothing but a local variable.
    pub fn location_of(&self, term: &Term) -> Option<Location> {
        let TermKind::Variable(Occurrence { id, variable, .. }) = &term.kind else {
            return None;
        };
        // If the variable is passed types, its location holds a function of those, not the value.
        if !self.passed.arguments[id].is_empty() {
            return None;
        }
        self.locals.get(variable).copied()
    }

    /// The code of `constructor` applied to any number of arguments.
    fn construct(&self, constructor: Constructor, arguments: Vec<Code>) -> Code {
        let arity = self.environment.variant(constructor).fields.len();
        if arguments.len() == arity {
            return self.with_fields(constructor, arguments);
        }
        // The machine can hold back arguments only for a function, so this makes one.
        let function = Code::forwarding(arity, |fields| self.with_fields(constructor, fields));
        apply(function, arguments)
    }

    /// The code of `constructor` applied to exactly its fields.
    fn with_fields(&self, constructor: Constructor, mut fields: Vec<Code>) -> Code {
        // A newtype's constructor does not exist at run time, so the value is that of its field.
        if self.environment.data_type(constructor.data_type).is_newtype {
            fields.remove(0)
        } else {
            Code::Construct(constructor, fields)
        }
    }

    /// The code that builds a type to be passed at run time. The type becomes data whose
    /// constructor belongs to that type, and whose fields are the type's arguments.
    fn type_as_value(&self, of_type: &Type) -> Code {
        match of_type {
            Type::Apply(id, parts) => {
                let parts = parts.iter().map(|part| self.type_as_value(part));
                Code::Construct(id.constructor(0), parts.collect())
            }
            // A variable is either passed to a definition around this code, or decided by nothing.
            Type::Variable(variable) => match self.types.get(variable) {
                Some(location) => self.load(*location),
                None => open_type(),
            },
            Type::Parameter(_) => open_type(),
        }
    }
}

/// What is passed for a type that the program leaves open, such as that of the items in `show []`.
fn open_type() -> Code {
    Code::Construct(TypeId::OPEN.constructor(0), vec![])
}

fn apply(function: Code, arguments: Vec<Code>) -> Code {
    if arguments.is_empty() {
        function
    } else {
        Code::Apply(Box::new(function), arguments)
    }
}
