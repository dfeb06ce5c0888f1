//! Clauses and guards as alternatives.

use super::resolver::Resolver;
use crate::error::{Result, Span};
use crate::term::{Alternative, Condition, Consequence, Pattern, Term, TermKind, Variable};
use crate::tree::{Body, Clause, Declaration, Expression, GuardedResult, Qualifier};

impl Resolver<'_> {
    /// The clauses all have as many patterns. If that is none, the result is no lambda.
    pub fn function(&mut self, clauses: &[&Clause], span: Span, failure: &str) -> Result<Term> {
        let parameters: Vec<_> = clauses[0].patterns.iter().map(|_| self.fresh()).collect();
        let alternatives = self.clauses(clauses.iter().copied(), &parameters, span)?;
        let body = TermKind::Match(alternatives, Box::new(span.error(failure))).at(span);
        Ok(if parameters.is_empty() {
            body
        } else {
            TermKind::Lambda(parameters, body.into()).at(span)
        })
    }

    pub fn case_of(
        &mut self,
        subject: &Expression,
        clauses: &[Clause],
        span: Span,
    ) -> Result<Term> {
        let variable = self.fresh();
        let naming = Condition::Matches(self.term(subject)?, Pattern::variable(variable, span));
        let consequence = Consequence::FirstOf(self.clauses(clauses.iter(), &[variable], span)?);
        let failure = Box::new(span.error("No pattern of this `case` matches the value."));
        Ok(TermKind::Match(vec![Alternative { conditions: vec![naming], consequence }], failure)
            .at(span))
    }

    fn clauses<'t>(
        &mut self,
        clauses: impl Iterator<Item = &'t Clause>,
        subjects: &[Variable],
        span: Span,
    ) -> Result<Vec<Alternative>> {
        clauses
            .map(|clause| self.scoped(span, |this| this.clause(clause, subjects)))
            .collect()
    }

    fn clause(&mut self, clause: &Clause, subjects: &[Variable]) -> Result<Alternative> {
        let patterns = self.patterns(&clause.patterns)?.into_iter().zip(subjects);
        let conditions = patterns.map(|(pattern, subject)| {
            Condition::Matches(self.hidden(*subject, pattern.span), pattern)
        });
        let conditions = conditions.collect();
        self.body(conditions, &clause.body)
    }

    pub fn body(&mut self, mut conditions: Vec<Condition>, body: &Body) -> Result<Alternative> {
        if !body.locals.is_empty() {
            conditions.push(self.locals(&body.locals)?);
        }
        let results = body.results.iter().map(|GuardedResult { guards, result }| {
            self.scoped(result.span, |this| {
                let guards = guards.iter().map(|guard| this.condition(guard));
                Ok(Alternative::new(guards.collect::<Result<_>>()?, this.term(result)?))
            })
        });
        Ok(Alternative {
            conditions,
            consequence: Consequence::FirstOf(results.collect::<Result<_>>()?),
        })
    }

    /// Leaves the guard's variables in scope.
    pub fn condition(&mut self, guard: &Qualifier) -> Result<Condition> {
        match guard {
            Qualifier::Test(test) => self.term(test).map(Condition::Holds),
            Qualifier::Generator { pattern, from } => {
                Ok(Condition::Matches(self.term(from)?, self.pattern(pattern)?))
            }
            Qualifier::Let(declarations) => self.locals(declarations),
        }
    }

    /// Leaves the declared names in scope.
    pub fn locals(&mut self, declarations: &[Declaration]) -> Result<Condition> {
        let definitions = self.declare(declarations)?;
        self.define(definitions).map(Condition::Let)
    }
}
