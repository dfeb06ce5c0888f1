//! Jobs along a line of time, each with the moment when it is due.

use sublists_problems::output::Job;
use sublists_scene::prelude::*;
use sublists_scene::text::{elide, ems};

const FONT: f64 = 12.0;
const ON_TIME: usize = 1;
const LATE: usize = 5;

pub struct Gantt<'a>(pub &'a [Job]);

impl Figure for Gantt<'_> {
    fn natural_size(&self) -> Size {
        size(720.0, 60.0 + 26.0 * self.0.len() as f64)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let jobs = self.0;
        let name = |job: &Job| elide(&job.name, area.width() / 4.0 / FONT);
        let fine = |job: &Job| job.fine.as_ref().map(|fine| elide(fine, 7.0));
        let widest = |label: &dyn Fn(&Job) -> String| {
            jobs.iter().map(|job| ems(&label(job)) * FONT).fold(0.0, f64::max) + 16.0
        };
        let (left, right) = (widest(&name), widest(&|job| fine(job).unwrap_or_default()));
        let row = ((area.height() - 48.0) / jobs.len() as f64).min(30.0);
        let width = area.width() - left - right;
        let plot = rect(area.x0 + left, area.y0 + 26.0, width, row * jobs.len() as f64);
        let end = jobs
            .last()
            .map(|job| job.finish)
            .filter(|&end| end > 0.0)
            .unwrap_or(1.0);
        let x = |time: f64| plot.x0 + plot.width() * (time / end).clamp(0.0, 1.0);
        let small = |content: &str, at| text(content, at, SMALLEST_FONT, Ink::Muted);

        for (time, label) in ticks(end) {
            scene.add(Mark::line(
                point(x(time), plot.y0),
                point(x(time), plot.y1),
                pen(Ink::Faint, 1.0),
            ));
            scene.label(small(&label, point(x(time), plot.y1 + 11.0)));
        }
        scene.add(due_mark(point(plot.x0, area.y0 + 12.0), 5.0));
        scene.label(small("due", point(plot.x0 + 10.0, area.y0 + 12.0)).starting());
        let key = point(plot.x0 + 44.0, area.y0 + 12.0);
        scene.add(Mark::line(key, key + (14.0, 0.0), pen(Ink::Level(LATE), 2.5)));
        scene.label(small("fine: weight × delay", key + (20.0, 0.0)).starting());
        for (index, job) in jobs.iter().enumerate() {
            let y = plot.y0 + row * (index as f64 + 0.5);
            let bar = |from, to| {
                Rect::new(x(from), y - 0.34 * row, x(to).max(x(from) + 1.0), y + 0.34 * row)
            };
            let outline = Some(pen(Ink::Level(ON_TIME), 1.2));
            scene.add(Mark::rounded(
                bar(job.start, job.finish),
                2.0,
                Some(Ink::Wash(ON_TIME)),
                outline,
            ));
            scene.label(text(name(job), point(plot.x0 - 9.0, y), FONT, Ink::Text).ending());
            if let Some(fine) = fine(job) {
                let (from, to) = (point(x(job.due), y), point(x(job.finish), y));
                scene.add(Mark::line(from, to, pen(Ink::Level(LATE), 2.5)));
                scene.label(text(fine, to + (8.0, 0.0), FONT, Ink::Level(LATE)).starting());
            }
            if job.due <= end {
                scene.add(due_mark(point(x(job.due), y), (0.3 * row).min(5.0)));
            }
        }
    }
}

fn due_mark(at: Point, radius: f64) -> Mark {
    let corners = [(-radius, 0.0), (0.0, -radius), (radius, 0.0), (0.0, radius)];
    Mark::Polygon(corners.map(|corner| at + corner).into(), Ink::Text)
}

/// Round times from 0 to `end`, with their labels.
fn ticks(end: f64) -> impl Iterator<Item = (f64, String)> {
    let power = (end / 8.0).log10().floor() as i32;
    let time = move |units: u32| f64::from(units) * 10f64.powi(power);
    let step = [1, 2, 5]
        .into_iter()
        .find(|&step| end <= time(8 * step))
        .unwrap_or(10);
    // Formatting floats would add a twentieth to the page's download.
    let label = move |units: u32| match power {
        _ if units == 0 => "0".into(),
        0..=6 => (units * 10_u32.pow(power as u32)).to_string(),
        -4..0 => {
            let one = 10_u32.pow(power.unsigned_abs());
            format!("{}.{:02$}", units / one, units % one, power.unsigned_abs() as usize)
        }
        _ => format!("{units}e{power}"),
    };
    (0..=8)
        .map(move |i| (time(i * step), label(i * step)))
        .filter(move |&(time, _)| time <= end)
}
