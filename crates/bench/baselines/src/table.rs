//! The textbook bitmask table, for the closures that `sublists::recurrence` takes.
//!
//! It is written to be quick: first stages are worked out once, only set bits are visited, and a
//! weight is two lookups in small tables.

use std::num::NonZero;
use std::ops::{Add, Range};

/// The number of masks that one call fills.
const PART_LEN: usize = 1 << 12;

/// Computes the value of every mask, as `Subsets::steps` defines it.
///
/// A mask's steps are folded with `combine`, starting from `identity`. The `weights` may all be 0
/// for a step that ignores them.
pub fn steps<V: Copy, W: Copy + Default + Add<Output = W>, S: Fn(V, W) -> V>(
    weights: &[W],
    identity: V,
    combine: impl Fn(V, V) -> V,
    start: V,
    step: impl Fn(usize, usize) -> S,
) -> Vec<V> {
    let n = weights.len();
    let steps_by_size: Vec<Vec<S>> =
        (1..=n).map(|size| (0..n).map(|x| step(x, size)).collect()).collect();

    // One table of every mask's weight would be as large as the main table. Two for the halves of a
    // mask stay in the cache.
    let low_sums = subset_sums(&weights[..n / 2]);
    let high_sums = subset_sums(&weights[n / 2..]);

    let mut table = Vec::with_capacity(1 << n);
    table.push(start);
    fill_in_parts(n, &mut |masks| {
        for mask in masks {
            let weight = low_sums[mask & (low_sums.len() - 1)] + high_sums[mask >> (n / 2)];
            let steps = &steps_by_size[mask.count_ones() as usize - 1][..];
            let values = &table[..];
            let value = bits(mask)
                .map(|x| steps[x](values[mask ^ (1 << x)], weight))
                .fold(identity, &combine);
            table.push(value);
        }
    });
    table
}

/// Finds an order that achieves the last value of `table`, whose values are minima.
pub fn trace_back<S: Fn(i32, i32) -> i32>(
    table: &[i32],
    weights: &[i32],
    step: impl Fn(usize, usize) -> S,
) -> Vec<usize> {
    let mut order = Vec::new();
    let mut mask = table.len() - 1;
    loop {
        let size = mask.count_ones() as usize;
        let weight = bits(mask).map(|x| weights[x]).sum();
        let value_with_last = |&x: &usize| step(x, size)(table[mask ^ (1 << x)], weight);
        let Some(last) = bits(mask).min_by_key(value_with_last) else {
            return order;
        };
        order.insert(0, last);
        mask ^= 1 << last;
    }
}

/// The length of the shortest path through all of `n` elements.
pub fn path<S: Fn(i32, ()) -> i32>(n: usize, step: impl Fn(usize, usize) -> S) -> Option<i32> {
    let steps_into: Vec<Vec<S>> =
        (0..n).map(|to| (0..n).map(|from| step(from, to)).collect()).collect();

    // Each mask has a row of `n` entries: the shortest path through it that ends at each element.
    let mut table = vec![0; n << n];
    fill_in_parts(n, &mut |masks| {
        // A path of one element has no steps, and keeps its length of 0.
        for mask in masks.filter(|mask| !mask.is_power_of_two()) {
            for last in bits(mask) {
                let rest = mask ^ (1 << last);
                let paths = &table[rest * n..][..n];
                let steps = &steps_into[last][..n];
                table[mask * n + last] =
                    bits(rest).map(|x| steps[x](paths[x], ())).fold(i32::MAX, i32::min);
            }
        }
    });
    table[table.len() - n..].iter().copied().min()
}

/// The sum of each subset of `weights`, indexed by its mask.
fn subset_sums<W: Copy + Default + Add<Output = W>>(weights: &[W]) -> Vec<W> {
    (0..1 << weights.len())
        .map(|mask| bits(mask).fold(W::default(), |sum, x| sum + weights[x]))
        .collect()
}

/// Calls `fill` on ranges that cover the non-empty masks of `n` elements in order.
// A browser switches to optimised code only between calls, so these must stay many calls.
#[inline(never)]
fn fill_in_parts(n: usize, fill: &mut dyn FnMut(Range<usize>)) {
    let end = 1 << n;
    for first in (1..end).step_by(PART_LEN) {
        fill(first..(first + PART_LEN).min(end));
    }
}

/// The positions of the bits that are set in `mask`, from the lowest.
#[inline]
fn bits(mut mask: usize) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = NonZero::new(mask)?.trailing_zeros();
        // Subtracting 1 flips the lowest set bit and all below it, so this clears that bit.
        mask &= mask - 1;
        Some(lowest as usize)
    })
}
