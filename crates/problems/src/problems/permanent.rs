//! The permanent of a square matrix, which is its determinant without the signs.

use crate::engine::Problem;
use crate::parts::expansion;
use crate::{About, Declarations, Example, Fault, FullInput, Source};

pub(super) static ABOUT: About = About {
    id: "permanent",
    name: "Permanent",
    story: "Five friends draw names for presents, and a 1 says who may give to whom. \
        `h` of `k` givers is the number of ways in which they can give to the first `k` people.",
    f: "a[x][1]",
    g: "Σ over x of a[x][k] · h (S∖x)",
    caveat: "No polynomial method is known; Ryser's formula takes about as long, in no memory.",
    source: Source::Text,
    help: "Type or paste a square matrix of integers, decimals or fractions.",
    examples: &[
        Example::text("Drawing names", PRESENTS),
        Example::text("Dominoes on a 4 × 4 board", DOMINOES),
    ],
    declares: Declarations::NONE,
};

const PRESENTS: &str = "\
# Nobody draws themselves, and Ada and Ben are a couple.
giver, Ada, Ben, Cleo, Dev, Eli
Ada,  0, 0, 1, 1, 1
Ben,  0, 0, 1, 1, 1
Cleo, 1, 1, 0, 1, 1
Dev,  1, 1, 1, 0, 1
Eli,  1, 1, 1, 1, 0
";

const DOMINOES: &str = "\
# A 1 where a dark square touches a light one.
dark, b1, d1, a2, c2, b3, d3, a4, c4
a1, 1, 0, 1, 0, 0, 0, 0, 0
c1, 1, 1, 0, 1, 0, 0, 0, 0
b2, 1, 0, 1, 1, 1, 0, 0, 0
d2, 0, 1, 0, 1, 0, 1, 0, 0
a3, 0, 0, 1, 0, 1, 0, 1, 0
c3, 0, 0, 0, 1, 1, 1, 0, 1
b4, 0, 0, 0, 0, 1, 0, 1, 1
d4, 0, 0, 0, 0, 0, 1, 0, 1
";

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    expansion::read::<false>(&input.text)
}
