//! What several chapters use.

use crate::views::laws::proof::{Binding, Text, text};

/// The longest list on which a proof runs top-down.
pub const MAX_TOP_DOWN: usize = 7;

/// The `f` and `g` of Letters, with which `h` spells its argument.
pub const F: Binding = Binding::Declaration("f x = [x]");
pub const G: Binding = Binding::Declaration("g ys = head ys ++ [last (ys !! 1)]");

pub const FIRST: Text = &[];
pub const BY_CH: Text = text!["definition of "["ch"]];
pub const BY_SUBS: Text = text!["definition of "["subs"]];
pub const BY_INDUCTION: Text = text!["induction"];
pub const BY_NATURALITY: Text = text!["naturality of "["up"]];
