//! Exact arithmetic in machine words wherever they provably suffice.
//!
//! Decimals and fractions are multiplied by a common [`Scale`] to become integers. A problem
//! bounds every number that it will meet, and [`narrowest!`] picks a type that holds the bound.

use std::ops::AddAssign;

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::{Fault, Field};

/// Every number is multiplied by the scale, so a huge one would make all the arithmetic slow.
const MAX_SCALE_BITS: u64 = 4096;

/// A type that a problem computes in: a machine word, or `BigInt` where none is wide enough.
pub(crate) trait Integer:
    Clone + Default + Ord + Signed + AddAssign + Into<BigInt> + TryFrom<BigInt> + 'static
{
    /// Converts from `BigInt`.
    ///
    /// # Panics
    /// If `n` is past the bound that this type was chosen for.
    fn narrow(n: &BigInt) -> Self {
        Self::try_from(n.clone())
            .ok()
            .expect("the type holds the problem's bound")
    }

    /// The memory that one number up to `bound` takes.
    fn bytes(_bound: &BigInt) -> u64 {
        size_of::<Self>() as u64
    }

    /// Multiplies by reference, so that `BigInt` need not clone its operands.
    fn times(&self, other: &Self) -> Self {
        self.clone() * other.clone()
    }

    /// Adds by reference, so that `BigInt` need not clone its operands.
    fn plus(&self, other: &Self) -> Self {
        self.clone() + other.clone()
    }
}

impl Integer for i32 {}
impl Integer for i64 {}
impl Integer for i128 {}

impl Integer for BigInt {
    fn bytes(bound: &BigInt) -> u64 {
        // The digits are whole words, so this allows for up to one word more than they need.
        let digit_bytes = bound.bits().div_ceil(8) + 8;
        size_of::<Self>() as u64 + allocated_bytes(digit_bytes)
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn plus(&self, other: &Self) -> Self {
        self + other
    }
}

/// An estimate of the memory that a typical allocator takes for a block of `bytes`.
pub(crate) fn allocated_bytes(bytes: u64) -> u64 {
    const HEADER: u64 = 8;
    const ALIGNMENT: u64 = 16;
    const SMALLEST_BLOCK: u64 = 32;
    (bytes + HEADER).next_multiple_of(ALIGNMENT).max(SMALLEST_BLOCK)
}

/// Evaluates `$body` with `$N` as the narrowest [`Integer`] that holds `-$bound..=$bound`.
macro_rules! narrowest {
    ($bound:expr, $N:ident => $body:expr) => {
        match $bound.bits() {
            0..32 => {
                type $N = i32;
                $body
            }
            32..64 => {
                type $N = i64;
                $body
            }
            64..128 => {
                type $N = i128;
                $body
            }
            _ => {
                type $N = num_bigint::BigInt;
                $body
            }
        }
    };
}
pub(crate) use narrowest;

pub(crate) fn factorial(n: usize) -> BigInt {
    (1..=n).map(BigInt::from).product()
}

/// How numbers that are not whole are written. Results are written the way the input was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NumberStyle {
    Decimal,
    Fraction,
}

impl NumberStyle {
    /// The style of the numbers as they were typed. One fraction among them decides it.
    pub fn of<'a>(mut typed: impl Iterator<Item = &'a str>) -> Self {
        if typed.any(|number| number.contains('/')) {
            Self::Fraction
        } else {
            Self::Decimal
        }
    }
}

/// The least factor that makes some numbers whole, and how to write them once it is divided out.
#[derive(Clone, Debug)]
pub(crate) struct Scale {
    factor: BigInt,
    style: NumberStyle,
}

impl Scale {
    pub fn new<'a>(
        numbers: impl IntoIterator<Item = &'a BigRational>,
        style: NumberStyle,
    ) -> Result<Self, Fault> {
        let mut factor = BigInt::one();
        for number in numbers {
            factor = factor.lcm(number.denom());
            if factor.bits() > MAX_SCALE_BITS {
                let message = format!(
                    "The fractions' common denominator is past the limit of {MAX_SCALE_BITS} bits."
                );
                return Err(Fault::new(message).about(Field::Text));
            }
        }
        Ok(Self { factor, style })
    }

    /// This scale with its sign changed, so that a search for the least total finds the greatest.
    pub fn negated(self) -> Self {
        Self { factor: -self.factor, ..self }
    }

    pub fn is_negated(&self) -> bool {
        self.factor.is_negative()
    }

    /// Scales one of the numbers that this scale was made for.
    pub fn apply(&self, number: &BigRational) -> BigInt {
        number.numer() * (&self.factor / number.denom())
    }

    /// Writes the number that `scaled` stands for.
    pub fn show(&self, scaled: &impl Integer) -> String {
        self.show_product(scaled, 1)
    }

    /// Writes the number that a product of `factors` scaled numbers stands for.
    pub fn show_product(&self, scaled: &impl Integer, factors: usize) -> String {
        let scaled: BigInt = scaled.clone().into();
        if self.factor.is_one() {
            return scaled.to_string();
        }
        let number = BigRational::new(scaled, self.factor.pow(factors as u32));
        match self.style {
            NumberStyle::Decimal if !number.is_integer() => decimal(&number),
            _ => number.to_string(),
        }
    }
}

/// Writes a number exactly as a decimal. Its denominator must have no prime factors but 2 and 5.
fn decimal(number: &BigRational) -> String {
    // The denominator has fewer 2s, and fewer 5s, than it has bits. So it divides this power of 10.
    let places = number.denom().bits() as usize;
    let shifted = number.numer().abs() * BigInt::from(10).pow(places as u32) / number.denom();

    // Leading zeros make sure that there is a digit before the point.
    let digits = shifted.to_string();
    let padding = "0".repeat((places + 1).saturating_sub(digits.len()));
    let digits = format!("{padding}{digits}");

    let (whole, decimals) = digits.split_at(digits.len() - places);
    let sign = if number.is_negative() { "-" } else { "" };
    format!("{sign}{whole}.{}", decimals.trim_end_matches('0'))
}
