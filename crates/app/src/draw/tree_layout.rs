//! Where the parts of a tree `B k n` go. As in the paper, a left child hangs down and a right child
//! goes right, so the right spine is the top edge. Each tip has a column of its own.

use sublists::Shape;
use sublists_scene::text::CHAR_EMS;
use sublists_scene::{Point, Rect, point, rect};

/// Below this many pixels a column cannot show even a dot.
pub const NARROWEST_COLUMN: f64 = 4.0;
/// A crowded subtree is opened only if its left child would be wide enough to show its size.
const NARROWEST_BLOCK: f64 = 44.0;

#[derive(Clone, Debug)]
pub struct TreeLayout {
    pub shape: Shape,
    /// The `y` of the spine.
    pub top: f64,
    /// The length of an edge that goes down.
    pub row: f64,
    /// One for each subtree that hangs from the spine, from right to left.
    stretches: Vec<Stretch>,
}

/// Neighbouring tips whose columns have one width.
#[derive(Clone, Copy, Debug)]
struct Stretch {
    first: usize,
    left: f64,
    column: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Subtree {
    pub shape: Shape,
    /// The index of its leftmost tip.
    pub first: usize,
    /// How many elements were kept on the way to it.
    pub depth: usize,
}

impl Subtree {
    pub fn root(shape: Shape) -> Self {
        Self { shape, first: 0, depth: 0 }
    }

    pub fn children(self) -> Option<(Self, Self)> {
        let (keeps, drops) = self.shape.split()?;
        let t = Self { shape: keeps, depth: self.depth + 1, ..self };
        Some((
            t,
            Self {
                shape: drops,
                first: self.first + keeps.size(),
                ..self
            },
        ))
    }

    /// The subtrees from this one down to the tip at `index`.
    pub fn path_to(self, index: usize) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), move |part| {
            part.children().map(|(t, u)| if index < u.first { t } else { u })
        })
    }
}

/// How many edges lead down to the lowest tip.
pub fn rows(shape: Shape) -> f64 {
    if shape.is_tip() { 0.0 } else { shape.k() as f64 }
}

impl TreeLayout {
    /// Columns are equal, except that the small subtrees at the end of the spine are kept wide
    /// enough for the sizes above them.
    pub fn new(shape: Shape, left: f64, width: f64) -> Self {
        let spine = Vec::from_iter(shape.spine());
        let label = |shape: &Shape| (shape.size().ilog10() + 1) as f64 * CHAR_EMS * 12.0 + 7.0;
        let squeeze = (width / spine.iter().map(label).sum::<f64>()).min(1.0);
        let (mut width_left, mut tips_left) = (width, shape.size());
        let mut stretches = Vec::new();
        for (index, subtree) in spine.iter().enumerate().rev() {
            let tips = subtree.split().map_or(1, |(keeps, _)| keeps.size());
            let fair = width_left * tips as f64 / tips_left as f64;
            let own = if index == 0 {
                width_left
            } else {
                fair.max(label(subtree) * squeeze)
            };
            (width_left, tips_left) = (width_left - own, tips_left - tips);
            let column = own / tips as f64;
            stretches.push(Stretch { first: tips_left, left: left + width_left, column });
        }
        Self { shape, top: 0.0, row: 0.0, stretches }
    }

    /// The same columns, with the spine at `top` and rows of this height.
    pub fn placed(self, top: f64, row: f64) -> Self {
        Self { top, row, ..self }
    }

    fn stretch(&self, index: usize) -> Stretch {
        *self
            .stretches
            .iter()
            .find(|stretch| stretch.first <= index)
            .unwrap_or(&self.stretches[0])
    }

    pub fn column(&self, index: usize) -> f64 {
        self.stretch(index).column
    }

    pub fn narrowest_column(&self) -> f64 {
        self.stretches
            .iter()
            .map(|stretch| stretch.column)
            .fold(f64::MAX, f64::min)
    }

    /// The left edge of a tip's column. The index after the last gives the right edge of the tree.
    pub fn edge(&self, index: usize) -> f64 {
        let stretch = self.stretch(index);
        stretch.left + (index - stretch.first) as f64 * stretch.column
    }

    /// The root of a subtree.
    pub fn at(&self, part: Subtree) -> Point {
        let x = self.edge(part.first) + self.column(part.first) / 2.0;
        point(x, self.top + part.depth as f64 * self.row)
    }

    pub fn tip(&self, index: usize) -> Point {
        let root = Subtree::root(self.shape);
        self.at(root.path_to(index).last().unwrap_or(root))
    }

    /// The columns and rows that a subtree covers.
    pub fn extent(&self, part: Subtree) -> Rect {
        let (left, right) = (self.edge(part.first), self.edge(part.first + part.shape.size()));
        rect(left, self.at(part).y, right - left, rows(part.shape) * self.row)
    }

    /// Whether a subtree is too crowded to be drawn as more than a block. The spine always shows.
    pub fn is_block(&self, part: Subtree) -> bool {
        part.depth > 0
            && self.column(part.first) < NARROWEST_COLUMN
            && part
                .children()
                .is_some_and(|(t, _)| self.extent(t).width() < NARROWEST_BLOCK)
    }

    /// The subtrees that reach into the columns of `visible`, in preorder, and none inside a block.
    pub fn parts(&self, visible: Rect) -> Vec<Subtree> {
        let (mut parts, mut pending) = (Vec::new(), vec![Subtree::root(self.shape)]);
        while let Some(part) = pending.pop() {
            let extent = self.extent(part);
            if extent.x1 >= visible.x0 && extent.x0 <= visible.x1 {
                parts.push(part);
                if let Some((t, u)) = part.children().filter(|_| !self.is_block(part)) {
                    pending.extend([u, t]);
                }
            }
        }
        parts
    }
}
