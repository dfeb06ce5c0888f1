//! What pointers and the wheel mean inside a figure, and what listens for them.

use gloo_events::{EventListener, EventListenerOptions};
use sublists_app::draw::Target;
use sublists_scene::Point;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, ResizeObserver, WheelEvent};
use yew::Callback;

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
        let Some(&(_, still)) = self.down.iter().find(|&&(other, _)| other != id) else {
            return Some(CameraMove { factor: 1.0, journey: [from, to] });
        };
        let factor = to.distance(still).max(1.0) / from.distance(still).max(1.0);
        Some(CameraMove { factor, journey: [still; 2] })
    }
}

/// Scrolling zooms, and scrolling sideways pans.
pub fn wheel(event: &WheelEvent, at: Point) -> CameraMove {
    let pixels = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL {
        1.0
    } else {
        33.0
    };
    let (across, down) = (event.delta_x() * pixels, event.delta_y() * pixels);
    // A pinch on a touchpad arrives as a wheel with Control held, in much smaller steps.
    let step = (down.abs() * if event.ctrl_key() { 0.012 } else { 0.003 }).min(0.5) + 1.0;
    match across.abs() > down.abs() {
        true => CameraMove { factor: 1.0, journey: [at, at - (across, 0.0)] },
        false if down < 0.0 => CameraMove { factor: step, journey: [at; 2] },
        false => CameraMove { factor: 1.0 / step, journey: [at; 2] },
    }
}

/// What an event happened on, read back from the attributes that the scene gave it.
pub fn target(event: &Event) -> Option<Target> {
    let element = event.target()?.dyn_into::<Element>().ok()?;
    let item = element.closest("[data-sublist], [data-shape]").ok()??;
    Target::from_attributes(|name| item.get_attribute(&format!("data-{name}")))
}

/// What listens to a figure outside Yew, for as long as it is kept.
pub struct Watchers {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
    _wheel: EventListener,
}

impl Watchers {
    /// Yew's own wheel listeners are passive, and so cannot keep the page from scrolling.
    pub fn new(node: &Element, resize: Callback<()>, turn: Callback<WheelEvent>) -> Option<Self> {
        let on_resize = Closure::<dyn Fn()>::new(move || resize.emit(()));
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        observer.observe(node);
        let options = EventListenerOptions::enable_prevent_default();
        let wheel = EventListener::new_with_options(node, "wheel", options, move |event| {
            turn.emit(event.clone().unchecked_into());
        });
        Some(Self { observer, _on_resize: on_resize, _wheel: wheel })
    }
}

impl Drop for Watchers {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
