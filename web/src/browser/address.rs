//! The address bar, which follows the state and can also set it.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::future::TimeoutFuture;
use gloo_utils::{history, window};
use sublists_state::{Action, State, link};
use wasm_bindgen::JsValue;
use yew::Callback;

use super::storage;

/// Safari throws after 100 updates in 30 seconds.
const MILLIS_BETWEEN_UPDATES: u32 = 400;
/// Longer data stays out of the address, and a reload finds it among the drafts.
const MOST_DATA_BYTES: usize = 20_000;

pub struct Address {
    shown: String,
    queue: Rc<RefCell<Queue>>,
    _listener: EventListener,
}

#[derive(Default)]
struct Queue {
    waiting: Option<String>,
    is_draining: bool,
}

/// What the address asks for. If it only names a problem, that is the user's draft of it.
pub fn fragment() -> String {
    let fragment = window().location().hash().unwrap_or_default();
    let names_a_problem = fragment.contains("problem=") && !link::has_data(&fragment);
    match storage::draft(&link::read_input(&fragment).problem).filter(|_| names_a_problem) {
        Some(draft) => format!("{fragment}&{draft}"),
        None => fragment,
    }
}

fn link_for(state: &State) -> String {
    let input = &state.input;
    let is_huge = input.xs.len() + input.text.len() + input.script.len() > MOST_DATA_BYTES;
    if is_huge { state.link_without_data() } else { state.link() }
}

impl Address {
    pub fn new(state: &State, dispatch: Callback<Action>) -> Self {
        let listener = EventListener::new(&window(), "hashchange", move |_| {
            dispatch.emit(Action::Open(fragment()));
        });
        Self { shown: link_for(state), queue: Rc::default(), _listener: listener }
    }

    /// The state came from the address, which is left as the user wrote it.
    pub fn accept(&mut self, state: &State) {
        self.shown = link_for(state);
        self.queue.borrow_mut().waiting = None;
    }

    /// Replaces the history entry, so that Back leaves the page in one press.
    pub fn show(&mut self, state: &State) {
        let link = link_for(state);
        if link == self.shown {
            return;
        }
        self.shown.clone_from(&link);
        let queue = self.queue.clone();
        queue.borrow_mut().waiting = Some(link);
        if !std::mem::replace(&mut queue.borrow_mut().is_draining, true) {
            wasm_bindgen_futures::spawn_local(async move {
                let next = || queue.borrow_mut().waiting.take();
                while let Some(link) = next() {
                    _ = history().replace_state_with_url(
                        &JsValue::NULL,
                        "",
                        Some(&format!("#{link}")),
                    );
                    TimeoutFuture::new(MILLIS_BETWEEN_UPDATES).await;
                }
                queue.borrow_mut().is_draining = false;
            });
        }
    }
}
