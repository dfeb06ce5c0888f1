//! What every program starts with: the primitives, a prelude, and the paper's definitions.

mod primitives;

use crate::environment::{Environment, Meaning};
use crate::error::{Result, Span};
use crate::tree::{Body, Clause, Declaration, Expression, Form, Identifier, Module};
use crate::types::{DataType, Scheme};
use crate::{load, resolve, syntax};

/// The paper's definitions. Each section begins with a comment.
pub const PAPER: &str = include_str!("paper.hs");

/// The files of the prelude. Each may use those before it.
const PRELUDE: [&str; 4] = [
    include_str!("basics.hs"),
    include_str!("lists.hs"),
    include_str!("data_list.hs"),
    include_str!("text.hs"),
];

/// The prelude's own helpers, which a program cannot name.
const PRIVATE: [&str; 3] = ["advance", "drawEach", "inLatin1"];

/// The paper's functions that use `f` and `g`, and which of the two.
const PARAMETERISED: [(&str, &[&str]); 4] =
    [("h", &["f", "g"]), ("td", &["f", "g"]), ("td'", &["g"]), ("bu", &["f", "g"])];

thread_local! {
    // An environment holds `Rc`s, so each thread loads one of its own.
    static LOADED: Environment = load_all().expect("the library is a valid program");
}

/// A copy of the library, for a program to add its definitions to.
pub fn environment() -> Environment {
    LOADED.with(Environment::clone)
}

/// Reads a signature, in which names mean the library's types.
pub fn scheme(signature: &str) -> Result<Scheme> {
    let signature = syntax::signature(signature)?;
    LOADED.with(|library| Ok(resolve::signature(library, &signature)?.scheme))
}

fn load_all() -> Result<Environment> {
    let mut environment = Environment::default();
    for data_type in DataType::built_in() {
        environment.add_data_type(data_type);
    }
    primitives::add_all(&mut environment)?;

    for text in PRELUDE {
        environment = load::module(environment, &syntax::module(text, None)?)?;
    }
    for name in PRIVATE {
        environment.values.remove(name);
    }

    let mut environment = load_paper(environment)?;
    environment.library_globals = environment.globals.len();
    Ok(environment)
}

/// Adds the paper's definitions. Those that use `f` and `g` take them as parameters, so that they
/// work with a program's own without being compiled again.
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

/// Turns the clauses of a function such as `td` into `td f g = td where {the clauses}`.
///
/// The recursive calls in the clauses then mean the inner `td`, so their text needs no change.
fn parameterise(module: &mut Module, name: &str, parameters: &[&str]) {
    let clauses = module
        .declarations
        .extract_if(.., |declaration| declaration.is_clause_of(name))
        .collect();
    let clause = Clause {
        patterns: parameters.iter().copied().map(variable).collect(),
        body: Body::plain(variable(name), clauses),
    };
    let name = Identifier { name: name.into(), span: Span::default() };
    module.declarations.push(Declaration::Clause(name, clause));
}

fn variable(name: &str) -> Expression {
    Form::Name(name.into()).at(Span::default())
}
