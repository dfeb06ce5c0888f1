use sublists::{Shape, Sublist};
use sublists_problems::FullInput;

use crate::course::quiz::dice::Dice;
use crate::course::quiz::question::spell;
use crate::course::quiz::subject::Topic;
use crate::input::plain_list;
use crate::prose::Verbatim;

/// They have no `l` or `o`, which look like digits.
const ALPHABETS: [&str; 3] = ["abcdefgh", "pqrstuvw", "defghijk"];

/// A list of letters, one of its levels, and a tip of that level.
#[derive(Clone, Copy)]
pub struct TipExample {
    pub letters: &'static str,
    pub level: Shape,
    pub tip: Sublist,
}

impl TipExample {
    pub fn new(topic: Topic, dice: &mut Dice) -> Option<Self> {
        // A list has few spines to ask about, so that topic takes longer lists too.
        let longest = if topic == Topic::Spine { 8 } else { 6 };
        let n = dice.between(5, longest);
        let level = Shape::new(dice.between(3, n - 1), n).ok()?;
        let letters = &dice.pick(&ALPHABETS)[..n];
        let tip = level.sublist(dice.below(level.size()))?;
        Some(Self { letters, level, tip })
    }

    pub fn input(self) -> FullInput {
        plain_list(self.letters)
    }

    pub fn list_name(self) -> Verbatim {
        Verbatim(self.letters.into())
    }

    pub fn tip_name(self) -> Verbatim {
        Verbatim(spell(self.letters, self.tip))
    }
}
