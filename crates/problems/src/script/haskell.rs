//! Scripts in the paper's own language: `f x` and `g ys`, or `start` and a step.

use std::cell::Cell;
use std::cmp::Ordering;

use num_bigint::BigInt;
use sublists::Sublist;
use sublists_haskell::{Call, Error, Function, Program, Value};

use super::failure::Failure;
use super::form::Form;
use super::interpreter::{Interpreter, Measured, Outcome, compare_lists};
use super::kept::BLOCK;
use crate::read::rows::Rows;
use crate::words::{quote, size, uncapitalised};
use crate::{Fault, Field};

const MAX_CALL_STEPS: u64 = 2_000_000;
const MAX_RUN_STEPS: u64 = 2_000_000_000;
const MAX_VALUE_BYTES: usize = 128 << 10;

pub(crate) struct Haskell {
    form: Form,
    /// `f` and `g`, or `start` and the step.
    functions: [Function; 2],
    /// Whether the step returns a `Maybe`.
    may_forbid: bool,
    elements: Vec<Value>,
    element_kind: &'static str,
    /// What this run has taken.
    steps: Cell<u64>,
}

impl Interpreter for Haskell {
    type Value = Value;

    const FORBIDDING: &str = "Nothing.";

    fn new(source: &str, names: &[String], rows: Option<&Rows>) -> Result<Self, Fault> {
        let (elements, x, element_kind) = match (integers(names), characters(names)) {
            (Some(integers), _) => (integers, "Integer", "an integer"),
            (_, Some(characters)) => (characters, "Char", "a character"),
            _ => (names.iter().cloned().map(Value::String).collect(), "String", "a string"),
        };
        let program = Program::new(source).map_err(failure)?;
        if rows.is_some() {
            let message = "A Haskell script takes a plain list. Type one, or write the script in Rhai to use the table.";
            return Err(Fault::new(message).about(Field::List));
        }
        let defines = |name: &str| program.defines(name);
        let form = Form::of(defines("f") && defines("g"), defines, |_| None)?;
        let (functions, may_forbid, expected) = match form {
            Form::Paper => {
                let functions = program.functions([("f", &format!("{x} -> y")), ("g", "[y] -> y")]);
                let expected = format!(
                    "`f x` takes an element, here {element_kind}, and `g ys` takes a list of the values that both give."
                );
                (functions, false, expected)
            }
            Form::Steps(combination) => {
                let step = combination.name();
                let giving = |result| {
                    program.functions([
                        ("start", "y"),
                        (step, &format!("y -> {x} -> [{x}] -> {result}")),
                    ])
                };
                let (maybe, plain) = (giving("Maybe y"), giving("y"));
                let may_forbid = maybe.is_ok() || plain.is_err() && source.contains("Just");
                let expected = format!(
                    "`{step} rest x xs` takes a value like `start`, an element, here {element_kind}, and a list of \
                     elements. It gives such a value, or `Maybe` one."
                );
                (if may_forbid { maybe } else { plain }, may_forbid, expected)
            }
        };
        let functions = functions.map_err(|error| {
            failure(Error {
                message: format!("{} {expected}", error.message),
                ..error
            })
        })?;
        Ok(Self {
            form,
            functions,
            may_forbid,
            elements,
            element_kind,
            steps: Cell::default(),
        })
    }

    fn form(&self) -> Form {
        self.form
    }

    fn element_kind(&self) -> &'static str {
        self.element_kind
    }

    fn line_of(&self, function: &str) -> Option<usize> {
        let function = &self.functions[usize::from(!matches!(function, "f" | "start"))];
        function.place().map(|place| place.line)
    }

    fn renew_budget(&self) {
        self.steps.set(0);
    }

    fn f(&self, x: usize) -> Outcome<Value> {
        self.call(&self.functions[0], &self.elements[x..=x])
    }

    fn g(&self, ys: Vec<Value>, _: Sublist) -> Outcome<Value> {
        self.call(&self.functions[1], &[Value::List(ys)])
    }

    fn start(&self) -> Outcome<Value> {
        self.call(&self.functions[0], &[])
    }

    fn step(
        &self,
        rest: &Value,
        x: usize,
        xs: Sublist,
    ) -> Result<Option<Measured<Value>>, Failure> {
        let xs = Value::List(xs.pick(&self.elements).cloned().collect());
        Ok(match self.call(&self.functions[1], &[rest.clone(), self.elements[x].clone(), xs])? {
            (Value::Constructor(_, mut just), bytes) if self.may_forbid => {
                just.pop().map(|value| (value, bytes))
            }
            measured => Some(measured),
        })
    }

    fn compare(a: &Value, b: &Value) -> Option<Ordering> {
        match (a, b) {
            (Value::Integer(_), _) => Some(integer(a)?.cmp(&integer(b)?)),
            (Value::Char(a), Value::Char(b)) => Some(a.cmp(b)),
            (Value::String(a), Value::String(b)) => Some(a.cmp(b)),
            (Value::List(a), Value::List(b)) | (Value::Tuple(a), Value::Tuple(b)) => {
                compare_lists(a, b, Self::compare)
            }
            _ => Some(truth(a)?.cmp(&truth(b)?)),
        }
    }

    fn add(a: &Value, b: &Value) -> Outcome<Value> {
        let sum = integer(a)
            .zip(integer(b))
            .map(|(a, b)| Value::Integer((a + b).to_string()));
        let sum = sum.ok_or_else(|| {
            Failure::at(
                None,
                format!("only numbers can be added up, and it gave {}", quote(&b.to_string())),
            )
        })?;
        let bytes = heap_bytes(&sum);
        Ok((sum, bytes))
    }
}

impl Haskell {
    fn call(&self, function: &Function, arguments: &[Value]) -> Outcome<Value> {
        let Call { result, steps } = function.call(arguments, MAX_CALL_STEPS);
        let value = result.map_err(|error| as_clause(failure(error)))?;
        self.steps.set(self.steps.get() + steps);
        let bytes = heap_bytes(&value);
        let cause = if self.steps.get() > MAX_RUN_STEPS {
            format!("the run went past the limit of {MAX_RUN_STEPS} steps")
        } else if bytes > MAX_VALUE_BYTES {
            format!("a value is too large; the limit is {}", size(MAX_VALUE_BYTES as u64))
        } else {
            return Ok((value, bytes));
        };
        Err(Failure::at(None, cause))
    }
}

fn integer(value: &Value) -> Option<BigInt> {
    if let Value::Integer(digits) = value {
        digits.parse().ok()
    } else {
        None
    }
}

fn truth(value: &Value) -> Option<bool> {
    let Value::Constructor(name, _) = value else {
        return None;
    };
    name.to_lowercase().parse().ok()
}

fn integers(names: &[String]) -> Option<Vec<Value>> {
    let integer = |name: &String| name.parse::<BigInt>().ok().filter(|_| !name.contains('_'));
    names
        .iter()
        .map(|name| Some(Value::Integer(integer(name)?.to_string())))
        .collect()
}

fn characters(names: &[String]) -> Option<Vec<Value>> {
    names.iter().map(|name| name.parse().ok().map(Value::Char)).collect()
}

/// A fault is plain text, so code is put in quotation marks.
fn failure(Error { message, place }: Error) -> Failure {
    let quoted = |(index, piece): (usize, &str)| match index % 2 {
        0 => piece.to_owned(),
        _ => format!("“{piece}”"),
    };
    let message = message.split('`').enumerate().map(quoted).collect();
    Failure {
        line: place.map(|it| it.line),
        column: place.map(|it| it.column),
        message,
    }
}

fn as_clause(failure: Failure) -> Failure {
    Failure {
        message: uncapitalised(failure.message.trim_end_matches('.')),
        ..failure
    }
}

fn heap_bytes(value: &Value) -> usize {
    let text = |text: &String| BLOCK + text.capacity();
    let parts = |parts: &Vec<Value>| {
        BLOCK + parts.capacity() * size_of::<Value>() + parts.iter().map(heap_bytes).sum::<usize>()
    };
    match value {
        Value::Char(_) => 0,
        Value::Integer(it) | Value::String(it) => text(it),
        Value::List(items) | Value::Tuple(items) => parts(items),
        Value::Constructor(name, fields) => text(name) + parts(fields),
    }
}
