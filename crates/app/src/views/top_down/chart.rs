//! What top-down and bottom-up cost, against the length of the list.

use itertools::Itertools;
use sublists::cost;
use sublists_scene::prelude::*;

use super::call::MAX_LEN;
use crate::prose::grouped;

pub struct CostChart {
    pub n: usize,
}

type Cost = fn(usize) -> Option<u128>;

struct Plot {
    title: &'static str,
    /// The wasteful way, then the paper's.
    series: [(&'static str, Cost); 2],
    /// Powers of ten on the vertical axis, which is logarithmic.
    ticks: &'static [(u32, &'static str)],
    decades: f64,
}

const PLOTS: [Plot; 2] = [
    Plot {
        title: "Calls of g",
        series: [("top-down", cost::top_down_calls), ("bottom-up", cost::bottom_up_calls)],
        ticks: &[(0, "1"), (2, "100"), (4, "10k"), (6, "1M"), (8, "100M")],
        decades: 8.6,
    },
    Plot {
        title: "Values held at once",
        series: [("memo table", cost::table_values), ("two levels", cost::two_level_values)],
        ticks: &[(0, "1"), (1, "10"), (2, "100"), (3, "1k")],
        decades: 3.7,
    },
];

impl Plot {
    fn draw(&self, scene: &mut Scene, area: Rect, n: usize) {
        let axes = rect(area.x0 + 44.0, area.y0 + 62.0, area.width() - 62.0, area.height() - 98.0);
        let x = |len: usize| axes.x0 + axes.width() * (len - 1) as f64 / (MAX_LEN - 1) as f64;
        let y = |decades: f64| axes.y1 - axes.height() * decades / self.decades;
        let small = |content: String, at| text(content, at, SMALLEST_FONT, Ink::Muted);
        let corner = point(area.x0 + 14.0, area.y0 + 10.0);
        scene.label(text(self.title, corner, 13.0, Ink::Text).bold().starting());
        for &(power, label) in self.ticks {
            let y = y(f64::from(power));
            scene.add(Mark::line(point(axes.x0, y), point(axes.x1, y), pen(Ink::Faint, 1.0)));
            scene.label(small(label.into(), point(axes.x0 - 7.0, y)).ending());
        }
        scene.add(Mark::line(point(x(n), axes.y0), point(x(n), axes.y1), pen(Ink::Level(0), 1.0)));
        scene.label(text(n.to_string(), point(x(n), axes.y1 + 12.0), 12.0, Ink::Text).bold());
        for len in 1..=MAX_LEN {
            scene.label(small(len.to_string(), point(x(len), axes.y1 + 12.0)));
        }
        scene.label(small("elements in the list".into(), point(axes.center().x, axes.y1 + 26.0)));
        for (index, (name, count)) in self.series.into_iter().enumerate() {
            let line = Pen {
                dashed: index == 0,
                ..pen(Ink::Level([5, 1][index]), 2.0)
            };
            let decades = |len| Some((count(len).filter(|&count| count > 0)? as f64).log10());
            let at = |len| Some(point(x(len), y(decades(len)?)));
            let segments = (1..=MAX_LEN).filter_map(at).tuple_windows().map(|(a, b)| [a, b]);
            scene.add(Mark::Lines(segments.collect(), line));
            if let Some(here) = at(n) {
                scene.add(Mark::dot(here, 4.5, line.ink, None));
            }
            let key = point(area.x0 + 14.0, area.y0 + 29.0 + 17.0 * index as f64);
            scene.add(Mark::line(key, key + (22.0, 0.0), line));
            let legend = format!("{name}: {}", grouped(count(n).unwrap_or(0) as u64));
            scene.label(text(legend, key + (30.0, 0.0), 13.0, line.ink).bold().starting());
        }
    }
}

impl Figure for CostChart {
    fn natural_size(&self) -> Size {
        size(760.0, 320.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let Size { width, height } = area.size();
        for (start, plot) in [0.0, 0.5].into_iter().zip(&PLOTS) {
            let half = match scene.size.width > 1.3 * scene.size.height {
                true => rect(area.x0 + start * width, area.y0, width / 2.0, height),
                false => rect(area.x0, area.y0 + start * height, width, height / 2.0 - 4.0),
            };
            plot.draw(scene, half, self.n);
        }
    }
}
