//! The textbook method: one `i32` table indexed by bitmask, and a walk back through it.
//!
//! It is here to be raced against, so it is written to be quick: it visits set bits only, never
//! tests for infinity, and reads its costs along rows.

use std::ops::Range;

use super::{Costs, Optimum, Outcome, Progress, Square, TooLarge, try_vec};

/// Twice this does not overflow.
const INFINITY: i32 = i32::MAX / 2;

/// The table is filled in this many calls. Besides showing progress, that lets a browser switch to
/// optimised code, which it does only between calls.
const PARTS: usize = 256;

/// The least cost, and each row's column.
pub fn assignment(costs: &Costs, progress: Progress) -> Outcome {
    let n = costs.size();
    let into = by_column(costs)?;
    let mut table = try_vec(0, assignment_memory(costs) / 4)?;
    in_parts(1 << n, progress, &mut |masks| {
        for mask in masks {
            let column = into.row(mask.count_ones() as usize - 1);
            let ways = bits(mask).map(|row| table[mask ^ 1 << row] + column[row]);
            table[mask] = ways.fold(INFINITY, i32::min);
        }
    });

    let mut mask = table.len() - 1;
    if table[mask] == INFINITY {
        return Ok(None);
    }
    let mut choices = vec![0; n];
    while let Some(column) = (mask.count_ones() as usize).checked_sub(1)
        && let Some(row) =
            bits(mask).min_by_key(|&row| table[mask ^ 1 << row] + into[(column, row)])
    {
        choices[row] = column;
        mask ^= 1 << row;
    }
    Ok(Optimum::of_assignment(costs, choices))
}

/// The least length, and every city once, from 0. The diagonal is ignored.
pub fn tour(costs: &Costs, progress: Progress) -> Outcome {
    let n = costs.size();
    if n < 2 {
        return Ok(Optimum::of_tour(costs, (0..n).collect()));
    }
    // Bit `i` is city `i + 1`, and home comes after them all.
    let home = n - 1;
    let city = |bit| (bit + 1) % n;
    let into = by_column(&Costs::new(n, |i, j| costs[(city(i), city(j))].filter(|_| i != j)))?;
    let mut table = try_vec(0, tour_memory(costs) / 4)?;
    in_parts(1 << home, progress, &mut |masks| {
        for mask in masks {
            for last in bits(mask) {
                let rest = mask ^ 1 << last;
                let (paths, legs) = (&table[rest * home..][..home], into.row(last));
                let start = if rest == 0 { legs[home] } else { INFINITY };
                table[mask * home + last] =
                    bits(rest).map(|i| paths[i] + legs[i]).fold(start, i32::min);
            }
        }
    });

    let (mut mask, mut next) = ((1 << home) - 1, home);
    let mut choices = vec![0];
    while let Some((length, last)) = bits(mask)
        .map(|last| (table[mask * home + last] + into[(next, last)], last))
        .min()
    {
        if length >= INFINITY {
            return Ok(None);
        }
        choices.insert(1, city(last));
        (mask, next) = (mask ^ 1 << last, last);
    }
    Ok(Optimum::of_tour(costs, choices))
}

/// The bytes in the table of [`assignment`], saturating.
pub fn assignment_memory(costs: &Costs) -> u64 {
    masks(costs.size()).saturating_mul(4)
}

/// The bytes in the table of [`tour`], saturating.
pub fn tour_memory(costs: &Costs) -> u64 {
    let others = costs.size().saturating_sub(1);
    masks(others).saturating_mul(4 * others as u64)
}

fn masks(n: usize) -> u64 {
    2_u64.saturating_pow(n as u32)
}

/// The costs transposed and shifted to start from 0, if every total then stays below infinity.
fn by_column(costs: &Costs) -> Result<Square<i32>, TooLarge> {
    let n = costs.size();
    if n > sublists::MAX_LEN {
        return Err(TooLarge::Memory);
    }
    let allowed = || (0..n).flat_map(|i| costs.row(i)).flatten().copied();
    let (least, most) = (allowed().min().unwrap_or(0), allowed().max().unwrap_or(0));
    if most.abs_diff(least).saturating_mul(n as u64) >= INFINITY as u64 {
        return Err(TooLarge::Costs);
    }
    Ok(Square::new(n, |j, i| costs[(i, j)].map_or(INFINITY, |cost| (cost - least) as i32)))
}

/// Covers the masks from 1 up to `end`, in order.
#[inline(never)]
fn in_parts(end: usize, progress: Progress, fill: &mut dyn FnMut(Range<usize>)) {
    let part_len = end.div_ceil(PARTS);
    for part in 0..PARTS {
        fill((part * part_len).max(1)..((part + 1) * part_len).min(end));
        progress(part + 1, PARTS);
    }
}

#[inline]
fn bits(mask: usize) -> impl Iterator<Item = usize> {
    let mut rest = mask;
    std::iter::from_fn(move || {
        let lowest = std::num::NonZero::new(rest)?.trailing_zeros();
        rest &= rest - 1;
        Some(lowest as usize)
    })
}
