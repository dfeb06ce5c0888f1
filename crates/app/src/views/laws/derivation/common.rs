//! The bindings and reasons that several chapters share. The exercises use some of them too.

use crate::views::laws::proof::{Binding, Text, text};

/// The longest list on which a proof runs top-down, whose cost grows with the factorial.
pub const MAX_TOP_DOWN: usize = 7;

// These are the `f` and `g` of the problem Letters. With them, `h` spells out its argument.
pub const F: Binding = Binding::Declaration("f x = [x]");
pub const G: Binding = Binding::Declaration("g ys = head ys ++ [last (ys !! 1)]");

/// In most proofs, `k` is the level that `up` starts from.
pub const K: Binding = Binding::Level { name: "k", minus: 0 };
/// In case 3, `up` starts from level `1+k`.
pub const K_OF_CASE_3: Binding = Binding::Level { name: "k", minus: 1 };

// These are the two subtrees that `up` is given in case 3.
pub const T: Binding = Binding::Declaration("t = B (x:) (ch k xs)");
pub const U: Binding = Binding::Declaration("u = ch (1+k) xs");

pub const BY_CH: Text = text! { "definition of " ["ch"] };
pub const BY_SUBS: Text = text! { "definition of " ["subs"] };
pub const BY_INDUCTION: Text = text! { "induction" };
pub const BY_NATURALITY: Text = text! { "naturality of " ["up"] };
