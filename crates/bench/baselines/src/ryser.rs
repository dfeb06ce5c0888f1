/// The permanent modulo 2⁶⁴, by Ryser's formula. A Gray code changes one column at a time.
pub fn permanent(a: &[Vec<i32>]) -> i64 {
    let n = a.len();
    let columns =
        Vec::from_iter((0..n).map(|j| Vec::from_iter(a.iter().map(|row| i64::from(row[j])))));
    let (mut sums, mut total) = (vec![0; n], 0_i64);
    for count in 1..1_usize << n {
        total = term(&mut sums, &columns, count).wrapping_sub(total);
    }
    // The last term, of one column, was added, and its sign is that of (-1)^(n-1).
    if n.is_multiple_of(2) {
        total.wrapping_neg()
    } else {
        total
    }
}

/// A call of its own, so that a browser can switch to optimised code.
#[inline(never)]
fn term(sums: &mut [i64], columns: &[Vec<i64>], count: usize) -> i64 {
    let changed = count.trailing_zeros() as usize;
    let is_added = (count ^ count >> 1) >> changed & 1 == 1;
    let cells = std::iter::zip(&mut *sums, &columns[changed]);
    match is_added {
        true => cells.for_each(|(sum, cell)| *sum += cell),
        false => cells.for_each(|(sum, cell)| *sum -= cell),
    }
    sums.iter().fold(1, |product: i64, &sum| product.wrapping_mul(sum))
}
