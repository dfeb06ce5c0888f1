//! The user's own `f` and `g`, in Rhai. A script may come from a stranger's link.

mod arithmetic;
mod collections;
mod comparison;
mod faults;
mod sandbox;
mod value;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rhai::{AST, Array, CallFnOptions, Dynamic, Engine, FuncArgs, Scope};
use sublists::Sublist;

pub(crate) use self::value::Value;
use crate::words::{joined, quote};
use crate::{Fault, Field};

pub(crate) const MAX_ELEMENTS: usize = 20;
const MAX_SCRIPT_BYTES: usize = 20_000;

pub(crate) struct Script {
    source: String,
    engine: Engine,
    ast: AST,
    constants: RefCell<Scope<'static>>,
    g_takes_sublist: bool,
    names: Vec<String>,
    elements: Vec<Dynamic>,
    /// What this run has used: operations, and the bytes of its values that are still alive.
    operations: Rc<Cell<u64>>,
    kept: RefCell<Rc<Cell<usize>>>,
}

impl Script {
    pub fn new(source: &str, names: &[String]) -> Result<Self, Fault> {
        if source.len() > MAX_SCRIPT_BYTES {
            let message =
                format!("The script has {} bytes; the limit is {MAX_SCRIPT_BYTES}.", source.len());
            return Err(faults::at(None, &message));
        }
        let source =
            source.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
        let operations = Rc::default();
        let engine = sandbox::engine(Rc::clone(&operations));
        let ast = engine.compile(&source).map_err(|error| faults::of_syntax(&error))?;
        let defines =
            |name, arity| ast.iter_functions().any(|f| f.name == name && f.params.len() == arity);
        let g_takes_sublist = defines("g", 2);
        if !defines("f", 1) {
            return Err(faults::at(
                faults::line_of("f", &source),
                "The script must define fn f(x).",
            ));
        } else if g_takes_sublist == defines("g", 1) {
            let message = "The script must define either fn g(ys) or fn g(ys, xs).";
            return Err(faults::at(faults::line_of("g", &source), message));
        }
        let constants = RefCell::new(constants(&engine, &ast)?);
        let (names, elements, kept) = (names.to_vec(), elements(names)?, RefCell::default());
        Ok(Self {
            source,
            engine,
            ast,
            constants,
            g_takes_sublist,
            names,
            elements,
            operations,
            kept,
        })
    }

    pub fn element_kind(&self) -> &'static str {
        match self.elements.first() {
            Some(x) if x.is_int() => "an integer",
            Some(x) if x.is_float() => "a float",
            _ => "a string",
        }
    }

    pub fn renew_budget(&self) {
        self.operations.set(0);
        self.kept.take();
    }

    pub fn call_f(&self, x: usize) -> Result<Rc<Value>, Fault> {
        self.call("f", (self.elements[x].clone(),), Sublist::EMPTY.with(x))
    }

    pub fn call_g(&self, ys: &[Rc<Value>], xs: Sublist) -> Result<Rc<Value>, Fault> {
        let ys = Array::from_iter(ys.iter().map(|y| y.get()));
        if self.g_takes_sublist {
            self.call("g", (ys, Array::from_iter(xs.pick(&self.elements).cloned())), xs)
        } else {
            self.call("g", (ys,), xs)
        }
    }

    /// `ac` for letters, else `1, 3`.
    fn label(&self, xs: Sublist) -> String {
        let is_letter = |name: &String| name.parse().is_ok_and(char::is_alphabetic);
        joined(xs.pick(&self.names), if self.names.iter().all(is_letter) { "" } else { ", " })
    }

    fn call(&self, name: &str, arguments: impl FuncArgs, xs: Sublist) -> Result<Rc<Value>, Fault> {
        let options = CallFnOptions::new().eval_ast(false);
        let scope = &mut self.constants.borrow_mut();
        let result = self.engine.call_fn_with_options(options, scope, &self.ast, name, arguments);
        let value = result.map_err(|error| faults::cause(&error)).and_then(|result| {
            Value::keep(result, &self.kept.borrow()).map_err(|cause| (None, cause))
        });
        value.map_err(|(line, cause)| {
            let message = format!("{name} failed on the sublist “{}”: {cause}.", self.label(xs));
            faults::at(line.or_else(|| faults::line_of(name, &self.source)), &message)
        })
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
