//! Sharing the room of a board out among its trees.

use sublists_scene::prelude::*;

use super::placed_tree::PlacedTree;
use super::relation::Relation;
use crate::draw::chip::largest_font;
use crate::draw::framed_tree::FramedTree;

/// The least distance between two tiers.
const TIER_GAP: f64 = 34.0;
/// The distance between two trees that have an equals sign between them.
const SIGN_GAP: f64 = 40.0;

/// Indices of trees, in tiers from the top down.
pub type Tiers = &'static [&'static [usize]];

/// The trees of a board, and the room that they have.
pub struct BoardLayout<'a> {
    pub trees: &'a [FramedTree],
    pub relations: &'a [Relation],
    pub tiers: Tiers,
    pub area: Rect,
}

/// The trees of one tier, which have their columns but no height yet.
type Tier<'a> = Vec<PlacedTree<'a>>;

impl<'a> BoardLayout<'a> {
    /// Every tree in its place, in the order of `trees`.
    pub fn place(&self) -> Vec<PlacedTree<'a>> {
        let tiers = self.tiers_in_best_font();
        let rows = self.all_rows();
        let free = self.height_for_edges(&tiers);
        let row = (free / rows.max(1.0)).clamp(0.5, 3.4 * largest_font(self.area));

        // Height that the edges do not use widens the gaps a little, and the rest becomes margins.
        let spare = (free - row * rows).max(0.0);
        let gap = TIER_GAP + (spare / tiers.len() as f64).min(26.0);
        let margins = spare - (gap - TIER_GAP) * (tiers.len() - 1) as f64;

        let mut top = self.area.y0 + margins / 2.0;
        let mut placed = Vec::new();
        for (indices, tier) in self.tiers.iter().zip(tiers) {
            let height = fixed_height(&tier) + row * self.rows_in(indices);
            for (&index, tree) in indices.iter().zip(tier) {
                placed.push((index, tree.at_height(top, row)));
            }
            top += height + gap;
        }
        placed.sort_unstable_by_key(|&(index, _)| index);
        placed.into_iter().map(|(_, tree)| tree).collect()
    }

    /// Lays the tiers out in the largest font that leaves the edges some length, or else with dots.
    fn tiers_in_best_font(&self) -> Vec<Tier<'a>> {
        let attempts = [(largest_font(self.area), 26.0), (13.0, 20.0), (SMALLEST_FONT, 12.0)];
        for (font, shortest_edge) in attempts {
            let tiers = self.tiers_in(Some(font));
            if self.height_for_edges(&tiers) >= shortest_edge * self.all_rows() {
                return tiers;
            }
        }
        self.tiers_in(None)
    }

    fn tiers_in(&self, font: Option<f64>) -> Vec<Tier<'a>> {
        self.tiers.iter().map(|indices| self.tier(indices, font)).collect()
    }

    /// Puts the trees at `indices` side by side, in the middle of the board.
    fn tier(&self, indices: &[usize], font: Option<f64>) -> Tier<'a> {
        let has_sign = self.relations.iter().any(|relation| relation.is_sign_within(indices));
        let gap = if has_sign {
            SIGN_GAP
        } else {
            (self.area.width() / 40.0).min(26.0)
        };
        let room = self.area.width() - gap * (indices.len() - 1) as f64;

        let trees = indices.iter().map(|&index| &self.trees[index]);
        let all_shares: f64 = trees.clone().map(shares).sum();
        let wanted_share_width = trees
            .clone()
            .map(|tree| tree.width(largest_font(self.area), tree.cells()) / shares(tree))
            .fold(0.0, f64::max);
        let share_width = wanted_share_width.min(room / all_shares);

        let mut left = self.area.x0 + (room - share_width * all_shares) / 2.0;
        let mut tier = Vec::new();
        for tree in trees {
            let width = share_width * shares(tree);
            tier.push(PlacedTree::in_columns(tree, left, width, font));
            left += width + gap;
        }
        tier
    }

    /// The height that these tiers leave for all the edges that go down.
    fn height_for_edges(&self, tiers: &[Tier]) -> f64 {
        let fixed: f64 = tiers.iter().map(|tier| fixed_height(tier)).sum();
        self.area.height() - fixed - TIER_GAP * (tiers.len() - 1) as f64
    }

    /// How many rows of edges the board has, in all its tiers together.
    fn all_rows(&self) -> f64 {
        self.tiers.iter().map(|indices| self.rows_in(indices)).sum()
    }

    fn rows_in(&self, indices: &[usize]) -> f64 {
        let rows = indices.iter().map(|&index| self.trees[index].rows());
        rows.fold(0.0, f64::max)
    }
}

/// How many shares of its tier's width a tree gets: one for each tip, and one more for its frame.
/// So trees of one shape come out the same size, whatever their tips hold.
fn shares(tree: &FramedTree) -> f64 {
    tree.chips.len() as f64 + 1.0
}

fn fixed_height(tier: &[PlacedTree]) -> f64 {
    tier.iter().map(PlacedTree::fixed_height).fold(0.0, f64::max)
}
