//! The idea in ten minutes.

use crate::course::slide::Slide;
use crate::draw::Target;
use crate::prose::prose;
use crate::state::Destination;
use crate::views::inside_up::InsideUp;
use crate::views::levels::Levels;
use crate::views::top_down::TopDown;

/// Links name these slides by number, so their order is fixed.
pub fn slides() -> Vec<Slide> {
    [top_down(), levels(), up_at_work()].concat()
}

fn top_down() -> Vec<Slide> {
    vec![
        Slide::new(
            "A recurrence over sublists",
            prose!(
                "The answer " ["h"] " for a list comes from the answers for each way to drop one \
                element, combined by a function " ["g"] ". For one element, " ["f"] " gives it. \
                Run as written, " ["h"] " soon meets a call that it has made before."
            ),
            Destination::list("abcd")
                .showing(TopDown::default())
                .panels(&["calltree"]),
        )
        .steps(7),
        Slide::new(
            "Most calls are repeats",
            "These are all 41 calls on four letters. Merge the copies, and 15 sublists are left.",
            Destination::list("abcd")
                .showing(TopDown::at_last_call(4))
                .panels(&["calltree"]),
        )
        .steps(1),
        Slide::new(
            "What the repeats cost",
            prose!(
                "Top-down grows like a factorial, and bottom-up only doubles. On 8 elements that \
                is 28,961 calls of " ["g"] " against 247."
            ),
            Destination::list("abcdefgh")
                .showing(TopDown::default())
                .panels(&["chart"]),
        ),
    ]
}

fn levels() -> Vec<Slide> {
    let ace = Target::Sublist([0, 2, 4].into_iter().collect());
    vec![
        Slide::new(
            "Climb the lattice",
            "Compute the sublists of one length at a time. A level needs only the one below, so \
            the rest can be forgotten.",
            Destination::list("abcde").panels(&["lattice"]),
        )
        .steps(4),
        Slide::new(
            "Finding the ingredients",
            "Each value needs a few from the level below, and they are scattered. How do we find \
            them without a table?",
            Destination::list("abcde")
                .level(3)
                .selecting(ace)
                .panels(&["lattice"]),
        ),
        Slide::new(
            "A level is a tree",
            prose!(
                "Going down keeps a letter, and going right drops it. First " ["up"] " copies the \
                old values into a list at each new tip. Then " ["g"] " combines each list."
            ),
            Destination::list("abcde")
                .level(2)
                .showing(Levels::by_halves())
                .panels(&["trees"]),
        )
        .steps(2),
        Slide::new(
            "Pascal’s triangle",
            "The sizes along a tree’s top edge are a diagonal of the triangle. Each step moves to \
            the next diagonal.",
            Destination::list("abcde").level(2).panels(&["trees", "pascal"]),
        )
        .steps(2),
    ]
}

fn up_at_work() -> Vec<Slide> {
    vec![
        Slide::new(
            "Inside up",
            prose!(
                ["up"] " has four clauses, and never looks at a value. Watch for the zip: what the \
                left subtree’s lists lack is waiting in the right subtree, in the same place."
            ),
            Destination::list("abcd")
                .level(2)
                .showing(InsideUp::gradual())
                .panels(&["up", "clauses", "result"]),
        )
        .steps(17),
        Slide::new(
            "A real problem",
            prose!(
                "Change only " ["f"] " and " ["g"] ", and the same climb finds the shortest round \
                trip through six cities."
            ),
            Destination::example("tsp").panels(&["lattice", "program"]),
        )
        .steps(4),
    ]
}
