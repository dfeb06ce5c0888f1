//! Patterns, which the parser has read as expressions.

use super::operators::Grouped;
use super::resolver::Resolver;
use super::types::tuple_type;
use crate::environment::Meaning;
use crate::error::{Error, Result, Span, argument_count};
use crate::term::{Pattern, PatternKind};
use crate::tree::{Expression, Form, Identifier, Literal, is_constructor};

/// Reads patterns that may not bind a name twice between them.
struct PatternReader<'r, 'a> {
    resolver: &'r mut Resolver<'a>,
    /// Where their variables begin in the resolver's scope.
    since: usize,
}

impl Resolver<'_> {
    /// Resolves a pattern, and leaves its variables in scope.
    pub fn pattern(&mut self, expression: &Expression) -> Result<Pattern> {
        PatternReader { since: self.scope.len(), resolver: self }.read(expression)
    }

    /// Resolves the patterns of one clause, and leaves their variables in scope.
    pub fn patterns(&mut self, expressions: &[Expression]) -> Result<Vec<Pattern>> {
        PatternReader { since: self.scope.len(), resolver: self }.read_all(expressions)
    }
}

impl PatternReader<'_, '_> {
    fn read_all(&mut self, expressions: &[Expression]) -> Result<Vec<Pattern>> {
        expressions.iter().map(|expression| self.read(expression)).collect()
    }

    fn read(&mut self, Expression { form, span }: &Expression) -> Result<Pattern> {
        self.nested(*span, |this| this.kind_of(form, *span))
    }

    /// Runs `read` one level deeper: see [`Resolver::nested`].
    fn nested(
        &mut self,
        span: Span,
        read: impl FnOnce(&mut PatternReader) -> Result<PatternKind>,
    ) -> Result<Pattern> {
        let since = self.since;
        let kind = self
            .resolver
            .nested(span, |resolver| read(&mut PatternReader { resolver, since }))?;
        Ok(kind.at(span))
    }

    fn kind_of(&mut self, form: &Form, span: Span) -> Result<PatternKind> {
        match form {
            Form::Wildcard => Ok(PatternKind::Anything),
            Form::Literal(literal) => Ok(PatternKind::Literal(literal.clone())),
            Form::Name(name) => {
                let identifier = Identifier { name: name.clone(), span };
                if is_constructor(name) {
                    self.constructor(&identifier, vec![])
                } else {
                    self.named(&identifier, PatternKind::Anything.at(span))
                }
            }
            Form::As(name, inner) => {
                let inner = self.read(inner)?;
                self.named(name, inner)
            }
            Form::Apply(head, fields) => match &head.form {
                Form::Name(name) => {
                    let fields = self.read_all(fields)?;
                    self.constructor(&Identifier { name: name.clone(), span: head.span }, fields)
                }
                _ => Err(not_a_pattern(span)),
            },
            Form::Chain(parts) => Ok(self.operation(&self.resolver.group(parts)?)?.kind),
            Form::Bracketed(inner) => Ok(self.read(inner)?.kind),
            Form::Tuple(items) => {
                let constructor = tuple_type(items.len(), span)?.constructor(0);
                Ok(PatternKind::Constructor(constructor, self.read_all(items)?))
            }
            Form::List(items) => self.read_all(items).map(PatternKind::List),
            Form::Annotated(..) => Err(span.unsupported("signatures in patterns")),
            _ => Err(not_a_pattern(span)),
        }
    }

    fn named(
        &mut self,
        Identifier { name, span }: &Identifier,
        inner: Pattern,
    ) -> Result<PatternKind> {
        let Some(variable) = self.resolver.bind(name, self.since) else {
            return Err(span.error(format!(
                "`{name}` stands twice in these patterns. Use two names, and compare them in a \
                guard."
            )));
        };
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
            let wanted = argument_count(wanted);
            let found = fields.len();
            return Err(span.error(format!("`{name}` takes {wanted}, but has {found} here.{hint}")));
        }
        Ok(PatternKind::Constructor(constructor, fields))
    }

    fn operation(&mut self, grouped: &Grouped) -> Result<Pattern> {
        let span = grouped.span();
        self.nested(span, |this| match grouped {
            Grouped::Operand(operand) => this.kind_of(&operand.form, span),
            Grouped::Gap(_) => Err(not_a_pattern(span)),
            Grouped::Negated(_, operand) => negated(&this.operation(operand)?, span),
            Grouped::Binary(left, operator, right) => {
                let left = this.operation(left)?;
                let right = this.operation(right)?;
                match &*operator.name {
                    "+" => sum(&left, &right, span),
                    _ => this.constructor(operator, vec![left, right]),
                }
            }
        })
    }
}

/// In a pattern, only a number can have a minus sign.
fn negated(operand: &Pattern, span: Span) -> Result<PatternKind> {
    let PatternKind::Literal(Literal::Integer(number)) = &operand.kind else {
        return Err(not_a_pattern(span));
    };
    let negative = -number.as_ref();
    Ok(PatternKind::Literal(Literal::Integer(negative.into())))
}

/// Reads a pattern such as `n+1`. The number may also come first, as in the paper's `1+n`.
fn sum(left: &Pattern, right: &Pattern, span: Span) -> Result<PatternKind> {
    match plus(left, right).or_else(|| plus(right, left)) {
        Some(kind) => Ok(kind),
        None => Err(span.error("A pattern with `+` is a variable and a number, as in `(n+1)`.")),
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

fn not_a_pattern(span: Span) -> Error {
    span.error("Expected a pattern, which is made of variables, constructors and literals.")
}
