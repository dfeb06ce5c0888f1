//! The code that the machine runs.
//!
//! Code has no names. At run time, variables live in *scopes*, each of which points to the one
//! around it, and code finds a variable by its position.

use std::cmp::Ordering;

use crate::error::Error;
use crate::tree::Literal;
use crate::types::Constructor;

pub enum Code {
    /// An integer that fits an `i64`.
    Integer(i64),
    /// A character, a string or a longer integer.
    Literal(Literal),
    /// The value at `index` in the scope that is `scopes_out` levels outside the current one.
    Local {
        scopes_out: u32,
        index: u32,
    },
    /// A global, by its position in the environment.
    Global(usize),
    /// A constructor with all its fields.
    Construct(Constructor, Vec<Code>),
    List(Vec<Code>),
    Lambda(Box<Lambda>),
    Apply(Box<Code>, Vec<Code>),
    /// A primitive with all its operands.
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

    /// A function whose body is what `make_body` builds from the code of its `arity` arguments. If
    /// it takes none, this is just the body.
    pub fn forwarding(arity: usize, make_body: impl FnOnce(Vec<Self>) -> Self) -> Self {
        let arguments = (0..arity as u32).map(|index| Self::Local { scopes_out: 0, index });
        let body = make_body(arguments.collect());
        if arity == 0 {
            body
        } else {
            Self::Lambda(Box::new(Lambda { arity, body }))
        }
    }
}

/// A function. Its body runs in a new scope, which holds the arguments.
pub struct Lambda {
    pub arity: usize,
    pub body: Code,
}

/// Instructions that run in order until one gives a result. Going past the last one stops the
/// program with `failure`.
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
    /// The position of the instruction to go on with if the constructor is the one wanted.
    pub on_success: usize,
    /// The position of the instruction to go on with otherwise.
    pub on_failure: usize,
    /// How many scopes are open at the test but not at `on_failure`.
    pub scopes_to_close: u32,
}

/// A function that the machine itself provides.
#[derive(Clone, Copy)]
pub enum Primitive {
    Seq,
    Compare(Comparison),
    /// An operation whose operands are all evaluated first.
    Strict(Operation),
}

#[derive(Clone, Copy)]
pub enum Comparison {
    /// Gives the `Ordering`.
    Order,
    /// Gives whether the operands are in this order, as `<` does for `Less`.
    Is(Ordering),
    /// Gives whether they are not in this order, as `>=` does for `Less`.
    IsNot(Ordering),
}

/// What a strict primitive does. A method of `Show`, `Enum` or `Bounded` takes a type as its first
/// operand, which counts in its arity.
#[derive(Clone, Copy)]
pub enum Operation {
    Arithmetic(Arithmetic),
    Show,
    Error,
    FromEnum,
    ToEnum,
    /// `advance d x` is `[y]` if `y` is `d` places after `x`, and `[]` if there is no such value.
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
