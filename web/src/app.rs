//! The root component, which owns the page and applies every action to it.

use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use sublists_app::input::is_example;
use sublists_app::{Action, Page, PageAction, State};
use yew::prelude::*;

use crate::browser::address::{self, AddressBar};
use crate::browser::workers::{self, Workers};
use crate::browser::{embed, files, keys, screen, storage};
use crate::page::PageHandle;
use crate::ui::Screen;

pub struct App {
    pub page: PageHandle,
    /// Whether the document shows the page as it now is.
    pub is_drawn: bool,
    address_bar: AddressBar,
    workers: Workers,
    clock: Option<Timeout>,
    _listeners: Vec<EventListener>,
}

impl App {
    /// Brings everything outside the document up to date with the page.
    fn follow(&mut self, before: Option<&Page>) {
        let state_before = before.map(|page| &page.state);
        self.set_clock(state_before);
        let was_presenting = state_before.is_some_and(|state| state.session.settings.present);
        if was_presenting && !self.page.settings().present {
            screen::stop_filling();
        }
        self.workers.follow(&self.page);
        storage::keep_changes(before, &self.page);
        embed::report(state_before, &self.page.state);
    }

    /// A clock that is already running for this very phase is left alone.
    fn set_clock(&mut self, before: Option<&State>) {
        let timing = |state: &State| (state.session.playback.serial, state.next_tick());
        if before.map(timing) != Some(timing(&self.page.state)) {
            let dispatch = self.page.dispatch.clone();
            let tick = move || dispatch.emit(Action::Tick.into());
            let millis = self.page.state.next_tick();
            self.clock = millis.map(|millis| Timeout::new(millis as u32, tick));
        }
    }
}

impl Component for App {
    type Message = PageAction;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let link = context.link().clone();
        let current = Callback::from(move |()| link.get_component().map(|app| app.page.clone()));
        let mut listeners = vec![
            address::listen(&current),
            keys::listen(&current),
            embed::listen(&current),
            screen::listen(&current),
            workers::listen(&current),
        ];
        listeners.extend(files::listen_for_drops(&current));

        let page = Page::open(address::keys(None), storage::drafts().unwrap_or_default());
        let dispatch = context.link().callback(|action| action);
        let mut app = Self {
            address_bar: AddressBar::new(&page),
            page: PageHandle { current: Rc::new(page), dispatch },
            is_drawn: false,
            workers: Workers::default(),
            clock: None,
            _listeners: listeners,
        };
        app.follow(None);
        app
    }

    fn update(&mut self, _: &Context<Self>, action: PageAction) -> bool {
        let before = self.page.current.clone();
        let changes_draft = changes_draft(&action);
        let comes_from_address = matches!(action, PageAction::Open(_));
        if let PageAction::State(action) = &action {
            self.workers.note(action);
        }

        let page = Rc::make_mut(&mut self.page.current);
        page.state.session.playback.reduces_motion = screen::prefers_reduced_motion();
        page.apply(action);

        if changes_draft {
            storage::keep_draft(page);
        }
        if comes_from_address {
            self.address_bar.accept(page);
        } else {
            let old_input = before.state.session.evaluation.input();
            let is_other_input = !Rc::ptr_eq(old_input, page.state.session.evaluation.input());
            self.address_bar.show(&self.page.current, is_other_input);
        }
        self.follow(Some(&before));
        self.is_drawn = false;
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        html! { <Screen ..self.page.clone() /> }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.is_drawn = true;
    }
}

/// Whether the user has edited the input. Looking at an example leaves the draft as it is.
fn changes_draft(action: &PageAction) -> bool {
    match action {
        PageAction::State(Action::Replace(input)) => !is_example(input),
        PageAction::State(Action::Edit(_) | Action::Undo) => true,
        _ => false,
    }
}
