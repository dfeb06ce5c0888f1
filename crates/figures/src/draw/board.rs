//! Several trees in tiers, with arrows and equals signs between them (as in the paper's Figure 4).

use super::chip::Chip;
use super::exhibit::{Exhibit, Hung};
use super::format::largest_font;
use crate::geometry::{Within, point, size};
use crate::mark::{Text, text};
use crate::notation::Notation;
use crate::text::SMALLEST_FONT;
use crate::{Figure, Ink, Mark, Rect, Scene, Size};

const TIER_GAP: f64 = 34.0;
/// Below this width, a board uses its narrow arrangement.
const NARROW: f64 = 560.0;

/// Indices of exhibits, in tiers from the top down.
pub type Tiers = &'static [&'static [usize]];

#[derive(Clone, Debug, PartialEq)]
pub enum Link {
    /// From one exhibit to another in the next tier up or down, with a caption.
    Arrow(usize, usize, String),
    /// Whether two neighbours turned out equal.
    Compare(usize, usize, bool),
}

/// A cell that travels from a tip of one exhibit to a tip of another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flight {
    pub from: (usize, usize),
    pub to: (usize, usize),
    pub cell: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    pub exhibits: Vec<Exhibit>,
    pub wide: Tiers,
    pub narrow: Tiers,
    pub links: Vec<Link>,
    pub flights: Vec<Flight>,
    pub notation: Notation,
}

impl Board {
    pub fn new(notation: Notation, exhibits: Vec<Exhibit>, tiers: Tiers, links: Vec<Link>) -> Self {
        Self { exhibits, wide: tiers, narrow: tiers, links, flights: Vec::new(), notation }
    }

    fn tier(&self, tier: &[usize], area: Rect, font: Option<f64>) -> Vec<Hung<'_>> {
        let compared = |link: &Link| matches!(link, Link::Compare(a, b, _) if tier.contains(a) && tier.contains(b));
        let gap = if self.links.iter().any(compared) { 40.0 } else { (area.w / 40.0).min(26.0) };
        let exhibits = Vec::from_iter(tier.iter().map(|&index| &self.exhibits[index]));
        let room = area.w - gap * (tier.len() - 1) as f64;
        // Columns are shared out by tips, so that trees of one shape come out the same size.
        let weight = |exhibit: &Exhibit| exhibit.chips.len() as f64 + 1.0;
        let total: f64 = exhibits.iter().map(|exhibit| weight(exhibit)).sum();
        let wanted = |exhibit: &&Exhibit| exhibit.width(largest_font(area), true) / weight(exhibit);
        let unit = exhibits.iter().map(wanted).fold(0.0, f64::max).min(room / total);
        let mut left = area.x + (room - unit * total) / 2.0;
        let mut hung = Vec::new();
        for exhibit in exhibits {
            hung.push(exhibit.hang(left, unit * weight(exhibit), font));
            left += unit * weight(exhibit) + gap;
        }
        hung
    }

    /// Every exhibit in its place, with the largest type that leaves the edges some length.
    fn hang(&self, tiers: Tiers, area: Rect) -> Vec<(usize, Hung<'_>)> {
        let tallest =
            |tier: &[Hung], of: &dyn Fn(&Hung) -> f64| tier.iter().map(of).fold(0.0, f64::max);
        let attempt = |font: Option<f64>| {
            let hung = Vec::from_iter(tiers.iter().map(|tier| self.tier(tier, area, font)));
            let sum =
                |of: &dyn Fn(&Hung) -> f64| hung.iter().map(|tier| tallest(tier, of)).sum::<f64>();
            let free =
                area.h - sum(&|hung| hung.fixed_height()) - TIER_GAP * (tiers.len() - 1) as f64;
            let rows = sum(&|hung| hung.exhibit.rows());
            (hung, free, rows)
        };
        let fonts = [(largest_font(area), 26.0), (13.0, 20.0), (SMALLEST_FONT, 12.0)];
        let roomy = fonts
            .iter()
            .find_map(|&(font, row)| Some(attempt(Some(font))).filter(|a| a.1 >= row * a.2));
        let (hung, free, rows) = roomy.unwrap_or_else(|| attempt(None));
        let row = (free / rows.max(1.0)).within(0.5, 3.4 * largest_font(area));
        let spare = (free - row * rows).max(0.0);
        let gap = TIER_GAP + (spare / tiers.len() as f64).min(26.0);
        let mut top = area.y + (spare - (gap - TIER_GAP) * (tiers.len() - 1) as f64) / 2.0;
        let mut placed = Vec::new();
        for (indices, tier) in tiers.iter().zip(hung) {
            let height = tallest(&tier, &|hung| hung.fixed_height())
                + row * tallest(&tier, &|hung| hung.exhibit.rows());
            placed.extend(
                indices.iter().copied().zip(tier.into_iter().map(|hung| hung.placed(top, row))),
            );
            top += height + gap;
        }
        placed.sort_unstable_by_key(|&(index, _)| index);
        placed
    }

    fn link(&self, scene: &mut Scene, link: &Link, frame: &dyn Fn(usize) -> Rect) {
        let (Link::Arrow(from, to, _) | Link::Compare(from, to, _)) = *link;
        let (from, to) = (frame(from), frame(to));
        let x = (from.x.max(to.x) + from.right().min(to.right())) / 2.0;
        let (start, end) = match (from.bottom() < to.y, to.bottom() < from.y) {
            (true, _) => (from.bottom() + 5.0, to.y - 9.0),
            (_, true) => (from.y - 7.0, to.bottom() + 5.0),
            _ => (from.centre().y, to.centre().y),
        };
        let middle = point(x, (start + end) / 2.0);
        match link {
            Link::Compare(.., equal) => {
                _ = scene
                    .label(text(if *equal { "=" } else { "≠" }, middle, 22.0, Ink::Text).bold());
            }
            Link::Arrow(.., caption) => {
                // Just above the lower tier, where no frame can be in the way.
                let middle = point(x, middle.y.max(start.max(end) - 14.0));
                scene.add(Mark::arrow(point(x, start), point(x, end)));
                let caption =
                    text(self.notation.write(caption), middle.by(10.0, 0.0), 12.0, Ink::Text)
                        .bold();
                let to_the_left = Text { at: middle.by(-10.0, 0.0), ..caption.clone().ending() };
                _ = scene.label(caption.starting()) || scene.label(to_the_left);
            }
        }
    }
}

impl Figure for Board {
    fn comfortable(&self) -> Size {
        let exhibits = |tier: &'static [usize]| tier.iter().map(|&index| &self.exhibits[index]);
        let width = |tier| {
            exhibits(tier).map(|exhibit| exhibit.width(14.0, false) * 1.1 + 40.0).sum::<f64>()
        };
        let cells = |exhibit: &Exhibit| {
            exhibit.chips.iter().map(|chip| chip.cells.len()).max().unwrap_or(1)
        };
        let height =
            |exhibit: &Exhibit| 90.0 + exhibit.rows() * 36.0 + cells(exhibit) as f64 * 18.0;
        let heights = self.wide.iter().map(|tier| exhibits(tier).map(height).fold(0.0, f64::max));
        size(self.wide.iter().map(|tier| width(tier)).fold(NARROW + 80.0, f64::max), heights.sum())
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let tiers = if scene.size.w < NARROW { self.narrow } else { self.wide };
        let margin = (area.w / 60.0).min(14.0);
        let hung = self
            .hang(tiers, Rect { y: area.y + 9.0, h: area.h - 14.0, ..area.grown(-margin, 0.0) });
        for (index, this) in &hung {
            this.draw(scene, self.notation, &|tip| -> Chip {
                let mut chip = this.exhibit.chips[tip].clone();
                let flights = self
                    .flights
                    .iter()
                    .enumerate()
                    .filter(|(_, flight)| flight.to == (*index, tip));
                for (order, flight) in flights {
                    let delay = 900.0 * order as f64 / self.flights.len() as f64;
                    chip.cells[flight.cell].journey =
                        Some((hung[flight.from.0].1.tip(flight.from.1), delay));
                }
                chip
            });
        }
        for link in &self.links {
            self.link(scene, link, &|index| hung[index].1.frame);
        }
    }
}
