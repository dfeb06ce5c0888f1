//! Types, inferred after Hindley and Milner.
//!
//! Every number is an `Integer`, so no class has a say in what a type is. Classes are therefore
//! worked out afterwards, from the uses of polymorphic variables, and no signature needs a context.

mod checker;
mod classes;
mod groups;
mod terms;
mod unify;
mod wording;

use std::iter;

use self::checker::Checker;
use self::classes::Needs;
use self::wording::Role;
pub use self::wording::describe;
use crate::environment::Environment;
use crate::error::Result;
use crate::term::{Binding, Group, PassedTypes, Term};
use crate::types::{Scheme, Type};

/// Gives the scheme of each binding, in order.
pub fn module(environment: &Environment, groups: &[Group]) -> Result<(Vec<Scheme>, PassedTypes)> {
    let mut checker = Checker::new(environment);
    checker.groups(groups)?;
    let needs = Needs::of(&checker)?;
    let schemes = groups
        .iter()
        .flatten()
        .map(|Binding { variable, .. }| needs.scheme(*variable));
    Ok((schemes.collect(), needs.passed_types()?))
}

/// Gives the type of each term, which must fit its part of the tuple `expected`.
pub fn expressions(
    environment: &Environment,
    terms: &[Term],
    expected: &Scheme,
) -> Result<(Vec<Type>, PassedTypes)> {
    let mut checker = Checker::new(environment);
    let unknown: Vec<_> = expected.parameters.iter().map(|_| checker.unifier.fresh()).collect();
    let expected = expected.body.substitute(&unknown);
    for (term, expected) in iter::zip(terms, expected.arguments()) {
        checker.check(term, expected, Role::Definition(&checker.name_of(term)))?;
    }
    let types =
        iter::zip(terms, expected.arguments()).map(|(term, it)| checker.solved(it, term.span));
    Ok((types.collect::<Result<_>>()?, Needs::of(&checker)?.passed_types()?))
}
