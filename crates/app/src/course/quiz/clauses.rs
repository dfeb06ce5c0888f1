//! Which clause of `up` matches a subtree. Practice and homework both ask that.

use sublists::{Clause, Shape, trace_up};

use super::question::{Choice, Key};
use crate::prose::{Prose, prose};

/// The patterns of the four clauses. Results count the choices in this order.
const PATTERNS: [&str; 4] = ["N (T p) (T q)", "N t (T q)", "N (T p) u", "N t u"];

/// The key, and why it is right. The core's own `up` says which clause it takes.
pub fn matching_clause(subtree: Shape) -> Option<(Key, Prose)> {
    let (right, why) = match trace_up(&subtree.tree()).ok()?.clause {
        Clause::TwoTips => (0, "Both of its subtrees are tips."),
        Clause::RightTip => (1, "The subtree to its right is a tip, and the one below is not."),
        Clause::LeftTip => (2, "The subtree below it is a tip, and the one to its right is not."),
        Clause::NoTip => (3, "Neither of its subtrees is a tip, so no earlier clause matches."),
    };
    let choices = (1..)
        .zip(PATTERNS)
        .map(|(number, pattern)| Choice::new(prose!("Clause {number}: "["{pattern}"])))
        .collect();
    Some((Key::Choice { choices, right }, why.into()))
}
