//! The address bar, which follows the page and can also set it.
//!
//! An input that is too long for it is held in the history entry, where a reload finds it.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::future::TimeoutFuture;
use gloo_utils::{history, window};
use sublists_app::link::{self, Keys};
use sublists_app::{Page, PageAction, PageAddress};
use wasm_bindgen_futures::spawn_local;

use super::events::{CurrentPage, on};
use super::storage;

/// Safari throws after 100 updates in 30 seconds.
const MILLIS_BETWEEN_UPDATES: u32 = 400;
/// An update takes as long as drawing a step, so it waits until that is on screen.
const MILLIS_BEFORE_UPDATE: u32 = 80;

pub struct AddressBar {
    /// The fragment that it shows, or soon will.
    fragment: String,
    queue: Rc<RefCell<Queue>>,
}

/// Only the latest page waits to be written, since each update replaces the one before.
#[derive(Default)]
struct Queue {
    waiting: Option<Rc<Page>>,
    is_draining: bool,
}

/// What the address asks for, with the data that it leaves out.
pub fn keys(on_show: Option<&Page>) -> Keys {
    let held = match history().state().ok().and_then(|held| held.as_string()) {
        Some(held) => Some(Keys::new(&held)),
        // Editing the address makes a new history entry, which holds nothing yet.
        None => on_show.map(|page| Keys::from(page.state.session.input())),
    };
    let mut keys = Keys::new(&window().location().hash().unwrap_or_default());
    Page::complete_link(&mut keys, held, |problem| Some(Keys::new(&storage::draft(problem)?)));
    keys
}

pub fn listen(current: &CurrentPage) -> EventListener {
    on(&window(), "hashchange", current, |page, _| page.send(PageAction::Open(keys(Some(page)))))
}

impl AddressBar {
    pub fn new(page: &Page) -> Self {
        Self {
            fragment: page.address().fragment,
            queue: Rc::default(),
        }
    }

    /// The page came from the address, which is left as the user wrote it.
    pub fn accept(&mut self, page: &Page) {
        self.fragment = page.address().fragment;
        self.queue.borrow_mut().waiting = None;
    }

    /// Replaces the history entry, so that Back leaves the page in one press.
    pub fn show(&mut self, page: &Rc<Page>, is_other_input: bool) {
        let fragment = page.address().fragment;
        // Two long inputs of one size have the same fragment, but the entry must hold the new one.
        if fragment == self.fragment && !is_other_input {
            return;
        }
        self.fragment = fragment;
        let mut queue = self.queue.borrow_mut();
        queue.waiting = Some(page.clone());
        if !queue.is_draining {
            queue.is_draining = true;
            spawn_local(drain(self.queue.clone()));
        }
    }
}

async fn drain(queue: Rc<RefCell<Queue>>) {
    TimeoutFuture::new(MILLIS_BEFORE_UPDATE).await;
    while let Some(page) = take_waiting(&queue) {
        let PageAddress { fragment, leaves_out_input } = page.address();
        let held = leaves_out_input.then(|| link::write_input(page.state.session.input()));
        _ = history().replace_state_with_url(&held.into(), "", Some(&format!("#{fragment}")));
        TimeoutFuture::new(MILLIS_BETWEEN_UPDATES).await;
    }
    queue.borrow_mut().is_draining = false;
}

/// In a function of its own, the borrow ends before the caller waits.
fn take_waiting(queue: &RefCell<Queue>) -> Option<Rc<Page>> {
    queue.borrow_mut().waiting.take()
}
