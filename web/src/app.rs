use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use sublists_app::input::is_example;
use sublists_app::{Action, State};
use yew::prelude::*;

use crate::browser::address::{self, Address};
use crate::browser::workers::{self, Workers};
use crate::browser::{embed, files, keys, screen, storage};
use crate::page::Page;
use crate::ui::Screen;

pub struct App {
    pub page: Page,
    /// Whether the document shows the state.
    pub is_drawn: bool,
    address: Address,
    workers: Workers,
    clock: Option<Timeout>,
    _listeners: Vec<EventListener>,
}

impl App {
    /// Brings everything outside the document up to date with the state.
    fn follow(&mut self, before: Option<&State>) {
        let Page { state, dispatch } = self.page.clone();
        let timing = |state: &State| (state.session.playback.serial, state.next_tick());
        if before.map(timing) != Some(timing(&state)) {
            let tick = move || dispatch.emit(Action::Tick);
            self.clock = state.next_tick().map(|millis| Timeout::new(millis as u32, tick));
        }
        let is_presenting = |state: &State| state.session.settings.present;
        if before.is_some_and(is_presenting) && !is_presenting(&state) {
            screen::stop_filling();
        }
        self.workers.follow(&self.page);
        storage::keep_changes(before, &state);
        embed::report(before, &state);
    }
}

impl Component for App {
    type Message = Action;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let (link, dispatch) = (context.link().clone(), context.link().callback(|action| action));
        let current = Callback::from(move |()| link.get_component().map(|app| app.page.clone()));
        let listeners =
            [address::listen, keys::listen, embed::listen, screen::listen, workers::listen]
                .map(|listen| listen(&current));
        let state =
            State::open_with(&address::fragment(None), storage::drafts().unwrap_or_default());
        let mut app = Self {
            address: Address::new(&state),
            page: Page { state: Rc::new(state), dispatch },
            is_drawn: false,
            workers: Workers::default(),
            clock: None,
            _listeners: listeners
                .into_iter()
                .chain(files::listen_for_drops(&current))
                .collect(),
        };
        app.follow(None);
        app
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        let before = self.page.state.clone();
        // Looking at an example leaves the draft as it is.
        let is_edit = match &action {
            Action::Replace(input) => !is_example(input),
            action => matches!(action, Action::Edit(_) | Action::Undo),
        };
        let is_open = matches!(action, Action::Open(_));
        self.workers.note(&action);
        let state = Rc::make_mut(&mut self.page.state);
        state.session.playback.reduces_motion = screen::prefers_reduced_motion();
        state.apply(action);
        if is_edit {
            storage::keep_draft(state);
        }
        if is_open {
            self.address.accept(state);
        } else {
            let is_other_input =
                !Rc::ptr_eq(before.session.evaluation.input(), state.session.evaluation.input());
            self.address.show(&self.page.state, is_other_input);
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
