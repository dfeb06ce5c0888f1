//! The types of patterns and literals.

use std::iter;

use super::checker::{Checker, ConstructorType};
use super::wording::Role;
use crate::error::Result;
use crate::term::{Pattern, PatternKind};
use crate::tree::Literal;
use crate::types::{Type, TypeId};

impl Checker<'_> {
    /// Checks that `pattern` can match a value of the type `subject`, and gives its variables
    /// their types. A pattern is checked before its parts, so an error is at the outermost misfit.
    pub fn check_pattern(&mut self, pattern: &Pattern, subject: &Type) -> Result<()> {
        let span = pattern.span;
        match &pattern.kind {
            PatternKind::Anything => {}
            PatternKind::Named(variable, inner) => {
                self.assume(*variable, subject.clone());
                self.check_pattern(inner, subject)?;
            }
            PatternKind::Literal(literal) => {
                self.expect(subject, &type_of_literal(literal), span, Role::Pattern)?;
            }
            PatternKind::Plus(rest, _) => {
                let integer = Type::simple(TypeId::INTEGER);
                self.expect(subject, &integer, span, Role::Pattern)?;
                self.check_pattern(rest, &integer)?;
            }
            PatternKind::Constructor(constructor, parts) => {
                let ConstructorType { fields, result } =
                    self.instantiate_constructor(*constructor, span)?;
                self.expect(subject, &result, span, Role::Pattern)?;
                for (part, field) in iter::zip(parts, &fields) {
                    self.check_pattern(part, field)?;
                }
            }
            PatternKind::List(items) => {
                let item_type = self.unifier.fresh();
                self.expect(subject, &Type::list(item_type.clone()), span, Role::Pattern)?;
                for item in items {
                    self.check_pattern(item, &item_type)?;
                }
            }
        }
        Ok(())
    }
}

pub fn type_of_literal(literal: &Literal) -> Type {
    match literal {
        Literal::Integer(_) => Type::simple(TypeId::INTEGER),
        Literal::Char(_) => Type::simple(TypeId::CHAR),
        Literal::String(_) => Type::list(Type::simple(TypeId::CHAR)),
    }
}
