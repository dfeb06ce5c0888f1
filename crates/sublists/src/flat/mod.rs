//! Levels as arrays.
//!
//! `(k, n)` fixes the shape of a level's tree, so the tips alone say everything: `N t u` is `t`
//! followed by `u`, split at `C(n-1, k-1)`. Clause 4, `N (zipBW snoc (up t) u) (up u)`, becomes
//! a zip of two contiguous slices.
//!
//! ```text
//!            t                   u
//! level 2  [ ab  ac  ad  ae   |  bc  bd  be  cd  ce  de ]
//!
//! level 3  [ abc abd abe acd ace ade  |  bcd bce bde cde ]
//!            up t, zipped with u         up u
//! ```
//!
//! [`Level::step`] is `B g ∘ up` for any `g`. When `g` is a fold, [`Level::fold`] gathers nothing
//! and each zip is a straight loop, which the compiler can vectorise.
//!
//! ```
//! use sublists::flat::Level;
//!
//! // The cheapest way to give each row a column: the rows of a sublist take the first columns.
//! let cost = [[4, 1, 3], [2, 0, 5], [3, 2, 2]];
//! let mut level = Level::first(&cost, |row| row[0])?;
//! for column in 1..3 {
//!     level = level.fold(u32::MAX, |best, rest, row| {
//!         *best = (rest + cost[row.position][column]).min(*best);
//!     })?;
//! }
//! assert_eq!(level.tips(), [5]);
//! # Ok::<(), sublists::Error>(())
//! ```

mod bu;
mod dropped;
mod fold;
mod gather;
mod level;
mod table;

pub use bu::bu;
pub use dropped::Dropped;
pub use level::Level;
