//! Grouping a chain of operators by their fixities.

use std::cmp::Ordering;
use std::iter::Peekable;
use std::slice;

use super::resolver::Resolver;
use crate::error::{Result, Span};
use crate::tree::{ChainPart, Expression, Fixity, Identifier, Side};

const NEGATION: Fixity = Fixity { precedence: 6, associativity: Some(Side::Left) };

pub enum Grouped<'t> {
    Operand(&'t Expression),
    Gap(Span),
    Negated(Span, Box<Self>),
    Binary(Box<Self>, &'t Identifier, Box<Self>),
}

impl Grouped<'_> {
    pub fn span(&self) -> Span {
        match self {
            Self::Operand(operand) => operand.span,
            Self::Gap(span) => *span,
            Self::Negated(sign, operand) => sign.to(operand.span()),
            Self::Binary(left, _, right) => left.span().to(right.span()),
        }
    }
}

type Links<'t> = Peekable<slice::Iter<'t, ChainPart>>;

impl Resolver<'_> {
    pub fn group<'t>(&self, links: &'t [ChainPart]) -> Result<Grouped<'t>> {
        self.operand_after(None, &mut links.iter().peekable())
    }

    /// Takes as much as binds more tightly than the operator `before` it.
    fn operand_after<'t>(
        &self,
        before: Option<(&str, Fixity)>,
        links: &mut Links<'t>,
    ) -> Result<Grouped<'t>> {
        let mut left = match links.next() {
            Some(ChainPart::Operand(operand)) => Grouped::Operand(operand),
            Some(ChainPart::Gap(span)) => Grouped::Gap(*span),
            Some(ChainPart::Negation(sign)) => {
                if let Some((name, _)) = before.filter(|it| it.1.precedence >= NEGATION.precedence)
                {
                    let message = format!("After `{name}`, a negative needs brackets: `(-1)`.");
                    return Err(sign.error(message));
                }
                Grouped::Negated(*sign, Box::new(self.operand_after(Some(("-", NEGATION)), links)?))
            }
            Some(ChainPart::Operator(_)) | None => unreachable!("operands and operators alternate"),
        };
        while let Some(ChainPart::Operator(operator)) = links.peek() {
            let fixity = self.look_up(operator)?.fixity;
            if let Some((name, earlier)) = before {
                match taker(earlier, fixity) {
                    Some(Side::Left) => break,
                    Some(Side::Right) => {}
                    None => {
                        return Err(operator.span.error(format!(
                            "`{name}` and `{}` cannot be chained. Add brackets, or join two \
                            comparisons with `&&`.",
                            operator.name
                        )));
                    }
                }
            }
            links.next();
            let right = self.operand_after(Some((&operator.name, fixity)), links)?;
            left = Grouped::Binary(Box::new(left), operator, Box::new(right));
        }
        Ok(left)
    }
}

/// Which of two operators takes the operand between them.
fn taker(left: Fixity, right: Fixity) -> Option<Side> {
    match left.precedence.cmp(&right.precedence) {
        Ordering::Greater => Some(Side::Left),
        Ordering::Less => Some(Side::Right),
        Ordering::Equal => left.associativity.filter(|side| right.associativity == Some(*side)),
    }
}
