//! The idea in ten minutes.

use super::Slide;
use crate::prose::prose;

pub fn slides() -> Vec<Slide> {
    vec![
        Slide::new(
            "A recurrence over sublists",
            prose!("The answer " ["h"] " for a list comes from the answers for each way to drop one element, combined by a function " ["g"] ". For one element, " ["f"] " gives it. Run as written, " ["h"] " soon meets a call that it has made before."),
            "xs=abcd&view=topdown&panels=calltree",
            7,
        ),
        Slide::new(
            "Most calls are repeats",
            "These are all 41 calls on four letters. Merge the copies, and 15 sublists are left.",
            "xs=abcd&view=topdown&step=40&panels=calltree",
            1,
        ),
        Slide::new(
            "What the repeats cost",
            prose!("Top-down grows like a factorial, and bottom-up only doubles. On 8 elements that is 28,961 calls of " ["g"] " against 247."),
            "xs=abcdefgh&view=topdown&panels=chart",
            0,
        ),
        Slide::new(
            "Climb the lattice",
            "Compute the sublists of one length at a time. A level needs only the one below, so the rest can be forgotten.",
            "xs=abcde&panels=lattice",
            4,
        ),
        Slide::new(
            "Finding the ingredients",
            "Each value needs a few from the level below, and they are scattered. How do we find them without a table?",
            "xs=abcde&level=3&select=0,2,4&panels=lattice",
            0,
        ),
        Slide::new(
            "A level is a tree",
            prose!("Going down keeps a letter, and going right drops it. First " ["up"] " copies the old values into a list at each new tip. Then " ["g"] " combines each list."),
            "xs=abcde&level=2&by=half&panels=trees",
            2,
        ),
        Slide::new(
            "Pascal’s triangle",
            "The sizes along a tree’s top edge are a diagonal of the triangle. Each step moves to the next diagonal.",
            "xs=abcde&level=2&panels=trees,pascal",
            2,
        ),
        Slide::new(
            "Inside up",
            prose!(["up"] " has four clauses, and never looks at a value. Watch for the zip: what the left subtree’s lists lack is waiting in the right subtree, in the same place."),
            "xs=abcd&level=2&view=up&gradual=1&panels=up,clauses,result",
            17,
        ),
        Slide::new(
            "A real problem",
            prose!("Change only " ["f"] " and " ["g"] ", and the same climb finds the shortest round trip through six cities."),
            "problem=tsp&panels=lattice,program",
            4,
        ),
    ]
}
