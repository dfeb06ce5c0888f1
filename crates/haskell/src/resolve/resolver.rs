//! What is in scope.

use super::unknown;
use crate::environment::{Entry, Environment, Meaning};
use crate::error::{Result, Span};
use crate::limits::MAX_NESTING;
use crate::term::{Occurrence, Term, TermKind, Variable};
use crate::tree::{Identifier, Name, TypeDeclaration};

/// The paper writes a type's name for the function that maps over it.
const MAPS: [(&str, &str); 2] = [("B", "mapB"), ("L", "map")];

pub struct Resolver<'a> {
    pub environment: &'a Environment,
    /// What is in scope beyond the environment, innermost last.
    pub scope: Vec<(Name, Entry)>,
    /// How much of `scope` is the module's top level.
    top_level: usize,
    /// The variable of each occurrence so far.
    pub used: Vec<Variable>,
    variables: usize,
    depth: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(environment: &'a Environment) -> Self {
        let variables = environment.globals.len();
        Self {
            environment,
            scope: vec![],
            top_level: 0,
            used: vec![],
            variables,
            depth: 0,
        }
    }

    /// Marks what is in scope now as the top level of a module that declares `types`.
    pub fn close_top_level(&mut self, types: &[TypeDeclaration]) {
        for (sign, map) in MAPS {
            let is_declared = types.iter().any(|declaration| &*declaration.name.name == sign);
            let is_constructor = self
                .find(sign)
                .is_some_and(|it| matches!(it.meaning, Meaning::Constructor(_)));
            if let Some(map) = self.find(map).filter(|_| is_declared && !is_constructor) {
                self.scope.push((sign.into(), map.clone()));
            }
        }
        self.top_level = self.scope.len();
    }

    pub fn fresh(&mut self) -> Variable {
        self.variables += 1;
        Variable(self.variables - 1)
    }

    /// Brings a new variable into scope, unless its name is among those from `since` on.
    pub fn bind(&mut self, name: &Name, since: usize) -> Option<Variable> {
        if self.scope[since..].iter().any(|(other, _)| other == name) {
            return None;
        }
        let variable = self.fresh();
        self.scope.push((name.clone(), Meaning::Variable(variable).into()));
        Some(variable)
    }

    /// Goes one level deeper. What `resolve` brings into scope leaves it again.
    pub fn scoped<T>(
        &mut self,
        span: Span,
        resolve: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let outer = self.scope.len();
        let result = self.nested(span, resolve);
        self.scope.truncate(outer);
        result
    }

    /// Every recursion of the resolver goes through here, which bounds the depth of a term.
    pub fn nested<T>(
        &mut self,
        span: Span,
        resolve: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if self.depth > MAX_NESTING {
            return Err(span.nested_past(MAX_NESTING));
        }
        self.depth += 1;
        let result = resolve(self);
        self.depth -= 1;
        result
    }

    pub fn find(&self, name: &str) -> Option<&Entry> {
        self.find_within(self.scope.len(), name)
    }

    fn find_within(&self, length: usize, name: &str) -> Option<&Entry> {
        let local = self.scope[..length].iter().rfind(|(other, _)| &**other == name);
        local
            .map(|(_, entry)| entry)
            .or_else(|| self.environment.values.get(name))
    }

    pub fn look_up(&self, Identifier { name, span }: &Identifier) -> Result<&Entry> {
        self.find(name).ok_or_else(|| {
            let usable = self.environment.values.iter();
            let usable = usable.filter(|(_, it)| !matches!(it.meaning, Meaning::Withheld(_)));
            let locals = self.scope.iter().rev().map(|(name, _)| name);
            unknown::value(name, *span, locals.chain(usable.map(|(name, _)| name)))
        })
    }

    pub fn named(&mut self, identifier: &Identifier) -> Result<Term> {
        let meaning = self.look_up(identifier)?.meaning.clone();
        self.meant(meaning, identifier)
    }

    /// The first global of this name, which is the library's.
    pub fn library(&mut self, name: &str, span: Span) -> Result<Term> {
        match self
            .environment
            .globals
            .iter()
            .position(|global| &*global.name == name)
        {
            Some(index) => Ok(self.occurrence(Variable(index), "".into(), span)),
            None => self.at_top_level(name, span),
        }
    }

    fn at_top_level(&mut self, name: &str, span: Span) -> Result<Term> {
        let entry = self.find_within(self.top_level, name);
        let entry = entry.ok_or_else(|| unknown::value(name, span, [].iter()))?;
        self.meant(entry.meaning.clone(), &Identifier { name: name.into(), span })
    }

    fn meant(&mut self, meaning: Meaning, Identifier { name, span }: &Identifier) -> Result<Term> {
        let span = *span;
        match meaning {
            Meaning::Variable(variable) => Ok(self.occurrence(variable, name.clone(), span)),
            Meaning::Constructor(constructor) => Ok(TermKind::Constructor(constructor).at(span)),
            Meaning::Withheld(reason) => Err(span.error(&*reason)),
            Meaning::Parameterised(variable, parameters) => {
                let arguments = parameters.iter().map(|name| self.at_top_level(name, span));
                let arguments = arguments.collect::<Result<_>>()?;
                let call = self.hidden(variable, span).apply(arguments, span);
                let note = format!(
                    "`{name}` uses the program's `f` and `g`, which must have types \
                    `x -> y` and `[y] -> y`. Define both."
                );
                Ok(TermKind::Noted(Box::new(call), note.into()).at(span))
            }
        }
    }

    /// A use of a variable that the user did not write.
    pub fn hidden(&mut self, variable: Variable, span: Span) -> Term {
        self.occurrence(variable, "".into(), span)
    }

    fn occurrence(&mut self, variable: Variable, name: Name, span: Span) -> Term {
        let id = self.used.len();
        self.used.push(variable);
        TermKind::Variable(Occurrence { id, variable, name }).at(span)
    }
}
