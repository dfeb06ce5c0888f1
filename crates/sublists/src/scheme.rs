//! The generic scheme of Bird's *Zippy Tabulations* (2008). Top-down splits its input with `dc`;
//! bottom-up repeats `L g ∘ cd` until one value is left.
//!
//! ```
//! use sublists::scheme::{Scheme, Segments};
//! // Adding neighbours builds Pascal's triangle: C(4, 2) = 6.
//! assert_eq!(Segments::bu(&[0, 0, 1, 0, 0], |&x| x, |ys| ys[0] + ys[1]), Ok(6));
//! ```

use crate::run::first_shape;
use crate::{Error, Result, Shape, subs, upgrade};

/// A way to split a list into lists that are one shorter, and the matching way to group a level.
pub trait Scheme {
    /// Splits a list of two or more elements into its parts.
    fn dc<A: Clone>(xs: &[A]) -> Vec<Vec<A>>;

    /// Takes the values of all parts of length `k` of a list of `n` elements. For each part of
    /// length `k + 1`, it gathers the values of the parts that `dc` splits it into.
    fn cd<A: Clone>(shape: Shape, level: &[A]) -> Result<Vec<Vec<A>>>;

    /// `td [x] = f x` and `td xs = g (L td (dc xs))`.
    fn td<X: Clone, Y>(
        xs: &[X],
        f: impl Fn(&X) -> Y + Copy,
        g: impl Fn(&[Y]) -> Y + Copy,
    ) -> Result<Y> {
        first_shape(xs)?;
        if let [x] = xs {
            return Ok(f(x));
        }
        let mut ys = Vec::new();
        for part in Self::dc(xs) {
            ys.push(Self::td(&part, f, g)?);
        }
        Ok(g(&ys))
    }

    /// `bu = ex ∘ (L g ∘ cd)* ∘ L f`.
    fn bu<X, Y: Clone>(xs: &[X], f: impl Fn(&X) -> Y, g: impl Fn(&[Y]) -> Y) -> Result<Y> {
        first_shape(xs)?;
        let mut level: Vec<Y> = xs.iter().map(f).collect();
        for k in 1..xs.len() {
            let gathered = Self::cd(Shape::new(k, xs.len())?, &level)?;
            level = gathered.iter().map(|ys| g(ys)).collect();
        }
        level.pop().ok_or(Error::EmptyList)
    }
}

/// `dc xs = [init xs, tail xs]`, and `cd` pairs neighbours.
#[derive(Clone, Copy, Debug)]
pub struct Segments;

impl Scheme for Segments {
    fn dc<A: Clone>(xs: &[A]) -> Vec<Vec<A>> {
        // `windows` would panic at a length of 0, which a list of under two elements would ask for.
        let part_len = xs.len().max(2) - 1;
        xs.windows(part_len).map(<[A]>::to_vec).collect()
    }

    fn cd<A: Clone>(shape: Shape, level: &[A]) -> Result<Vec<Vec<A>>> {
        if shape.is_tip() {
            return Err(Error::NoNextLevel);
        }
        let segment_count = shape.n() - shape.k() + 1;
        if level.len() != segment_count {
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
