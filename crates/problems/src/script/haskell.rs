//! Scripts in the paper's own language: `f x` and `g ys`.

use std::cell::Cell;

use num_bigint::BigInt;
use sublists::Sublist;
use sublists_haskell::{Call, Error, Function, Program, Value};

use super::interpreter::{Failure, Interpreter, Outcome};
use super::kept::BLOCK;
use crate::Fault;
use crate::words::{size, uncapitalised};

const MAX_CALL_STEPS: u64 = 2_000_000;
const MAX_RUN_STEPS: u64 = 2_000_000_000;
const MAX_VALUE_BYTES: usize = 128 << 10;

pub(crate) struct Haskell {
    f: Function,
    g: Function,
    elements: Vec<Value>,
    element_kind: &'static str,
    /// What this run has taken.
    steps: Cell<u64>,
}

impl Interpreter for Haskell {
    type Value = Value;

    fn new(source: &str, names: &[String]) -> Result<Self, Fault> {
        let (elements, type_of_f, element_kind) = match (integers(names), characters(names)) {
            (Some(integers), _) => (integers, "Integer -> y", "an integer"),
            (_, Some(characters)) => (characters, "Char -> y", "a character"),
            _ => (names.iter().cloned().map(Value::String).collect(), "String -> y", "a string"),
        };
        let program = Program::new(source).map_err(failure)?;
        let [f, g] = program.functions([("f", type_of_f), ("g", "[y] -> y")]).map_err(|error| {
            let message = format!(
                "{} `f x` takes an element, here {element_kind}, and `g ys` takes a list of the \
                values that both give.",
                error.message
            );
            failure(Error { message, ..error })
        })?;
        Ok(Self { f, g, elements, element_kind, steps: Cell::default() })
    }

    fn element_kind(&self) -> &'static str {
        self.element_kind
    }

    fn line_of(&self, function: &str) -> Option<usize> {
        let function = if function == "f" { &self.f } else { &self.g };
        function.place().map(|place| place.line)
    }

    fn renew_budget(&self) {
        self.steps.set(0);
    }

    fn f(&self, x: usize) -> Outcome<Value> {
        self.call(&self.f, self.elements[x].clone())
    }

    fn g(&self, ys: Vec<Value>, _: Sublist) -> Outcome<Value> {
        self.call(&self.g, Value::List(ys))
    }
}

impl Haskell {
    fn call(&self, function: &Function, argument: Value) -> Outcome<Value> {
        let Call { result, steps } = function.call(&[argument], MAX_CALL_STEPS);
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

fn integers(names: &[String]) -> Option<Vec<Value>> {
    let integer = |name: &String| name.parse::<BigInt>().ok().filter(|_| !name.contains('_'));
    names.iter().map(|name| Some(Value::Integer(integer(name)?.to_string()))).collect()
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
    Failure { line: place.map(|it| it.line), column: place.map(|it| it.column), message }
}

fn as_clause(failure: Failure) -> Failure {
    Failure { message: uncapitalised(failure.message.trim_end_matches('.')), ..failure }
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
