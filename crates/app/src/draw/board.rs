//! Several trees in tiers, with arrows and equals signs between them (as in the paper's Figure 4).

use itertools::Itertools;
use sublists_scene::prelude::*;

use super::chip::{Arrival, largest_font};
use super::framed_tree::{FramedTree, PlacedTree};
use crate::prose::{Code, Notation};

const TIER_GAP: f64 = 34.0;
/// Below this width, a board uses its narrow arrangement.
const NARROW: f64 = 560.0;
/// Of more flights than these, only one tip's are shown.
const MOST_FLIGHTS: usize = 10;

/// Indices of trees, in tiers from the top down.
pub type Tiers = &'static [&'static [usize]];

#[derive(Clone, Debug, PartialEq)]
pub enum Relation {
    /// From one tree to another in the next tier up or down, with a caption.
    Arrow(usize, usize, Code),
    /// Whether two neighbours turned out equal.
    Compare(usize, usize, bool),
}

/// A cell that travels from a tip of one tree to a tip of another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flight {
    pub from: (usize, usize),
    pub to: (usize, usize),
    pub cell: usize,
}

#[derive(Default)]
pub struct Board {
    pub trees: Vec<FramedTree>,
    pub wide: Tiers,
    pub narrow: Tiers,
    pub relations: Vec<Relation>,
    pub flights: Vec<Flight>,
    pub notation: Notation,
}

impl Board {
    pub fn new(trees: Vec<FramedTree>, tiers: Tiers, relations: Vec<Relation>) -> Self {
        Self {
            trees,
            wide: tiers,
            narrow: tiers,
            relations,
            ..Self::default()
        }
    }

    pub fn single(tree: FramedTree) -> Self {
        Self::new(vec![tree], &[&[0]], Vec::new())
    }

    /// One tree, under the tree that `code` makes of it.
    pub fn step(from: FramedTree, code: Code, to: FramedTree) -> Self {
        Self::new(vec![from, to], &[&[1], &[0]], vec![Relation::Arrow(0, 1, code)])
    }

    /// A tree, the two pieces that come of it, and what they make, with arrows between them.
    pub fn diamond(trees: Vec<FramedTree>, captions: [&str; 4], flights: Vec<Flight>) -> Self {
        let arrow = |((from, to), caption)| Relation::Arrow(from, to, Code::source(caption));
        let relations = [(0, 1), (0, 2), (1, 3), (2, 3)].into_iter().zip(captions).map(arrow);
        Self {
            flights,
            ..Self::new(trees, &[&[3], &[1, 2], &[0]], relations.collect())
        }
    }

    pub fn in_notation(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    fn tier(&self, tier: &[usize], area: Rect, font: Option<f64>) -> Vec<PlacedTree<'_>> {
        let compared = |relation: &Relation| matches!(relation, Relation::Compare(a, b, _) if tier.contains(a) && tier.contains(b));
        let has_sign = self.relations.iter().any(compared);
        let gap = if has_sign {
            40.0
        } else {
            (area.width() / 40.0).min(26.0)
        };
        let trees = Vec::from_iter(tier.iter().map(|&index| &self.trees[index]));
        let room = area.width() - gap * (tier.len() - 1) as f64;
        // Columns are shared out by tips, so that trees of one shape come out the same size.
        let weight = |tree: &FramedTree| tree.chips.len() as f64 + 1.0;
        let total: f64 = trees.iter().map(|tree| weight(tree)).sum();
        let wanted = |tree: &&FramedTree| tree.width(largest_font(area), true) / weight(tree);
        let unit = trees.iter().map(wanted).fold(0.0, f64::max).min(room / total);
        let mut left = area.x0 + (room - unit * total) / 2.0;
        let mut laid = Vec::new();
        for tree in trees {
            laid.push(tree.in_columns(left, unit * weight(tree), font));
            left += unit * weight(tree) + gap;
        }
        laid
    }

    /// Every tree in its place, with the largest type that leaves the edges some length.
    fn place(&self, tiers: Tiers, area: Rect) -> Vec<PlacedTree<'_>> {
        let tallest =
            |tier: &[PlacedTree]| tier.iter().map(PlacedTree::fixed_height).fold(0.0, f64::max);
        let rows_in =
            |tier: &[usize]| tier.iter().map(|&i| self.trees[i].rows()).fold(0.0, f64::max);
        let rows: f64 = tiers.iter().map(|tier| rows_in(tier)).sum();
        let attempt = |font: Option<f64>| {
            let laid = Vec::from_iter(tiers.iter().map(|tier| self.tier(tier, area, font)));
            let fixed: f64 = laid.iter().map(|tier| tallest(tier)).sum();
            (laid, area.height() - fixed - TIER_GAP * (tiers.len() - 1) as f64)
        };
        let fonts = [(largest_font(area), 26.0), (13.0, 20.0), (SMALLEST_FONT, 12.0)];
        let roomy = |(font, row)| Some(attempt(Some(font))).filter(|(_, free)| *free >= row * rows);
        let (laid, free) = fonts.into_iter().find_map(roomy).unwrap_or_else(|| attempt(None));
        let row = (free / rows.max(1.0)).clamp(0.5, 3.4 * largest_font(area));
        let spare = (free - row * rows).max(0.0);
        let gap = TIER_GAP + (spare / tiers.len() as f64).min(26.0);
        let mut top = area.y0 + (spare - (gap - TIER_GAP) * (tiers.len() - 1) as f64) / 2.0;
        let mut placed = Vec::new();
        for (indices, tier) in tiers.iter().zip(laid) {
            let height = tallest(&tier) + row * rows_in(indices);
            let tier = tier.into_iter().map(|laid| laid.at_height(top, row));
            placed.extend(indices.iter().zip(tier));
            top += height + gap;
        }
        placed.sort_unstable_by_key(|&(index, _)| index);
        placed.into_iter().map(|(_, tree)| tree).collect()
    }

    fn relation(&self, scene: &mut Scene, relation: &Relation, laid: &[PlacedTree]) {
        let (Relation::Arrow(from, to, _) | Relation::Compare(from, to, _)) = *relation;
        let (from, to) = (laid[from].frame, laid[to].frame);
        let x = (from.x0.max(to.x0) + from.x1.min(to.x1)) / 2.0;
        let (start, end) = match (from.y1 < to.y0, to.y1 < from.y0) {
            (true, _) => (from.y1 + 5.0, to.y0 - 9.0),
            (_, true) => (from.y0 - 7.0, to.y1 + 5.0),
            _ => (from.center().y, to.center().y),
        };
        let middle = point(x, (start + end) / 2.0);
        match relation {
            Relation::Compare(.., equal) => {
                scene.label(text(if *equal { "=" } else { "≠" }, middle, 22.0, Ink::Text).bold());
            }
            Relation::Arrow(.., caption) => {
                // Just above the lower tier, where no frame can be in the way.
                let middle = point(x, middle.y.max(start.max(end) - 14.0));
                scene.add(Mark::arrow(point(x, start), point(x, end)));
                let caption = caption.text(self.notation);
                let beside = |dx| text(&caption, middle + (dx, 0.0), 12.0, Ink::Text).bold();
                _ = scene.label(beside(10.0).starting()) || scene.label(beside(-10.0).ending());
            }
        }
    }
}

impl Figure for Board {
    fn natural_size(&self) -> Size {
        let trees = |tier: &'static [usize]| tier.iter().map(|&index| &self.trees[index]);
        let width = |tier| {
            trees(tier)
                .map(|tree| tree.width(14.0, false) * 1.1 + 40.0)
                .sum::<f64>()
        };
        let height = |tree: &FramedTree| 90.0 + tree.rows() * 36.0 + tree.cells() as f64 * 18.0;
        let heights = self
            .wide
            .iter()
            .map(|tier| trees(tier).map(height).fold(0.0, f64::max));
        size(self.wide.iter().map(|tier| width(tier)).fold(NARROW + 80.0, f64::max), heights.sum())
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let tiers = if scene.size.width < NARROW {
            self.narrow
        } else {
            self.wide
        };
        let margin = (area.width() / 60.0).min(14.0);
        let laid = self.place(tiers, area.inset((-margin, -9.0, -margin, -5.0)));
        let copies = self.flights.iter().counts_by(|flight| flight.from);
        let middle = self.flights.get(self.flights.len() / 2).map(|flight| flight.from);
        let sources = self.flights.iter().map(|flight| flight.from);
        let followed = sources.max_by_key(|from| (copies[from], Some(*from) == middle));
        let are_few = self.flights.len() <= MOST_FLIGHTS;
        let arrival = |from| match are_few || Some(from) == followed {
            true => Arrival::From(laid[from.0].tip(from.1)),
            false => Arrival::AfterTheOthers,
        };
        for (index, this) in laid.iter().enumerate() {
            scene.split();
            this.draw(scene, self.notation, &|tip| {
                let mut chip = this.tree.chips[tip].clone();
                for flight in self.flights.iter().filter(|flight| flight.to == (index, tip)) {
                    chip.cells[flight.cell].arrival = Some(arrival(flight.from));
                }
                chip
            });
        }
        scene.split();
        for relation in &self.relations {
            self.relation(scene, relation, &laid);
        }
    }
}
