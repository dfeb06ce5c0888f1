//! The generic scheme of Bird's *Zippy Tabulations* (2008). Top-down splits its input with `dc`;
//! bottom-up repeats `L g ∘ cd` until one value is left.
//!
//! ```
//! use sublists::scheme::{Scheme, Segments};
//! // Adding neighbours builds Pascal's triangle: C(4, 2) = 6.
//! assert_eq!(Segments::bu(&[0, 0, 1, 0, 0], |&x| x, |ys| ys[0] + ys[1]), Ok(6));
//! ```

use crate::run::first_level;
use crate::{Error, Result, Shape, subs, upgrade};

/// A way to split a list into lists that are one shorter, and the matching way to group a level.
pub trait Scheme {
    /// Splits a list of two or more elements into its parts.
    fn dc<A: Clone>(xs: &[A]) -> Vec<Vec<A>>;

    /// Groups the values for the parts of length `k`, out of `n` elements, by what they make.
    fn cd<A: Clone>(shape: Shape, level: &[A]) -> Result<Vec<Vec<A>>>;

    /// `td [x] = f x` and `td xs = g (L td (dc xs))`.
    fn td<X: Clone, Y>(
        xs: &[X],
        f: impl Fn(&X) -> Y + Copy,
        g: impl Fn(&[Y]) -> Y + Copy,
    ) -> Result<Y> {
        first_level(xs)?;
        match xs {
            [x] => Ok(f(x)),
            _ => {
                let ys = Self::dc(xs).into_iter().map(|part| Self::td(&part, f, g));
                Ok(g(&ys.collect::<Result<Vec<Y>>>()?))
            }
        }
    }

    /// `bu = ex ∘ (L g ∘ cd)* ∘ L f`.
    fn bu<X, Y: Clone>(xs: &[X], f: impl Fn(&X) -> Y, g: impl Fn(&[Y]) -> Y) -> Result<Y> {
        first_level(xs)?;
        let mut level: Vec<Y> = xs.iter().map(f).collect();
        for k in 1..xs.len() {
            level = Self::cd(Shape::new(k, xs.len())?, &level)?
                .iter()
                .map(|ys| g(ys))
                .collect();
        }
        level.pop().ok_or(Error::EmptyList)
    }
}

/// `dc xs = [init xs, tail xs]`, and `cd` pairs neighbours.
#[derive(Clone, Copy, Debug)]
pub struct Segments;

impl Scheme for Segments {
    fn dc<A: Clone>(xs: &[A]) -> Vec<Vec<A>> {
        xs.windows(xs.len().max(2) - 1).map(<[A]>::to_vec).collect()
    }

    fn cd<A: Clone>(shape: Shape, level: &[A]) -> Result<Vec<Vec<A>>> {
        shape.up().ok_or(Error::NoNextLevel)?;
        if level.len() != shape.n() - shape.k() + 1 {
            return Err(Error::Misshapen);
        }
        Ok(level.windows(2).map(<[A]>::to_vec).collect())
    }
}

/// `dc` is [`subs`], and `cd` is `up` on lists, [`upgrade`].
#[derive(Clone, Copy, Debug)]
pub struct Sublists;

impl Scheme for Sublists {
    fn dc<A: Clone>(xs: &[A]) -> Vec<Vec<A>> {
        subs(xs)
    }

    fn cd<A: Clone>(shape: Shape, level: &[A]) -> Result<Vec<Vec<A>>> {
        upgrade(shape, level)
    }
}
