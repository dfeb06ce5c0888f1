//! The names that the paper uses, and what they mean.

/// A name of the paper, its plain name, and what it means.
pub struct Term {
    pub name: &'static str,
    pub plain: &'static str,
    pub meaning: &'static str,
}

const fn term(name: &'static str, plain: &'static str, meaning: &'static str) -> Term {
    Term { name, plain, meaning }
}

/// The entry for any shape, such as `B 2 5`.
pub const SHAPE: Term = term(
    "B k n",
    "B k n",
    "The shape of the tree that chooses k of n elements. This n is a length.",
);

pub const GLOSSARY: [Term; 22] = [
    term("h", "h", "The function we want: the answer for a list."),
    term("f", "f", "Gives the answer for a single element."),
    term("g", "g", "Combines the answers for the immediate sublists into the answer for a list."),
    term(
        "subs",
        "subs",
        "The immediate sublists, each with one element dropped: ab, ac, bc for abc.",
    ),
    term("choose", "choose", "choose k xs lists all the sublists of length k."),
    term("ch", "chooseTree", "All the sublists of one length, as a tree that records each choice."),
    term("up", "up", "Copies the values of one level into lists at the tips of the next."),
    term("upgrade", "upgrade", "The same as up, for a level held as a plain list."),
    term("td", "topDown", "Computes h from the top down. td n takes n steps, on a list of 1+n."),
    term("td'", "topDown'", "Top-down on a list that f has already been applied to."),
    term("bu", "bottomUp", "Computes h from the bottom up. bu n takes n steps, on a list of 1+n."),
    term("T", "Tip", "A tip of a tree. It holds one value."),
    term(
        "N",
        "Node",
        "A node with two subtrees. The left is drawn down, and the right to the right.",
    ),
    term("B", "mapTree", "Applies a function to every tip of a tree."),
    SHAPE,
    term("L", "mapList", "Applies a function to every element of a list."),
    term("unT", "tipValue", "Takes the value out of a tree that is a single tip."),
    term("ex", "only", "Takes the element out of a list of one."),
    term("zipBW", "zipTrees", "Combines two trees of the same shape, tip by tip."),
    term("snoc", "append", "Puts one more element at the end of a list."),
    term("iter", "iter", "iter n f, also written fⁿ, applies f n times."),
    term("∘", "∘", "Composition: do what is on the right, then what is on the left."),
];
