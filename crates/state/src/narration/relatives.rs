use sublists_figures::Context;
use sublists_figures::text::counted;
use sublists_figures::views::SegmentTriangle;

use crate::Relative;

pub fn sentence(relative: Relative, context: &Context) -> String {
    let (k, n) = (context.level, context.n());
    let (tips, done) = (context.shape(k).map_or(0, |shape| shape.size()), k == n && !context.half);
    let what = match relative {
        Relative::Cons if done => "Both versions end in the same single tip: the order within a level never affects the answer.".into(),
        Relative::Cons if k == 1 => "Compare the two trees as you step. Mu’s paper decides on the first element; Bird’s earlier “cons” version, on the last.".into(),
        Relative::Cons if context.half => "Both versions gather the same lists. The paper’s grow at the end, with `snoc`; Bird’s grow at the front, with `(:)`.".into(),
        Relative::Cons => format!("Both trees hold the same {}: the paper’s sorted by first element, Bird’s by last.", counted(tips, "sublist")),
        Relative::Segments if done => format!(
            "The sums give C({}, {}) = {}. In the game, the first player’s lead is {} when both play well.",
            n - 1,
            n / 2,
            SegmentTriangle::binomial(*context).answer(),
            SegmentTriangle::coins(*context).answer()
        ),
        Relative::Segments if k == 1 => "Watch the same scheme run on segments, where `cd` only pairs neighbours. \
             In the game, two players take turns to take a coin from either end of the row."
            .into(),
        Relative::Segments => format!(
            "`cd` paired neighbours for {}{}. In the game, a player takes the end coin that does best against the other’s lead on the rest.",
            counted(n - k + 1, "segment"),
            if context.half { "" } else { ", and `g` combined each pair" }
        ),
        Relative::Nexus if k == 1 && !done => "Follow the solid edges: they form one tree of all the sublists, a *nexus*. Dashed links lead to nodes elsewhere in that tree.".into(),
        Relative::Nexus => format!(
            "Each node reaches its {} through its children and its links. The nexus keeps all {}, where `bu` keeps two levels.",
            counted(k, "immediate sublist"),
            counted((1 << n) - 1, "node")
        ),
    };
    format!("*Level {k} of {n}.* {what}")
}
