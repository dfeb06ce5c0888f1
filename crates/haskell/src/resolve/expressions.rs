//! Expressions as terms.

use super::comprehensions::Comprehension;
use super::operators::Grouped;
use super::resolver::Resolver;
use super::types::{signature, tuple_type};
use crate::error::{Result, Span};
use crate::term::{Alternative, Binding, Condition, Term, TermKind};
use crate::tree::{Declaration, Expression, Form, Identifier, Signature};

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
                self.comprehension(Comprehension { item, qualifiers, span }, None)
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
        let alternative = Alternative::new(conditions, self.term(result)?);
        Ok(Term::exhaustive(vec![alternative], span))
    }

    fn if_then_else(&mut self, [test, yes, no]: &[Expression; 3], span: Span) -> Result<Term> {
        let test = Condition::Holds(self.term(test)?);
        let yes = Alternative::new(vec![test], self.term(yes)?);
        let no = Alternative::new(vec![], self.term(no)?);
        Ok(Term::exhaustive(vec![yes, no], span))
    }

    /// Turns `e :: t` into `let x :: t; x = e in x`, so that inference needs no rule for it.
    fn annotated(&mut self, inner: &Expression, written: &Signature, span: Span) -> Result<Term> {
        let variable = self.fresh();
        let term = self.term(inner)?;
        let signature = Some(signature(self.environment, written)?);
        let binding = Binding { variable, name: "".into(), signature, term };
        let conditions = vec![Condition::Let(vec![vec![binding]])];
        let alternative = Alternative::new(conditions, self.hidden(variable, span));
        Ok(Term::exhaustive(vec![alternative], span))
    }

    fn section_or_operation(&mut self, grouped: &Grouped, span: Span) -> Result<Term> {
        let Grouped::Binary(left, operator, right) = grouped else {
            return self.operation(grouped);
        };
        match (&**left, &**right) {
            (left, Grouped::Gap(_)) => {
                Ok(self.named(operator)?.apply(vec![self.operation(left)?], span))
            }
            // `(+ e)` becomes `flip (+) e`. A lambda would evaluate `e` again at each call.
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
            // A gap is here only if the section's operator is not the outermost, as in `(* 1 + 2)`.
            Grouped::Gap(_) => {
                Err(span.error("The operand of this section needs its own brackets."))
            }
            Grouped::Negated(sign, operand) => self.nested(span, |this| {
                let negate = this.library("negate", *sign)?;
                Ok(negate.apply(vec![this.operation(operand)?], span))
            }),
            Grouped::Binary(left, operator, right) => self.nested(span, |this| {
                let operands = vec![this.operation(left)?, this.operation(right)?];
                Ok(this.named(operator)?.apply(operands, span))
            }),
        }
    }
}

/// The constructor of the tuples that have this many components.
fn tuple(components: usize, span: Span) -> Result<Term> {
    let constructor = tuple_type(components, span)?.constructor(0);
    Ok(TermKind::Constructor(constructor).at(span))
}
