//! What each exercise says and shows. `sublists_haskell` marks the answers.

use sublists_haskell::Exercise;

use super::proof::Binding::{Declaration, HeadAndTail, Level, List};
use super::proof::{Line, Proof, Text, as_prose, text};
use crate::prose::{Prose, prose};

#[derive(Debug)]
pub struct Task {
    pub exercise: Exercise,
    /// Its claim is the frame for the answer, and its one line is an example of what is wanted.
    pub example: Proof,
    pub instruction: Text,
    pub hints: [Text; 3],
    /// For the key of a worksheet.
    pub solution: &'static str,
}

fn task(exercise: Exercise) -> &'static Task {
    TASKS
        .iter()
        .find(|task| task.exercise == exercise)
        .unwrap_or(&TASKS[0])
}

/// What it asks for, with the frame for its answer.
pub fn statement(exercise: Exercise) -> Prose {
    let task = task(exercise);
    prose!((as_prose(task.instruction)) " " [(task.example.claim())])
}

pub fn solution(exercise: Exercise) -> &'static str {
    task(exercise).solution
}

pub static TASKS: [Task; 6] = [
    Task {
        exercise: Exercise::Hole,
        solution: "zipBW snoc (up t) u",
        example: Proof {
            title: "The hole",
            claim: text!["up (N t u) = N " ["???"] " (up u)"],
            fits: |level, len| 2 <= level && level + 1 < len,
            bindings: &[
                HeadAndTail,
                Level { name: "k", minus: 1 },
                Declaration("t = B (x:) (ch k xs)"),
                Declaration("u = ch (1+k) xs"),
            ],
            lines: &[Line::new(text!["B (\\ys → subs (x:ys)) u"], &[],
                text!["Make the upper tree from " ["t"] " and " ["u"] " alone. The prompt knows both, so try things there first."])
                .with_parts("t", "u")],
            ..Proof::BLANK
        },
        instruction: text!["Write the " ["???"] " of case 3.2: an expression in " ["t"] " and " ["u"] ", which may call " ["up"] "."],
        hints: [
            text!["Look at the last entry of each wanted list. Which tree has those as its tips?"],
            text!["The other entries all keep " ["x"] ", so they come from " ["t"] ". Try " ["up t"] " at the prompt."],
            text![["up t"] " and " ["u"] " have one shape. " ["zipBW"] " combines such trees, and " ["snoc"] " puts an entry on the end of a list."],
        ],
    },
    Task {
        exercise: Exercise::Clause2,
        solution: "T (unT (up t) ++ [q])",
        example: Proof {
            title: "Clause 2",
            claim: text!["up (N t (T q)) = " ["???"]],
            fits: |level, len| level + 1 == len && len >= 3,
            bindings: &[List, Level { name: "k", minus: 0 }, Declaration("N t (T q) = ch k xs")],
            lines: &[Line::new(text!["B subs (ch (1+k) xs)"], &[],
                text!["Make the upper tip from " ["t"] " and " ["q"] " alone. The prompt knows both, so try things there first."])
                .with_parts("t", "q")],
            ..Proof::BLANK
        },
        instruction: text!["Write the right side of clause 2: an expression in " ["t"] " and " ["q"] ", which may call " ["up"] "."],
        hints: [
            text!["The result is one tip, so it starts with " ["T"] ". Where in its list is " ["q"] "?"],
            text!["The other entries are the tips of " ["t"] ". Try " ["up t"] " at the prompt."],
            text![["unT"] " takes the list out of a tip, and " ["++"] " joins two lists."],
        ],
    },
    Task {
        exercise: Exercise::Up,
        solution: "up (N (T p) (T q)) = T [p, q]\nup (N t (T q)) = T (unT (up t) ++ [q])\nup (N (T p) u) = N (B (λq → [p, q]) u) (up u)\nup (N t u) = N (zipBW snoc (up t) u) (up u)",
        example: Proof {
            title: "up",
            claim: text!["up :: B a → B (L a)\nup (ch k xs) = B subs (ch (1+k) xs)"],
            lines: &[Line::new(text!["B subs (ch (1+k) xs)"], &[],
                text!["Your " ["up"] " must make the upper tree from the lower, and cannot look inside the tips."])
                .made_from("ch k xs", "up")],
            ..BELOW_THE_TOP
        },
        instruction: text!["Define " ["up"] " so that it meets its specification whenever " ["1 ≤ k < length xs"] "."],
        hints: [
            text!["The argument is always a node. Each subtree is a tip or not, which makes four clauses. Start with " ["up (N (T p) (T q))"] "."],
            text!["If only the right subtree is a tip, the result is one tip. Otherwise it is a node whose right half is " ["up u"] "."],
            text!["The left half has the shape of " ["u"] ", and each of its lists ends with that tip of " ["u"] ". The rest comes from " ["p"] ", or from " ["up t"] "."],
        ],
    },
    Task {
        exercise: Exercise::Subs,
        solution: "subs [] = []\nsubs (x:xs) = L (x:) (subs xs) ++ [xs]",
        example: Proof {
            title: "subs",
            claim: text!["subs :: L a → L (L a)"],
            bindings: &[List],
            lines: &[Line::new(text!["subs xs"], &[],
                text!["Your " ["subs"] " must give these lists, in this order: the first drops the last element."])
                .made_from("xs", "subs")],
            ..Proof::BLANK
        },
        instruction: text!["Define " ["subs"] ", which lists the ways to drop one element."],
        hints: [
            text!["The empty list has nothing to drop, so it has no immediate sublists."],
            text!["For " ["x:xs"] ", one of them drops " ["x"] ". It comes last."],
            text!["The others are those of " ["xs"] ", each with " ["x"] " in front. " ["L (x:)"] " does that."],
        ],
    },
    Task {
        exercise: Exercise::Ch,
        solution: "ch 0 _ = T []\nch k xs | k == length xs = T xs\nch (1+k) (x:xs) = N (B (x:) (ch k xs)) (ch (1+k) xs)",
        example: Proof {
            title: "ch",
            claim: text!["ch :: Nat → L a → B (L a)"],
            bindings: &[List, Level { name: "k", minus: 0 }],
            lines: &[Line::new(text!["ch k xs"], &[],
                text!["Your " ["ch"] " must give this tree. Going down keeps the next element, and going right drops it."])
                .made_from("xs", "ch k")],
            ..Proof::BLANK
        },
        instruction: text!["Define " ["ch k xs"] ", the tree of the sublists of length " ["k"] ", for " ["0 ≤ k ≤ length xs"] "."],
        hints: [
            text!["Where there is only one way to choose, the tree is a tip. That happens in two cases."],
            text!["Otherwise it is a node. The right subtree chooses as many, from the tail of the list."],
            text!["The left subtree chooses one fewer from the tail, and " ["B (x:)"] " puts the head in front of each tip."],
        ],
    },
    Task {
        exercise: Exercise::Cons,
        solution: "up (N (T p) (T q)) = T [p, q]\nup (N t (T q)) = N (up t) (B (:[q]) t)\nup (N (T p) u) = T (p : unT (up u))\nup (N t u) = N (up t) (zipBW (:) t (up u))",
        example: Proof {
            title: "The cons version",
            claim: text!["up :: B a → B (L a)\nup (chCons k xs) = B subs (chCons (1+k) xs)"],
            lines: &[Line::new(text!["B subs (chCons (1+k) xs)"], &[],
                text!["In Bird’s trees, going down drops the last element, and going right keeps it. Your " ["up"] " must make the upper tree from the lower."])
                .made_from("chCons k xs", "up")],
            ..BELOW_THE_TOP
        },
        instruction: text!["Define " ["up"] " for the trees of " ["chCons"] ". Its lists can grow at the front, with " ["(:)"] "."],
        hints: [
            text!["It is the mirror image of the paper’s: the same four patterns, with the roles of " ["t"] " and " ["u"] " exchanged."],
            text!["If only the left subtree is a tip, the result is one tip. Otherwise it is a node whose left half is " ["up t"] "."],
            text!["The right half has the shape of " ["t"] ", and each of its lists starts with that tip of " ["t"] "."],
        ],
    },
];

const BELOW_THE_TOP: Proof = Proof {
    fits: |level, len| level < len,
    bindings: &[List, Level { name: "k", minus: 0 }],
    ..Proof::BLANK
};
