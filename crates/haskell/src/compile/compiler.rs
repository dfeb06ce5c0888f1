//! Terms as code.

use std::collections::HashMap;

use crate::code::{Code, Lambda};
use crate::environment::Environment;
use crate::term::{Binding, Occurrence, PassedTypes, Term, TermKind, Variable};
use crate::tree::Literal;
use crate::types::{Constructor, Type, TypeId, TypeVariable};

pub struct Compiler<'a> {
    pub environment: &'a Environment,
    passed: &'a PassedTypes,
    /// How many scopes are open where the code that is being compiled will run.
    pub depth: u32,
    /// Any variable that is not here is a global.
    pub locals: HashMap<Variable, Location>,
    types: HashMap<TypeVariable, Location>,
}

#[derive(Clone, Copy)]
pub struct Location {
    depth: u32,
    index: u32,
}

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

    pub fn load(&self, Location { depth, index }: Location) -> Code {
        Code::Local { scopes_out: self.depth - depth, index }
    }

    pub fn binding(&mut self, Binding { variable, term, .. }: &Binding) -> Code {
        let parameters = &self.passed.parameters[variable];
        if parameters.is_empty() {
            return self.term(term);
        }
        let locations = self.open_scope().locations();
        self.types.extend(parameters.iter().copied().zip(locations));
        self.lambda_body(parameters.len(), term)
    }

    /// Closes the scope of the arguments.
    fn lambda_body(&mut self, arity: usize, body: &Term) -> Code {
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

    /// Gathers a call's arguments, so that a constructor or a primitive can take them all at once.
    fn applied(&mut self, term: &Term, arguments: Vec<Code>) -> Code {
        let function = match &term.kind {
            TermKind::Apply(function, first) => {
                let arguments = self.terms(first).into_iter().chain(arguments).collect();
                return self.applied(function, arguments);
            }
            TermKind::Noted(inner, _) => return self.applied(inner, arguments),
            TermKind::Variable(occurrence) => return self.variable(occurrence, arguments),
            TermKind::Constructor(constructor) => return self.construct(*constructor, arguments),
            TermKind::Literal(value) => literal(value),
            TermKind::List(items) => Code::List(self.terms(items)),
            TermKind::Lambda(parameters, body) => {
                let locations = self.open_scope().locations();
                self.locals.extend(parameters.iter().copied().zip(locations));
                self.lambda_body(parameters.len(), body)
            }
            TermKind::Match(alternatives, failure) => self.alternatives(alternatives, failure),
        };
        apply(function, arguments)
    }

    fn variable(&self, Occurrence { id, variable, .. }: &Occurrence, arguments: Vec<Code>) -> Code {
        let types = self.passed.arguments[id].iter().map(|it| self.type_as_value(it));
        let arguments: Vec<_> = types.chain(arguments).collect();
        if let Some(location) = self.locals.get(variable) {
            return apply(self.load(*location), arguments);
        }
        match self
            .environment
            .globals
            .get(variable.0)
            .and_then(|global| global.primitive)
        {
            Some(primitive) if primitive.arity() == arguments.len() => {
                Code::Primitive(primitive, arguments)
            }
            _ => apply(Code::Global(variable.0), arguments),
        }
    }

    /// The location of a term that is nothing but a local variable.
    pub fn location_of(&self, term: &Term) -> Option<Location> {
        let TermKind::Variable(Occurrence { id, variable, .. }) = &term.kind else {
            return None;
        };
        self.locals
            .get(variable)
            .copied()
            .filter(|_| self.passed.arguments[id].is_empty())
    }

    fn construct(&self, constructor: Constructor, arguments: Vec<Code>) -> Code {
        let arity = self.environment.variant(constructor).fields.len();
        let is_newtype = self.environment.data_type(constructor.data_type).is_newtype;
        let make = |mut fields: Vec<Code>| match is_newtype {
            true => fields.remove(0),
            false => Code::Construct(constructor, fields),
        };
        match arguments.len() == arity {
            true => make(arguments),
            false => apply(Code::forwarding(arity, make), arguments),
        }
    }

    /// A type is passed as data whose constructor is of that type, and whose fields are its arguments.
    fn type_as_value(&self, it: &Type) -> Code {
        let open = || Code::Construct(TypeId::OPEN.constructor(0), vec![]);
        match it {
            Type::Apply(id, parts) => {
                let parts = parts.iter().map(|part| self.type_as_value(part));
                Code::Construct(id.constructor(0), parts.collect())
            }
            Type::Variable(variable) => {
                self.types.get(variable).map_or_else(open, |it| self.load(*it))
            }
            Type::Parameter(_) => open(),
        }
    }
}

fn apply(function: Code, arguments: Vec<Code>) -> Code {
    if arguments.is_empty() {
        function
    } else {
        Code::Apply(Box::new(function), arguments)
    }
}

pub fn literal(literal: &Literal) -> Code {
    let small = match literal {
        Literal::Integer(number) => i64::try_from(&**number).ok(),
        _ => None,
    };
    small.map_or_else(|| Code::Literal(literal.clone()), Code::Integer)
}
