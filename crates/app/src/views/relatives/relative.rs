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

/// Another way to the same answers.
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
        match self {
            Self::Cons => "Cons version",
            Self::Segments => "Segments",
            Self::Nexus => "Nexus",
            Self::Empty => "From the empty list",
        }
    }

    /// The longest list that it draws. The nexus holds every sublist at once, so its list is short.
    pub fn max_len(self) -> usize {
        if self == Self::Nexus { 8 } else { 12 }
    }

    pub fn definitions(self) -> Block<'static> {
        let listings = match self {
            Self::Cons => vec![listing("The paper’s", PAPER_UP), listing("Bird’s", CONS_UP)],
            Self::Segments => vec![
                scheme_listing(),
                listing("For segments", "dc xs = [init xs, tail xs]\ncd pairs neighbours"),
                listing(
                    "Sublists fit badly: Bird needed a second dc′ and two inductions. Mu needs one",
                    "dc = subs :: L a → L (L a)\ncd = up   :: B a → B (L a)",
                ),
            ],
            Self::Nexus => {
                let heading = "The tree lists its nodes in this order (Bird and Hinze, 2003)";
                vec![listing(heading, SUBLISTS)]
            }
            Self::Empty => vec![
                listing("The paper starts from level 1", "h [x] = f x\nh xs  = g (L h (subs xs))"),
                listing(
                    "Ko and Mu need no f, since subs [] is empty",
                    "h xs = g xs (L h (subs xs))",
                ),
            ],
        };
        Block::Group("definitions", listings)
    }

    pub fn sentence(self, context: &Context) -> Prose {
        let what = match self {
            Self::Cons => cons_sentence(context),
            Self::Segments => segments_sentence(context),
            Self::Nexus => nexus_sentence(context),
            Self::Empty => empty_list_sentence(context),
        };
        let k = context.level;
        let n = context.n();
        prose!({"Level {k} of {n}."} " " (what))
    }
}

/// The lines of `source` under a heading.
fn listing(heading: &str, source: &str) -> Block<'static> {
    code_listing(heading, source.lines().map(Code::source))
}

fn scheme_listing() -> Block<'static> {
    let bu = code!("bu repeats L g ∘ cd").or_plain(code!("bu repeats L g (cd level)"));
    let lines = [code!("td [x] = f x"), code!("td xs  = g (L td (dc xs))"), bu];
    code_listing("Bird’s scheme (2008)", lines)
}

fn code_listing(heading: &str, lines: impl IntoIterator<Item = Code>) -> Block<'static> {
    let lines = lines.into_iter().map(|code| CodeLine::new(code, false));
    Block::group("definition", [Block::aside(heading), Block::Listing(lines.collect())])
}

fn is_finished(context: &Context) -> bool {
    context.is_computed(context.n())
}

/// How many sublists the current level has.
fn level_size(context: &Context) -> usize {
    context.shape(context.level).map_or(0, |shape| shape.size())
}

fn cons_sentence(context: &Context) -> Prose {
    if is_finished(context) {
        prose!(
            "Both versions end in the same single tip: \
            the order within a level never affects the answer."
        )
    } else if context.level == 1 {
        prose!(
            "Compare the two trees as you step. Mu’s paper decides on the first element; \
            Bird’s earlier “cons” version, on the last."
        )
    } else if context.half {
        prose!(
            "Both versions gather the same lists. The paper’s grow at the end, with " ["snoc"]
            "; Bird’s grow at the front, with " ["(:)"] "."
        )
    } else {
        prose!(
            "Both trees hold the same " (counted(level_size(context), "sublist"))
            ": the paper’s sorted by first element, Bird’s by last."
        )
    }
}

fn segments_sentence(context: &Context) -> Prose {
    let n = context.n();
    if is_finished(context) {
        let row = n - 1;
        let column = n / 2;
        let sum = SegmentTriangle::binomial(*context).answer();
        let lead = SegmentTriangle::coins(*context).answer();
        prose!(
            "The sums give C({row}, {column}) = {sum}. \
            In the game, the first player’s lead is {lead} when both play well. \
            Sublists run in the same form, but are right for another reason."
        )
    } else if context.level == 1 {
        prose!(
            "Watch the same scheme run on segments, where " ["cd"] " only pairs neighbours. \
            In the game, two players take turns to take a coin from either end of the row."
        )
    } else {
        let segments = counted(n - context.level + 1, "segment");
        let combined = (!context.half).then(|| prose!(", and " ["g"] " combined each pair"));
        prose!(
            ["cd"] " paired neighbours for " (segments) (combined)
            ". In the game, a player takes the end coin that does best \
            against the other’s lead on the rest."
        )
    }
}

fn nexus_sentence(context: &Context) -> Prose {
    if context.level == 1 && !is_finished(context) {
        prose!(
            "Follow the solid edges: they form one tree of all the sublists, a " {"nexus"}
            ". Dashed links lead to nodes elsewhere in that tree."
        )
    } else {
        let nodes = counted(1 << context.n(), "node");
        prose!(
            "Each node reaches its " (counted(context.level, "immediate sublist"))
            " through its children and its links. The nexus keeps all " (nodes)
            ", where " ["bu"] " keeps two levels."
        )
    }
}

fn empty_list_sentence(context: &Context) -> Prose {
    if context.level == 1 {
        prose!(
            "The paper’s " ["up"] " cannot start from " ["[]"]
            ", because one tip does not say how many to make. \
            Ko and Mu’s step is told the length, so it copied that value into "
            (counted(context.n(), "list")) "."
        )
    } else if context.half {
        prose!(
            "The step has gathered " (counted(level_size(context), "list"))
            ". From here on, it does just what " ["up"] " does."
        )
    } else {
        prose!(
            "The same " ["g"] " has made every level, from " ["[]"] " up to these "
            (counted(level_size(context), "value"))
            ". A flat level knows its length too, so the engine under Solve starts this way."
        )
    }
}
