//! Takes a tree through the stages that come before running it.

use std::iter;
use std::rc::Rc;

use crate::code::Code;
use crate::environment::{Environment, Global};
use crate::error::Result;
use crate::resolve::Resolved;
use crate::tree::{Expression, Module};
use crate::types::{Scheme, Type};
use crate::{compile, infer, resolve};

/// Adds a module's definitions, which shadow those of the same names.
pub fn module(mut environment: Environment, module: &Module) -> Result<Environment> {
    if module.had_main {
        let reason = "`main` is left out: this small Haskell has no input, output or `do` blocks. \
            Evaluate what it would print.";
        environment.withhold("main", reason);
    }
    resolve::declare_types(&mut environment, &module.types)?;
    let Resolved { groups, names } = resolve::module(&environment, module)?;
    let (schemes, passed) = infer::module(&environment, &groups)?;
    let mut bindings: Vec<_> = iter::zip(groups.iter().flatten(), schemes).collect();
    bindings.sort_by_key(|(binding, _)| binding.variable.0);
    for (binding, scheme) in bindings {
        let (name, code) = (binding.name.clone(), compile::global(&environment, &passed, binding));
        let span = binding.term.span;
        environment
            .globals
            .push(Rc::new(Global { name, span, scheme, code, primitive: None }));
    }
    environment.values.extend(names);
    Ok(environment)
}

/// Gives each expression's code and type. The body of `expected` is a tuple of what they must fit.
pub fn expressions(
    environment: &Environment,
    expressions: &[Expression],
    expected: &Scheme,
) -> Result<Vec<(Code, Type)>> {
    let terms = resolve::expressions(environment, expressions)?;
    let (types, passed) = infer::expressions(environment, &terms, expected)?;
    Ok(terms
        .iter()
        .map(|term| compile::expression(environment, &passed, term))
        .zip(types)
        .collect())
}
