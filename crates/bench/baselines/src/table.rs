//! The textbook bitmask table, for the closures that `sublists::recurrence` takes.
//!
//! It is written to be quick: first stages are worked out once, only set bits are visited, and a
//! weight is two lookups in small tables.

use std::ops::{Add, Range};

/// `h` of every mask. `combine` starts from `zero`, and `weights` may be all 0 for a step that
/// ignores them.
pub fn steps<V: Copy, W: Copy + Default + Add<Output = W>, S: Fn(V, W) -> V>(
    weights: &[W],
    (zero, combine): (V, impl Fn(V, V) -> V),
    start: V,
    step: impl Fn(usize, usize) -> S,
) -> Vec<V> {
    let n = weights.len();
    let steps = Vec::from_iter((1..=n).map(|size| Vec::from_iter((0..n).map(|x| step(x, size)))));
    let (low, high) = (sums(&weights[..n / 2]), sums(&weights[n / 2..]));
    let mut table = Vec::with_capacity(1 << n);
    table.push(start);
    in_parts(n, &mut |masks| {
        for mask in masks {
            let weight = low[mask & (low.len() - 1)] + high[mask >> (n / 2)];
            let (steps, h) = (&steps[mask.count_ones() as usize - 1][..], &table[..]);
            let value = bits(mask)
                .map(|x| steps[x](h[mask ^ 1 << x], weight))
                .fold(zero, &combine);
            table.push(value);
        }
    });
    table
}

/// An order that achieves the last value of `table`.
pub fn trace_back<S: Fn(i32, i32) -> i32>(
    table: &[i32],
    weights: &[i32],
    step: impl Fn(usize, usize) -> S,
) -> Vec<usize> {
    let (mut order, mut mask) = (Vec::new(), table.len() - 1);
    let way = |mask: usize, x| {
        let weight = bits(mask).map(|x| weights[x]).sum();
        step(x, mask.count_ones() as usize)(table[mask ^ 1 << x], weight)
    };
    while let Some(last) = bits(mask).min_by_key(|&x| way(mask, x)) {
        order.insert(0, last);
        mask ^= 1 << last;
    }
    order
}

/// The length of the shortest path through all of `n` elements.
pub fn path<S: Fn(i32, ()) -> i32>(n: usize, step: impl Fn(usize, usize) -> S) -> Option<i32> {
    let steps = Vec::from_iter((0..n).map(|to| Vec::from_iter((0..n).map(|from| step(from, to)))));
    let mut table = vec![0; n << n];
    in_parts(n, &mut |masks| {
        for mask in masks.filter(|mask| !mask.is_power_of_two()) {
            for last in bits(mask) {
                let rest = mask ^ 1 << last;
                let (paths, steps) = (&table[rest * n..][..n], &steps[last][..n]);
                table[mask * n + last] =
                    bits(rest).map(|x| steps[x](paths[x], ())).fold(i32::MAX, i32::min);
            }
        }
    });
    table[table.len() - n..].iter().copied().min()
}

fn sums<W: Copy + Default + Add<Output = W>>(weights: &[W]) -> Vec<W> {
    let sum = |mask| bits(mask).fold(W::default(), |sum, x| sum + weights[x]);
    (0..1 << weights.len()).map(sum).collect()
}

/// Covers the masks from 1 on in many calls, between which a browser can switch to optimised code.
#[inline(never)]
fn in_parts(n: usize, fill: &mut dyn FnMut(Range<usize>)) {
    const PART: usize = 1 << 12;
    (1..1 << n)
        .step_by(PART)
        .for_each(|first| fill(first..(first + PART).min(1 << n)));
}

#[inline]
fn bits(mut mask: usize) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = std::num::NonZero::new(mask)?.trailing_zeros();
        mask &= mask - 1;
        Some(lowest as usize)
    })
}
