use sublists::Sublist;

use super::law::Law;
use crate::draw::Context;
use crate::prose::{Prose, prose};

pub fn sentence(law: Law, context: &Context) -> Prose {
    let (k, next, x) = (context.level, context.level + 1, context.name(Sublist::EMPTY.with(0)));
    let recurrence =
        prose!(" Here " ["f"] " counts from 1, and " ["g [p, q, r]"] " is 9p + 3q + r, modulo 97.");
    let what = match law {
        Law::Specification => {
            prose!("Compare the two trees joined by =. Running " ["up"] " on level {k} gives each tip \
            exactly the immediate sublists that " ["subs"] " finds for that tip of level {next}. Everything else follows from this.")
        }
        Law::OnLists => {
            prose!("Drop the tips into a row, and the same law holds for lists. But the row forgets the \
            splits, shown by the brackets, so " ["upgrade"] " has to be told where they were.")
        }
        Law::Naturality => {
            prose!(["up"] " moves values and never looks at them, so " ["f"] " may come before it or after. \
            Here " ["t"] " is this level, and " ["f"] " replaces each tip by its number.")
        }
        Law::LastStep => {
            prose!("On the level below the top, " ["up"] " gathers every tip into one list: \
            the immediate sublists of the whole list.")
        }
        Law::Lemma => prose!(
            "Computing every tip of level {k} top-down gives the same tree as climbing to it from level 1."(
                recurrence
            )
        ),
        Law::Theorem => prose!(
            "Top-down and bottom-up reach the same answer, at very different costs."(recurrence)
        ),
        Law::Calculation(0) => {
            prose!("Where does clause 4 come from? Call the list " ["x:xs"] ", with " ["x"] " = " (x)
            ". The left half of the result must hold the immediate sublists of all that keep " ["x"] ". But " ["up"]
            " has only " ["t"] " and " ["u"] ", and cannot look at " ["x"] ".")
        }
        Law::Calculation(1) => {
            prose!("Of the immediate sublists of " ["x:ys"] ", all keep " ["x"] " but the last, which is "
            ["ys"] " itself. So split that one off, and zip it back on.")
        }
        Law::Calculation(2) => {
            prose!(["xs"] " is shorter, so the specification may be assumed for it: " ["B subs"]
            " on one level is " ["up"] " on the level below.")
        }
        Law::Calculation(3) => {
            prose!(["up"] " never looks at the values, so " ["x"] " can be put in front before " ["up"]
            " rather than after it.")
        }
        Law::Calculation(_) => {
            prose!("What is left are the two subtrees that " ["up"] " was given, and " ["x"]
            " is gone. This is the left half of clause 4.")
        }
        Law::LevelZero => {
            prose!(["ch 0 ab"] " and " ["ch 0 abc"] " are the same tree, but " ["up"] " would have to give \
            them different results. No function can, so the run starts at level 1.")
        }
    };
    let name = law.text().0;
    prose!({"{name}."} " " (what))
}
