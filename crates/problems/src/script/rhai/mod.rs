//! Scripts in Rhai.

mod arithmetic;
mod calls;
mod closures;
mod collections;
mod comparison;
mod elements;
mod faults;
mod folds;
mod hints;
mod needs;
mod sandbox;
mod value;

use std::cell::Cell;
use std::cmp::Ordering;
use std::rc::Rc;

use rhai::{AST, Dynamic};
use sublists::Sublist;

use self::calls::Caller;
use self::hints::Hints;
use super::failure::Failure;
use super::form::{Combination, Form};
use super::interpreter::{Interpreter, Measured, Outcome};
use crate::Fault;
use crate::read::rows::Rows;

pub(crate) struct Rhai {
    caller: Caller,
    form: Form,
    g_takes_sublist: bool,
    elements: Vec<Dynamic>,
    hints: Hints,
    /// What this run has used.
    operations: Rc<Cell<u64>>,
}

impl Interpreter for Rhai {
    type Value = Dynamic;

    const FORBIDDING: &str = "nothing, (). So does a body that ends in a statement, such as let or \
        a loop, or in an if with no else. If that is not meant, end it with the value.";

    fn new(source: &str, names: &[String], rows: Option<&Rows>) -> Result<Self, Fault> {
        let (operations, hints) = (Rc::default(), Hints::new(source, rows));
        let mut engine = sandbox::engine(Rc::clone(&operations), rows);
        let ast = engine
            .compile(source)
            .map_err(|error| faults::of_syntax(&error, &hints))?;
        let form = form(&ast, &hints)?;
        let elements =
            rows.map_or_else(|| elements::of_list(names), |rows| Ok(elements::of_rows(rows)))?;
        sandbox::guard(&mut engine, source, &ast, &elements);
        folds::register(&mut engine, |name| defines(&ast, name, 1));
        let caller = Caller::new(engine, &ast).map_err(|error| {
            let Failure { line, message: cause, .. } = faults::failure(&error, &hints);
            let first = if form == Form::Paper { "f" } else { "start" };
            Failure::at(line, format!("The script failed before {first} was called: {cause}."))
        })?;
        Ok(Self {
            caller,
            form,
            g_takes_sublist: defines(&ast, "g", 2),
            elements,
            hints,
            operations,
        })
    }

    fn form(&self) -> Form {
        self.form
    }

    fn element_kind(&self) -> &'static str {
        match self.elements.first() {
            Some(x) if x.is_int() => "an integer",
            Some(x) if x.is_float() => "a float",
            _ => "a string",
        }
    }

    fn line_of(&self, function: &str) -> Option<usize> {
        self.hints.line_of(function)
    }

    fn renew_budget(&self) {
        self.operations.set(0);
    }

    fn f(&self, x: usize) -> Outcome<Dynamic> {
        value::measured(self.call("f", [self.elements[x].clone()])?)
    }

    fn g(&self, ys: Vec<Dynamic>, xs: Sublist) -> Outcome<Dynamic> {
        value::measured(match self.g_takes_sublist {
            true => self.call("g", [Dynamic::from_array(ys), self.array(xs)])?,
            false => self.call("g", [Dynamic::from_array(ys)])?,
        })
    }

    fn start(&self) -> Outcome<Dynamic> {
        value::measured(self.call("start", [])?)
    }

    fn step(
        &self,
        rest: &Dynamic,
        x: usize,
        xs: Sublist,
    ) -> Result<Option<Measured<Dynamic>>, Failure> {
        let Form::Steps(step) = self.form else { return Ok(None) };
        let result =
            self.call(step.name(), [rest.clone(), self.elements[x].clone(), self.array(xs)])?;
        (!result.is_unit()).then(|| value::measured(result)).transpose()
    }

    fn compare(a: &Dynamic, b: &Dynamic) -> Option<Ordering> {
        folds::compare(a, b)
    }

    fn add(a: &Dynamic, b: &Dynamic) -> Outcome<Dynamic> {
        folds::add(a, b)
            .map(|sum| (sum, 0))
            .map_err(|cause| Failure::at(None, cause))
    }
}

impl Rhai {
    fn array(&self, xs: Sublist) -> Dynamic {
        let mut array = Vec::with_capacity(xs.len());
        array.extend(xs.pick(&self.elements).cloned());
        Dynamic::from_array(array)
    }

    fn call<const N: usize>(
        &self,
        name: &str,
        arguments: [Dynamic; N],
    ) -> Result<Dynamic, Failure> {
        self.caller
            .call(name, arguments)
            .map_err(|error| faults::failure(&error, &self.hints))
    }
}

fn defines(ast: &AST, name: &str, arity: usize) -> bool {
    ast.iter_functions()
        .any(|f| f.name == name && f.params.len() == arity)
}

/// The form whose functions are all there, or else what is missing.
fn form(ast: &AST, hints: &Hints) -> Result<Form, Failure> {
    let defines = |name: &str, arity| defines(ast, name, arity);
    let defines_f_and_g = defines("f", 1) && (defines("g", 1) || defines("g", 2));
    let form = Form::of(defines_f_and_g, |step| defines(step, 3), |step| hints.line_of(step))?;
    let missing = |function, what: &str| {
        Err(Failure::at(hints.line_of(function), format!("The script must define {what}.")))
    };
    let mentions = |name: &&str| ast.iter_functions().any(|f| f.name == *name);
    let step = Combination::ALL.map(Combination::name).into_iter().find(mentions);
    let any_step = "one of fn least(rest, x, xs), fn most(rest, x, xs) and fn total(rest, x, xs)";
    match (form, step) {
        (Form::Steps(_), _) if defines("start", 0) => Ok(form),
        (Form::Steps(_), _) => missing("start", "fn start(), the value of the empty list"),
        _ if defines("f", 1) && defines("g", 1) != defines("g", 2) => Ok(form),
        _ if defines("f", 1) && !mentions(&"start") => {
            missing("g", "either fn g(ys) or fn g(ys, xs)")
        }
        (_, Some(step)) => {
            missing(step, &format!("fn {step}(rest, x, xs), with all three parameters"))
        }
        _ if mentions(&"start") => missing("start", &format!("{any_step} beside start")),
        _ if mentions(&"f") || mentions(&"g") => missing("f", "fn f(x)"),
        _ => missing("f", &format!("fn f(x) and fn g(ys), or else fn start() and {any_step}")),
    }
}
