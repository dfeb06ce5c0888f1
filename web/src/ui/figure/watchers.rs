use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// What listens to a figure outside Yew, for as long as it is kept.
pub struct Watchers {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
    _wheel: EventListener,
}

impl Watchers {
    /// Yew's own wheel listeners are passive, and so cannot keep the page from scrolling.
    pub fn new(
        node: &Element,
        resized: impl Fn() + 'static,
        turned: impl Fn(&WheelEvent) + 'static,
    ) -> Option<Self> {
        let on_resize = Closure::<dyn Fn()>::new(resized);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        observer.observe(node);
        let options = EventListenerOptions::enable_prevent_default();
        let wheel = EventListener::new_with_options(node, "wheel", options, move |event| {
            turned(event.unchecked_ref());
        });
        Some(Self { observer, _on_resize: on_resize, _wheel: wheel })
    }
}

impl Drop for Watchers {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
