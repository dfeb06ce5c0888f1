//! A user's program.

use std::rc::Rc;

use crate::environment::Environment;
use crate::error::{Error, Result, Source};
use crate::function::Function;
use crate::limits::MAX_STEPS;
use crate::tree::{Expression, Form};
use crate::types::TypeId;
use crate::value::Value;
use crate::{infer, library, load, syntax};

/// A user's declarations, over the prelude and [`PAPER`](crate::PAPER).
pub struct Program {
    pub(crate) environment: Rc<Environment>,
}

impl Default for Program {
    /// The program with no declarations.
    fn default() -> Self {
        Self { environment: Rc::new(library::environment()) }
    }
}

impl Program {
    /// Reads `source`, and checks its types.
    pub fn new(source: &str) -> Result<Self> {
        let module = syntax::module(source, Some(Source::Program))?;
        Ok(Self {
            environment: Rc::new(load::module(library::environment(), &module)?),
        })
    }

    /// Each call starts afresh, with the whole of the [`limits`](crate::limits).
    pub fn evaluate(&self, expression: &str) -> Result<Value> {
        let expression = syntax::expression(expression, Some(Source::Expression))?;
        let span = expression.span;
        let constant = self.compile(&[expression], &["a"])?.remove(0);
        let found = &constant.signature;
        if found.contains(TypeId::FUNCTION) {
            let verb = if found.is(TypeId::FUNCTION) { "is" } else { "holds" };
            return Err(span.error(format!(
                "This {verb} a function, and has type `{}`. To see a value, apply the function to \
                its arguments.",
                infer::describe(&self.environment, found)
            )));
        }
        constant.call(&[], MAX_STEPS).result
    }

    /// Whether the program has a definition of its own with this name.
    pub fn defines(&self, name: &str) -> bool {
        self.environment.users_definition(name).is_some()
    }

    /// The program's own definitions of these names, at these types. A type variable stands for one
    /// type throughout, which the definitions decide.
    ///
    /// ```
    /// use sublists_haskell::{Program, Value};
    ///
    /// let program = Program::new("f x = [x, x]\ng = concat")?;
    /// let [f, _] = program.functions([("f", "Char -> y"), ("g", "[y] -> y")])?;
    /// assert_eq!(f.call(&[Value::Char('a')], 1000).result?, Value::String("aa".into()));
    /// # Ok::<(), sublists_haskell::Error>(())
    /// ```
    pub fn functions<const N: usize>(&self, wanted: [(&str, &str); N]) -> Result<[Function; N]> {
        let names = wanted
            .iter()
            .map(|(name, _)| match self.environment.users_definition(name) {
                Some(global) => Ok(Form::Name(global.name.clone()).at(global.span)),
                None => Err(Error::new(format!("The program must define `{name}`."))),
            });
        let names = names.collect::<Result<Vec<_>>>()?;
        let mut functions = self.compile(&names, &wanted.map(|(_, signature)| signature))?;
        Ok([(); N].map(|()| functions.remove(0)))
    }

    /// The signatures mean our types, whatever the program has declared.
    fn compile(&self, expressions: &[Expression], signatures: &[&str]) -> Result<Vec<Function>> {
        let expected = library::scheme(&format!("({}, ())", signatures.join(", ")))?;
        let compiled = load::expressions(&self.environment, expressions, &expected)?;
        let function = |((code, signature), written): (_, &Expression)| {
            let (environment, place) = (self.environment.clone(), written.span.place());
            Function { environment, code, signature, place }
        };
        Ok(compiled.into_iter().zip(expressions).map(function).collect())
    }
}
