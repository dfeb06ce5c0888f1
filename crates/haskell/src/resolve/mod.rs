//! From a [`tree`](crate::tree) to a [`term`](crate::term): gives names their meanings, groups
//! operators, and orders definitions by what they use.

mod bindings;
mod clauses;
mod data;
mod expressions;
mod operators;
mod order;
mod patterns;
mod resolver;
mod types;
mod unknown;

pub use self::data::declare_types;
use self::resolver::Resolver;
pub use self::types::signature;
use crate::environment::{Entry, Environment};
use crate::error::Result;
use crate::term::{Group, Term};
use crate::tree::{Expression, Module, Name};

/// A module's definitions, and the names that it brings into scope. Its types are declared already.
pub fn module(
    environment: &Environment,
    module: &Module,
) -> Result<(Vec<Group>, Vec<(Name, Entry)>)> {
    let mut resolver = Resolver::new(environment);
    let definitions = resolver.declare(&module.declarations)?;
    resolver.close_top_level(&module.types);
    Ok((resolver.define(definitions)?, resolver.scope))
}

pub fn expression(environment: &Environment, expression: &Expression) -> Result<Term> {
    Resolver::new(environment).term(expression)
}
