//! What is in scope.

use std::iter;

use super::unknown;
use crate::environment::{Entry, Environment, Meaning};
use crate::error::{Result, Span};
use crate::limits::MAX_NESTING;
use crate::term::{Occurrence, Term, TermKind, Variable};
use crate::tree::{Identifier, Name, TypeDeclaration};

/// The paper writes a type's name for the function that maps over it. These are the two names,
/// each with its function.
const MAPS: [(&str, &str); 2] = [("B", "mapB"), ("L", "map")];

pub struct Resolver<'a> {
    pub environment: &'a Environment,
    /// What is in scope beyond the environment, innermost last.
    pub scope: Vec<(Name, Entry)>,
    /// How much of `scope` is the module's top level.
    top_level: usize,
    /// The variable of each occurrence so far, by the `id` of the occurrence.
    pub used: Vec<Variable>,
    /// The number that the next fresh variable gets.
    next_variable: usize,
    /// How many calls of [`Self::nested`] are under way.
    depth: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(environment: &'a Environment) -> Self {
        Self {
            environment,
            scope: vec![],
            top_level: 0,
            used: vec![],
            next_variable: environment.globals.len(),
            depth: 0,
        }
    }

    /// Marks what is in scope now as the top level of a module that declares `types`.
    pub fn close_top_level(&mut self, types: &[TypeDeclaration]) {
        // A module that declares `B` or `L` may also use that name for the map, unless it has made
        // it a constructor. This is how the paper's own module gets the two names.
        for (type_name, map) in MAPS {
            let is_declared = types.iter().any(|declaration| &*declaration.name.name == type_name);
            if is_declared
                && !self.is_constructor(type_name)
                && let Some(map) = self.find(map)
            {
                self.scope.push((type_name.into(), map.clone()));
            }
        }
        self.top_level = self.scope.len();
    }

    fn is_constructor(&self, name: &str) -> bool {
        matches!(self.find(name), Some(Entry { meaning: Meaning::Constructor(_), .. }))
    }

    /// A new variable, which is not brought into scope.
    pub fn fresh(&mut self) -> Variable {
        let variable = Variable(self.next_variable);
        self.next_variable += 1;
        variable
    }

    /// Brings a new variable into scope. Returns `None` if the scope has its name already, at
    /// position `since` or later.
    pub fn bind(&mut self, name: &Name, since: usize) -> Option<Variable> {
        if self.scope[since..].iter().any(|(other, _)| other == name) {
            return None;
        }
        let variable = self.fresh();
        self.scope.push((name.clone(), Meaning::Variable(variable).into()));
        Some(variable)
    }

    /// Runs `resolve` one level deeper, and then takes out of scope whatever it brought in.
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

    /// Runs `resolve` one level deeper. Every recursion that builds a term goes through here. That
    /// bounds the depth of terms, so the later stages can recurse over them without a check.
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

    fn find(&self, name: &str) -> Option<&Entry> {
        self.find_within(self.scope.len(), name)
    }

    /// Looks for `name` among the first `length` names of the scope, and then in the environment.
    fn find_within(&self, length: usize, name: &str) -> Option<&Entry> {
        match self.scope[..length].iter().rfind(|(other, _)| &**other == name) {
            Some((_, entry)) => Some(entry),
            None => self.environment.values.get(name),
        }
    }

    /// What a name means here, or an error that suggests a similar name.
    pub fn look_up(&self, Identifier { name, span }: &Identifier) -> Result<&Entry> {
        self.find(name)
            .ok_or_else(|| unknown::value(name, *span, self.usable_names()))
    }

    /// The names that may be used here. The innermost come first, to be suggested before others.
    fn usable_names(&self) -> impl Iterator<Item = &Name> {
        let locals = self.scope.iter().rev().map(|(name, _)| name);
        let globals = self
            .environment
            .values
            .iter()
            .filter(|(_, entry)| !matches!(entry.meaning, Meaning::Withheld(_)))
            .map(|(name, _)| name);
        locals.chain(globals)
    }

    /// The term that a name stands for here.
    pub fn named(&mut self, identifier: &Identifier) -> Result<Term> {
        let meaning = self.look_up(identifier)?.meaning.clone();
        self.term_for(meaning, identifier)
    }

    /// The library's function of this name, even if the program has defined its own.
    pub fn library(&mut self, name: &str, span: Span) -> Result<Term> {
        // The library is loaded first, so the first global of this name is the library's.
        let globals = &self.environment.globals;
        match globals.iter().position(|global| &*global.name == name) {
            Some(index) => Ok(self.hidden(Variable(index), span)),
            // This is the library's own module that defines the function.
            None => self.at_top_level(name, span),
        }
    }

    /// The term that a name stands for at the top level, whatever local names shadow it.
    fn at_top_level(&mut self, name: &str, span: Span) -> Result<Term> {
        let Some(entry) = self.find_within(self.top_level, name) else {
            return Err(unknown::value(name, span, iter::empty()));
        };
        self.term_for(entry.meaning.clone(), &Identifier { name: name.into(), span })
    }

    fn term_for(
        &mut self,
        meaning: Meaning,
        Identifier { name, span }: &Identifier,
    ) -> Result<Term> {
        let span = *span;
        match meaning {
            Meaning::Variable(variable) => Ok(self.occurrence(variable, name.clone(), span)),
            Meaning::Constructor(constructor) => Ok(TermKind::Constructor(constructor).at(span)),
            Meaning::Withheld(reason) => Err(span.error(&*reason)),
            Meaning::Parameterised(variable, parameters) => {
                let mut arguments = vec![];
                for parameter in parameters {
                    arguments.push(self.at_top_level(parameter, span)?);
                }
                let call = self.hidden(variable, span).apply(arguments, span);
                // The user never wrote these arguments, so an error in them needs explaining.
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
