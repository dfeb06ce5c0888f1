//! The textbook method: one `i32` table indexed by bitmask, and a walk back through it.
//!
//! It is here to be raced against, so it is written to be quick: it visits set bits only, never
//! tests for infinity, and reads its costs along rows.

use std::num::NonZero;
use std::ops::Range;

use sublists::MAX_LEN;

use super::memory::{TooLarge, try_vec};
use super::optimum::{Costs, Optimum, SolveResult};
use super::progress::OnProgress;
use super::square::Square;

/// No entry and no cost is more than this, so their sum cannot overflow and needs no test.
const INFINITY: i32 = i32::MAX / 2;

const ENTRY_BYTES: u64 = size_of::<i32>() as u64;

/// The table is filled in this many calls. Besides showing progress, that lets a browser switch to
/// optimised code, which it does only between calls.
const PARTS: usize = 256;

/// Finds the least cost, and each row's column.
pub fn assignment(costs: &Costs, on_progress: OnProgress) -> SolveResult {
    let by_column = transposed_from_zero(costs)?;

    // The entry for a mask of `k` rows is the least cost of giving them the first `k` columns.
    let mut table = try_vec(0, assignment_memory(costs) / ENTRY_BYTES)?;
    fill_in_parts(1 << costs.size(), on_progress, &mut |masks| {
        for mask in masks {
            let column = by_column.row(mask.count_ones() as usize - 1);
            table[mask] = bits(mask)
                .map(|row| table[without(mask, row)] + column[row])
                .fold(INFINITY, i32::min);
        }
    });

    let columns = trace_assignment(&table, &by_column);
    Ok(columns.and_then(|columns| Optimum::of_assignment(costs, columns)))
}

/// Walks back through a full table to find each row's column, if there is an assignment.
fn trace_assignment(table: &[i32], by_column: &Square<i32>) -> Option<Vec<usize>> {
    let mut mask = table.len() - 1;
    if table[mask] == INFINITY {
        return None;
    }
    let mut columns = vec![0; by_column.size()];
    for column in (0..by_column.size()).rev() {
        let total = |&row: &usize| table[without(mask, row)] + by_column[(column, row)];
        let row = bits(mask).min_by_key(total)?;
        columns[row] = column;
        mask = without(mask, row);
    }
    Some(columns)
}

/// Finds the least length, and every city once, starting with city 0. The diagonal is ignored.
pub fn tour(costs: &Costs, on_progress: OnProgress) -> SolveResult {
    let n = costs.size();
    if n < 2 {
        return Ok(Optimum::of_tour(costs, (0..n).collect()));
    }

    // Home needs no bit in a mask. So here city `i + 1` has index `i`, and home has the last index.
    let home = n - 1;
    let roads = Costs::new(n, |i, j| {
        if i == j {
            None
        } else {
            costs[((i + 1) % n, (j + 1) % n)]
        }
    });
    let by_destination = transposed_from_zero(&roads)?;

    // A mask has a row of entries, one for each `last` city in it: the length of the shortest path
    // from home through the mask that ends there.
    let row_len = n - 1;
    let mut table = try_vec(0, tour_memory(costs) / ENTRY_BYTES)?;
    fill_in_parts(1 << row_len, on_progress, &mut |masks| {
        for mask in masks {
            for last in bits(mask) {
                let rest = without(mask, last);
                let paths = &table[rest * row_len..][..row_len];
                let legs = by_destination.row(last);
                let direct = if rest == 0 { legs[home] } else { INFINITY };
                table[mask * row_len + last] =
                    bits(rest).map(|i| paths[i] + legs[i]).fold(direct, i32::min);
            }
        }
    });

    let cities = trace_tour(&table, &by_destination);
    Ok(cities.and_then(|cities| Optimum::of_tour(costs, cities)))
}

/// Walks back through a full table to find a shortest tour, if there is one. The result has the
/// caller's numbers for the cities, in which home is 0.
fn trace_tour(table: &[i32], by_destination: &Square<i32>) -> Option<Vec<usize>> {
    let home = by_destination.size() - 1;
    let row_len = by_destination.size() - 1;

    let mut cities = Vec::with_capacity(by_destination.size());
    let mut mask = (1 << row_len) - 1;
    let mut next = home;
    while mask != 0 {
        let length = |last: usize| table[mask * row_len + last] + by_destination[(next, last)];
        let last = bits(mask).min_by_key(|&last| length(last))?;
        if length(last) >= INFINITY {
            return None;
        }
        cities.push(last + 1);
        mask = without(mask, last);
        next = last;
    }
    cities.push(0);
    cities.reverse();
    Some(cities)
}

/// The bytes in the table of [`assignment`], or `u64::MAX` if there are more than that.
pub fn assignment_memory(costs: &Costs) -> u64 {
    mask_count(costs.size()).saturating_mul(ENTRY_BYTES)
}

/// The bytes in the table of [`tour`], or `u64::MAX` if there are more than that.
pub fn tour_memory(costs: &Costs) -> u64 {
    let others = costs.size().saturating_sub(1);
    mask_count(others).saturating_mul(ENTRY_BYTES * others as u64)
}

fn mask_count(elements: usize) -> u64 {
    2_u64.saturating_pow(elements as u32)
}

/// Transposes the costs, so that the inner loops read along a row, and shifts them so that the
/// least is 0. Fails unless every total of allowed cells is then less than [`INFINITY`].
fn transposed_from_zero(costs: &Costs) -> Result<Square<i32>, TooLarge> {
    let n = costs.size();
    if n > MAX_LEN {
        return Err(TooLarge::Memory);
    }

    let allowed = costs.cells().iter().flatten().copied();
    let least = allowed.clone().min().unwrap_or(0);
    let most = allowed.max().unwrap_or(0);
    if most.abs_diff(least).saturating_mul(n as u64) >= INFINITY as u64 {
        return Err(TooLarge::Costs);
    }

    // A negative cost would bring a sum with `INFINITY` back below it.
    Ok(Square::new(n, |column, row| match costs[(row, column)] {
        Some(cost) => (cost - least) as i32,
        None => INFINITY,
    }))
}

/// Calls `fill` on ranges that cover the masks `1..end` in order. The empty mask keeps its 0.
// Inlining, or a generic `fill`, could merge the parts into one call again. See `PARTS`.
#[inline(never)]
fn fill_in_parts(end: usize, on_progress: OnProgress, fill: &mut dyn FnMut(Range<usize>)) {
    let part_len = end.div_ceil(PARTS);
    for part in 0..PARTS {
        let part_start = (part * part_len).max(1);
        let part_end = ((part + 1) * part_len).min(end);
        fill(part_start..part_end);
        on_progress(part + 1, PARTS);
    }
}

/// Clears a bit that is set in `mask`.
#[inline(always)]
fn without(mask: usize, bit: usize) -> usize {
    mask ^ (1 << bit)
}

/// The positions of the bits that are set in `mask`, from the lowest.
#[inline]
fn bits(mask: usize) -> impl Iterator<Item = usize> {
    let mut rest = mask;
    std::iter::from_fn(move || {
        let lowest = NonZero::new(rest)?.trailing_zeros();
        // Subtracting 1 flips the lowest set bit and all below it, so this clears that bit.
        rest &= rest - 1;
        Some(lowest as usize)
    })
}
