//! A program with its names resolved.
//!
//! Clauses, guards, `if`, `case` and `let` have all become one construct, [`TermKind::Match`].

use std::collections::HashMap;
use std::rc::Rc;

use num_bigint::BigInt;

use crate::error::{Error, Span};
use crate::tree::{Literal, Name};
use crate::types::{Constructor, Scheme, Type, TypeVariable};

/// A variable, by a number that no other has. A global's number is its position in the
/// environment, and the locals come after the globals.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Variable(pub usize);

/// One use of a variable.
#[derive(Clone)]
pub struct Occurrence {
    /// A number that tells this use from all others in the module.
    pub id: usize,
    pub variable: Variable,
    /// The name for messages. It is empty if the user did not write this use.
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
    /// Gives the result of the first alternative that holds, or else stops with the error.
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

    /// A match that stops with the message `failure` if no alternative holds.
    pub fn first_of(alternatives: Vec<Alternative>, failure: &str, span: Span) -> Self {
        TermKind::Match(alternatives, Box::new(span.error(failure))).at(span)
    }

    /// A match whose last alternative always holds, so that it needs no message.
    pub fn exhaustive(alternatives: Vec<Alternative>, span: Span) -> Self {
        Self::first_of(alternatives, "", span)
    }
}

/// One branch of a match, which is taken if all its conditions hold.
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

/// One condition of an alternative. Its variables are in scope for the rest of the alternative.
pub enum Condition {
    Matches(Term, Pattern),
    Holds(Term),
    /// Local definitions. This condition always holds.
    Let(Vec<Group>),
}

/// What follows when an alternative's conditions hold.
pub enum Consequence {
    Result(Term),
    /// Further alternatives, such as a clause's guards. If none of these holds, neither does the
    /// alternative that they belong to.
    FirstOf(Vec<Alternative>),
}

/// Bindings whose types are inferred together, because they use one another. Any other binding
/// that they use is in an earlier group, or has a signature.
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
    /// `x@p`. A plain variable is `x@_`.
    Named(Variable, Box<Pattern>),
    Literal(Literal),
    Constructor(Constructor, Vec<Pattern>),
    List(Vec<Pattern>),
    /// `n+k`, which matches an integer of at least `k`. The inner pattern matches it less `k`.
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
    /// The types that each binding takes before its own arguments.
    pub parameters: HashMap<Variable, Vec<TypeVariable>>,
    /// The types that each use of a variable gives, by the `id` of its [`Occurrence`].
    pub arguments: HashMap<usize, Vec<Type>>,
}
