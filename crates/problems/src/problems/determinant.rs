//! The determinant of a square matrix.

use crate::engine::Problem;
use crate::parts::expansion;
use crate::{About, Declarations, Example, Fault, FullInput, Source};

pub(super) static ABOUT: About = About {
    id: "determinant",
    name: "Determinant",
    story: "By Kirchhoff's theorem, this determinant counts the ways to link five houses to a \
        pump with no spare pipe. `h` of `k` rows is their determinant in the first `k` columns, \
        and its signs alternate, so the order of `subs` matters.",
    f: "a[x][1]",
    g: "Σ over x of ± a[x][k] · h (S∖x)",
    caveat: "Gaussian elimination takes polynomial time; this way needs no division.",
    source: Source::Text,
    help: "Type or paste a square matrix of integers, decimals or fractions.",
    examples: &[
        Example::text("Houses and a pump", PIPES),
        Example::text("Hilbert's matrix", HILBERT),
    ],
    declares: Declarations::NONE,
};

const PIPES: &str = "\
# Each house can be linked to the pump and to its two neighbours.
house, Ash, Birch, Cedar, Damson, Elm
Ash,     3, -1,  0,  0, -1
Birch,  -1,  3, -1,  0,  0
Cedar,   0, -1,  3, -1,  0
Damson,  0,  0, -1,  3, -1
Elm,    -1,  0,  0, -1,  3
";

const HILBERT: &str = "\
1    1/2  1/3  1/4
1/2  1/3  1/4  1/5
1/3  1/4  1/5  1/6
1/4  1/5  1/6  1/7
";

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    expansion::read::<true>(&input.text)
}
