//! Expressions as terms.

use super::operators::Grouped;
use super::resolver::Resolver;
use super::types::{signature, tuple_type};
use crate::error::{Result, Span};
use crate::term::{Alternative, Binding, Condition, Term, TermKind, Variable};
use crate::tree::{Declaration, Expression, Form, Identifier, Qualifier, Signature};
use crate::types::Constructor;

impl Resolver<'_> {
    pub fn term(&mut self, expression: &Expression) -> Result<Term> {
        self.scoped(expression.span, |this| this.term_of(&expression.form, expression.span))
    }

    pub fn terms(&mut self, expressions: &[Expression]) -> Result<Vec<Term>> {
        expressions.iter().map(|expression| self.term(expression)).collect()
    }

    fn term_of(&mut self, form: &Form, span: Span) -> Result<Term> {
        match form {
            Form::Name(name) => self.named(&Identifier { name: name.clone(), span }),
            Form::Library(name) => self.library(name, span),
            Form::Literal(literal) => Ok(TermKind::Literal(literal.clone()).at(span)),
            Form::Wildcard => Err(span.error("`_` can stand only in a pattern. Give it a name.")),
            Form::As(..) => Err(span.error("`@` can stand only in a pattern.")),
            Form::Apply(function, arguments) => {
                Ok(self.term(function)?.apply(self.terms(arguments)?, span))
            }
            Form::Chain(links) => self.section_or_operation(&self.group(links)?, span),
            Form::Bracketed(inner) => self.term(inner),
            Form::Tuple(items) => Ok(tuple(items.len(), span)?.apply(self.terms(items)?, span)),
            Form::TupleConstructor(components) => tuple(*components, span),
            Form::List(items) => Ok(TermKind::List(self.terms(items)?).at(span)),
            Form::Comprehension(item, qualifiers) => {
                self.comprehension(item, qualifiers, None, span)
            }
            Form::Lambda(clause) => {
                self.function(&[clause], span, "The lambda's pattern does not match its argument.")
            }
            Form::Let(declarations, result) => self.let_in(declarations, result, span),
            Form::If(parts) => self.if_then_else(parts, span),
            Form::Case(subject, clauses) => self.case_of(subject, clauses, span),
            Form::Annotated(inner, written) => self.annotated(inner, written, span),
        }
    }

    fn let_in(&mut self, locals: &[Declaration], result: &Expression, span: Span) -> Result<Term> {
        let conditions = vec![self.locals(locals)?];
        Ok(Term::exhaustive(vec![Alternative::new(conditions, self.term(result)?)], span))
    }

    fn if_then_else(&mut self, [test, yes, no]: &[Expression; 3], span: Span) -> Result<Term> {
        let yes = Alternative::new(vec![Condition::Holds(self.term(test)?)], self.term(yes)?);
        Ok(Term::exhaustive(vec![yes, Alternative::new(vec![], self.term(no)?)], span))
    }

    /// `e :: t` is `let x :: t; x = e in x`.
    fn annotated(&mut self, inner: &Expression, written: &Signature, span: Span) -> Result<Term> {
        let (variable, term) = (self.fresh(), self.term(inner)?);
        let signature = Some(signature(self.environment, written)?);
        let binding = Binding { variable, name: "".into(), signature, term };
        let conditions = vec![Condition::Let(vec![vec![binding]])];
        Ok(Term::exhaustive(vec![Alternative::new(conditions, self.hidden(variable, span))], span))
    }

    fn section_or_operation(&mut self, grouped: &Grouped, span: Span) -> Result<Term> {
        let Grouped::Binary(left, operator, right) = grouped else {
            return self.operation(grouped);
        };
        match (&**left, &**right) {
            (left, Grouped::Gap(_)) => {
                Ok(self.named(operator)?.apply(vec![self.operation(left)?], span))
            }
            // Through `flip`, so that all calls share the operand's value.
            (Grouped::Gap(_), right) => {
                let arguments = vec![self.named(operator)?, self.operation(right)?];
                Ok(self.library("flip", span)?.apply(arguments, span))
            }
            _ => self.operation(grouped),
        }
    }

    fn operation(&mut self, grouped: &Grouped) -> Result<Term> {
        let span = grouped.span();
        match grouped {
            Grouped::Operand(operand) => self.term(operand),
            Grouped::Gap(_) => {
                Err(span.error("The operand of this section needs its own brackets."))
            }
            Grouped::Negated(sign, operand) => self.nested(span, |this| {
                Ok(this
                    .library("negate", *sign)?
                    .apply(vec![this.operation(operand)?], span))
            }),
            Grouped::Binary(left, operator, right) => self.nested(span, |this| {
                let operands = vec![this.operation(left)?, this.operation(right)?];
                Ok(this.named(operator)?.apply(operands, span))
            }),
        }
    }

    /// The comprehension's items, followed by the list `rest` if there is one.
    fn comprehension(
        &mut self,
        item: &Expression,
        qualifiers: &[Qualifier],
        rest: Option<Variable>,
        span: Span,
    ) -> Result<Term> {
        let list = |this: &mut Self, rest: Option<Variable>| match rest {
            Some(rest) => this.hidden(rest, span),
            None => TermKind::List(vec![]).at(span),
        };
        let Some((first, later)) = qualifiers.split_first() else {
            let fields = vec![self.term(item)?, list(self, rest)];
            return Ok(TermKind::Constructor(Constructor::CONS).at(span).apply(fields, span));
        };
        let provided = |this: &mut Self, condition, rest| {
            let items = this.nested(span, |this| this.comprehension(item, later, rest, span))?;
            let otherwise = Alternative::new(vec![], list(this, rest));
            Ok(Term::exhaustive(vec![Alternative::new(vec![condition], items), otherwise], span))
        };
        let Qualifier::Generator { pattern, from } = first else {
            let condition = self.condition(first)?;
            return provided(self, condition, rest);
        };
        let (from, drawn, others) = (self.term(from)?, self.fresh(), self.fresh());
        let matches = Condition::Matches(self.hidden(drawn, span), self.pattern(pattern)?);
        let body = self.nested(span, |this| provided(this, matches, Some(others)))?;
        let step = TermKind::Lambda(vec![drawn, others], Box::new(body)).at(span);
        Ok(self
            .library("drawEach", span)?
            .apply(vec![list(self, rest), from, step], span))
    }
}

fn tuple(components: usize, span: Span) -> Result<Term> {
    Ok(TermKind::Constructor(tuple_type(components, span)?.constructor(0)).at(span))
}
