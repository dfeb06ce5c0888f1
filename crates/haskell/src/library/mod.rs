//! What every program starts with: the primitives, a prelude, and the paper's definitions.

mod primitives;

use std::mem;

use crate::environment::{Environment, Meaning};
use crate::error::{Result, Span};
use crate::tree::{Body, Clause, Declaration, Form, Identifier, Module};
use crate::types::{DataType, Scheme};
use crate::{load, resolve, syntax};

/// The paper's definitions. Each section begins with a comment.
pub const PAPER: &str = include_str!("paper.hs");

/// Each may use those before it.
const PRELUDE: [&str; 4] = [
    include_str!("basics.hs"),
    include_str!("lists.hs"),
    include_str!("data_list.hs"),
    include_str!("text.hs"),
];

/// The prelude's own helpers.
const PRIVATE: [&str; 3] = ["advance", "drawEach", "inLatin1"];

/// The paper's functions that use `f` and `g`, and which of the two.
const PARAMETERISED: [(&str, &[&str]); 4] =
    [("h", &["f", "g"]), ("td", &["f", "g"]), ("td'", &["g"]), ("bu", &["f", "g"])];

thread_local! {
    static LOADED: Environment = load_all().expect("the library is a valid program");
}

pub fn environment() -> Environment {
    LOADED.with(Environment::clone)
}

/// A signature in terms of the library's types.
pub fn scheme(signature: &str) -> Result<Scheme> {
    let signature = syntax::signature(signature)?;
    LOADED.with(|library| Ok(resolve::signature(library, &signature)?.scheme))
}

fn load_all() -> Result<Environment> {
    let mut environment = Environment::default();
    DataType::built_in().for_each(|data_type| environment.add_data_type(data_type));
    primitives::add_all(&mut environment)?;
    for text in PRELUDE {
        environment = load::module(environment, &syntax::module(text, None)?)?;
    }
    for name in PRIVATE {
        environment.values.remove(name);
    }
    let environment = load_paper(environment)?;
    Ok(Environment {
        library_globals: environment.globals.len(),
        ..environment
    })
}

fn load_paper(environment: Environment) -> Result<Environment> {
    let mut paper = syntax::module(PAPER, None)?;
    for (name, parameters) in PARAMETERISED {
        parameterise(&mut paper, name, parameters);
    }
    let mut environment = load::module(environment, &paper)?;
    for (name, parameters) in PARAMETERISED {
        if let Some(entry) = environment.values.get_mut(name)
            && let Meaning::Variable(variable) = entry.meaning
        {
            entry.meaning = Meaning::Parameterised(variable, parameters);
        }
    }
    Ok(environment)
}

/// Turns the clauses of `td` into `td f g = td where` those clauses.
fn parameterise(module: &mut Module, name: &str, parameters: &[&str]) {
    let (clauses, others) = mem::take(&mut module.declarations).into_iter().partition(
        |declaration| matches!(declaration, Declaration::Clause(it, _) if &*it.name == name),
    );
    let span = Span::default();
    let variable = |name: &&str| Form::Name((*name).into()).at(span);
    let patterns = parameters.iter().map(variable).collect();
    let clause = Clause {
        patterns,
        body: Body::plain(variable(&name), clauses),
    };
    module.declarations = others;
    module
        .declarations
        .push(Declaration::Clause(Identifier { name: name.into(), span }, clause));
}
