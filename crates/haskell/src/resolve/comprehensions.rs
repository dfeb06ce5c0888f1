//! List comprehensions as terms.
//!
//! Each part of a comprehension is given the list `rest` that comes after its own items. So the
//! result is built with `:` alone, and no lists are appended:
//!
//! | Comprehension | Term |
//! |---|---|
//! | `[e \| ]` | `e : rest` |
//! | `[e \| test, …]` | If `test` holds, `[e \| …]`, and otherwise `rest` |
//! | `[e \| p <- xs, …]` | `drawEach rest xs step` |
//!
//! `drawEach` is a right fold. Its `step` takes one element and the list for the later elements,
//! and treats matching the element against `p` as a test.

use super::resolver::Resolver;
use crate::error::{Result, Span};
use crate::term::{Alternative, Condition, Term, TermKind, Variable};
use crate::tree::{Expression, Qualifier};
use crate::types::Constructor;

/// A comprehension, or what is left of one after its first qualifiers.
#[derive(Clone, Copy)]
pub struct Comprehension<'t> {
    pub item: &'t Expression,
    pub qualifiers: &'t [Qualifier],
    pub span: Span,
}

impl Resolver<'_> {
    /// The comprehension's items, followed by the list `rest` if there is one.
    pub fn comprehension(
        &mut self,
        comprehension: Comprehension,
        rest: Option<Variable>,
    ) -> Result<Term> {
        let Comprehension { item, qualifiers, span } = comprehension;
        let Some((first, later)) = qualifiers.split_first() else {
            let fields = vec![self.term(item)?, self.rest_of_list(rest, span)];
            return Ok(TermKind::Constructor(Constructor::CONS).at(span).apply(fields, span));
        };

        let inner = Comprehension { qualifiers: later, ..comprehension };
        if let Qualifier::Generator { pattern, from } = first {
            return self.generator(pattern, from, inner, rest);
        }
        let condition = self.condition(first)?;
        self.items_if(condition, inner, rest)
    }

    /// The items of `inner` for each element of `from` that matches `pattern`, followed by `rest`.
    fn generator(
        &mut self,
        pattern: &Expression,
        from: &Expression,
        inner: Comprehension,
        rest: Option<Variable>,
    ) -> Result<Term> {
        let span = inner.span;
        // The list is resolved first, because the pattern's variables are not in scope in it.
        let from = self.term(from)?;

        let element = self.fresh();
        let later_items = self.fresh();
        let matches = Condition::Matches(self.hidden(element, span), self.pattern(pattern)?);
        let body = self.nested(span, |this| this.items_if(matches, inner, Some(later_items)))?;
        let step = TermKind::Lambda(vec![element, later_items], Box::new(body)).at(span);

        let draw_each = self.library("drawEach", span)?;
        Ok(draw_each.apply(vec![self.rest_of_list(rest, span), from, step], span))
    }

    /// The items of `inner` followed by `rest` if `condition` holds, and otherwise just `rest`.
    fn items_if(
        &mut self,
        condition: Condition,
        inner: Comprehension,
        rest: Option<Variable>,
    ) -> Result<Term> {
        let span = inner.span;
        let items = self.nested(span, |this| this.comprehension(inner, rest))?;
        let holds = Alternative::new(vec![condition], items);
        let otherwise = Alternative::new(vec![], self.rest_of_list(rest, span));
        Ok(Term::exhaustive(vec![holds, otherwise], span))
    }

    fn rest_of_list(&mut self, rest: Option<Variable>, span: Span) -> Term {
        match rest {
            Some(rest) => self.hidden(rest, span),
            None => TermKind::List(vec![]).at(span),
        }
    }
}
