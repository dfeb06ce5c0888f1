//! A program with its names resolved, and with one construct for every way of choosing.

use std::collections::HashMap;
use std::rc::Rc;

use num_bigint::BigInt;

use crate::error::{Error, Span};
use crate::tree::{Literal, Name};
use crate::types::{Constructor, Scheme, Type, TypeVariable};

/// Globals are numbered first, by their position in the environment, and then locals.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Variable(pub usize);

/// One use of a variable.
#[derive(Clone)]
pub struct Occurrence {
    pub id: usize,
    pub variable: Variable,
    /// Empty for a variable that the user cannot see.
    pub name: Name,
}

pub struct Term {
    pub kind: TermKind,
    pub span: Span,
}

pub enum TermKind {
    Literal(Literal),
    Variable(Occurrence),
    Constructor(Constructor),
    List(Vec<Term>),
    Apply(Box<Term>, Vec<Term>),
    Lambda(Vec<Variable>, Box<Term>),
    /// The first alternative that holds, or else the error.
    Match(Vec<Alternative>, Box<Error>),
    /// A term, with a sentence to add to any error in its types.
    Noted(Box<Term>, Box<str>),
}

impl TermKind {
    pub fn at(self, span: Span) -> Term {
        Term { kind: self, span }
    }
}

impl Term {
    pub fn apply(self, arguments: Vec<Self>, span: Span) -> Self {
        TermKind::Apply(Box::new(self), arguments).at(span)
    }

    /// A match whose last alternative always holds.
    pub fn exhaustive(alternatives: Vec<Alternative>, span: Span) -> Self {
        TermKind::Match(alternatives, Box::new(span.error(""))).at(span)
    }
}

pub struct Alternative {
    pub conditions: Vec<Condition>,
    pub consequence: Consequence,
}

impl Alternative {
    pub fn new(conditions: Vec<Condition>, result: Term) -> Self {
        Self {
            conditions,
            consequence: Consequence::Result(result),
        }
    }
}

/// Each brings its variables into scope for what follows it.
pub enum Condition {
    Matches(Term, Pattern),
    Holds(Term),
    Let(Vec<Group>),
}

pub enum Consequence {
    Result(Term),
    /// If none of these holds, neither does the alternative that they belong to.
    FirstOf(Vec<Alternative>),
}

/// Bindings whose types depend on one another, and otherwise only on earlier groups and signatures.
pub type Group = Vec<Binding>;

pub struct Binding {
    pub variable: Variable,
    pub name: Name,
    pub signature: Option<DeclaredType>,
    pub term: Term,
}

/// A signature's type, with the names that it gives to the parameters.
#[derive(Clone)]
pub struct DeclaredType {
    pub scheme: Scheme,
    pub names: Vec<Name>,
}

#[derive(Clone)]
pub struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
}

#[derive(Clone)]
pub enum PatternKind {
    Anything,
    Named(Variable, Box<Pattern>),
    Literal(Literal),
    Constructor(Constructor, Vec<Pattern>),
    List(Vec<Pattern>),
    /// `n+k`: an integer of at least `k`, where the pattern matches what is left of it.
    Plus(Box<Pattern>, Rc<BigInt>),
}

impl PatternKind {
    pub fn at(self, span: Span) -> Pattern {
        Pattern { kind: self, span }
    }
}

impl Pattern {
    pub fn variable(variable: Variable, span: Span) -> Self {
        PatternKind::Named(variable, Box::new(PatternKind::Anything.at(span))).at(span)
    }
}

/// The types that are passed when the program runs: see [`is_passed`](crate::types::is_passed).
#[derive(Default)]
pub struct PassedTypes {
    /// What a binding takes before its own arguments.
    pub parameters: HashMap<Variable, Vec<TypeVariable>>,
    /// What is given for them, by the `id` of the occurrence.
    pub arguments: HashMap<usize, Vec<Type>>,
}
