//! Clauses and guards as alternatives.

use std::iter;

use super::resolver::Resolver;
use crate::error::{Result, Span};
use crate::term::{Alternative, Condition, Consequence, Pattern, Term, TermKind, Variable};
use crate::tree::{Body, Clause, Declaration, Expression, GuardedResult, Qualifier};

impl Resolver<'_> {
    /// The function that `clauses` define, which stops with the message `failure` if none matches.
    /// They all have the same number of patterns. If that is zero, the result is not a lambda.
    pub fn function(&mut self, clauses: &[&Clause], span: Span, failure: &str) -> Result<Term> {
        let parameters: Vec<_> = clauses[0].patterns.iter().map(|_| self.fresh()).collect();
        let alternatives = self.clauses(clauses.iter().copied(), &parameters, span)?;
        let body = Term::first_of(alternatives, failure, span);
        if parameters.is_empty() {
            return Ok(body);
        }
        Ok(TermKind::Lambda(parameters, Box::new(body)).at(span))
    }

    pub fn case_of(
        &mut self,
        subject: &Expression,
        clauses: &[Clause],
        span: Span,
    ) -> Result<Term> {
        // The subject gets a variable, so that all the clauses share one evaluation of it.
        let variable = self.fresh();
        let naming = Condition::Matches(self.term(subject)?, Pattern::variable(variable, span));
        let clauses = self.clauses(clauses.iter(), &[variable], span)?;

        let alternative = Alternative {
            conditions: vec![naming],
            consequence: Consequence::FirstOf(clauses),
        };
        Ok(Term::first_of(vec![alternative], "No pattern of this `case` matches the value.", span))
    }

    /// An alternative for each clause, which matches the clause's patterns against `subjects`.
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
        let patterns = self.patterns(&clause.patterns)?;
        let mut conditions = vec![];
        for (pattern, subject) in iter::zip(patterns, subjects) {
            let subject = self.hidden(*subject, pattern.span);
            conditions.push(Condition::Matches(subject, pattern));
        }
        self.body(conditions, &clause.body)
    }

    /// The alternative that tries the guards of `body`, once `conditions` hold.
    pub fn body(&mut self, mut conditions: Vec<Condition>, body: &Body) -> Result<Alternative> {
        // A `where` is written last, but its names are in scope in all the guards and results.
        if !body.locals.is_empty() {
            conditions.push(self.locals(&body.locals)?);
        }
        let mut results = vec![];
        for guarded in &body.results {
            results.push(self.scoped(guarded.result.span, |this| this.guarded_result(guarded))?);
        }
        Ok(Alternative {
            conditions,
            consequence: Consequence::FirstOf(results),
        })
    }

    fn guarded_result(&mut self, guarded: &GuardedResult) -> Result<Alternative> {
        let mut conditions = vec![];
        for guard in &guarded.guards {
            conditions.push(self.condition(guard)?);
        }
        Ok(Alternative::new(conditions, self.term(&guarded.result)?))
    }

    /// Resolves a guard, and leaves its variables in scope.
    pub fn condition(&mut self, guard: &Qualifier) -> Result<Condition> {
        match guard {
            Qualifier::Test(test) => self.term(test).map(Condition::Holds),
            Qualifier::Generator { pattern, from } => {
                Ok(Condition::Matches(self.term(from)?, self.pattern(pattern)?))
            }
            Qualifier::Let(declarations) => self.locals(declarations),
        }
    }

    /// Resolves the declarations of a `let` or a `where`, and leaves their names in scope.
    pub fn locals(&mut self, declarations: &[Declaration]) -> Result<Condition> {
        let definitions = self.declare(declarations)?;
        self.define(definitions).map(Condition::Let)
    }
}
