//! Ryser's formula for the permanent. It has a term for each subset of the columns: the product,
//! over the rows, of the row's sum in those columns. The sign depends on the subset's size.

/// The permanent modulo 2⁶⁴.
pub fn permanent(matrix: &[Vec<i32>]) -> i64 {
    let n = matrix.len();
    let columns: Vec<Vec<i64>> = (0..n)
        .map(|j| matrix.iter().map(|row| i64::from(row[j])).collect())
        .collect();

    // In the order of a Gray code, each subset differs from the one before by one column. So the
    // row sums are cheap to update, and the signs alternate.
    let mut row_sums = vec![0; n];
    let mut total = 0_i64;
    for index in 1..1_usize << n {
        total = next_term(&mut row_sums, &columns, index).wrapping_sub(total);
    }

    // The last term was added. It has one column, so its true sign is that of (-1)^(n-1).
    if n.is_multiple_of(2) {
        total.wrapping_neg()
    } else {
        total
    }
}

/// Updates `row_sums` to the subset at `index` in the Gray code, and returns their product.
// A browser switches to optimised code only between calls, so this must stay a call.
#[inline(never)]
fn next_term(row_sums: &mut [i64], columns: &[Vec<i64>], index: usize) -> i64 {
    let subset = index ^ (index >> 1);
    let changed_column = index.trailing_zeros() as usize;
    let is_added = (subset >> changed_column) & 1 == 1;

    let cells = std::iter::zip(&mut *row_sums, &columns[changed_column]);
    if is_added {
        cells.for_each(|(sum, cell)| *sum += cell);
    } else {
        cells.for_each(|(sum, cell)| *sum -= cell);
    }
    row_sums
        .iter()
        .fold(1, |product: i64, &sum| product.wrapping_mul(sum))
}
