//! Bird's scheme on segments, where each value is made from its two neighbours below.

use sublists::scheme::{Scheme, Segments};
use sublists::{Shape, Sublist};
use sublists_scene::prelude::*;

use crate::draw::animation::flight;
use crate::draw::{Cell, CellStyle, Chip, ChipFormat, Context, Look, Phase, largest_font};

/// The coins of a list that is not made of numbers.
const COINS: [i64; 12] = [2, 7, 9, 1, 4, 6, 3, 8, 5, 1, 9, 2];

pub struct SegmentTriangle<'a> {
    context: Context<'a>,
    /// Level `k` is row `k - 1`.
    rows: Vec<Vec<i64>>,
}

fn levels<Y: Clone>(xs: Vec<Y>, g: fn(&[Y]) -> Y) -> impl Iterator<Item = Vec<Y>> {
    let n = xs.len();
    std::iter::successors(Some(xs), move |level| {
        let pairs = Segments::cd(Shape::new(n + 1 - level.len(), n).ok()?, level).ok()?;
        Some(pairs.iter().map(|ys| g(ys)).collect())
    })
}

impl<'a> SegmentTriangle<'a> {
    /// Adding neighbours, from zeros and a single 1 in the middle.
    pub fn binomial(context: Context<'a>) -> Self {
        let xs = (0..context.n()).map(|i| i64::from(i == context.n() / 2));
        Self {
            context,
            rows: levels(xs.collect(), |ys| ys[0] + ys[1]).collect(),
        }
    }

    /// Two players take turns to take a coin from either end. The value is the first player's lead.
    pub fn coins(context: Context<'a>) -> Self {
        #[derive(Clone)]
        struct Coins {
            first: i64,
            last: i64,
            lead: i64,
        }
        let number = |name: &String| name.parse::<i16>().ok().map(i64::from);
        let numbers: Option<Vec<_>> = context.names.full().iter().map(number).collect();
        let coins =
            numbers.unwrap_or_else(|| COINS.into_iter().cycle().take(context.n()).collect());
        let g = |ys: &[Coins]| {
            let (init, tail) = (&ys[0], &ys[1]);
            let lead = (tail.last - init.lead).max(init.first - tail.lead);
            Coins { first: init.first, last: tail.last, lead }
        };
        let xs = coins
            .into_iter()
            .map(|coin| Coins { first: coin, last: coin, lead: coin });
        let leads = |level: Vec<Coins>| level.iter().map(|row| row.lead).collect();
        Self {
            context,
            rows: levels(xs.collect(), g).map(leads).collect(),
        }
    }

    pub fn answer(&self) -> i64 {
        self.rows[self.rows.len() - 1][0]
    }

    fn chip(&self, k: usize, start: usize, cells: usize) -> Chip {
        let (context, segment) = (&self.context, Sublist::from_iter(start..start + k));
        let value = context.is_computed(k).then(|| self.rows[k - 1][start].to_string());
        let value = Cell::new(value.unwrap_or("·".into()), CellStyle::Value);
        let label = Cell::new(context.names.label(segment), CellStyle::Caption);
        Chip {
            cells: [label, value][2 - cells..].into(),
            ..context.chip(segment, 0)
        }
    }
}

impl Figure for SegmentTriangle<'_> {
    fn natural_size(&self) -> Size {
        let n = self.context.n();
        size(40.0 + n as f64 * self.context.natural_column(n), 10.0 + n as f64 * 66.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let (context, n, font) = (&self.context, self.rows.len(), largest_font(area));
        let share = |length: f64| (length - 12.0) / n as f64;
        let pitch = size(share(area.width()).min(7.0 * font), share(area.height()).min(6.0 * font));
        let digits = self
            .rows
            .iter()
            .flatten()
            .map(|y| ems(&y.to_string()))
            .fold(0.0, f64::max);
        let room = size(pitch.width, pitch.height * 0.75);
        let format = ChipFormat::stacked(context.names.ems(n).max(digits), 2, room, font)
            .or_else(|| ChipFormat::stacked(digits, 1, room, font));
        let chip = format.map_or(Rect::default(), |format| format.bounds(point(0.0, 0.0)));
        let at = |k: usize, start: usize| {
            let across = start as f64 + (k as f64 - n as f64) / 2.0;
            let up = k as f64 - (n as f64 + 1.0) / 2.0;
            area.center() + (across * pitch.width, -up * pitch.height - chip.center().y)
        };
        let segments = (1..=n).flat_map(|k| (0..=n - k).map(move |start| (k, start)));
        for (k, start) in segments.clone().filter(|&(k, _)| k > 1) {
            let edges = [start, start + 1]
                .map(|below| [at(k, start) + (0.0, chip.y1), at(k - 1, below) + (0.0, chip.y0)]);
            let is_selected = self.chip(k, start, 0).look == Look::Selected;
            let ink = if k == context.level || is_selected {
                Ink::Level(k)
            } else {
                Ink::Faint
            };
            scene.add(Mark::Lines(edges.into(), pen(ink, if is_selected { 2.6 } else { 1.3 })));
            let is_gathering = k == context.level && context.phase == Some(Phase::Gather);
            for [to, from] in edges.into_iter().filter(|_| is_gathering) {
                let copy = Mark::dot(to, 4.0, Ink::Level(k - 1), None);
                scene.add_moving(flight(Effect::Pass, from - to), vec![copy]);
            }
        }
        for (k, start) in segments {
            if start == 0 {
                scene.split();
            }
            let chip = self.chip(k, start, format.map_or(0, |format| format.cells));
            chip.draw(scene, at(k, start), format, pitch.width);
        }
    }
}
