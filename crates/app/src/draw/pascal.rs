//! Pascal's triangle, whose diagonals are the right spines (the paper's Figure 6).

use itertools::Itertools;
use sublists::Shape;
use sublists_scene::prelude::*;

use super::animation::{Phase, flight};
use super::context::Context;
use super::target::{Direction, Target};
use super::tree::size_label;
use super::tree_layout::Subtree;

#[derive(Clone, Copy)]
pub struct Pascal<'a> {
    pub context: Context<'a>,
    /// A shape to show as the sum of its two subtrees.
    pub sum: Option<Shape>,
}

struct Grid {
    apex: Point,
    pitch: Size,
    /// `None` where the numbers do not fit between each other.
    font: Option<f64>,
}

impl Grid {
    fn at(&self, shape: Shape) -> Point {
        let (k, n) = (shape.k() as f64, shape.n() as f64);
        self.apex + ((k - n / 2.0) * self.pitch.width, n * self.pitch.height)
    }

    /// Half the width of a diagonal's band.
    fn radius(&self) -> f64 {
        let dot = self.pitch.min_side() * 0.36;
        self.font
            .map_or(dot, |font| (self.pitch.width * 0.39).min(font * 1.05))
    }
}

impl Pascal<'_> {
    /// Where an arrow key leads among the numbers. It starts at the size of `level`.
    pub fn next_number(from: Option<Target>, direction: Direction, level: Shape) -> Option<Target> {
        let Some(Target::Subtree(from)) = from else {
            return Some(Target::Subtree(level));
        };
        let (k, n) = match direction {
            Direction::Left => (from.k().checked_sub(1)?, from.n()),
            Direction::Right => (from.k() + 1, from.n()),
            Direction::Up => (from.k().min(from.n().checked_sub(1)?), from.n() - 1),
            Direction::Down => (from.k(), from.n() + 1),
        };
        Shape::new(k, n).ok().filter(|_| n <= level.n()).map(Target::Subtree)
    }

    fn digits(&self) -> f64 {
        let widest = self.context.shape(self.context.n() / 2);
        widest.map_or(1.0, |widest| f64::from(widest.size().ilog10() + 1))
    }

    fn grid(&self, area: Rect) -> Grid {
        let count = self.context.n() as f64 + 1.0;
        let (across, down) = ((area.width() - 16.0) / count, (area.height() - 16.0) / count);
        let h = down.min(across * 0.95).min(area.height() / 5.0);
        let pitch = size(across.min((h * 1.35).max(self.digits() * 9.0 + 12.0)), h);
        let widest = pitch.width / (self.digits() * CHAR_EMS + 0.9);
        let font = widest.min(h * 0.68).min(h * 0.2 + 9.0).floor();
        let apex = area.center() + (0.0, -h * (count - 1.0) / 2.0);
        Grid {
            apex,
            pitch,
            font: (font >= SMALLEST_FONT).then_some(font),
        }
    }

    fn diagonal(&self, scene: &mut Scene, grid: &Grid, k: usize, ink: Ink, motion: Option<Motion>) {
        let Some(root) = self.context.shape(k) else { return };
        let tip = root.spine().last().unwrap_or(root);
        scene.layer(Vec::new(), motion);
        scene.add(Mark::line(grid.at(root), grid.at(tip), pen(ink, 2.0 * grid.radius())));
    }

    /// The numbers that the selection stands for: a subtree's size, or those on the way to a tip.
    fn ringed(&self) -> Vec<Shape> {
        let on_the_way = |sublist: sublists::Sublist| {
            let shape = self.context.shape(sublist.len())?;
            let path = Subtree::root(shape).path_to(shape.index_of(sublist)?);
            Some(path.map(|part| part.shape).collect())
        };
        match (self.context.selection, self.sum) {
            (Some(Target::Subtree(shape)), _) => vec![shape],
            (_, Some(sum)) => sum.split().map_or(vec![sum], |(t, u)| vec![sum, t, u]),
            _ => self.context.selected().and_then(on_the_way).unwrap_or_default(),
        }
    }

    /// Where the triangle is crowded, numbers stand beside their dots, as far as there is room.
    fn number_beside(&self, scene: &mut Scene, grid: &Grid, shape: Shape) {
        let gap = grid.radius() + 4.0;
        let beside = |dx| size_label(shape, grid.at(shape) + (dx, 0.0), SMALLEST_FONT);
        let is_below = shape.k() < self.context.level;
        let label = if is_below {
            beside(-gap).ending()
        } else {
            beside(gap).starting()
        };
        if scene.has_room_for(label.bounds()) {
            scene.add_item(Target::Subtree(shape).attributes(), label.on_paper(1.0, 0.0, 2.0));
        }
    }
}

impl Figure for Pascal<'_> {
    fn natural_size(&self) -> Size {
        let count = self.context.n() as f64 + 1.0;
        size(16.0 + count * (self.digits() * 9.0 + 24.0), 16.0 + count * 34.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let (grid, level, ringed) = (self.grid(area), self.context.level, self.ringed());
        let gathering = self.context.phase == Some(Phase::Gather) && self.sum.is_none();
        let slide = gathering.then(|| flight(Effect::Arrive, Vec2::new(-grid.pitch.width, 0.0)));
        if level > 1 {
            self.diagonal(scene, &grid, level - 1, Ink::Wash(level - 1), None);
        }
        // The band is pale while it moves, so that the numbers it passes can be read.
        let band = if gathering { Ink::Wash(level) } else { Ink::Level(level) };
        self.diagonal(scene, &grid, level, band, slide);
        let rows = self.context.n();
        let diagonal = |k| (k..=rows).filter_map(move |n| Shape::new(k, n).ok());
        for shape in (0..=rows).flat_map(diagonal) {
            if shape.k() == shape.n() {
                scene.layer(Vec::new(), None);
            }
            let (at, k, is_ringed) = (grid.at(shape), shape.k(), ringed.contains(&shape));
            let is_on_band = k == level && !is_ringed && !gathering;
            let ink = if is_on_band { Ink::Paper } else { Ink::Level(k) };
            let mut marks = vec![Mark::unseen(Rect::from_center_size(at, grid.pitch))];
            if is_ringed {
                let radius = grid.radius().min(grid.pitch.height * 0.55);
                marks.push(Mark::dot(at, radius, Ink::Paper, Some(pen(Ink::Level(k), 1.8))));
            }
            let bold = k == level || k + 1 == level;
            match grid.font {
                Some(font) => marks.push(Text { ink, bold, ..size_label(shape, at, font) }.into()),
                None => scene.add_dot(at, (grid.radius() * 0.4).max(1.0), ink),
            }
            scene.add_item(Target::Subtree(shape).attributes(), marks);
        }
        scene.split();
        if grid.font.is_none() {
            let levels = [level, level - 1].into_iter().filter(|&k| k > 0);
            let spines = levels.filter_map(|k| self.context.shape(k)).flat_map(Shape::spine);
            let is_pointed_at = ringed.len() <= 3 && self.context.selected().is_none();
            for shape in ringed
                .iter()
                .copied()
                .filter(|_| is_pointed_at)
                .chain(spines)
                .unique()
            {
                self.number_beside(scene, &grid, shape);
            }
        }
        scene.anchor = ringed.first().map(|&shape| grid.at(shape));
    }
}
