//! From a [`tree`](crate::tree) to a [`term`](crate::term): gives names their meanings, groups
//! operators, and orders definitions by what they use.

mod bindings;
mod clauses;
mod comprehensions;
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

pub struct Resolved {
    pub groups: Vec<Group>,
    /// What the module brings into scope.
    pub names: Vec<(Name, Entry)>,
}

/// Resolves a module's definitions. Its types must have gone through [`declare_types`] already.
pub fn module(environment: &Environment, module: &Module) -> Result<Resolved> {
    let mut resolver = Resolver::new(environment);
    let definitions = resolver.declare(&module.declarations)?;
    resolver.close_top_level(&module.types);
    let groups = resolver.define(definitions)?;
    Ok(Resolved { groups, names: resolver.scope })
}

pub fn expressions(environment: &Environment, expressions: &[Expression]) -> Result<Vec<Term>> {
    Resolver::new(environment).terms(expressions)
}
