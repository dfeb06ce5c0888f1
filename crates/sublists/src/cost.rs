//! What the two methods cost on a list of `n` elements. Each is `None` for `n` past [`MAX_LEN`].
//!
//! ```
//! use sublists::cost::{bottom_up_calls, top_down_calls};
//! assert_eq!((top_down_calls(8), bottom_up_calls(8)), (Some(28_961), Some(247)));
//! ```

use crate::{MAX_LEN, binomial};

/// Calls of `g` by [`td`](crate::td): one, and those for each of the `n` immediate sublists.
pub fn top_down_calls(n: usize) -> Option<u128> {
    (n <= MAX_LEN).then(|| (2..=n as u128).fold(0, |calls, len| 1 + len * calls))
}

/// Calls of `g` by [`bu`](crate::bu): `2ⁿ - n - 1`.
pub fn bottom_up_calls(n: usize) -> Option<u128> {
    Some(table_values(n)? - n as u128)
}

/// Values in a memo table of every non-empty sublist: `2ⁿ - 1`.
pub fn table_values(n: usize) -> Option<u128> {
    (n <= MAX_LEN).then(|| (1 << n) - 1)
}

/// Values in the two largest neighbouring levels, the most that bottom-up needs at once.
pub fn two_level_values(n: usize) -> Option<u128> {
    // The paper's levels start at 1.
    let k = (n / 2).max(1);
    Some((binomial(n, k)? + binomial(n, k + 1)?) as u128)
}
