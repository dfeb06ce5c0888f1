//! A user's program.

use std::array;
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
        let environment = load::module(library::environment(), &module)?;
        Ok(Self { environment: Rc::new(environment) })
    }

    /// Evaluates `expression` completely. Each call starts afresh, so earlier calls use up none of
    /// its [`limits`](crate::limits).
    pub fn evaluate(&self, expression: &str) -> Result<Value> {
        let expression = syntax::expression(expression, Some(Source::Expression))?;
        let span = expression.span;
        // The signature `a` lets the expression have any type.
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
        let mut names = vec![];
        for (name, _) in wanted {
            let Some(global) = self.environment.users_definition(name) else {
                return Err(Error::new(format!("The program must define `{name}`.")));
            };
            // With the definition's span, an error in its type points at the definition.
            names.push(Form::Name(global.name.clone()).at(global.span));
        }
        let signatures = wanted.map(|(_, signature)| signature);
        let mut functions = self.compile(&names, &signatures)?;
        Ok(array::from_fn(|_| functions.remove(0)))
    }

    /// Compiles each expression at its signature. The names in the signatures mean the library's
    /// types, whatever the program has declared.
    fn compile(&self, expressions: &[Expression], signatures: &[&str]) -> Result<Vec<Function>> {
        // As parts of one tuple, the signatures share their type variables. The final `()` makes
        // it a tuple even when there is only one signature.
        let expected = library::scheme(&format!("({}, ())", signatures.join(", ")))?;
        load::expressions(&self.environment, expressions, &expected)
    }
}
