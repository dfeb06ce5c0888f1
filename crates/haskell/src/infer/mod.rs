//! Types, inferred after Hindley and Milner.
//!
//! Inference has two passes. The [`Checker`] first finds every type, and records each use of a
//! variable. [`Needs`] then works out from those uses which types must be in which classes.
//!
//! The passes can be separate because every number is an `Integer`, so no class has a say in what
//! a type is. That is also why no signature needs a context.

mod checker;
mod classes;
mod groups;
mod patterns;
mod printer;
mod terms;
mod unify;
mod wording;

use std::iter;

use self::checker::Checker;
use self::classes::Needs;
pub use self::printer::describe;
use self::wording::Role;
use crate::environment::Environment;
use crate::error::Result;
use crate::term::{Group, PassedTypes, Term};
use crate::types::{Scheme, Type};

/// Infers the scheme of each binding, in the order of `groups`.
pub fn module(environment: &Environment, groups: &[Group]) -> Result<(Vec<Scheme>, PassedTypes)> {
    let mut checker = Checker::new(environment);
    checker.check_groups(groups)?;

    let needs = Needs::of(&checker)?;
    let bindings = groups.iter().flatten();
    let schemes = bindings.map(|binding| needs.scheme(binding.variable)).collect();
    Ok((schemes, needs.passed_types()?))
}

/// Infers the type of each term. The body of `expected` is a tuple, and each term must fit the
/// component at its own position.
pub fn expressions(
    environment: &Environment,
    terms: &[Term],
    expected: &Scheme,
) -> Result<(Vec<Type>, PassedTypes)> {
    let mut checker = Checker::new(environment);
    // The variables of `expected` are for the terms to decide, so they are free and not rigid.
    let unknowns: Vec<_> = expected.parameters.iter().map(|_| checker.unifier.fresh()).collect();
    let tuple = expected.body.substitute(&unknowns);
    for (term, component) in iter::zip(terms, tuple.arguments()) {
        let name = checker.name_of(term);
        checker.check(term, component, Role::Definition(&name))?;
    }

    // The types are read only now, because a later term may settle a variable of an earlier one.
    let mut types = vec![];
    for (term, component) in iter::zip(terms, tuple.arguments()) {
        types.push(checker.solved(component, term.span)?);
    }
    Ok((types, Needs::of(&checker)?.passed_types()?))
}
