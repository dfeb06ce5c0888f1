//! Pascal's triangle, whose diagonals are the right spines (the paper's Figure 6).

use itertools::Itertools;
use sublists::{Shape, Sublist};
use sublists_scene::prelude::*;

use super::animation::{Phase, flight};
use super::context::Context;
use super::target::{Direction, Target};
use super::tree::size_label;
use super::tree_layout::Subtree;

/// The margins on two opposite sides of the triangle together.
const MARGINS: f64 = 16.0;
/// The width that is allowed for each digit of a number.
const DIGIT_WIDTH: f64 = 9.0;

/// The triangle down to the length of the list. Number `k` of row `n` is the size of `B k n`, so a
/// [`Shape`] names each number.
#[derive(Clone, Copy)]
pub struct Pascal<'a> {
    pub context: Context<'a>,
    /// A shape to show as the sum of its two subtrees.
    pub sum: Option<Shape>,
}

/// Where the numbers of the triangle go.
struct Grid {
    apex: Point,
    /// The distances between the numbers of a row, and between the rows.
    pitch: Size,
    /// `None` where the numbers do not fit, so that dots stand for them.
    font: Option<f64>,
}

impl Grid {
    fn at(&self, shape: Shape) -> Point {
        let k = shape.k() as f64;
        let n = shape.n() as f64;
        self.apex + ((k - n / 2.0) * self.pitch.width, n * self.pitch.height)
    }

    /// Half the width of a diagonal's band.
    fn radius(&self) -> f64 {
        match self.font {
            Some(font) => (self.pitch.width * 0.39).min(font * 1.05),
            None => self.pitch.min_side() * 0.36,
        }
    }
}

impl Pascal<'_> {
    /// Where an arrow key leads among the numbers. If no number is selected yet, any key leads to
    /// the size of `level`.
    pub fn next_number(from: Option<Target>, direction: Direction, level: Shape) -> Option<Target> {
        let Some(Target::Subtree(from)) = from else {
            return Some(Target::Subtree(level));
        };
        let (k, n) = match direction {
            Direction::Left => (from.k().checked_sub(1)?, from.n()),
            Direction::Right => (from.k() + 1, from.n()),
            Direction::Up => {
                let row_above = from.n().checked_sub(1)?;
                (from.k().min(row_above), row_above)
            }
            Direction::Down => (from.k(), from.n() + 1),
        };
        if n > level.n() {
            return None;
        }
        Shape::new(k, n).ok().map(Target::Subtree)
    }

    /// How many rows the triangle has, which is also how many numbers its last row has.
    fn rows(&self) -> f64 {
        self.context.n() as f64 + 1.0
    }

    /// How many digits the largest number has. It is in the middle of the last row.
    fn digits(&self) -> f64 {
        let largest = self.context.shape(self.context.n() / 2);
        largest.map_or(1.0, |shape| f64::from(shape.size().ilog10() + 1))
    }

    fn grid(&self, area: Rect) -> Grid {
        let most_width = (area.width() - MARGINS) / self.rows();
        let most_height = (area.height() - MARGINS) / self.rows();
        // The triangle keeps its proportions, and one of few rows does not fill the whole height.
        let height = most_height.min(most_width * 0.95).min(area.height() / 5.0);
        let wanted_width = (height * 1.35).max(self.digits() * DIGIT_WIDTH + 12.0);
        let width = most_width.min(wanted_width);

        let font_for_width = width / (self.digits() * CHAR_EMS + 0.9);
        let font_for_height = (height * 0.68).min(height * 0.2 + 9.0);
        let font = font_for_width.min(font_for_height).floor();
        Grid {
            apex: area.center() - (0.0, height * (self.rows() - 1.0) / 2.0),
            pitch: size(width, height),
            font: (font >= SMALLEST_FONT).then_some(font),
        }
    }

    /// Whether the band of the current level is sliding over from the diagonal before it.
    fn is_sliding(&self) -> bool {
        self.context.phase == Some(Phase::Gather) && self.sum.is_none()
    }

    /// The numbers that get a ring: the selected one, those of the sum, or those on the way to the
    /// selected sublist.
    fn ringed(&self) -> Vec<Shape> {
        if let Some(Target::Subtree(shape)) = self.context.selection {
            return vec![shape];
        }
        if let Some(sum) = self.sum {
            return match sum.split() {
                Some((t, u)) => vec![sum, t, u],
                None => vec![sum],
            };
        }
        let selected = self.context.selected();
        selected.and_then(|sublist| self.path_to(sublist)).unwrap_or_default()
    }

    /// The shapes of the subtrees from the root of a sublist's level down to its tip.
    fn path_to(&self, sublist: Sublist) -> Option<Vec<Shape>> {
        let level = self.context.shape(sublist.len())?;
        let path = Subtree::root(level).path_to(level.index_of(sublist)?);
        Some(path.map(|part| part.shape).collect())
    }

    /// Draws the bands behind the diagonals of the previous level and the current one.
    fn draw_bands(&self, scene: &mut Scene, grid: &Grid) {
        let level = self.context.level;
        if level > 1 {
            self.draw_band(scene, grid, level - 1, Ink::Wash(level - 1), None);
        }
        if self.is_sliding() {
            // The band is pale while it moves, so that the numbers it passes can be read.
            let slide = flight(Effect::Arrive, Vec2::new(-grid.pitch.width, 0.0));
            self.draw_band(scene, grid, level, Ink::Wash(level), Some(slide));
        } else {
            self.draw_band(scene, grid, level, Ink::Level(level), None);
        }
    }

    fn draw_band(&self, scene: &mut Scene, grid: &Grid, k: usize, ink: Ink, slide: Option<Motion>) {
        let Some(root) = self.context.shape(k) else {
            return;
        };
        let tip = root.spine().last().unwrap_or(root);
        scene.layer(Vec::new(), slide);
        scene.add(Mark::line(grid.at(root), grid.at(tip), pen(ink, 2.0 * grid.radius())));
    }

    /// Draws one number of the triangle, or a dot in its place.
    fn draw_number(&self, scene: &mut Scene, grid: &Grid, shape: Shape, is_ringed: bool) {
        let at = grid.at(shape);
        let k = shape.k();
        let level = self.context.level;

        let mut marks = vec![Mark::unseen(Rect::from_center_size(at, grid.pitch))];
        if is_ringed {
            let radius = grid.radius().min(grid.pitch.height * 0.55);
            marks.push(Mark::dot(at, radius, Ink::Paper, Some(pen(Ink::Level(k), 1.8))));
        }

        let is_on_strong_band = k == level && !is_ringed && !self.is_sliding();
        let ink = if is_on_strong_band { Ink::Paper } else { Ink::Level(k) };
        if let Some(font) = grid.font {
            let bold = k == level || k + 1 == level;
            marks.push(Text { ink, bold, ..size_label(shape, at, font) }.into());
        } else {
            scene.add_dot(at, (grid.radius() * 0.4).max(1.0), ink);
        }
        scene.add_item(Target::Subtree(shape).attributes(), marks);
    }

    /// The numbers that are written even where the triangle is only dots, the most important first.
    fn important_numbers(&self, ringed: &[Shape]) -> Vec<Shape> {
        let mut important = Vec::new();
        // The rings on the way to a selected sublist are too many to label.
        if self.context.selected().is_none() {
            important.extend(ringed);
        }
        let level = self.context.level;
        for k in [level, level - 1] {
            if k > 0
                && let Some(root) = self.context.shape(k)
            {
                important.extend(root.spine());
            }
        }
        important.into_iter().unique().collect()
    }

    /// Writes a number beside its dot, if there is room.
    fn draw_number_beside(&self, scene: &mut Scene, grid: &Grid, shape: Shape) {
        let gap = grid.radius() + 4.0;
        // The two bands lie side by side, so each has its numbers on its outer side.
        let label = if shape.k() < self.context.level {
            size_label(shape, grid.at(shape) - (gap, 0.0), SMALLEST_FONT).ending()
        } else {
            size_label(shape, grid.at(shape) + (gap, 0.0), SMALLEST_FONT).starting()
        };
        if scene.has_room_for(label.bounds()) {
            scene.add_item(Target::Subtree(shape).attributes(), label.on_paper(1.0, 0.0, 2.0));
        }
    }
}

impl Figure for Pascal<'_> {
    fn natural_size(&self) -> Size {
        let pitch = size(self.digits() * DIGIT_WIDTH + 24.0, 34.0);
        size(MARGINS + self.rows() * pitch.width, MARGINS + self.rows() * pitch.height)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let grid = self.grid(area);
        let ringed = self.ringed();
        self.draw_bands(scene, &grid);

        let last_row = self.context.n();
        for k in 0..=last_row {
            // A step changes only a few diagonals, so each has a layer of its own.
            scene.layer(Vec::new(), None);
            for shape in (k..=last_row).filter_map(|n| Shape::new(k, n).ok()) {
                self.draw_number(scene, &grid, shape, ringed.contains(&shape));
            }
        }

        scene.split();
        if grid.font.is_none() {
            for shape in self.important_numbers(&ringed) {
                self.draw_number_beside(scene, &grid, shape);
            }
        }
        scene.anchor = ringed.first().map(|&shape| grid.at(shape));
    }
}
