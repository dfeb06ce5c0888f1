//! What top-down and bottom-up cost, against the length of the list.

use itertools::Itertools;
use sublists::cost;
use sublists_scene::prelude::*;

use super::call::MAX_LEN;
use crate::draw::note;
use crate::prose::grouped;

/// The pen for the wasteful way. It is dashed, so that the lines differ in more than colour.
const WASTEFUL_PEN: Pen = Pen { ink: Ink::Level(5), width: 2.0, dashed: true };
const PAPER_PEN: Pen = Pen { ink: Ink::Level(1), width: 2.0, dashed: false };
/// The font of a plot's title and legend.
const FONT: f64 = 13.0;

pub struct CostChart {
    /// The length of the list, which is marked in each plot.
    pub n: usize,
}

/// A comparison of two ways in one kind of cost.
struct Plot {
    title: &'static str,
    series: [Series; 2],
    /// Powers of ten on the vertical axis, which is logarithmic, with their labels.
    ticks: &'static [(u32, &'static str)],
    /// The power of ten at the top of that axis.
    decades: f64,
}

/// One line of a plot.
struct Series {
    name: &'static str,
    /// The cost for a list of a given length.
    cost: fn(usize) -> Option<u128>,
    pen: Pen,
}

const TIME: Plot = Plot {
    title: "Calls of g",
    series: [
        Series {
            name: "top-down",
            cost: cost::top_down_calls,
            pen: WASTEFUL_PEN,
        },
        Series {
            name: "bottom-up",
            cost: cost::bottom_up_calls,
            pen: PAPER_PEN,
        },
    ],
    ticks: &[(0, "1"), (2, "100"), (4, "10k"), (6, "1M"), (8, "100M")],
    decades: 8.6,
};

const SPACE: Plot = Plot {
    title: "Values held at once",
    series: [
        Series {
            name: "memo table",
            cost: cost::table_values,
            pen: WASTEFUL_PEN,
        },
        Series {
            name: "two levels",
            cost: cost::two_level_values,
            pen: PAPER_PEN,
        },
    ],
    ticks: &[(0, "1"), (1, "10"), (2, "100"), (3, "1k")],
    decades: 3.7,
};

/// Turns lengths and costs into places.
struct Axes {
    area: Rect,
    decades: f64,
}

impl Axes {
    fn x(&self, len: usize) -> f64 {
        self.area.x0 + self.area.width() * (len - 1) as f64 / (MAX_LEN - 1) as f64
    }

    /// The height at which the cost is ten to this power.
    fn y(&self, power: f64) -> f64 {
        self.area.y1 - self.area.height() * power / self.decades
    }

    /// The point of a series at `len`. A cost of zero has no place on a logarithmic axis.
    fn point_of(&self, series: &Series, len: usize) -> Option<Point> {
        let cost = (series.cost)(len).filter(|&cost| cost > 0)?;
        Some(point(self.x(len), self.y((cost as f64).log10())))
    }

    fn draw_cost_ticks(&self, scene: &mut Scene, ticks: &[(u32, &str)]) {
        let Rect { x0: left, x1: right, .. } = self.area;
        for &(power, label) in ticks {
            let y = self.y(f64::from(power));
            scene.add(Mark::line(point(left, y), point(right, y), pen(Ink::Faint, 1.0)));
            scene.label(note(label, point(left - 7.0, y)).ending());
        }
    }

    /// Writes the lengths under the plot, and marks `n` among them.
    fn draw_lengths(&self, scene: &mut Scene, n: usize) {
        let Rect { y0: top, y1: bottom, .. } = self.area;
        let x = self.x(n);
        scene.add(Mark::line(point(x, top), point(x, bottom), pen(Ink::Level(0), 1.0)));

        // The bold `n` goes first, and so takes the place of the plain one.
        let y = bottom + 12.0;
        scene.label(text(n.to_string(), point(x, y), 12.0, Ink::Text).bold());
        for len in 1..=MAX_LEN {
            scene.label(note(len.to_string(), point(self.x(len), y)));
        }
        scene.label(note("elements in the list", point(self.area.center().x, bottom + 26.0)));
    }
}

impl Series {
    /// Draws the line, with a dot at `n`.
    fn draw(&self, scene: &mut Scene, axes: &Axes, n: usize) {
        let points = (1..=MAX_LEN).filter_map(|len| axes.point_of(self, len));
        let segments = points.tuple_windows().map(|(from, to)| [from, to]);
        scene.add(Mark::Lines(segments.collect(), self.pen));
        if let Some(at) = axes.point_of(self, n) {
            scene.add(Mark::dot(at, 4.5, self.pen.ink, None));
        }
    }

    /// Draws a sample of the line from `at`, followed by its name and its cost at `n`.
    fn draw_legend(&self, scene: &mut Scene, at: Point, n: usize) {
        scene.add(Mark::line(at, at + (22.0, 0.0), self.pen));
        let cost = (self.cost)(n).unwrap_or(0);
        let legend = format!("{}: {}", self.name, grouped(cost as u64));
        scene.label(text(legend, at + (30.0, 0.0), FONT, self.pen.ink).bold().starting());
    }
}

impl Plot {
    fn draw(&self, scene: &mut Scene, area: Rect, n: usize) {
        let left = area.x0 + 14.0;
        let title = text(self.title, point(left, area.y0 + 10.0), FONT, Ink::Text);
        scene.label(title.bold().starting());

        // The title and the legend are above the axes, and their labels to the left and below.
        let inner = rect(area.x0 + 44.0, area.y0 + 62.0, area.width() - 62.0, area.height() - 98.0);
        let axes = Axes { area: inner, decades: self.decades };
        axes.draw_cost_ticks(scene, self.ticks);
        axes.draw_lengths(scene, n);

        for (index, series) in self.series.iter().enumerate() {
            series.draw(scene, &axes, n);
            series.draw_legend(scene, point(left, area.y0 + 29.0 + 17.0 * index as f64), n);
        }
    }
}

impl Figure for CostChart {
    fn natural_size(&self) -> Size {
        size(760.0, 320.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let Size { width, height } = area.size();
        let side_by_side = scene.size.width > 1.3 * scene.size.height;
        for (plot, start) in [(TIME, 0.0), (SPACE, 0.5)] {
            let half = if side_by_side {
                rect(area.x0 + start * width, area.y0, width / 2.0, height)
            } else {
                rect(area.x0, area.y0 + start * height, width, height / 2.0 - 4.0)
            };
            plot.draw(scene, half, self.n);
        }
    }
}
