//! Jobs along a line of time, each with the moment when it is due.

use sublists_problems::output::Job;
use sublists_scene::prelude::*;

use super::note::note;

const FONT: f64 = 12.0;
/// The level whose colour the bars of the jobs have.
const JOB_COLOUR: usize = 1;
/// The level whose colour delays and their fines have.
const DELAY_COLOUR: usize = 5;
const WIDEST_FINE_EMS: f64 = 7.0;
/// The ticks cut the axis of time into at most this many intervals.
const MOST_INTERVALS: u32 = 8;

/// A chart of jobs, which are given in the order in which they are done.
pub struct Gantt<'a>(pub &'a [Job]);

/// Where the bars of a chart go.
struct TimeAxis {
    /// The area of the bars, without the labels around it.
    plot: Rect,
    /// The time at the right edge of that area.
    end: f64,
    /// The height of each job's row.
    row: f64,
    /// Longer names are cut short.
    widest_name_ems: f64,
}

impl Figure for Gantt<'_> {
    fn natural_size(&self) -> Size {
        let Self(jobs) = self;
        size(720.0, 60.0 + 26.0 * jobs.len() as f64)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let Self(jobs) = self;
        let axis = TimeAxis::new(jobs, area);
        axis.draw_ticks(scene);
        draw_legend(scene, point(axis.plot.x0, area.y0 + 12.0));
        for (index, job) in jobs.iter().enumerate() {
            axis.draw_job(scene, index, job);
        }
    }
}

impl TimeAxis {
    /// Leaves room in `area` for the names on the left, and for the fines on the right.
    fn new(jobs: &[Job], area: Rect) -> Self {
        let widest_name_ems = area.width() / 4.0 / FONT;
        let left = margin_for(jobs.iter().map(|job| elide(&job.name, widest_name_ems)));
        let right = margin_for(jobs.iter().filter_map(fine_label));
        let width = area.width() - left - right;

        let count = jobs.len() as f64;
        let row = ((area.height() - 48.0) / count).min(30.0);
        let plot = rect(area.x0 + left, area.y0 + 26.0, width, row * count);
        // Times are divided by the end, so it must not be zero.
        let end = match jobs.last() {
            Some(last) if last.finish > 0.0 => last.finish,
            _ => 1.0,
        };
        Self { plot, end, row, widest_name_ems }
    }

    fn x(&self, time: f64) -> f64 {
        self.plot.x0 + self.plot.width() * (time / self.end).clamp(0.0, 1.0)
    }

    fn draw_ticks(&self, scene: &mut Scene) {
        let Rect { y0: top, y1: bottom, .. } = self.plot;
        for tick in ticks(self.end) {
            let x = self.x(tick.time());
            scene.add(Mark::line(point(x, top), point(x, bottom), pen(Ink::Faint, 1.0)));
            scene.label(note(tick.label(), point(x, bottom + 11.0)));
        }
    }

    fn draw_job(&self, scene: &mut Scene, index: usize, job: &Job) {
        let y = self.plot.y0 + self.row * (index as f64 + 0.5);
        let start = self.x(job.start);
        let finish = point(self.x(job.finish), y);
        let due = point(self.x(job.due), y);

        // Even a job that takes no time gets a bar one pixel wide.
        let half_height = 0.34 * self.row;
        let bar = Rect::new(start, y - half_height, finish.x.max(start + 1.0), y + half_height);
        let outline = pen(Ink::Level(JOB_COLOUR), 1.2);
        scene.add(Mark::rounded(bar, 2.0, Some(Ink::Wash(JOB_COLOUR)), Some(outline)));

        let name = elide(&job.name, self.widest_name_ems);
        scene.label(text(name, point(self.plot.x0 - 9.0, y), FONT, Ink::Text).ending());

        if let Some(fine) = fine_label(job) {
            scene.add(delay_mark(due, finish));
            scene.label(text(fine, finish + (8.0, 0.0), FONT, Ink::Level(DELAY_COLOUR)).starting());
        }
        if job.due <= self.end {
            scene.add(due_mark(due, (0.3 * self.row).min(5.0)));
        }
    }
}

fn fine_label(job: &Job) -> Option<String> {
    job.fine.as_ref().map(|fine| elide(fine, WIDEST_FINE_EMS))
}

/// The width of a margin that any of these labels fits into.
fn margin_for(labels: impl Iterator<Item = String>) -> f64 {
    labels.map(|label| ems(&label) * FONT).fold(0.0, f64::max) + 16.0
}

fn draw_legend(scene: &mut Scene, start: Point) {
    scene.add(due_mark(start, 5.0));
    scene.label(note("due", start + (10.0, 0.0)).starting());

    let delay = start + (44.0, 0.0);
    scene.add(delay_mark(delay, delay + (14.0, 0.0)));
    scene.label(note("fine: weight × delay", delay + (20.0, 0.0)).starting());
}

/// A small diamond.
fn due_mark(at: Point, radius: f64) -> Mark {
    let corners = [(-radius, 0.0), (0.0, -radius), (radius, 0.0), (0.0, radius)];
    Mark::Polygon(corners.map(|corner| at + corner).into(), Ink::Text)
}

fn delay_mark(due: Point, finish: Point) -> Mark {
    Mark::line(due, finish, pen(Ink::Level(DELAY_COLOUR), 2.5))
}

/// A round time on the axis: `units` times ten to the `power`.
#[derive(Clone, Copy)]
struct Tick {
    units: u32,
    power: i32,
}

impl Tick {
    fn time(self) -> f64 {
        f64::from(self.units) * 10f64.powi(self.power)
    }

    /// The time in decimal digits, or with an exponent if it is very large or very small.
    fn label(self) -> String {
        let Self { units, power } = self;
        let digits = power.unsigned_abs();
        // Only integers are formatted, since floats would add a twentieth to the page's download.
        match power {
            _ if units == 0 => "0".into(),
            0..=6 => (units * 10_u32.pow(digits)).to_string(),
            -4..0 => {
                let whole = units / 10_u32.pow(digits);
                let fraction = units % 10_u32.pow(digits);
                format!("{whole}.{fraction:0width$}", width = digits as usize)
            }
            _ => format!("{units}e{power}"),
        }
    }
}

/// The ticks from 0 to `end`, which are 1, 2 or 5 times a power of ten apart.
fn ticks(end: f64) -> impl Iterator<Item = Tick> {
    let power = (end / f64::from(MOST_INTERVALS)).log10().floor() as i32;
    let reaches_end = |&step: &u32| end <= Tick { units: MOST_INTERVALS * step, power }.time();
    let step = [1, 2, 5].into_iter().find(reaches_end).unwrap_or(10);
    (0..=MOST_INTERVALS)
        .map(move |index| Tick { units: index * step, power })
        .filter(move |tick| tick.time() <= end)
}
