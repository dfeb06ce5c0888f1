//! Where the parts of a tree `B k n` go. As in the paper, a left child hangs down and a right child
//! goes right, so the right spine is the top edge. Each tip has a column of its own.

use sublists::Shape;
use sublists_scene::text::CHAR_EMS;
use sublists_scene::{Point, Rect, point, rect};

/// Below this many pixels a column cannot show even a dot.
pub const NARROWEST_COLUMN: f64 = 4.0;
/// A crowded subtree is opened only if its left child would be wide enough to show its size.
const NARROWEST_BLOCK: f64 = 44.0;
/// The font of the sizes above the spine, where columns are narrow.
pub const NARROW_SPINE_FONT: f64 = 12.0;

/// A subtree of a level's tree, and where in that tree it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Subtree {
    pub shape: Shape,
    /// The index of its leftmost tip.
    pub first: usize,
    /// How many elements were kept on the way to it, and so how far below the spine it hangs.
    pub depth: usize,
}

impl Subtree {
    pub fn root(shape: Shape) -> Self {
        Self { shape, first: 0, depth: 0 }
    }

    pub fn is_on_spine(self) -> bool {
        self.depth == 0
    }

    /// The subtree that keeps the next element and the one that drops it, unless this is a tip.
    pub fn children(self) -> Option<(Self, Self)> {
        let (keeps, drops) = self.shape.split()?;
        let t = Self { shape: keeps, depth: self.depth + 1, ..self };
        let u = Self {
            shape: drops,
            first: self.first + keeps.size(),
            ..self
        };
        Some((t, u))
    }

    /// The subtrees from this one down to the tip at `index`.
    pub fn path_to(self, index: usize) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), move |part| {
            let (t, u) = part.children()?;
            Some(if index < u.first { t } else { u })
        })
    }
}

/// How many edges lead down to the lowest tip.
pub fn rows(shape: Shape) -> f64 {
    if shape.is_tip() { 0.0 } else { shape.k() as f64 }
}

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
    /// The index of the leftmost of the tips.
    first: usize,
    /// The `x` at which that tip's column starts.
    left: f64,
    /// The width of each column.
    column: f64,
}

impl TreeLayout {
    /// Shares `width` out among the tips. Their columns are equal, except that the small subtrees
    /// at the end of the spine are kept wide enough for the sizes above them.
    ///
    /// The tree has no height until it is [`placed`](Self::placed).
    pub fn new(shape: Shape, left: f64, width: f64) -> Self {
        let spine: Vec<Shape> = shape.spine().collect();
        // If the sizes do not all fit, each gets the same fraction of the width that it needs.
        let all_labels: f64 = spine.iter().copied().map(size_label_width).sum();
        let label_fraction = (width / all_labels).min(1.0);

        // The smallest subtrees come first, so that the larger ones share what those leave.
        let mut remaining_width = width;
        let mut remaining_tips = shape.size();
        let mut stretches = Vec::new();
        for (index, &node) in spine.iter().enumerate().rev() {
            let tips = node.split().map_or(1, |(keeps, _)| keeps.size());
            let stretch_width = if index == 0 {
                remaining_width
            } else {
                let fair_share = remaining_width * tips as f64 / remaining_tips as f64;
                fair_share.max(size_label_width(node) * label_fraction)
            };
            remaining_width -= stretch_width;
            remaining_tips -= tips;
            stretches.push(Stretch {
                first: remaining_tips,
                left: left + remaining_width,
                column: stretch_width / tips as f64,
            });
        }
        Self { shape, top: 0.0, row: 0.0, stretches }
    }

    /// Puts the spine at `top`, and makes each edge that goes down `row` long.
    pub fn placed(self, top: f64, row: f64) -> Self {
        Self { top, row, ..self }
    }

    /// The stretch that holds the tip at `index`.
    fn stretch(&self, index: usize) -> &Stretch {
        self.stretches
            .iter()
            .find(|stretch| stretch.first <= index)
            .unwrap_or(&self.stretches[0])
    }

    /// The width of a tip's column.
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

    /// Where the root of a subtree is: in the column of its leftmost tip.
    pub fn at(&self, part: Subtree) -> Point {
        let x = self.edge(part.first) + self.column(part.first) / 2.0;
        point(x, self.top + part.depth as f64 * self.row)
    }

    /// Where the tip at `index` is.
    pub fn tip(&self, index: usize) -> Point {
        let root = Subtree::root(self.shape);
        self.at(root.path_to(index).last().unwrap_or(root))
    }

    /// The columns and rows that a subtree covers.
    pub fn extent(&self, part: Subtree) -> Rect {
        let left = self.edge(part.first);
        let right = self.edge(part.first + part.shape.size());
        rect(left, self.at(part).y, right - left, rows(part.shape) * self.row)
    }

    /// Whether a subtree is too crowded to be drawn as more than a block. The spine always shows.
    pub fn is_block(&self, part: Subtree) -> bool {
        if part.is_on_spine() || self.column(part.first) >= NARROWEST_COLUMN {
            return false;
        }
        part.children()
            .is_some_and(|(t, _)| self.extent(t).width() < NARROWEST_BLOCK)
    }

    /// The subtrees that reach into the columns of `visible`, in preorder, and none inside a block.
    pub fn parts(&self, visible: Rect) -> Vec<Subtree> {
        let mut parts = Vec::new();
        let mut pending = vec![Subtree::root(self.shape)];
        while let Some(part) = pending.pop() {
            let extent = self.extent(part);
            let is_visible = extent.x1 >= visible.x0 && extent.x0 <= visible.x1;
            if !is_visible {
                continue;
            }
            parts.push(part);
            if let Some((t, u)) = part.children()
                && !self.is_block(part)
            {
                // `t` goes on last, so that it comes off first.
                pending.extend([u, t]);
            }
        }
        parts
    }
}

/// The width that the size of a subtree needs above the spine, with a gap to the next.
fn size_label_width(shape: Shape) -> f64 {
    let digits = shape.size().ilog10() + 1;
    f64::from(digits) * CHAR_EMS * NARROW_SPINE_FONT + 7.0
}
