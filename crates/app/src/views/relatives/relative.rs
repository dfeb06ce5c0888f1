//! The relatives, and what the page says about each.

use strum::{IntoStaticStr, VariantArray};

use super::segments::SegmentTriangle;
use crate::draw::Context;
use crate::prose::{Code, Prose, code, counted, prose};
use crate::widgets::{Block, CodeLine};

const PAPER_UP: &str = "up (N (T p) (T q)) = T [p, q]\n\
                        up (N t     (T q)) = T (unT (up t) ++ [q])\n\
                        up (N (T p) u    ) = N (B (\\q → [p, q]) u) (up u)\n\
                        up (N t     u    ) = N (zipBW snoc (up t) u) (up u)";
const CONS_UP: &str = "up (N (T p) (T q)) = T [p, q]\n\
                       up (N t     (T q)) = N (up t) (B (:[q]) t)\n\
                       up (N (T p) u    ) = T (p : unT (up u))\n\
                       up (N t     u    ) = N (up t) (zipBW (:) t (up u))";
const SUBLISTS: &str = "sublists []     = [[]]\n\
                        sublists (x:xs) = L (x:) (sublists xs) ++ sublists xs";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Relative {
    #[default]
    Cons,
    Segments,
    Nexus,
    /// Ko and Mu's start from the empty list.
    Empty,
}

impl Relative {
    pub fn title(self) -> &'static str {
        ["Cons version", "Segments", "Nexus", "From the empty list"][self as usize]
    }

    /// The longest list that it draws. The nexus holds every sublist at once.
    pub fn max_len(self) -> usize {
        if self == Self::Nexus { 8 } else { 12 }
    }

    pub fn definitions(self) -> Block<'static> {
        let listing = |heading: &str, lines: Vec<Code>| {
            let lines = lines.into_iter().map(|code| CodeLine::new(code, false));
            Block::group("definition", [Block::aside(heading), Block::Listing(lines.collect())])
        };
        let lines = |source: &str| source.lines().map(Code::source).collect();
        let repeats = code!("bu repeats L g ∘ cd").or_plain(code!("bu repeats L g (cd level)"));
        let scheme = vec![code!("td [x] = f x"), code!("td xs  = g (L td (dc xs))"), repeats];
        let listings = match self {
            Self::Cons => {
                vec![listing("The paper’s", lines(PAPER_UP)), listing("Bird’s", lines(CONS_UP))]
            }
            Self::Segments => vec![
                listing("Bird’s scheme (2008)", scheme),
                listing("For segments", lines("dc xs = [init xs, tail xs]\ncd pairs neighbours")),
                listing(
                    "Sublists fit badly: Bird needed a second dc′ and two inductions. Mu needs one",
                    lines("dc = subs :: L a → L (L a)\ncd = up   :: B a → B (L a)"),
                ),
            ],
            Self::Nexus => {
                let heading = "The tree lists its nodes in this order (Bird and Hinze, 2003)";
                vec![listing(heading, lines(SUBLISTS))]
            }
            Self::Empty => vec![
                listing(
                    "The paper starts from level 1",
                    lines("h [x] = f x\nh xs  = g (L h (subs xs))"),
                ),
                listing(
                    "Ko and Mu need no f, since subs [] is empty",
                    lines("h xs = g xs (L h (subs xs))"),
                ),
            ],
        };
        Block::Group("definitions", listings)
    }

    pub fn sentence(self, context: &Context) -> Prose {
        let (k, n) = (context.level, context.n());
        let tips = context.shape(k).map_or(0, |shape| shape.size());
        let is_done = context.is_computed(n);
        let what = match self {
            Self::Cons if is_done => prose!(
                "Both versions end in the same single tip: the order within a level never affects the answer."
            ),
            Self::Cons if k == 1 => prose!(
                "Compare the two trees as you step. Mu’s paper decides on the first element; \
                Bird’s earlier “cons” version, on the last."
            ),
            Self::Cons if context.half => {
                prose!("Both versions gather the same lists. The paper’s grow at the end, with "
                ["snoc"] "; Bird’s grow at the front, with " ["(:)"] ".")
            }
            Self::Cons => {
                prose!("Both trees hold the same " (counted(tips, "sublist")) ": the paper’s sorted by first element, Bird’s by last.")
            }
            Self::Segments if is_done => {
                let (row, column) = (n - 1, n / 2);
                let sum = SegmentTriangle::binomial(*context).answer();
                let lead = SegmentTriangle::coins(*context).answer();
                prose!(
                    "The sums give C({row}, {column}) = {sum}. In the game, the first player’s lead is {lead} when both play well. \
                    Sublists run in the same form, but are right for another reason."
                )
            }
            Self::Segments if k == 1 => {
                prose!("Watch the same scheme run on segments, where " ["cd"] " only pairs neighbours. \
                In the game, two players take turns to take a coin from either end of the row.")
            }
            Self::Segments => {
                prose!(["cd"] " paired neighbours for " (counted(n - k + 1, "segment"))
                ((!context.half).then(|| prose!(", and " ["g"] " combined each pair")))
                ". In the game, a player takes the end coin that does best against the other’s lead on the rest.")
            }
            Self::Nexus if k == 1 && !is_done => {
                prose!("Follow the solid edges: they form one tree of all the sublists, a "
                {"nexus"} ". Dashed links lead to nodes elsewhere in that tree.")
            }
            Self::Nexus => {
                prose!("Each node reaches its " (counted(k, "immediate sublist")) " through its children and its links. \
                The nexus keeps all " (counted(1 << n, "node")) ", where " ["bu"] " keeps two levels.")
            }
            Self::Empty if k == 1 => {
                prose!("The paper’s " ["up"] " cannot start from " ["[]"] ", because one tip does not say how many to make. \
                Ko and Mu’s step is told the length, so it copied that value into " (counted(n, "list")) ".")
            }
            Self::Empty if context.half => {
                prose!("The step has gathered " (counted(tips, "list")) ". From here on, it does just what " ["up"] " does.")
            }
            Self::Empty => {
                prose!("The same " ["g"] " has made every level, from " ["[]"] " up to these " (counted(tips, "value"))
                ". A flat level knows its length too, so the engine under Solve starts this way.")
            }
        };
        prose!({"Level {k} of {n}."} " " (what))
    }
}
