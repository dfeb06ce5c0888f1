//! What pointers and keys mean inside a figure.

use sublists::{Shape, Sublist};
use sublists_figures::{Point, Target};
use sublists_state::Direction;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, WheelEvent};

/// A pointer that has moved fewer pixels than this is still a click.
const SLACK: f64 = 5.0;

/// A zoom by `factor` that brings one point to another.
pub struct Motion {
    pub factor: f64,
    pub journey: [Point; 2],
}

/// The pointers that are down: one drags, and two pinch.
#[derive(Default)]
pub struct Pointers {
    down: Vec<(i32, Point)>,
    pub have_dragged: bool,
}

fn distance(a: Point, b: Point) -> f64 {
    let between = a - b;
    (between.x * between.x + between.y * between.y).sqrt()
}

impl Pointers {
    pub fn press(&mut self, id: i32, at: Point) {
        self.release(id);
        self.have_dragged = !self.down.is_empty();
        self.down.push((id, at));
    }

    pub fn release(&mut self, id: i32) {
        self.down.retain(|&(other, _)| other != id);
    }

    pub fn drag(&mut self, id: i32, to: Point) -> Option<Motion> {
        let index = self.down.iter().position(|&(other, _)| other == id)?;
        let from = self.down[index].1;
        self.have_dragged |= distance(from, to) > SLACK;
        self.have_dragged.then_some(())?;
        self.down[index].1 = to;
        Some(match self.down.iter().find(|&&(other, _)| other != id) {
            Some(&(_, still)) => Motion {
                factor: distance(to, still).max(1.0) / distance(from, still).max(1.0),
                journey: [still; 2],
            },
            None => Motion { factor: 1.0, journey: [from, to] },
        })
    }
}

/// Scrolling zooms, and scrolling sideways pans.
pub fn wheel(event: &WheelEvent, at: Point) -> Motion {
    let pixels = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 33.0 };
    let (across, down) = (event.delta_x() * pixels, event.delta_y() * pixels);
    // A pinch on a touchpad arrives as a wheel with Control held, in much smaller steps.
    let step = (down.abs() * if event.ctrl_key() { 0.012 } else { 0.003 }).min(0.5) + 1.0;
    match across.abs() > down.abs() {
        true => Motion { factor: 1.0, journey: [at, at.by(-across, 0.0)] },
        false => Motion { factor: if down < 0.0 { step } else { 1.0 / step }, journey: [at; 2] },
    }
}

pub fn direction(key: &str) -> Option<Direction> {
    Some(match key {
        "ArrowLeft" => Direction::Left,
        "ArrowRight" => Direction::Right,
        "ArrowUp" => Direction::Up,
        "ArrowDown" => Direction::Down,
        _ => return None,
    })
}

/// What an event happened on, read back from the attributes that the scene gave it.
pub fn target(event: &Event) -> Option<Target> {
    let item = event
        .target()?
        .dyn_into::<Element>()
        .ok()?
        .closest("[data-sublist], [data-shape]")
        .ok()??;
    let numbers = |name| {
        Some(Vec::from_iter(
            item.get_attribute(name)?.split(',').filter_map(|number| number.parse::<usize>().ok()),
        ))
    };
    let sublist = numbers("data-sublist").map(Sublist::from_iter);
    match (sublist, numbers("data-call").as_deref(), numbers("data-shape").as_deref()) {
        (Some(sublist), Some(&[index]), _) => Some(Target::Call(index as u64, sublist)),
        (_, _, Some(&[k, n])) => Shape::new(k, n).ok().map(Target::Subtree),
        _ => sublist.map(Target::Sublist),
    }
}
