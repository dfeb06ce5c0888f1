//! Scripts in the paper's own language: `f x` and `g ys`, or `start` and a step.

mod elements;
mod faults;
mod functions;
mod value;

use std::cell::Cell;
use std::cmp::Ordering;

use sublists::Sublist;
use sublists_haskell::{Call, Function, Program, Value};

use self::elements::Elements;
use self::functions::Functions;
use super::failure::Failure;
use super::form::Form;
use super::interpreter::{CallResult, Interpreter, StepResult};
use super::kept::Measured;
use crate::read::rows::Rows;
use crate::words::size;
use crate::{Fault, Field};

const MAX_CALL_STEPS: u64 = 2_000_000;
const MAX_RUN_STEPS: u64 = 2_000_000_000;
const MAX_VALUE_BYTES: usize = 128 << 10;

pub(crate) struct Haskell {
    form: Form,
    functions: Functions,
    elements: Elements,
    /// How many steps the evaluator has taken in this run.
    steps_taken: Cell<u64>,
}

impl Interpreter for Haskell {
    type Value = Value;

    const FORBIDDING: &str = "Nothing.";

    fn new(source: &str, names: &[String], rows: Option<&Rows>) -> Result<Self, Fault> {
        let program = Program::new(source).map_err(faults::of_script)?;
        if rows.is_some() {
            let message = "A Haskell script takes a plain list. \
                Type one, or write the script in Rhai to use the table.";
            return Err(Fault::new(message).about(Field::List));
        }

        let elements = Elements::new(names);
        let defines_f_and_g = program.defines("f") && program.defines("g");
        let form = Form::of(defines_f_and_g, |step| program.defines(step), |_| None)?;
        let functions = match form {
            Form::Paper => Functions::of_paper_form(&program, &elements)?,
            Form::Steps(step) => Functions::of_step_form(&program, source, step, &elements)?,
        };
        Ok(Self {
            form,
            functions,
            elements,
            steps_taken: Cell::default(),
        })
    }

    fn form(&self) -> Form {
        self.form
    }

    fn element_kind(&self) -> &'static str {
        self.elements.kind
    }

    fn line_of(&self, function: &str) -> Option<usize> {
        let function = match function {
            "f" | "start" => &self.functions.base,
            _ => &self.functions.recursive,
        };
        function.place().map(|place| place.line)
    }

    fn renew_budget(&self) {
        self.steps_taken.set(0);
    }

    fn f(&self, x: usize) -> CallResult<Value> {
        self.call(&self.functions.base, std::slice::from_ref(&self.elements.values[x]))
    }

    fn g(&self, ys: Vec<Value>, _: Sublist) -> CallResult<Value> {
        self.call(&self.functions.recursive, &[Value::List(ys)])
    }

    fn start(&self) -> CallResult<Value> {
        self.call(&self.functions.base, &[])
    }

    fn step(&self, rest: &Value, x: usize, xs: Sublist) -> StepResult<Value> {
        let elements = &self.elements.values;
        let xs = Value::List(xs.pick(elements).cloned().collect());
        let arguments = [rest.clone(), elements[x].clone(), xs];
        let Measured { value, heap_bytes } = self.call(&self.functions.recursive, &arguments)?;
        let value = match value {
            // `Just` has one field, and `Nothing` has none.
            Value::Constructor(_, mut fields) if self.functions.step_gives_maybe => fields.pop(),
            value => Some(value),
        };
        Ok(value.map(|value| Measured { value, heap_bytes }))
    }

    fn compare(a: &Value, b: &Value) -> Option<Ordering> {
        value::compare(a, b)
    }

    fn add(a: &Value, b: &Value) -> CallResult<Value> {
        value::add(a, b).map(value::measured)
    }
}

impl Haskell {
    /// Calls one of the script's functions, within the limits on work and on size.
    fn call(&self, function: &Function, arguments: &[Value]) -> CallResult<Value> {
        let Call { result, steps } = function.call(arguments, MAX_CALL_STEPS);
        let result = value::measured(result.map_err(faults::of_call)?);

        self.steps_taken.set(self.steps_taken.get() + steps);
        if self.steps_taken.get() > MAX_RUN_STEPS {
            let cause = format!("the run went past the limit of {MAX_RUN_STEPS} steps");
            return Err(Failure::new(cause));
        }
        if result.heap_bytes > MAX_VALUE_BYTES {
            let limit = size(MAX_VALUE_BYTES as u64);
            return Err(Failure::new(format!("a value is too large; the limit is {limit}")));
        }
        Ok(result)
    }
}
