//! Scripts in Rhai.

mod arithmetic;
mod collections;
mod comparison;
mod faults;
mod sandbox;
mod value;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rhai::{AST, CallFnOptions, Dynamic, Engine, FuncArgs, Scope};
use sublists::Sublist;

use super::interpreter::{Failure, Interpreter, Outcome};
use crate::words::quote;
use crate::{Fault, Field};

pub(crate) struct Rhai {
    source: String,
    engine: Engine,
    ast: AST,
    constants: RefCell<Scope<'static>>,
    g_takes_sublist: bool,
    elements: Vec<Dynamic>,
    /// What this run has used.
    operations: Rc<Cell<u64>>,
}

impl Interpreter for Rhai {
    type Value = Dynamic;

    fn new(source: &str, names: &[String]) -> Result<Self, Fault> {
        let operations = Rc::default();
        let engine = sandbox::engine(Rc::clone(&operations));
        let ast = engine.compile(source).map_err(|error| faults::of_syntax(&error))?;
        let defines =
            |name, arity| ast.iter_functions().any(|f| f.name == name && f.params.len() == arity);
        let g_takes_sublist = defines("g", 2);
        if !defines("f", 1) {
            return Err(faults::at(
                faults::line_of("f", source),
                "The script must define fn f(x).",
            ));
        } else if g_takes_sublist == defines("g", 1) {
            let message = "The script must define either fn g(ys) or fn g(ys, xs).";
            return Err(faults::at(faults::line_of("g", source), message));
        }
        let constants = RefCell::new(constants(&engine, &ast)?);
        let (source, elements) = (source.into(), elements(names)?);
        Ok(Self { source, engine, ast, constants, g_takes_sublist, elements, operations })
    }

    fn element_kind(&self) -> &'static str {
        match self.elements.first() {
            Some(x) if x.is_int() => "an integer",
            Some(x) if x.is_float() => "a float",
            _ => "a string",
        }
    }

    fn line_of(&self, function: &str) -> Option<usize> {
        faults::line_of(function, &self.source)
    }

    fn renew_budget(&self) {
        self.operations.set(0);
    }

    fn f(&self, x: usize) -> Outcome<Dynamic> {
        self.call("f", (self.elements[x].clone(),))
    }

    fn g(&self, ys: Vec<Dynamic>, xs: Sublist) -> Outcome<Dynamic> {
        if self.g_takes_sublist {
            self.call("g", (ys, Vec::from_iter(xs.pick(&self.elements).cloned())))
        } else {
            self.call("g", (ys,))
        }
    }
}

impl Rhai {
    fn call(&self, name: &str, arguments: impl FuncArgs) -> Outcome<Dynamic> {
        let options = CallFnOptions::new().eval_ast(false);
        let scope = &mut self.constants.borrow_mut();
        let result = self.engine.call_fn_with_options(options, scope, &self.ast, name, arguments);
        let result = result.map_err(|error| {
            let (line, cause) = faults::cause(&error);
            Failure::at(line, cause)
        })?;
        value::measured(&result).map_err(|cause| Failure::at(None, cause))
    }
}

/// Runs the top level once. Only its constants stay, so no call can affect another.
fn constants(engine: &Engine, ast: &AST) -> Result<Scope<'static>, Fault> {
    let (mut top_level, mut constants) = (Scope::new(), Scope::new());
    engine.run_ast_with_scope(&mut top_level, ast).map_err(|error| {
        let (line, cause) = faults::cause(&error);
        faults::at(line, &format!("The script failed before f was called: {cause}."))
    })?;
    for (name, _, value) in top_level.iter().filter(|&(_, is_constant, _)| is_constant) {
        constants.push_constant_dynamic(name, value);
    }
    Ok(constants)
}

/// All integers, else all floats, else all strings.
fn elements(names: &[String]) -> Result<Vec<Dynamic>, Fault> {
    let float = |name: &String| {
        name.parse::<f64>().ok().filter(|_| name.contains(|c: char| c.is_ascii_digit()))
    };
    let Some(floats) = names.iter().map(float).collect::<Option<Vec<_>>>() else {
        return Ok(names.iter().map(|name| name.as_str().into()).collect());
    };
    let all_whole = names.iter().all(|name| !name.contains(['.', 'e', 'E']));
    let number = |(name, float): (&String, f64)| {
        let number = match all_whole {
            true => name.parse().ok().map(Dynamic::from_int),
            false => float.is_finite().then(|| Dynamic::from_float(float)),
        };
        number.ok_or_else(|| {
            Fault::new(format!("{} does not fit in 64 bits.", quote(name))).about(Field::List)
        })
    };
    names.iter().zip(floats).map(number).collect()
}
