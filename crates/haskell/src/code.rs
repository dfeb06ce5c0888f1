//! What the machine runs.

use std::cmp::Ordering;

use crate::error::Error;
use crate::tree::Literal;
use crate::types::Constructor;

pub enum Code {
    /// An integer that needs no more room than this.
    Integer(i64),
    Literal(Literal),
    /// The value at `index` in the scope that is `scopes_out` scopes out from the current one.
    Local {
        scopes_out: u32,
        index: u32,
    },
    Global(usize),
    Construct(Constructor, Vec<Code>),
    List(Vec<Code>),
    Lambda(Box<Lambda>),
    Apply(Box<Code>, Vec<Code>),
    /// With all its operands.
    Primitive(Primitive, Vec<Code>),
    Match(Box<Match>),
}

impl Code {
    pub fn literal(literal: &Literal) -> Self {
        // The machine relies on an integer being long only if it does not fit an `i64`.
        if let Literal::Integer(number) = literal
            && let Ok(short) = i64::try_from(&**number)
        {
            return Self::Integer(short);
        }
        Self::Literal(literal.clone())
    }

    /// A function that hands its arguments to `body`, or just the body if it takes none.
    pub fn forwarding(arity: usize, body: impl FnOnce(Vec<Self>) -> Self) -> Self {
        let body = body(
            (0..arity as u32)
                .map(|index| Self::Local { scopes_out: 0, index })
                .collect(),
        );
        if arity == 0 {
            body
        } else {
            Self::Lambda(Box::new(Lambda { arity, body }))
        }
    }
}

/// Its body runs in a new scope, which holds the arguments.
pub struct Lambda {
    pub arity: usize,
    pub body: Code,
}

/// Instructions that run in order until one gives a result. Passing the last is the failure.
pub struct Match {
    pub instructions: Vec<Instruction>,
    pub failure: Error,
}

pub enum Instruction {
    Test(Test),
    /// Opens a scope of values, which may refer to one another.
    Let(Vec<Code>),
    Return(Code),
}

/// Evaluates `subject`. If `constructor` made it, any fields that it has become a new scope.
pub struct Test {
    pub subject: Code,
    pub constructor: Constructor,
    pub on_success: usize,
    pub on_failure: usize,
    /// The scopes to close on failure.
    pub scopes_to_close: u32,
}

#[derive(Clone, Copy)]
pub enum Primitive {
    Seq,
    Compare(Comparison),
    /// One that first evaluates its operands.
    Strict(Operation),
}

#[derive(Clone, Copy)]
pub enum Comparison {
    /// Gives the `Ordering`.
    Order,
    Is(Ordering),
    IsNot(Ordering),
}

/// Those that belong to a class other than `Ord` take the type as their first operand.
#[derive(Clone, Copy)]
pub enum Operation {
    Arithmetic(Arithmetic),
    Show,
    Error,
    FromEnum,
    ToEnum,
    Advance,
    MinBound,
    MaxBound,
}

#[derive(Clone, Copy)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Quot,
    Rem,
    Div,
    Mod,
}

impl Operation {
    pub fn arity(self) -> usize {
        match self {
            Self::Error | Self::MinBound | Self::MaxBound => 1,
            Self::Arithmetic(_) | Self::Show | Self::FromEnum | Self::ToEnum => 2,
            Self::Advance => 3,
        }
    }
}

impl Primitive {
    pub fn arity(self) -> usize {
        match self {
            Self::Seq | Self::Compare(_) => 2,
            Self::Strict(operation) => operation.arity(),
        }
    }
}
