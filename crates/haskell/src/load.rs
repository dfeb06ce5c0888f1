//! Takes a tree through the stages that come before running it.

use std::iter;
use std::rc::Rc;

use crate::environment::{Environment, Global};
use crate::error::Result;
use crate::function::Function;
use crate::resolve::Resolved;
use crate::tree::{Expression, Module};
use crate::types::Scheme;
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

    // A global's variable is its position in the environment, but the groups are in the order that
    // inference needed.
    let mut bindings: Vec<_> = iter::zip(groups.iter().flatten(), schemes).collect();
    bindings.sort_by_key(|(binding, _)| binding.variable.0);
    for (binding, scheme) in bindings {
        let global = Global {
            name: binding.name.clone(),
            span: binding.term.span,
            scheme,
            code: compile::global(&environment, &passed, binding),
            primitive: None,
        };
        environment.globals.push(Rc::new(global));
    }
    environment.values.extend(names);
    Ok(environment)
}

/// Compiles each expression, as a function that may take no arguments. The body of `expected` is a
/// tuple, and each expression must fit the component at its own position.
pub fn expressions(
    environment: &Rc<Environment>,
    expressions: &[Expression],
    expected: &Scheme,
) -> Result<Vec<Function>> {
    let terms = resolve::expressions(environment, expressions)?;
    let (types, passed) = infer::expressions(environment, &terms, expected)?;

    let mut functions = vec![];
    for (index, signature) in types.into_iter().enumerate() {
        functions.push(Function {
            environment: environment.clone(),
            code: compile::expression(environment, &passed, &terms[index]),
            signature,
            place: expressions[index].span.place(),
        });
    }
    Ok(functions)
}
