//! Scripts in Rhai.

mod arithmetic;
mod calls;
mod checked;
mod closures;
mod collections;
mod comparison;
mod elements;
mod faults;
mod folds;
mod functions;
mod habits;
mod hints;
mod needs;
mod sandbox;
mod value;

use std::cell::Cell;
use std::cmp::Ordering;
use std::rc::Rc;

use rhai::Dynamic;
use sublists::Sublist;

use self::calls::Caller;
use self::functions::defines;
use self::hints::Hints;
use super::failure::Failure;
use super::form::Form;
use super::interpreter::{CallResult, Interpreter, StepResult};
use super::kept::Measured;
use crate::Fault;
use crate::read::rows::Rows;

pub(crate) struct Rhai {
    caller: Caller,
    form: Form,
    /// Whether the script defines `g(ys, xs)`, and not `g(ys)`.
    g_takes_sublist: bool,
    elements: Vec<Dynamic>,
    hints: Hints,
    /// How many operations this run has used. The engine counts them.
    operations: Rc<Cell<u64>>,
}

impl Interpreter for Rhai {
    type Value = Dynamic;

    const FORBIDDING: &str = "nothing, (). So does a body that ends in a statement, such as let or \
        a loop, or in an if with no else. If that is not meant, end it with the value.";

    fn new(source: &str, names: &[String], rows: Option<&Rows>) -> Result<Self, Fault> {
        let hints = Hints::new(source, rows);
        let operations = Rc::default();
        let mut engine = sandbox::engine(Rc::clone(&operations), rows);
        let ast = engine
            .compile(source)
            .map_err(|error| faults::of_syntax(&error, &hints))?;
        let form = functions::form(&ast, &hints)?;
        let elements = match rows {
            Some(rows) => elements::of_rows(rows),
            None => elements::of_list(names)?,
        };

        sandbox::guard(&mut engine, source, &ast, &elements);
        folds::register(&mut engine, |name| defines(&ast, name, 1));
        let caller = Caller::new(engine, &ast).map_err(|error| {
            let Failure { line, message: cause, .. } = faults::of_run(&error, &hints);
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

    fn f(&self, x: usize) -> CallResult<Dynamic> {
        value::measured(self.call("f", [self.elements[x].clone()])?)
    }

    fn g(&self, ys: Vec<Dynamic>, xs: Sublist) -> CallResult<Dynamic> {
        let ys = Dynamic::from_array(ys);
        let result = if self.g_takes_sublist {
            self.call("g", [ys, self.array(xs)])?
        } else {
            self.call("g", [ys])?
        };
        value::measured(result)
    }

    fn start(&self) -> CallResult<Dynamic> {
        value::measured(self.call("start", [])?)
    }

    fn step(&self, rest: &Dynamic, x: usize, xs: Sublist) -> StepResult<Dynamic> {
        let Form::Steps(step) = self.form else { return Ok(None) };
        let arguments = [rest.clone(), self.elements[x].clone(), self.array(xs)];
        let result = self.call(step.name(), arguments)?;
        if result.is_unit() {
            return Ok(None);
        }
        value::measured(result).map(Some)
    }

    fn compare(a: &Dynamic, b: &Dynamic) -> Option<Ordering> {
        folds::compare(a, b)
    }

    fn add(a: &Dynamic, b: &Dynamic) -> CallResult<Dynamic> {
        let sum = folds::add(a, b).map_err(Failure::new)?;
        Ok(Measured { value: sum, heap_bytes: 0 })
    }
}

impl Rhai {
    /// The elements of `xs`, as the script sees them.
    fn array(&self, xs: Sublist) -> Dynamic {
        // This runs for every step, so the array is allocated once, at its full size.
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
            .map_err(|error| faults::of_run(&error, &self.hints))
    }
}
