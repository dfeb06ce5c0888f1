use gloo_events::{EventListener, EventListenerOptions};
use sublists_state::Panel;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::{FigurePanel, Message};
use crate::browser::screen;

/// What listens to the panel outside Yew, for as long as it is kept.
pub struct Watchers {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
    _wheel: EventListener,
}

impl Drop for Watchers {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

impl Watchers {
    pub fn new(node: &Element, context: &Context<FigurePanel>) -> Option<Self> {
        let (resized, turned) = (context.link().clone(), context.link().clone());
        let on_resize = Closure::<dyn Fn()>::new(move || resized.send_message(Message::Measure));
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        observer.observe(node);

        // Where the page or its host scrolls, the wheel is theirs unless Control is held.
        let scrolls = context.props().page.settings.embed || context.props().panel == Panel::Map;
        let options = EventListenerOptions::enable_prevent_default();
        let wheel = EventListener::new_with_options(node, "wheel", options, move |event| {
            let event: &WheelEvent = event.unchecked_ref();
            if event.ctrl_key() || !scrolls && screen::is_wide() {
                event.prevent_default();
                turned.send_message(Message::Wheel(event.clone()));
            }
        });
        Some(Self { observer, _on_resize: on_resize, _wheel: wheel })
    }
}
