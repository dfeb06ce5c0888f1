//! What pointers and the wheel mean inside a figure, and what listens for them.

use gloo_events::{EventListener, EventListenerOptions};
use sublists_app::draw::Target;
use sublists_scene::Point;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, ResizeObserver, WheelEvent};
use yew::Callback;

/// A pointer that has moved fewer pixels than this is still a click.
const SLACK: f64 = 5.0;

/// Some browsers give a wheel's turn in lines, which are about this high.
const PIXELS_PER_LINE: f64 = 33.0;

/// A zoom by `factor` that brings one point to another.
pub struct CameraMove {
    pub factor: f64,
    pub from: Point,
    pub to: Point,
}

impl CameraMove {
    pub fn pan(from: Point, to: Point) -> Self {
        Self { factor: 1.0, from, to }
    }

    fn zoom(factor: f64, centre: Point) -> Self {
        Self { factor, from: centre, to: centre }
    }
}

/// The pointers that are down: one drags, and two pinch.
#[derive(Default)]
pub struct Pointers {
    down: Vec<Pointer>,
    /// Whether they have done more than a click does.
    pub have_dragged: bool,
}

struct Pointer {
    id: i32,
    at: Point,
}

impl Pointers {
    pub fn press(&mut self, id: i32, at: Point) {
        self.release(id);
        // A second finger begins a pinch, which is never a click.
        self.have_dragged = !self.down.is_empty();
        self.down.push(Pointer { id, at });
    }

    pub fn release(&mut self, id: i32) {
        self.down.retain(|pointer| pointer.id != id);
    }

    pub fn drag(&mut self, id: i32, to: Point) -> Option<CameraMove> {
        let pointer = self.down.iter_mut().find(|pointer| pointer.id == id)?;
        let from = pointer.at;
        if !self.have_dragged && from.distance(to) <= SLACK {
            return None;
        }
        self.have_dragged = true;
        pointer.at = to;
        let Some(still) = self.down.iter().find(|pointer| pointer.id != id) else {
            return Some(CameraMove::pan(from, to));
        };
        let factor = to.distance(still.at).max(1.0) / from.distance(still.at).max(1.0);
        Some(CameraMove::zoom(factor, still.at))
    }
}

/// Scrolling zooms, and scrolling sideways pans.
pub fn wheel(event: &WheelEvent, at: Point) -> CameraMove {
    let is_in_pixels = event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
    let unit = if is_in_pixels { 1.0 } else { PIXELS_PER_LINE };
    let across = event.delta_x() * unit;
    let down = event.delta_y() * unit;
    if across.abs() > down.abs() {
        return CameraMove::pan(at, at - (across, 0.0));
    }
    // A pinch on a touchpad arrives as a wheel with Control held, in much smaller steps.
    let zoom_per_pixel = if event.ctrl_key() { 0.012 } else { 0.003 };
    let step = 1.0 + (down.abs() * zoom_per_pixel).min(0.5);
    CameraMove::zoom(if down < 0.0 { step } else { 1.0 / step }, at)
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
