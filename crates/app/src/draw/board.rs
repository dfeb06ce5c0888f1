//! Several trees in tiers, with arrows and equals signs between them (as in the paper's Figure 4).

use itertools::Itertools;
use sublists_scene::text::SMALLEST_FONT;
use sublists_scene::{Figure, Ink, Mark, Rect, Scene, Size, Text, point, size, text};

use super::chip::{Arrival, Chip};
use super::chip_format::largest_font;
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

#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    pub trees: Vec<FramedTree>,
    pub wide: Tiers,
    pub narrow: Tiers,
    pub relations: Vec<Relation>,
    pub flights: Vec<Flight>,
    pub notation: Notation,
}

impl Board {
    pub fn new(
        notation: Notation,
        trees: Vec<FramedTree>,
        tiers: Tiers,
        relations: Vec<Relation>,
    ) -> Self {
        Self { trees, wide: tiers, narrow: tiers, relations, flights: Vec::new(), notation }
    }

    fn tier(&self, tier: &[usize], area: Rect, font: Option<f64>) -> Vec<PlacedTree<'_>> {
        let compared = |relation: &Relation| matches!(relation, Relation::Compare(a, b, _) if tier.contains(a) && tier.contains(b));
        let gap = if self.relations.iter().any(compared) {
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
    fn place(&self, tiers: Tiers, area: Rect) -> Vec<(usize, PlacedTree<'_>)> {
        let tallest = |tier: &[PlacedTree], of: &dyn Fn(&PlacedTree) -> f64| {
            tier.iter().map(of).fold(0.0, f64::max)
        };
        let attempt = |font: Option<f64>| {
            let laid = Vec::from_iter(tiers.iter().map(|tier| self.tier(tier, area, font)));
            let sum = |of: &dyn Fn(&PlacedTree) -> f64| {
                laid.iter().map(|tier| tallest(tier, of)).sum::<f64>()
            };
            let free = area.height()
                - sum(&|laid| laid.fixed_height())
                - TIER_GAP * (tiers.len() - 1) as f64;
            let rows = sum(&|laid| laid.tree.rows());
            (laid, free, rows)
        };
        let fonts = [(largest_font(area), 26.0), (13.0, 20.0), (SMALLEST_FONT, 12.0)];
        let roomy = fonts
            .iter()
            .find_map(|&(font, row)| Some(attempt(Some(font))).filter(|a| a.1 >= row * a.2));
        let (laid, free, rows) = roomy.unwrap_or_else(|| attempt(None));
        let row = (free / rows.max(1.0)).clamp(0.5, 3.4 * largest_font(area));
        let spare = (free - row * rows).max(0.0);
        let gap = TIER_GAP + (spare / tiers.len() as f64).min(26.0);
        let mut top = area.y0 + (spare - (gap - TIER_GAP) * (tiers.len() - 1) as f64) / 2.0;
        let mut placed = Vec::new();
        for (indices, tier) in tiers.iter().zip(laid) {
            let height = tallest(&tier, &|laid| laid.fixed_height())
                + row * tallest(&tier, &|laid| laid.tree.rows());
            placed.extend(
                indices.iter().copied().zip(tier.into_iter().map(|laid| laid.at_height(top, row))),
            );
            top += height + gap;
        }
        placed.sort_unstable_by_key(|&(index, _)| index);
        placed
    }

    fn relation(&self, scene: &mut Scene, relation: &Relation, frame: &dyn Fn(usize) -> Rect) {
        let (Relation::Arrow(from, to, _) | Relation::Compare(from, to, _)) = *relation;
        let (from, to) = (frame(from), frame(to));
        let x = (from.x0.max(to.x0) + from.x1.min(to.x1)) / 2.0;
        let (start, end) = match (from.y1 < to.y0, to.y1 < from.y0) {
            (true, _) => (from.y1 + 5.0, to.y0 - 9.0),
            (_, true) => (from.y0 - 7.0, to.y1 + 5.0),
            _ => (from.center().y, to.center().y),
        };
        let middle = point(x, (start + end) / 2.0);
        match relation {
            Relation::Compare(.., equal) => {
                _ = scene
                    .label(text(if *equal { "=" } else { "≠" }, middle, 22.0, Ink::Text).bold());
            }
            Relation::Arrow(.., caption) => {
                // Just above the lower tier, where no frame can be in the way.
                let middle = point(x, middle.y.max(start.max(end) - 14.0));
                scene.add(Mark::arrow(point(x, start), point(x, end)));
                let caption =
                    text(caption.text(self.notation), middle + (10.0, 0.0), 12.0, Ink::Text).bold();
                let to_the_left = Text { at: middle + (-10.0, 0.0), ..caption.clone().ending() };
                _ = scene.label(caption.starting()) || scene.label(to_the_left);
            }
        }
    }
}

impl Figure for Board {
    fn natural_size(&self) -> Size {
        let trees = |tier: &'static [usize]| tier.iter().map(|&index| &self.trees[index]);
        let width =
            |tier| trees(tier).map(|tree| tree.width(14.0, false) * 1.1 + 40.0).sum::<f64>();
        let cells =
            |tree: &FramedTree| tree.chips.iter().map(|chip| chip.cells.len()).max().unwrap_or(1);
        let height = |tree: &FramedTree| 90.0 + tree.rows() * 36.0 + cells(tree) as f64 * 18.0;
        let heights = self.wide.iter().map(|tier| trees(tier).map(height).fold(0.0, f64::max));
        size(self.wide.iter().map(|tier| width(tier)).fold(NARROW + 80.0, f64::max), heights.sum())
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let tiers = if scene.size.width < NARROW { self.narrow } else { self.wide };
        let margin = (area.width() / 60.0).min(14.0);
        let laid = self.place(tiers, area.inset((-margin, -9.0, -margin, -5.0)));
        let copies = self.flights.iter().counts_by(|flight| flight.from);
        let middle = self.flights.get(self.flights.len() / 2).map(|flight| flight.from);
        let sources = self.flights.iter().map(|flight| flight.from);
        let followed = sources.max_by_key(|from| (copies[from], Some(*from) == middle));
        let arrival = |&Flight { from, .. }: &Flight| match self.flights.len() <= MOST_FLIGHTS
            || Some(from) == followed
        {
            true => Arrival::From(laid[from.0].1.tip(from.1)),
            false => Arrival::AfterTheOthers,
        };
        for (index, this) in &laid {
            scene.split();
            this.draw(scene, self.notation, &|tip| -> Chip {
                let mut chip = this.tree.chips[tip].clone();
                for flight in self.flights.iter().filter(|flight| flight.to == (*index, tip)) {
                    chip.cells[flight.cell].arrival = Some(arrival(flight));
                }
                chip
            });
        }
        scene.split();
        for relation in &self.relations {
            self.relation(scene, relation, &|index| laid[index].1.frame);
        }
    }
}
