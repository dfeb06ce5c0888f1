//! The exercises: what each one asks for, its example, its hints and its solution.
//!
//! The answers are marked elsewhere, by `sublists_haskell`.

use sublists_haskell::Exercise;

use super::derivation::common::{K, K_OF_CASE_3, T, U};
use super::proof::Binding::{Declaration, HeadAndTail, List};
use super::proof::{Below, Line, Proof, Text, as_prose, text};
use crate::prose::{Prose, prose};

/// All that the page says and shows about one exercise.
#[derive(Debug)]
pub struct Task {
    pub exercise: Exercise,
    pub instruction: Text,
    /// The claim of this proof is the equation or the type that the answer must fit. Its only line
    /// is an example of the value that is wanted.
    pub example: Proof,
    /// The student is shown these one at a time.
    pub hints: [Text; 3],
    /// A right answer, which is printed in the key of a worksheet.
    pub solution: &'static str,
}

/// The exercises in the order in which the view goes through them.
pub static TASKS: [Task; 6] = [HOLE, CLAUSE_2, UP, SUBS, CH, CONS];

/// The instruction of an exercise, followed by the equation or the type that the answer must fit.
pub fn statement(exercise: Exercise) -> Prose {
    let task = task(exercise);
    prose!((as_prose(task.instruction)) " " [(task.example.claim())])
}

/// A right answer to an exercise.
pub fn solution(exercise: Exercise) -> &'static str {
    task(exercise).solution
}

fn task(exercise: Exercise) -> &'static Task {
    match exercise {
        Exercise::Hole => &HOLE,
        Exercise::Clause2 => &CLAUSE_2,
        Exercise::Up => &UP,
        Exercise::Subs => &SUBS,
        Exercise::Ch => &CH,
        Exercise::Cons => &CONS,
    }
}

/// The setting of the examples that step from level `k` to the level above it.
const BELOW_THE_TOP: Proof = Proof {
    fits: |level, len| level < len,
    bindings: &[List, K],
    ..Proof::BLANK
};

const HOLE: Task = Task {
    exercise: Exercise::Hole,
    instruction: text! {
        "Write the " ["???"] " of case 3.2: an expression in " ["t"] " and " ["u"] ", \
         which may call " ["up"] "."
    },
    example: Proof {
        title: "The hole",
        claim: text! { "up (N t u) = N " ["???"] " (up u)" },
        fits: |level, len| 2 <= level && level + 1 < len,
        bindings: &[HeadAndTail, K_OF_CASE_3, T, U],
        lines: &[Line {
            expression: text! { "B (\\ys → subs (x:ys)) u" },
            sentence: text! {
                "Make the upper tree from " ["t"] " and " ["u"] " alone. \
                 The prompt knows both, so try things there first."
            },
            below: Below::Parts(["t", "u"]),
            ..Line::BLANK
        }],
        ..Proof::BLANK
    },
    hints: [
        text! { "Look at the last entry of each wanted list. Which tree has those as its tips?" },
        text! {
            "The other entries all keep " ["x"] ", so they come from " ["t"] ". \
             Try " ["up t"] " at the prompt."
        },
        text! {
            ["up t"] " and " ["u"] " have one shape. " ["zipBW"] " combines such trees, \
             and " ["snoc"] " puts an entry on the end of a list."
        },
    ],
    solution: "zipBW snoc (up t) u",
};

const CLAUSE_2: Task = Task {
    exercise: Exercise::Clause2,
    instruction: text! {
        "Write the right side of clause 2: an expression in " ["t"] " and " ["q"] ", \
         which may call " ["up"] "."
    },
    example: Proof {
        title: "Clause 2",
        claim: text! { "up (N t (T q)) = " ["???"] },
        fits: |level, len| level + 1 == len && len >= 3,
        bindings: &[List, K, Declaration("N t (T q) = ch k xs")],
        lines: &[Line {
            expression: text! { "B subs (ch (1+k) xs)" },
            sentence: text! {
                "Make the upper tip from " ["t"] " and " ["q"] " alone. \
                 The prompt knows both, so try things there first."
            },
            below: Below::Parts(["t", "q"]),
            ..Line::BLANK
        }],
        ..Proof::BLANK
    },
    hints: [
        text! {
            "The result is one tip, so it starts with " ["T"] ". Where in its list is " ["q"] "?"
        },
        text! { "The other entries are the tips of " ["t"] ". Try " ["up t"] " at the prompt." },
        text! { ["unT"] " takes the list out of a tip, and " ["++"] " joins two lists." },
    ],
    solution: "T (unT (up t) ++ [q])",
};

const UP: Task = Task {
    exercise: Exercise::Up,
    instruction: text! {
        "Define " ["up"] " so that it meets its specification whenever " ["1 ≤ k < length xs"] "."
    },
    example: Proof {
        title: "up",
        claim: text! {
            "up :: B a → B (L a)\n\
             up (ch k xs) = B subs (ch (1+k) xs)"
        },
        lines: &[Line {
            expression: text! { "B subs (ch (1+k) xs)" },
            sentence: text! {
                "Your " ["up"] " must make the upper tree from the lower, \
                 and cannot look inside the tips."
            },
            below: Below::MadeFrom { expression: "ch k xs", by: "up" },
            ..Line::BLANK
        }],
        ..BELOW_THE_TOP
    },
    hints: [
        text! {
            "The argument is always a node. Each subtree is a tip or not, \
             which makes four clauses. Start with " ["up (N (T p) (T q))"] "."
        },
        text! {
            "If only the right subtree is a tip, the result is one tip. \
             Otherwise it is a node whose right half is " ["up u"] "."
        },
        text! {
            "The left half has the shape of " ["u"] ", and each of its lists ends with that tip of "
            ["u"] ". The rest comes from " ["p"] ", or from " ["up t"] "."
        },
    ],
    solution: "\
        up (N (T p) (T q)) = T [p, q]\n\
        up (N t (T q)) = T (unT (up t) ++ [q])\n\
        up (N (T p) u) = N (B (λq → [p, q]) u) (up u)\n\
        up (N t u) = N (zipBW snoc (up t) u) (up u)",
};

const SUBS: Task = Task {
    exercise: Exercise::Subs,
    instruction: text! { "Define " ["subs"] ", which lists the ways to drop one element." },
    example: Proof {
        title: "subs",
        claim: text! { "subs :: L a → L (L a)" },
        bindings: &[List],
        lines: &[Line {
            expression: text! { "subs xs" },
            sentence: text! {
                "Your " ["subs"] " must give these lists, in this order: \
                 the first drops the last element."
            },
            below: Below::MadeFrom { expression: "xs", by: "subs" },
            ..Line::BLANK
        }],
        ..Proof::BLANK
    },
    hints: [
        text! { "The empty list has nothing to drop, so it has no immediate sublists." },
        text! { "For " ["x:xs"] ", one of them drops " ["x"] ". It comes last." },
        text! {
            "The others are those of " ["xs"] ", each with " ["x"] " in front. "
            ["L (x:)"] " does that."
        },
    ],
    solution: "\
        subs [] = []\n\
        subs (x:xs) = L (x:) (subs xs) ++ [xs]",
};

const CH: Task = Task {
    exercise: Exercise::Ch,
    instruction: text! {
        "Define " ["ch k xs"] ", the tree of the sublists of length " ["k"] ", \
         for " ["0 ≤ k ≤ length xs"] "."
    },
    example: Proof {
        title: "ch",
        claim: text! { "ch :: Nat → L a → B (L a)" },
        bindings: &[List, K],
        lines: &[Line {
            expression: text! { "ch k xs" },
            sentence: text! {
                "Your " ["ch"] " must give this tree. Going down keeps the next element, \
                 and going right drops it."
            },
            below: Below::MadeFrom { expression: "xs", by: "ch k" },
            ..Line::BLANK
        }],
        ..Proof::BLANK
    },
    hints: [
        text! {
            "Where there is only one way to choose, the tree is a tip. That happens in two cases."
        },
        text! {
            "Otherwise it is a node. The right subtree chooses as many, from the tail of the list."
        },
        text! {
            "The left subtree chooses one fewer from the tail, \
             and " ["B (x:)"] " puts the head in front of each tip."
        },
    ],
    solution: "\
        ch 0 _ = T []\n\
        ch k xs | k == length xs = T xs\n\
        ch (1+k) (x:xs) = N (B (x:) (ch k xs)) (ch (1+k) xs)",
};

const CONS: Task = Task {
    exercise: Exercise::Cons,
    instruction: text! {
        "Define " ["up"] " for the trees of " ["chCons"] ". \
         Its lists can grow at the front, with " ["(:)"] "."
    },
    example: Proof {
        title: "The cons version",
        claim: text! {
            "up :: B a → B (L a)\n\
             up (chCons k xs) = B subs (chCons (1+k) xs)"
        },
        lines: &[Line {
            expression: text! { "B subs (chCons (1+k) xs)" },
            sentence: text! {
                "In Bird’s trees, going down drops the last element, and going right keeps it. \
                 Your " ["up"] " must make the upper tree from the lower."
            },
            below: Below::MadeFrom { expression: "chCons k xs", by: "up" },
            ..Line::BLANK
        }],
        ..BELOW_THE_TOP
    },
    hints: [
        text! {
            "It is the mirror image of the paper’s: the same four patterns, \
             with the roles of " ["t"] " and " ["u"] " exchanged."
        },
        text! {
            "If only the left subtree is a tip, the result is one tip. \
             Otherwise it is a node whose left half is " ["up t"] "."
        },
        text! {
            "The right half has the shape of " ["t"] ", \
             and each of its lists starts with that tip of " ["t"] "."
        },
    ],
    solution: "\
        up (N (T p) (T q)) = T [p, q]\n\
        up (N t (T q)) = N (up t) (B (:[q]) t)\n\
        up (N (T p) u) = T (p : unT (up u))\n\
        up (N t u) = N (up t) (zipBW (:) t (up u))",
};
