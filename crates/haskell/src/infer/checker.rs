//! What is known while types are inferred.

use std::collections::HashMap;
use std::rc::Rc;

use super::unify::{Clash, Unifier};
use super::wording::{self, Role, too_large};
use crate::environment::Environment;
use crate::error::{Error, Result, Span};
use crate::limits::MAX_TYPE_STEPS;
use crate::term::{Occurrence, Variable};
use crate::types::{Constructor, Type, TypeId, TypeVariable};

pub struct Checker<'a> {
    pub environment: &'a Environment,
    pub unifier: Unifier,
    /// The variables that are not in the environment.
    pub locals: HashMap<Variable, Local>,
    pub uses: Vec<Use>,
}

#[derive(Clone)]
pub struct Local {
    /// What stands for each parameter of `body` inside the definition itself.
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

impl<'a> Checker<'a> {
    pub fn new(environment: &'a Environment) -> Self {
        Self {
            environment,
            unifier: Unifier::default(),
            locals: HashMap::new(),
            uses: vec![],
        }
    }

    pub fn assume(&mut self, variable: Variable, body: Type) {
        self.locals.insert(variable, Local { generalised: Rc::new([]), body });
    }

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
        self.uses
            .push(Use { occurrence: occurrence.clone(), span, arguments });
        Ok(instance)
    }

    /// The types of a constructor's fields and of what it makes.
    pub fn constructor(
        &mut self,
        constructor: Constructor,
        span: Span,
    ) -> Result<(Vec<Type>, Type)> {
        let (environment, id) = (self.environment, constructor.data_type);
        let arguments = self.fresh_types(environment.data_type(id).parameters, span)?;
        let fields = environment.variant(constructor).fields.iter();
        let fields = fields.map(|field| self.substitute(field, &arguments, span));
        Ok((fields.collect::<Result<_>>()?, Type::Apply(id, arguments.into())))
    }

    pub fn fresh_types(&mut self, count: usize, span: Span) -> Result<Vec<Type>> {
        self.spend(count, span)?;
        Ok((0..count).map(|_| self.unifier.fresh()).collect())
    }

    fn substitute(&self, body: &Type, arguments: &[Type], span: Span) -> Result<Type> {
        if arguments.is_empty() {
            return Ok(body.clone());
        }
        self.spend(body.size(MAX_TYPE_STEPS), span)?;
        Ok(body.substitute(arguments))
    }

    pub fn spend(&self, steps: usize, span: Span) -> Result<()> {
        self.unifier.spend(steps).map_err(|_| too_large(span))
    }

    pub fn solved(&self, it: &Type, span: Span) -> Result<Type> {
        self.unifier
            .solved(it, &mut Type::Variable)
            .map_err(|_| too_large(span))
    }

    /// The argument and the result of `it`, if it is or can become a function type.
    pub fn split_function(&mut self, it: &Type, span: Span) -> Result<Option<(Type, Type)>> {
        let outside = self.unifier.outside(it).map_err(|_| too_large(span))?;
        if let (true, [from, to]) = (outside.is(TypeId::FUNCTION), outside.arguments()) {
            return Ok(Some((from.clone(), to.clone())));
        }
        let (from, to) = (self.unifier.fresh(), self.unifier.fresh());
        match self
            .unifier
            .unify(&Type::function([from.clone()].into_iter(), to.clone()), it)
        {
            Ok(()) => Ok(Some((from, to))),
            Err(Clash::TooLarge) => Err(too_large(span)),
            Err(_) => Ok(None),
        }
    }

    pub fn expect(&mut self, expected: &Type, found: &Type, span: Span, role: Role) -> Result<()> {
        let result = self.unifier.unify(expected, found);
        result.or_else(|clash| Err(self.mismatch([expected, found], &clash, span, role)?))
    }

    fn mismatch(&self, types: [&Type; 2], clash: &Clash, span: Span, role: Role) -> Result<Error> {
        if let Clash::TooLarge = clash {
            return Err(too_large(span));
        }
        let types = [self.solved(types[0], span)?, self.solved(types[1], span)?];
        Ok(span.error(wording::mismatch(self.environment, &self.unifier, &types, clash, role)))
    }

    pub fn describe(&self, it: &Type, span: Span) -> Result<String> {
        let [text] =
            wording::describe_together(self.environment, &self.unifier, &[self.solved(it, span)?]);
        Ok(text)
    }
}
