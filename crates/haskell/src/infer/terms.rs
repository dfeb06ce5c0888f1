//! The types of terms and patterns. What is expected is handed inwards, so that an error is found
//! at the smallest part that is wrong.

use std::iter;

use super::checker::Checker;
use super::wording::Role;
use crate::error::{Error, Result, Span, argument_count};
use crate::term::{
    Alternative, Condition, Consequence, Pattern, PatternKind, Term, TermKind, Variable,
};
use crate::tree::Literal;
use crate::types::{Type, TypeId};

impl Checker<'_> {
    pub fn check(&mut self, term: &Term, expected: &Type, role: Role) -> Result<()> {
        let span = term.span;
        let found = match &term.kind {
            TermKind::Literal(literal) => type_of(literal),
            TermKind::Variable(occurrence) => self.instantiate(occurrence, span)?,
            TermKind::Constructor(constructor) => {
                let (fields, made) = self.constructor(*constructor, span)?;
                Type::function(fields.into_iter(), made)
            }
            TermKind::List(items) => return self.list(items, expected, span, role),
            TermKind::Apply(function, given) => {
                return self.call(function, given, expected, span, role);
            }
            TermKind::Lambda(parameters, body) => {
                return self.lambda(parameters, body, expected, span);
            }
            TermKind::Match(alternatives, _) => {
                return self.alternatives(alternatives, expected, role);
            }
            TermKind::Noted(inner, note) => self.infer(inner).map_err(|error| Error {
                message: format!("{note} {}", error.message),
                ..error
            })?,
        };
        self.expect(expected, &found, span, role)
    }

    fn infer(&mut self, term: &Term) -> Result<Type> {
        let found = self.unifier.fresh();
        self.check(term, &found, Role::Other)?;
        Ok(found)
    }

    fn list(&mut self, items: &[Term], expected: &Type, span: Span, role: Role) -> Result<()> {
        let item = self.unifier.fresh();
        self.around_parts(&Type::list(item.clone()), expected, span, role, |this| {
            items.iter().try_for_each(|it| this.check(it, &item, Role::Item))
        })
    }

    /// Checks the parts of what has the type `made`: with the help of what is expected if that
    /// fits, and else first, so that the error can say more about what was found.
    fn around_parts(
        &mut self,
        made: &Type,
        expected: &Type,
        span: Span,
        role: Role,
        check_parts: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let fits = self.unifier.unify(expected, made).is_ok();
        check_parts(self)?;
        if fits {
            Ok(())
        } else {
            self.expect(expected, made, span, role)
        }
    }

    fn call(
        &mut self,
        function: &Term,
        given: &[Term],
        expected: &Type,
        span: Span,
        role: Role,
    ) -> Result<()> {
        let name = self.name_of(function);
        let whole = self.infer(function)?;
        let mut rest = whole.clone();
        let mut postponed = vec![];
        for (index, argument) in given.iter().enumerate() {
            let Some((from, to)) = self.split_function(&rest, span)? else {
                return Err(self.too_many(&name, &whole, index, argument.span)?);
            };
            match function.kind {
                TermKind::Constructor(_) => postponed.push((argument, from, index)),
                _ => self.check(argument, &from, Role::Argument(&name, index))?,
            }
            rest = to;
        }
        if postponed.is_empty() {
            return self.expect(expected, &rest, span, role);
        }
        self.around_parts(&rest, expected, span, role, |this| {
            postponed.iter().try_for_each(|(field, wanted, index)| {
                this.check(field, wanted, Role::Argument(&name, *index))
            })
        })
    }

    /// Empty if the user knows it by none.
    pub fn name_of(&self, function: &Term) -> String {
        match &function.kind {
            TermKind::Variable(occurrence) => occurrence.name.to_string(),
            TermKind::Constructor(it) if !it.data_type.is_tuple() => {
                self.environment.variant(*it).name.to_string()
            }
            _ => String::new(),
        }
    }

    fn too_many(&self, name: &str, whole: &Type, taken: usize, span: Span) -> Result<Error> {
        let subject = if name.is_empty() {
            "what comes before it".into()
        } else {
            format!("`{name}`")
        };
        let whole = self.describe(whole, span)?;
        let takes = if taken == 0 {
            "is no function".into()
        } else {
            format!("takes {}", argument_count(taken))
        };
        Ok(span.error(format!(
            "This is one argument too many: {subject} has type `{whole}`, and {takes}. \
            Brackets, a comma or an operator may be missing."
        )))
    }

    fn lambda(
        &mut self,
        parameters: &[Variable],
        body: &Term,
        expected: &Type,
        span: Span,
    ) -> Result<()> {
        let mut rest = expected.clone();
        for parameter in parameters {
            let Some((from, to)) = self.split_function(&rest, span)? else {
                let (expected, count) =
                    (self.describe(expected, span)?, argument_count(parameters.len()));
                return Err(
                    span.error(format!("Expected `{expected}`, but found a function of {count}."))
                );
            };
            self.assume(*parameter, from);
            rest = to;
        }
        self.check(body, &rest, Role::Result)
    }

    fn alternatives(&mut self, all: &[Alternative], expected: &Type, role: Role) -> Result<()> {
        for Alternative { conditions, consequence } in all {
            conditions
                .iter()
                .try_for_each(|condition| self.condition(condition))?;
            match consequence {
                Consequence::Result(result) => self.check(result, expected, role)?,
                Consequence::FirstOf(inner) => self.alternatives(inner, expected, role)?,
            }
        }
        Ok(())
    }

    fn condition(&mut self, condition: &Condition) -> Result<()> {
        match condition {
            Condition::Matches(subject, pattern) => {
                let subject = self.infer(subject)?;
                self.pattern(pattern, &subject)
            }
            Condition::Holds(test) => {
                self.check(test, &Type::simple(TypeId::BOOL), Role::Condition)
            }
            Condition::Let(groups) => self.groups(groups),
        }
    }

    fn pattern(&mut self, Pattern { kind, span }: &Pattern, subject: &Type) -> Result<()> {
        let (parts, matched): (Vec<(&Pattern, Type)>, _) = match kind {
            PatternKind::Anything => return Ok(()),
            PatternKind::Named(variable, inner) => {
                self.assume(*variable, subject.clone());
                return self.pattern(inner, subject);
            }
            PatternKind::Literal(literal) => (vec![], type_of(literal)),
            PatternKind::Plus(rest, _) => {
                (vec![(rest, Type::simple(TypeId::INTEGER))], Type::simple(TypeId::INTEGER))
            }
            PatternKind::Constructor(constructor, fields) => {
                let (types, made) = self.constructor(*constructor, *span)?;
                (iter::zip(fields, types).collect(), made)
            }
            PatternKind::List(items) => {
                let item = self.unifier.fresh();
                (items.iter().map(|it| (it, item.clone())).collect(), Type::list(item))
            }
        };
        self.expect(subject, &matched, *span, Role::Pattern)?;
        parts
            .iter()
            .try_for_each(|(part, subject)| self.pattern(part, subject))
    }
}

fn type_of(literal: &Literal) -> Type {
    match literal {
        Literal::Integer(_) => Type::simple(TypeId::INTEGER),
        Literal::Char(_) => Type::simple(TypeId::CHAR),
        Literal::String(_) => Type::list(Type::simple(TypeId::CHAR)),
    }
}
