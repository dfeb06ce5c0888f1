//! What pointers and keys mean inside a figure.

use sublists_app::draw::{Direction, Target};
use sublists_scene::Point;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, WheelEvent};

/// A pointer that has moved fewer pixels than this is still a click.
const SLACK: f64 = 5.0;

/// A zoom by `factor` that brings one point to another.
pub struct CameraMove {
    pub factor: f64,
    pub journey: [Point; 2],
}

/// The pointers that are down: one drags, and two pinch.
#[derive(Default)]
pub struct Pointers {
    down: Vec<(i32, Point)>,
    pub have_dragged: bool,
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

    pub fn drag(&mut self, id: i32, to: Point) -> Option<CameraMove> {
        let index = self.down.iter().position(|&(other, _)| other == id)?;
        let from = self.down[index].1;
        self.have_dragged |= from.distance(to) > SLACK;
        self.have_dragged.then_some(())?;
        self.down[index].1 = to;
        Some(match self.down.iter().find(|&&(other, _)| other != id) {
            Some(&(_, still)) => CameraMove {
                factor: to.distance(still).max(1.0) / from.distance(still).max(1.0),
                journey: [still; 2],
            },
            None => CameraMove { factor: 1.0, journey: [from, to] },
        })
    }
}

/// Scrolling zooms, and scrolling sideways pans.
pub fn wheel(event: &WheelEvent, at: Point) -> CameraMove {
    let pixels = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 33.0 };
    let (across, down) = (event.delta_x() * pixels, event.delta_y() * pixels);
    // A pinch on a touchpad arrives as a wheel with Control held, in much smaller steps.
    let step = (down.abs() * if event.ctrl_key() { 0.012 } else { 0.003 }).min(0.5) + 1.0;
    match across.abs() > down.abs() {
        true => CameraMove { factor: 1.0, journey: [at, at - (across, 0.0)] },
        false => {
            CameraMove { factor: if down < 0.0 { step } else { 1.0 / step }, journey: [at; 2] }
        }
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
    Target::from_attributes(|name| item.get_attribute(&format!("data-{name}")))
}
