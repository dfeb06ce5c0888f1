//! Bird's scheme on segments, where each value is made from its two neighbours below.

use sublists::scheme::{Scheme, Segments};
use sublists::{Shape, Sublist};
use sublists_scene::prelude::*;

use crate::draw::animation::flight;
use crate::draw::{Cell, CellStyle, Chip, ChipFormat, Context, Look, Phase, largest_font};

/// The coins of a list that is not made of numbers.
const COINS: [i64; 12] = [2, 7, 9, 1, 4, 6, 3, 8, 5, 1, 9, 2];

/// The values of all the segments of a list, with the single elements at the bottom.
pub struct SegmentTriangle<'a> {
    context: Context<'a>,
    /// The values of each level, from level 1.
    levels: Vec<Vec<i64>>,
}

/// A stretch of neighbouring elements.
#[derive(Clone, Copy)]
struct Segment {
    start: usize,
    len: usize,
}

impl Segment {
    fn sublist(self) -> Sublist {
        (self.start..self.start + self.len).collect()
    }

    /// The segment without its last element, and without its first.
    fn init_and_tail(self) -> [Self; 2] {
        [self.start, self.start + 1].map(|start| Self { start, len: self.len - 1 })
    }
}

/// The game on a row of coins, in which two players take turns to take a coin from either end.
#[derive(Clone)]
struct CoinGame {
    first_coin: i64,
    last_coin: i64,
    /// How far ahead the player who starts ends up, if both play well.
    lead: i64,
}

impl CoinGame {
    fn single(coin: i64) -> Self {
        Self { first_coin: coin, last_coin: coin, lead: coin }
    }

    /// The game on a row, from the games on that row without its last coin and without its first.
    fn combine(init: &Self, tail: &Self) -> Self {
        // Once a coin is taken, the other player starts on the rest.
        let taking_last = tail.last_coin - init.lead;
        let taking_first = init.first_coin - tail.lead;
        Self {
            first_coin: init.first_coin,
            last_coin: tail.last_coin,
            lead: taking_last.max(taking_first),
        }
    }
}

/// Runs the scheme from level 1, and keeps every level. `g` combines two neighbours.
fn all_levels<Y: Clone>(first: Vec<Y>, g: fn(&Y, &Y) -> Y) -> Vec<Vec<Y>> {
    let n = first.len();
    let levels = std::iter::successors(Some(first), |level| {
        let k = n + 1 - level.len();
        // `cd` fails on the top level, which ends the run.
        let pairs = Segments::cd(Shape::new(k, n).ok()?, level).ok()?;
        Some(pairs.iter().map(|pair| g(&pair[0], &pair[1])).collect())
    });
    levels.collect()
}

/// The elements as coins, if they are all numbers that are too small for any sum to overflow.
fn own_coins(names: &[String]) -> Option<Vec<i64>> {
    names
        .iter()
        .map(|name| name.parse::<i16>().ok().map(i64::from))
        .collect()
}

/// Where the segments go.
struct TriangleLayout {
    /// The length of the list.
    n: usize,
    centre: Point,
    /// The distances between the segments of a level, and between the levels.
    pitch: Size,
    /// `None` where the segments are dots.
    format: Option<ChipFormat>,
}

impl TriangleLayout {
    /// The box of a chip that is placed at the origin. That of a dot is empty.
    fn chip_bounds(&self) -> Rect {
        self.format.map_or(Rect::ZERO, |format| format.bounds(Point::ZERO))
    }

    fn at(&self, segment: Segment) -> Point {
        let n = self.n as f64;
        let k = segment.len as f64;
        let columns_right = segment.start as f64 + (k - n) / 2.0;
        let rows_up = k - (n + 1.0) / 2.0;
        let dy = -rows_up * self.pitch.height - self.chip_bounds().center().y;
        self.centre + (columns_right * self.pitch.width, dy)
    }

    /// The line from the foot of a segment's chip down to the top of one that it is made from.
    fn edge(&self, whole: Segment, part: Segment) -> [Point; 2] {
        let chip = self.chip_bounds();
        [self.at(whole) + (0.0, chip.y1), self.at(part) + (0.0, chip.y0)]
    }
}

impl<'a> SegmentTriangle<'a> {
    /// Adds neighbours, starting from zeros with a single 1 in the middle.
    pub fn binomial(context: Context<'a>) -> Self {
        let middle = context.n() / 2;
        let first = (0..context.n()).map(|position| if position == middle { 1 } else { 0 });
        let levels = all_levels(first.collect(), |left, right| left + right);
        Self { context, levels }
    }

    /// Plays the game of coins on each segment. The value is the first player's lead.
    pub fn coins(context: Context<'a>) -> Self {
        let coins = own_coins(context.names.full())
            .unwrap_or_else(|| COINS.into_iter().cycle().take(context.n()).collect());
        let first = coins.into_iter().map(CoinGame::single).collect();
        let levels = all_levels(first, CoinGame::combine)
            .iter()
            .map(|games| games.iter().map(|game| game.lead).collect())
            .collect();
        Self { context, levels }
    }

    /// The value of the whole list.
    pub fn answer(&self) -> i64 {
        self.value(Segment { start: 0, len: self.context.n() })
    }

    fn value(&self, segment: Segment) -> i64 {
        self.levels[segment.len - 1][segment.start]
    }

    /// The segments of length `len`, from left to right.
    fn segments(&self, len: usize) -> impl Iterator<Item = Segment> {
        (0..=self.context.n() - len).map(move |start| Segment { start, len })
    }

    fn layout(&self, area: Rect) -> TriangleLayout {
        let n = self.context.n();
        let font = largest_font(area);
        let pitch = size(
            ((area.width() - 12.0) / n as f64).min(7.0 * font),
            ((area.height() - 12.0) / n as f64).min(6.0 * font),
        );

        let values = self.levels.iter().flatten();
        let value_ems = values.map(|value| ems(&value.to_string())).fold(0.0, f64::max);
        let with_label_ems = self.context.names.ems(n).max(value_ems);
        let room = size(pitch.width, pitch.height * 0.75);
        let format = ChipFormat::stacked(with_label_ems, 2, room, font)
            .or_else(|| ChipFormat::stacked(value_ems, 1, room, font));
        TriangleLayout { n, centre: area.center(), pitch, format }
    }

    /// The chip of a segment. If it has room for only one cell, that holds the value.
    fn chip(&self, segment: Segment, format: Option<ChipFormat>) -> Chip {
        let mut chip = self.context.chip(segment.sublist(), 0);
        let Some(format) = format else {
            return chip;
        };
        if format.cells > 1 {
            let label = self.context.names.label(segment.sublist());
            chip.cells.push(Cell::new(label, CellStyle::Caption));
        }
        let value = if self.context.is_computed(segment.len) {
            self.value(segment).to_string()
        } else {
            "·".into()
        };
        chip.cells.push(Cell::new(value, CellStyle::Value));
        chip
    }

    /// Draws the two edges under a segment, and the copies that travel up them.
    fn draw_edges(&self, scene: &mut Scene, layout: &TriangleLayout, segment: Segment) {
        let k = segment.len;
        let is_current = k == self.context.level;
        let is_selected = self.context.marking(segment.sublist()) == Some(Look::Selected);
        let ink = if is_current || is_selected {
            Ink::Level(k)
        } else {
            Ink::Faint
        };
        let width = if is_selected { 2.6 } else { 1.3 };
        let edges = segment.init_and_tail().map(|part| layout.edge(segment, part));
        scene.add(Mark::Lines(edges.into(), pen(ink, width)));

        if is_current && self.context.phase == Some(Phase::Gather) {
            for [top, bottom] in edges {
                let copy = Mark::dot(top, 4.0, Ink::Level(k - 1), None);
                scene.add_moving(flight(Effect::Pass, bottom - top), vec![copy]);
            }
        }
    }
}

impl Figure for SegmentTriangle<'_> {
    fn natural_size(&self) -> Size {
        let n = self.context.n();
        size(40.0 + n as f64 * self.context.natural_column(n), 10.0 + n as f64 * 66.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let n = self.context.n();
        let layout = self.layout(area);
        for segment in (2..=n).flat_map(|len| self.segments(len)) {
            self.draw_edges(scene, &layout, segment);
        }
        for len in 1..=n {
            scene.split();
            for segment in self.segments(len) {
                let chip = self.chip(segment, layout.format);
                chip.draw(scene, layout.at(segment), layout.format, layout.pitch.width);
            }
        }
    }
}
