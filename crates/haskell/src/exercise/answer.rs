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

/// The variables of the proof that the templates come from. A student may well try to use them.
const PROOF_VARIABLES: [&str; 3] = ["x", "xs", "k"];

/// Those of the task's names that the answer defines. If it defines none, this is the task's first
/// name, for which [`load`] will then say what is wrong.
pub fn names_to_try(task: &Task, answer: &str) -> Vec<&'static str> {
    let module = parse(task, answer).unwrap_or_default();
    let defined: Vec<_> = task
        .names
        .iter()
        .copied()
        .filter(|name| defines(&module, name))
        .collect();
    if defined.is_empty() {
        vec![task.names[0]]
    } else {
        defined
    }
}

/// Compiles the answer's definition of `name`, and checks that it has the task's polymorphic type.
pub fn load(task: &Task, answer: &str, name: &str) -> Result<Function> {
    let mut module = parse(task, answer)?;
    if !defines(&module, name) {
        let signature = task.signature;
        return Err(Error::new(format!("The answer must define `{name} :: {signature}`.")));
    }
    // With a signature, an error in the types is reported in the clause that causes it.
    if !has_signature(&module, name) {
        let signature = syntax::module(&format!("{name} :: {}", task.signature), None)?;
        module.declarations.extend(signature.declarations);
    }

    let environment = load::module(environment_for(task), &module)?;
    check_polymorphic(&environment, name, task.signature)?;
    let program = Program { environment: Rc::new(environment) };
    let [function] = program.functions([(name, task.tried_at)])?;
    Ok(function)
}

/// Reads the answer as a module. An expression is parsed on its own and only then put into the
/// template, so that a stray bracket or comment in it cannot change the text around it.
fn parse(task: &Task, answer: &str) -> Result<Module> {
    match task.template {
        Some(template) => {
            let expression = syntax::expression(answer, Some(Source::Expression))?;
            syntax::filled(template, expression)
        }
        None => syntax::module(answer, Some(Source::Program)),
    }
}

fn defines(module: &Module, name: &str) -> bool {
    module
        .declarations
        .iter()
        .any(|declaration| declaration.is_clause_of(name))
}

fn has_signature(module: &Module, name: &str) -> bool {
    module.declarations.iter().any(|declaration| match declaration {
        Declaration::Signature(names, _) => names.iter().any(|declared| &*declared.name == name),
        _ => false,
    })
}

/// The library, without the names that the task's answer may not use.
fn environment_for(task: &Task) -> Environment {
    let mut environment = library::environment();
    for name in task.withheld {
        let reason =
            format!("Our `{name}` is out of scope here, since it would give the answer away.");
        environment.withhold(name, &reason);
    }
    if task.template.is_some() {
        for name in PROOF_VARIABLES {
            let reason = format!(
                "`{name}` belongs to the proof, and `up` is not given it. Use only what the \
                clause's pattern names."
            );
            environment.withhold(name, &reason);
        }
    }
    environment
}

/// Checks that the definition has the type `signature`, with no class on its variable.
///
/// The answer may have a different signature of its own. So this loads a second definition, which
/// has the task's signature and is equal to the answer.
fn check_polymorphic(environment: &Environment, name: &str, signature: &str) -> Result<()> {
    let Some(definition) = environment.users_definition(name) else {
        return Ok(());
    };

    // The signature means the library's `B`, even if the answer declares another.
    let with_library_types = Environment {
        types: library::environment().types,
        ..environment.clone()
    };
    let probe = syntax::module(&format!("used :: {signature}\nused = {name}"), None)?;
    let probed = load::module(with_library_types, &probe).map_err(|error| {
        let message = format!("`{name}` must have the polymorphic type. {}", error.message);
        definition.span.error(message)
    })?;

    // The probe says whether `a` needs a class, but only the answer's need has a place to show.
    if let Some(probe) = probed.globals.last()
        && first_need(probe).is_some()
        && let Some(Need { span, .. }) = first_need(definition)
    {
        return Err(span.error(format!(
            "This looks at the values, but `{name} :: {signature}` must work for every type `a`, \
            so it can only move them. To test a shape, use a pattern, `null` or `length`."
        )));
    }
    Ok(())
}

fn first_need(global: &Global) -> Option<&Need> {
    global.scheme.parameters.iter().flatten().next()
}
