//! The types of terms. The expected type is handed inwards, so that an error is found at the
//! smallest part that is wrong.

use super::checker::{Checker, ConstructorType};
use super::patterns::type_of_literal;
use super::wording::{Role, too_many_arguments};
use crate::error::{Error, Result, Span, argument_count};
use crate::term::{Alternative, Condition, Consequence, Term, TermKind, Variable};
use crate::types::{Type, TypeId};

impl Checker<'_> {
    /// Checks that `term` has the type `expected`. Its `role` only changes the wording of an error.
    pub fn check(&mut self, term: &Term, expected: &Type, role: Role) -> Result<()> {
        let span = term.span;
        let found = match &term.kind {
            TermKind::List(items) => return self.check_list(items, expected, span, role),
            TermKind::Apply(function, arguments) => {
                return self.check_call(function, arguments, expected, span, role);
            }
            TermKind::Lambda(parameters, body) => {
                return self.check_lambda(parameters, body, expected, span);
            }
            TermKind::Match(alternatives, _) => {
                return self.check_alternatives(alternatives, expected, role);
            }
            TermKind::Literal(literal) => type_of_literal(literal),
            TermKind::Variable(occurrence) => self.instantiate(occurrence, span)?,
            TermKind::Constructor(constructor) => {
                let ConstructorType { fields, result } =
                    self.instantiate_constructor(*constructor, span)?;
                Type::function(fields.into_iter(), result)
            }
            // This is inferred on its own, since the note explains only errors inside the term.
            TermKind::Noted(inner, note) => self.infer(inner).map_err(|error| Error {
                message: format!("{note} {}", error.message),
                ..error
            })?,
        };
        self.expect(expected, &found, span, role)
    }

    /// The type of a term of which nothing is expected.
    fn infer(&mut self, term: &Term) -> Result<Type> {
        let found = self.unifier.fresh();
        self.check(term, &found, Role::Other)?;
        Ok(found)
    }

    fn check_list(
        &mut self,
        items: &[Term],
        expected: &Type,
        span: Span,
        role: Role,
    ) -> Result<()> {
        let item_type = self.unifier.fresh();
        let list_type = Type::list(item_type.clone());
        self.check_structure(&list_type, expected, span, role, |checker| {
            for item in items {
                checker.check(item, &item_type, Role::Item)?;
            }
            Ok(())
        })
    }

    /// Checks a list or a constructor's call, which has the type `whole`, together with its parts.
    fn check_structure(
        &mut self,
        whole: &Type,
        expected: &Type,
        span: Span,
        role: Role,
        check_parts: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        // Unifying first tells each part what is expected of it, so a wrong part gets the blame.
        let fits = self.unifier.unify(expected, whole).is_ok();
        check_parts(self)?;
        if fits {
            return Ok(());
        }
        // A misfit of the whole is reported only now, so the message says `[Bool]` and not `[a]`.
        self.expect(expected, whole, span, role)
    }

    fn check_call(
        &mut self,
        function: &Term,
        arguments: &[Term],
        expected: &Type,
        span: Span,
        role: Role,
    ) -> Result<()> {
        let name = self.name_of(function);
        let function_type = self.infer(function)?;
        let is_constructor = matches!(function.kind, TermKind::Constructor(_));

        let mut remaining_type = function_type.clone();
        let mut field_types = vec![];
        for (index, argument) in arguments.iter().enumerate() {
            let Some((from, to)) = self.split_function(&remaining_type, span)? else {
                let described = self.describe(&function_type, argument.span)?;
                return Err(argument.span.error(too_many_arguments(&name, &described, index)));
            };
            // A constructor's fields wait until its result has been unified with `expected`. So
            // `Just 'a'` in place of a `Maybe Bool` is blamed on the `'a'`, as in a list.
            if is_constructor {
                field_types.push(from);
            } else {
                self.check(argument, &from, Role::Argument(&name, index))?;
            }
            remaining_type = to;
        }

        if field_types.is_empty() {
            return self.expect(expected, &remaining_type, span, role);
        }
        self.check_structure(&remaining_type, expected, span, role, |checker| {
            for (index, field) in arguments.iter().enumerate() {
                checker.check(field, &field_types[index], Role::Argument(&name, index))?;
            }
            Ok(())
        })
    }

    /// What a message calls `term`. This is empty if the user knows it by no name.
    pub fn name_of(&self, term: &Term) -> String {
        match &term.kind {
            TermKind::Variable(occurrence) => occurrence.name.to_string(),
            TermKind::Constructor(constructor) if !constructor.data_type.is_tuple() => {
                self.environment.variant(*constructor).name.to_string()
            }
            _ => String::new(),
        }
    }

    fn check_lambda(
        &mut self,
        parameters: &[Variable],
        body: &Term,
        expected: &Type,
        span: Span,
    ) -> Result<()> {
        let mut remaining_type = expected.clone();
        for parameter in parameters {
            let Some((from, to)) = self.split_function(&remaining_type, span)? else {
                let expected = self.describe(expected, span)?;
                let count = argument_count(parameters.len());
                let message = format!("Expected `{expected}`, but found a function of {count}.");
                return Err(span.error(message));
            };
            self.assume(*parameter, from);
            remaining_type = to;
        }
        self.check(body, &remaining_type, Role::Result)
    }

    fn check_alternatives(
        &mut self,
        alternatives: &[Alternative],
        expected: &Type,
        role: Role,
    ) -> Result<()> {
        for Alternative { conditions, consequence } in alternatives {
            for condition in conditions {
                self.check_condition(condition)?;
            }
            match consequence {
                Consequence::Result(result) => self.check(result, expected, role)?,
                Consequence::FirstOf(inner) => self.check_alternatives(inner, expected, role)?,
            }
        }
        Ok(())
    }

    fn check_condition(&mut self, condition: &Condition) -> Result<()> {
        match condition {
            Condition::Matches(subject, pattern) => {
                let subject_type = self.infer(subject)?;
                self.check_pattern(pattern, &subject_type)
            }
            Condition::Holds(test) => {
                self.check(test, &Type::simple(TypeId::BOOL), Role::Condition)
            }
            Condition::Let(groups) => self.check_groups(groups),
        }
    }
}
