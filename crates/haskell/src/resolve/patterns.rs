//! Expressions that stand where a pattern should.

use super::operators::Grouped;
use super::resolver::Resolver;
use super::types::tuple_type;
use crate::environment::Meaning;
use crate::error::{Error, Result, Span, argument_count};
use crate::term::{Pattern, PatternKind};
use crate::tree::{Expression, Form, Identifier, Literal, is_constructor};

/// Reads patterns that may not bind a name twice between them.
struct Patterns<'r, 'a> {
    resolver: &'r mut Resolver<'a>,
    /// Where their variables begin in the resolver's scope.
    since: usize,
}

/// Both leave the variables in scope.
impl Resolver<'_> {
    pub fn pattern(&mut self, expression: &Expression) -> Result<Pattern> {
        Patterns { since: self.scope.len(), resolver: self }.one(expression)
    }

    pub fn patterns(&mut self, expressions: &[Expression]) -> Result<Vec<Pattern>> {
        Patterns { since: self.scope.len(), resolver: self }.all(expressions)
    }
}

impl Patterns<'_, '_> {
    fn all(&mut self, expressions: &[Expression]) -> Result<Vec<Pattern>> {
        expressions.iter().map(|expression| self.one(expression)).collect()
    }

    fn one(&mut self, Expression { form, span }: &Expression) -> Result<Pattern> {
        self.nested(*span, |this| this.shape(form, *span))
    }

    fn nested(
        &mut self,
        span: Span,
        shape: impl FnOnce(&mut Patterns) -> Result<PatternKind>,
    ) -> Result<Pattern> {
        let since = self.since;
        Ok(self
            .resolver
            .nested(span, |resolver| shape(&mut Patterns { resolver, since }))?
            .at(span))
    }

    fn shape(&mut self, form: &Form, span: Span) -> Result<PatternKind> {
        match form {
            Form::Wildcard => Ok(PatternKind::Anything),
            Form::Literal(literal) => Ok(PatternKind::Literal(literal.clone())),
            Form::Name(name) => match (Identifier { name: name.clone(), span }) {
                name if is_constructor(&name.name) => self.constructor(&name, vec![]),
                name => self.named(&name, PatternKind::Anything.at(span)),
            },
            Form::As(name, inner) => self.one(inner).and_then(|inner| self.named(name, inner)),
            Form::Apply(head, fields) => match &head.form {
                Form::Name(name) => {
                    let fields = self.all(fields)?;
                    self.constructor(&Identifier { name: name.clone(), span: head.span }, fields)
                }
                _ => Err(no_pattern(span)),
            },
            Form::Chain(links) => Ok(self.operation(&self.resolver.group(links)?)?.kind),
            Form::Bracketed(inner) => Ok(self.one(inner)?.kind),
            Form::Tuple(items) => Ok(PatternKind::Constructor(
                tuple_type(items.len(), span)?.constructor(0),
                self.all(items)?,
            )),
            Form::List(items) => self.all(items).map(PatternKind::List),
            Form::Annotated(..) => Err(span.unsupported("signatures in patterns")),
            _ => Err(no_pattern(span)),
        }
    }

    fn named(
        &mut self,
        Identifier { name, span }: &Identifier,
        inner: Pattern,
    ) -> Result<PatternKind> {
        let variable = self.resolver.bind(name, self.since).ok_or_else(|| {
            span.error(format!(
                "`{name}` stands twice in these patterns. Use two names, and compare them in a guard."
            ))
        })?;
        Ok(PatternKind::Named(variable, Box::new(inner)))
    }

    fn constructor(&self, identifier: &Identifier, fields: Vec<Pattern>) -> Result<PatternKind> {
        let Identifier { name, span } = identifier;
        let Meaning::Constructor(constructor) = self.resolver.look_up(identifier)?.meaning else {
            let message =
                format!("`{name}` is a function, and a pattern can hold only constructors.");
            return Err(span.error(message));
        };
        let wanted = self.resolver.environment.variant(constructor).fields.len();
        if fields.len() != wanted {
            let hint = if fields.is_empty() {
                " Put it in brackets with them."
            } else {
                ""
            };
            let (wanted, found) = (argument_count(wanted), fields.len());
            return Err(span.error(format!("`{name}` takes {wanted}, but has {found} here.{hint}")));
        }
        Ok(PatternKind::Constructor(constructor, fields))
    }

    fn operation(&mut self, grouped: &Grouped) -> Result<Pattern> {
        let span = grouped.span();
        self.nested(span, |this| match grouped {
            Grouped::Operand(operand) => this.shape(&operand.form, span),
            Grouped::Gap(_) => Err(no_pattern(span)),
            Grouped::Negated(_, operand) => match this.operation(operand)?.kind {
                PatternKind::Literal(Literal::Integer(number)) => {
                    Ok(PatternKind::Literal(Literal::Integer((-&*number).into())))
                }
                _ => Err(no_pattern(span)),
            },
            Grouped::Binary(left, operator, right) => {
                let (left, right) = (this.operation(left)?, this.operation(right)?);
                match &*operator.name {
                    "+" => plus(&left, &right).or_else(|| plus(&right, &left)).ok_or_else(|| {
                        span.error("A pattern with `+` is a variable and a number, as in `(n+1)`.")
                    }),
                    _ => this.constructor(operator, vec![left, right]),
                }
            }
        })
    }
}

fn plus(variable: &Pattern, number: &Pattern) -> Option<PatternKind> {
    match (&variable.kind, &number.kind) {
        (
            PatternKind::Named(..) | PatternKind::Anything,
            PatternKind::Literal(Literal::Integer(number)),
        ) => Some(PatternKind::Plus(Box::new(variable.clone()), number.clone())),
        _ => None,
    }
}

fn no_pattern(span: Span) -> Error {
    span.error("Expected a pattern, which is made of variables, constructors and literals.")
}
