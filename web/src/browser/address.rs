//! The address bar, which follows the state and can also set it.
//!
//! An input that is too long for it is held in the history entry, where a reload finds it.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::future::TimeoutFuture;
use gloo_utils::{history, window};
use sublists_app::{Action, State, link};
use wasm_bindgen_futures::spawn_local;

use super::events::{CurrentPage, on};
use super::storage;

/// Safari throws after 100 updates in 30 seconds.
const MILLIS_BETWEEN_UPDATES: u32 = 400;
const MILLIS_BEFORE_UPDATE: u32 = 80;

pub struct Address {
    shown: String,
    queue: Rc<RefCell<Queue>>,
}

#[derive(Default)]
struct Queue {
    waiting: Option<Rc<State>>,
    is_draining: bool,
}

/// What the address asks for, with the data that it leaves out.
pub fn fragment(on_show: Option<&State>) -> String {
    let held = history().state().ok().and_then(|held| held.as_string());
    let held = held.or_else(|| on_show.map(|state| link::write_input(state.session.input())));
    link::complete(&window().location().hash().unwrap_or_default(), held, storage::draft)
}

pub fn listen(current: &CurrentPage) -> EventListener {
    on(&window(), "hashchange", current, |page, _| {
        page.dispatch.emit(Action::Open(fragment(Some(page))));
    })
}

impl Address {
    pub fn new(state: &State) -> Self {
        Self { shown: state.address().0, queue: Rc::default() }
    }

    /// The state came from the address, which is left as the user wrote it.
    pub fn accept(&mut self, state: &State) {
        self.shown = state.address().0;
        self.queue.borrow_mut().waiting = None;
    }

    /// Replaces the history entry, so that Back leaves the page in one press.
    pub fn show(&mut self, state: &Rc<State>, is_other_input: bool) {
        let (link, _) = state.address();
        if link == self.shown && !is_other_input {
            return;
        }
        let queue = self.queue.clone();
        (self.shown, queue.borrow_mut().waiting) = (link, Some(state.clone()));
        if !std::mem::replace(&mut queue.borrow_mut().is_draining, true) {
            spawn_local(drain(queue));
        }
    }
}

async fn drain(queue: Rc<RefCell<Queue>>) {
    // An update takes as long as drawing a step, so it waits until that is on screen.
    TimeoutFuture::new(MILLIS_BEFORE_UPDATE).await;
    let next = || queue.borrow_mut().waiting.take();
    while let Some(state) = next() {
        let (link, leaves_out_input) = state.address();
        let held = leaves_out_input.then(|| link::write_input(state.session.input()));
        _ = history().replace_state_with_url(&held.into(), "", Some(&format!("#{link}")));
        TimeoutFuture::new(MILLIS_BETWEEN_UPDATES).await;
    }
    queue.borrow_mut().is_draining = false;
}
