//! The picture of a line of a proof.
//!
//! The top tier has the value of the line, usually beside that of the line before. These are the
//! sides of the comparison. Under them are the values that they are made from.

use sublists_haskell::{Error, Value};

use super::proof::Below;
use super::value::Painter;
use crate::draw::{Board, FramedTree, Relation, Tiers};
use crate::prose::{Code, code};

/// A line of a proof whose value is drawn in the top tier.
pub struct Side {
    pub title: Code,
    /// The Haskell expression that is run for the line.
    pub expression: String,
    pub below: Below,
}

/// The expressions that were sent to the worker, and its result for each of them.
pub struct Evaluated<'a> {
    pub expressions: Vec<String>,
    pub results: &'a [Result<Value, Error>],
}

impl<'a> Evaluated<'a> {
    fn value(&self, expression: &str) -> Option<&'a Value> {
        let index = self.expressions.iter().position(|sent| sent == expression)?;
        self.results[index].as_ref().ok()
    }
}

/// Draws one or two `sides`, of which the one at the index `current` is the line on show.
///
/// It returns `None` if a value is missing, or is too large to draw.
pub fn board(
    sides: &[Side],
    current: usize,
    evaluated: Evaluated,
    painter: Painter,
) -> Option<Board> {
    let mut builder = BoardBuilder::new(evaluated, painter);

    // The sides are added first, so the index of a side is also the index of its tree.
    for side in sides {
        builder.add_tree(side.title.clone(), &side.expression)?;
    }
    if sides.len() == 2 {
        builder.compare(0, 1);
    }

    // The lower tier has room for two trees. If each side has one, it is drawn under that side.
    // Otherwise the line on show has the whole tier to itself.
    let has_one_below_each = sides.iter().all(|side| side.below.expressions().len() == 1);
    for (index, side) in sides.iter().enumerate() {
        if has_one_below_each || index == current {
            builder.add_below(index, side.below, has_one_below_each)?;
        }
    }

    // Two equal sides that would have to give different results show that no `up` could do it.
    let below = sides[current].below;
    let tree_count = builder.trees.len();
    if matches!(below, Below::Wanted(_)) && tree_count == 4 {
        builder.compare(2, 3);
    }

    let arrangement = match (sides.len(), tree_count - sides.len()) {
        (1, 0) => ONE_ALONE,
        (1, 1) => ONE_OVER_ONE,
        (1, _) => ONE_OVER_TWO,
        (_, 0) => TWO_ALONE,
        (_, 1) => TWO_OVER_ONE,
        _ if matches!(below, Below::MadeFrom { .. }) => TWO_OVER_THEIR_ORIGINS,
        _ if has_one_below_each => TWO_OVER_WHAT_IS_WANTED,
        _ => TWO_OVER_PARTS,
    };
    Some(builder.finish(arrangement))
}

/// Collects the trees of a board, and the arrows and signs between them.
struct BoardBuilder<'a> {
    evaluated: Evaluated<'a>,
    painter: Painter<'a>,
    trees: Vec<FramedTree>,
    /// The value that each of the `trees` shows.
    values: Vec<&'a Value>,
    relations: Vec<Relation>,
}

impl<'a> BoardBuilder<'a> {
    fn new(evaluated: Evaluated<'a>, painter: Painter<'a>) -> Self {
        Self {
            evaluated,
            painter,
            trees: Vec::new(),
            values: Vec::new(),
            relations: Vec::new(),
        }
    }

    /// Adds the value of an expression, and returns the index of its tree.
    fn add_tree(&mut self, title: Code, expression: &str) -> Option<usize> {
        let value = self.evaluated.value(expression)?;
        self.trees.push(self.painter.framed(title, value)?);
        self.values.push(value);
        Some(self.trees.len() - 1)
    }

    /// Adds what is drawn under the tree at the index `side`.
    ///
    /// `is_right_under` says that the new tree lies under this side alone. A tree that is centred
    /// under both sides gets no arrow up to one of them.
    fn add_below(&mut self, side: usize, below: Below, is_right_under: bool) -> Option<()> {
        for &expression in below.expressions() {
            let tree = self.add_tree(Code::source(expression), expression)?;
            match below {
                Below::MadeFrom { by, .. } if is_right_under => {
                    self.relations.push(Relation::Arrow(tree, side, Code::source(by)));
                }
                Below::Wanted(_) => self.relations.push(Relation::Arrow(side, tree, code!("up?"))),
                _ => {}
            }
        }
        Some(())
    }

    /// Puts `=` or `≠` between two trees.
    fn compare(&mut self, left: usize, right: usize) {
        let are_equal = self.values[left] == self.values[right];
        self.relations.push(Relation::Compare(left, right, are_equal));
    }

    fn finish(self, arrangement: Arrangement) -> Board {
        Board {
            narrow: arrangement.narrow,
            notation: self.painter.context.notation,
            ..Board::new(self.trees, arrangement.wide, self.relations)
        }
    }
}

/// Where the trees go in a wide panel and in a narrow one. The sides have the first indices.
struct Arrangement {
    wide: Tiers,
    narrow: Tiers,
}

const ONE_ALONE: Arrangement = Arrangement { wide: &[&[0]], narrow: &[&[0]] };
const ONE_OVER_ONE: Arrangement = Arrangement { wide: &[&[0], &[1]], narrow: &[&[0], &[1]] };
const ONE_OVER_TWO: Arrangement = Arrangement { wide: &[&[0], &[1, 2]], narrow: &[&[0], &[1, 2]] };
const TWO_ALONE: Arrangement = Arrangement { wide: &[&[0, 1]], narrow: &[&[0], &[1]] };
const TWO_OVER_ONE: Arrangement = Arrangement {
    wide: &[&[0, 1], &[2]],
    narrow: &[&[0], &[1], &[2]],
};

/// In a single column, the first side's origin goes above it. Then each origin is next to its own
/// side, and the sides are still next to each other.
const TWO_OVER_THEIR_ORIGINS: Arrangement = Arrangement {
    wide: &[&[0, 1], &[2, 3]],
    narrow: &[&[2], &[0], &[1], &[3]],
};

/// Both pairs are compared, and an arrow joins each side to the tree under it. No single column
/// keeps all of those next to each other.
const TWO_OVER_WHAT_IS_WANTED: Arrangement = Arrangement {
    wide: &[&[0, 1], &[2, 3]],
    narrow: &[&[0, 1], &[2, 3]],
};

const TWO_OVER_PARTS: Arrangement = Arrangement {
    wide: &[&[0, 1], &[2, 3]],
    narrow: &[&[0], &[1], &[2, 3]],
};
