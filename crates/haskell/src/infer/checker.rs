//! What is known while types are inferred.

use std::collections::HashMap;
use std::iter;
use std::rc::Rc;

use super::printer::describe_together;
use super::unify::{Clash, Unifier};
use super::wording::{self, Role, too_large};
use crate::environment::Environment;
use crate::error::{Result, Span};
use crate::limits::MAX_TYPE_STEPS;
use crate::term::{Occurrence, Variable};
use crate::types::{Constructor, Type, TypeVariable};

pub struct Checker<'a> {
    pub environment: &'a Environment,
    pub unifier: Unifier,
    /// The types of all variables that are not in the environment, which includes the top level of
    /// the module being checked. Variables are unique, so none has to be removed at a scope's end.
    pub locals: HashMap<Variable, LocalType>,
    /// Every use of a variable so far, in the order in which they were checked.
    pub uses: Vec<Use>,
}

/// The type of a variable that is not in the environment. It may be polymorphic.
#[derive(Clone)]
pub struct LocalType {
    /// For each parameter of `body`, the type variable that stands for it inside the definition.
    pub generalised: Rc<[TypeVariable]>,
    pub body: Type,
}

pub struct Use {
    pub occurrence: Occurrence,
    pub span: Span,
    /// What each parameter of the variable's type stands for here. A use inside the variable's own
    /// group has none, since that was not generalised yet.
    pub arguments: Vec<Type>,
}

/// The type of one use of a constructor.
pub struct ConstructorType {
    pub fields: Vec<Type>,
    pub result: Type,
}

impl<'a> Checker<'a> {
    pub fn new(environment: &'a Environment) -> Self {
        Self {
            environment,
            unifier: Unifier::default(),
            locals: HashMap::new(),
            uses: vec![],
        }
    }

    /// Gives `variable` a type that is the same at all its uses.
    pub fn assume(&mut self, variable: Variable, body: Type) {
        self.locals
            .insert(variable, LocalType { generalised: Rc::new([]), body });
    }

    /// The type of one use of a variable, with a fresh type variable for each parameter.
    pub fn instantiate(&mut self, occurrence: &Occurrence, span: Span) -> Result<Type> {
        let (parameters, body) = match self.environment.globals.get(occurrence.variable.0) {
            Some(global) => (global.scheme.parameters.len(), global.scheme.body.clone()),
            None => {
                let local = &self.locals[&occurrence.variable];
                (local.generalised.len(), local.body.clone())
            }
        };
        let arguments = self.fresh_types(parameters, span)?;
        let instance = self.substitute(&body, &arguments, span)?;

        let occurrence = occurrence.clone();
        self.uses.push(Use { occurrence, span, arguments });
        Ok(instance)
    }

    /// The type of one use of a constructor, with a fresh type variable for each parameter.
    pub fn instantiate_constructor(
        &mut self,
        constructor: Constructor,
        span: Span,
    ) -> Result<ConstructorType> {
        let id = constructor.data_type;
        let arguments = self.fresh_types(self.environment.data_type(id).parameters, span)?;
        let mut fields = vec![];
        for field in &self.environment.variant(constructor).fields {
            fields.push(self.substitute(field, &arguments, span)?);
        }
        Ok(ConstructorType { fields, result: Type::Apply(id, arguments.into()) })
    }

    fn fresh_types(&mut self, count: usize, span: Span) -> Result<Vec<Type>> {
        self.spend(count, span)?;
        Ok((0..count).map(|_| self.unifier.fresh()).collect())
    }

    fn substitute(&self, body: &Type, arguments: &[Type], span: Span) -> Result<Type> {
        if arguments.is_empty() {
            return Ok(body.clone());
        }
        // The copy is paid for first, so that one which is too large is never made.
        self.spend(body.size(MAX_TYPE_STEPS), span)?;
        Ok(body.substitute(arguments))
    }

    /// Counts `steps` towards the limit on inference.
    pub fn spend(&self, steps: usize, span: Span) -> Result<()> {
        self.unifier.spend(steps).map_err(|_| too_large(span))
    }

    /// A copy of `of_type` with all that is known about its variables filled in.
    pub fn solved(&self, of_type: &Type, span: Span) -> Result<Type> {
        self.unifier
            .solved(of_type, &mut Type::Variable)
            .map_err(|_| too_large(span))
    }

    /// The argument and the result of `of_type`, if it is or can become a function type.
    pub fn split_function(&mut self, of_type: &Type, span: Span) -> Result<Option<(Type, Type)>> {
        // Most often it is a function type already, which saves making and binding two variables.
        let outermost = self.unifier.outermost(of_type).map_err(|_| too_large(span))?;
        if let Some((from, to)) = outermost.as_function() {
            return Ok(Some((from.clone(), to.clone())));
        }

        let from = self.unifier.fresh();
        let to = self.unifier.fresh();
        let function = Type::function(iter::once(from.clone()), to.clone());
        match self.unifier.unify(&function, of_type) {
            Ok(()) => Ok(Some((from, to))),
            Err(Clash::TooLarge) => Err(too_large(span)),
            Err(_) => Ok(None),
        }
    }

    /// Makes `found` equal to `expected`, or reports at `span` why it cannot be.
    pub fn expect(&mut self, expected: &Type, found: &Type, span: Span, role: Role) -> Result<()> {
        let clash = match self.unifier.unify(expected, found) {
            Ok(()) => return Ok(()),
            Err(Clash::TooLarge) => return Err(too_large(span)),
            Err(clash) => clash,
        };
        let types = [self.solved(expected, span)?, self.solved(found, span)?];
        let message = wording::mismatch(self.environment, &self.unifier, &types, &clash, role);
        Err(span.error(message))
    }

    /// The text of a type, for a message.
    pub fn describe(&self, of_type: &Type, span: Span) -> Result<String> {
        let solved = self.solved(of_type, span)?;
        let [text] = describe_together(self.environment, &self.unifier, &[solved]);
        Ok(text)
    }
}
