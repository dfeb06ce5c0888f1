//! Exact arithmetic in machine words wherever they provably suffice.
//!
//! Decimals and fractions are multiplied by a common [`Scale`] to become integers. A problem
//! bounds every number that it will meet, and [`narrowest!`] picks a type that holds the bound.

use std::ops::{AddAssign, SubAssign};

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::Fault;
use crate::read::in_text;

const MAX_SCALE_BITS: u64 = 4096;

pub(crate) trait Integer:
    Clone + Default + Ord + Signed + AddAssign + SubAssign + Into<BigInt> + TryFrom<BigInt> + 'static
{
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

    fn times(&self, other: &Self) -> Self {
        self.clone() * other.clone()
    }

    fn plus(&self, other: &Self) -> Self {
        self.clone() + other.clone()
    }
}

impl Integer for i32 {}
impl Integer for i64 {}
impl Integer for i128 {}

impl Integer for BigInt {
    fn bytes(bound: &BigInt) -> u64 {
        size_of::<Self>() as u64 + allocation(bound.bits().div_ceil(8) + 8)
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn plus(&self, other: &Self) -> Self {
        self + other
    }
}

/// What an allocator takes for so many bytes.
pub(crate) fn allocation(bytes: u64) -> u64 {
    (bytes + 8).next_multiple_of(16).max(32)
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

/// Results are written the way the input was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NumberStyle {
    Decimal,
    Fraction,
}

impl NumberStyle {
    pub fn of<'a>(mut typed: impl Iterator<Item = &'a str>) -> Self {
        if typed.any(|number| number.contains('/')) {
            Self::Fraction
        } else {
            Self::Decimal
        }
    }
}

/// The least factor that makes some numbers whole.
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
                return Err(in_text(format!(
                    "The fractions' common denominator is past the limit of {MAX_SCALE_BITS} bits."
                )));
            }
        }
        Ok(Self { factor, style })
    }

    /// The scale on which the greatest number is the least.
    pub fn negated(self) -> Self {
        Self { factor: -self.factor, ..self }
    }

    pub fn is_negated(&self) -> bool {
        self.factor.is_negative()
    }

    pub fn apply(&self, number: &BigRational) -> BigInt {
        number.numer() * (&self.factor / number.denom())
    }

    /// The number that `scaled` stands for.
    pub fn show(&self, scaled: &impl Integer) -> String {
        self.show_product(scaled, 1)
    }

    /// The same for a product of so many scaled numbers.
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

/// The denominator has no prime factors but 2 and 5, and fewer of each than it has bits.
fn decimal(number: &BigRational) -> String {
    let places = number.denom().bits() as usize;
    let digits = number.numer().abs() * BigInt::from(10).pow(places as u32) / number.denom();
    let digits = digits.to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + digits.as_str();
    let (whole, decimals) = digits.split_at(digits.len() - places);
    let sign = if number.is_negative() { "-" } else { "" };
    format!("{sign}{whole}.{}", decimals.trim_end_matches('0'))
}
