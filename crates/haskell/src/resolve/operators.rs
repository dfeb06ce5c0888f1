//! Grouping a chain of operators by their fixities.

use std::cmp::Ordering;
use std::iter::Peekable;
use std::slice;

use super::resolver::Resolver;
use crate::error::{Result, Span};
use crate::tree::{ChainPart, Expression, Fixity, Identifier, Side};

/// In Haskell, a minus sign before an operand binds exactly as subtraction does.
const NEGATION: Operator = Operator {
    name: "-",
    fixity: Fixity { precedence: 6, associativity: Some(Side::Left) },
};

#[derive(Clone, Copy)]
struct Operator<'t> {
    name: &'t str,
    fixity: Fixity,
}

/// A chain of operators as a tree.
pub enum Grouped<'t> {
    Operand(&'t Expression),
    /// The operand that a section leaves out.
    Gap(Span),
    /// A negation, with the span of its sign.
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

type RemainingParts<'t> = Peekable<slice::Iter<'t, ChainPart>>;

impl Resolver<'_> {
    pub fn group<'t>(&self, parts: &'t [ChainPart]) -> Result<Grouped<'t>> {
        self.operand_after(None, &mut parts.iter().peekable())
    }

    /// Takes the right operand of the operator `before`, which goes on for as long as the operators
    /// in it bind more tightly. With no operator before it, this takes the whole chain.
    fn operand_after<'t>(
        &self,
        before: Option<Operator>,
        parts: &mut RemainingParts<'t>,
    ) -> Result<Grouped<'t>> {
        let mut left = self.first_operand(before, parts)?;
        while let Some(ChainPart::Operator(identifier)) = parts.peek() {
            let next = Operator {
                name: &identifier.name,
                fixity: self.look_up(identifier)?.fixity,
            };
            if let Some(before) = before
                && tighter_side(before, next, identifier.span)? == Side::Left
            {
                break;
            }
            parts.next();
            let right = self.operand_after(Some(next), parts)?;
            left = Grouped::Binary(Box::new(left), identifier, Box::new(right));
        }
        Ok(left)
    }

    /// Takes one operand, or a minus sign with all that it negates.
    fn first_operand<'t>(
        &self,
        before: Option<Operator>,
        parts: &mut RemainingParts<'t>,
    ) -> Result<Grouped<'t>> {
        match parts.next() {
            Some(ChainPart::Operand(operand)) => Ok(Grouped::Operand(operand)),
            Some(ChainPart::Gap(span)) => Ok(Grouped::Gap(*span)),
            Some(ChainPart::Negation(sign)) => {
                // As in GHC, `x == -1` is allowed, and `x + -1` is not.
                if let Some(Operator { name, fixity }) = before
                    && fixity.precedence >= NEGATION.fixity.precedence
                {
                    let message = format!("After `{name}`, a negative needs brackets: `(-1)`.");
                    return Err(sign.error(message));
                }
                let operand = self.operand_after(Some(NEGATION), parts)?;
                Ok(Grouped::Negated(*sign, Box::new(operand)))
            }
            Some(ChainPart::Operator(_)) | None => unreachable!("operands and operators alternate"),
        }
    }
}

/// Which of two operators takes the operand between them. If neither does, the error is at `span`.
fn tighter_side(left: Operator, right: Operator, span: Span) -> Result<Side> {
    match left.fixity.precedence.cmp(&right.fixity.precedence) {
        Ordering::Greater => Ok(Side::Left),
        Ordering::Less => Ok(Side::Right),
        Ordering::Equal => match (left.fixity.associativity, right.fixity.associativity) {
            (Some(side), Some(other)) if side == other => Ok(side),
            _ => Err(span.error(format!(
                "`{}` and `{}` cannot be chained. Add brackets, or join two comparisons with `&&`.",
                left.name, right.name
            ))),
        },
    }
}
