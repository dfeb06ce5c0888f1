//! From an answer's text to a function of the right type.

use std::rc::Rc;

use super::task::Task;
use crate::environment::{Environment, Global};
use crate::error::{Error, Result, Source};
use crate::function::Function;
use crate::program::Program;
use crate::tree::{Declaration, Module};
use crate::types::Need;
use crate::{library, load, syntax};

/// Those of the task's names that the answer defines, or else the first, to report as missing.
pub fn names_defined(task: &Task, answer: &str) -> impl Iterator<Item = &'static str> {
    let module = parse(task, answer).unwrap_or_default();
    let mut names: Vec<_> = task.names.iter().filter(|name| defines(&module, name)).collect();
    if names.is_empty() {
        names.push(&task.names[0]);
    }
    names.into_iter().copied()
}

pub fn load(task: &Task, answer: &str, name: &str) -> Result<Function> {
    let mut module = parse(task, answer)?;
    if !defines(&module, name) {
        let signature = task.signature;
        return Err(Error::new(format!("The answer must define `{name} :: {signature}`.")));
    }
    // With a signature, an error is found in the clause that has it.
    if !has_signature(&module, name) {
        let signature = syntax::module(&format!("{name} :: {}", task.signature), None)?;
        module.declarations.extend(signature.declarations);
    }
    let environment = load::module(surroundings(task), &module)?;
    check_polymorphic(&environment, name, task.signature)?;
    let program = Program { environment: Rc::new(environment) };
    let [function] = program.functions([(name, task.tried_at)])?;
    Ok(function)
}

/// An expression is parsed on its own, so that nothing in it can reach beyond its place.
fn parse(task: &Task, answer: &str) -> Result<Module> {
    match task.template {
        Some(template) => {
            syntax::filled(template, syntax::expression(answer, Some(Source::Expression))?)
        }
        None => syntax::module(answer, Some(Source::Program)),
    }
}

fn defines(module: &Module, name: &str) -> bool {
    let mut declarations = module.declarations.iter();
    declarations.any(|it| matches!(it, Declaration::Clause(defined, _) if &*defined.name == name))
}

fn has_signature(module: &Module, name: &str) -> bool {
    module.declarations.iter().any(|declaration| match declaration {
        Declaration::Signature(names, _) => names.iter().any(|it| &*it.name == name),
        _ => false,
    })
}

fn surroundings(task: &Task) -> Environment {
    let mut environment = library::environment();
    for name in task.withheld {
        let reason =
            format!("Our `{name}` is out of scope here, since it would give the answer away.");
        environment.withhold(name, &reason);
    }
    for name in ["x", "xs", "k"].iter().filter(|_| task.template.is_some()) {
        let reason = format!(
            "`{name}` belongs to the proof, and `up` is not given it. Use only what the clause's \
            pattern names."
        );
        environment.withhold(name, &reason);
    }
    environment
}

/// Checks that the definition has the type `signature`, with no class on its variable.
fn check_polymorphic(environment: &Environment, name: &str, signature: &str) -> Result<()> {
    let first_need = |global: &Global| global.scheme.parameters.iter().flatten().next().copied();
    let Some(definition) = environment.users_definition(name) else {
        return Ok(());
    };
    let with_our_types = Environment {
        types: library::environment().types,
        ..environment.clone()
    };
    let use_of_it = syntax::module(&format!("used :: {signature}\nused = {name}"), None)?;
    let environment = load::module(with_our_types, &use_of_it).map_err(|error| {
        definition
            .span
            .error(format!("`{name}` must have the polymorphic type. {}", error.message))
    })?;
    match environment
        .globals
        .last()
        .and_then(|used| first_need(used))
        .and(first_need(definition))
    {
        Some(Need { span, .. }) => Err(span.error(format!(
            "This looks at the values, but `{name} :: {signature}` must work for every type `a`, \
            so it can only move them. To test a shape, use a pattern, `null` or `length`."
        ))),
        None => Ok(()),
    }
}
