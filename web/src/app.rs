use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use sublists_state::{Action, State};
use yew::prelude::*;

use crate::browser::address::Address;
use crate::browser::engine::Engine;
use crate::browser::{self, embed, files, keys, screen, storage};
use crate::page::Page;
use crate::ui;

pub struct App {
    pub page: Page,
    /// Whether the document shows the state.
    pub is_drawn: bool,
    address: Address,
    engine: Engine,
    clock: Option<Timeout>,
    _listeners: Vec<EventListener>,
}

impl App {
    /// Brings everything outside the document up to date with the state.
    fn follow(&mut self, before: &State) {
        let Page { state, dispatch } = &self.page;
        let timing = |state: &State| (state.take, state.next_tick());
        if timing(state) != timing(before) {
            let dispatch = dispatch.clone();
            self.clock = state
                .next_tick()
                .map(|millis| Timeout::new(millis as u32, move || dispatch.emit(Action::Tick)));
        }
        self.engine.follow(&self.page);
        storage::keep_lesson(before, state);
        screen::follow(before, state);
        embed::report(before, state);
    }
}

impl Component for App {
    type Message = Action;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let (link, dispatch) = (context.link().clone(), context.link().callback(|action| action));
        let current = Callback::from(move |()| link.get_component().map(|app| app.page.clone()));
        let mut state = State::open(&browser::address::fragment());
        state.reduced_motion = screen::prefers_reduced_motion();
        let mut listeners = vec![
            keys::listen(current.clone()),
            embed::listen(current.clone()),
            screen::listen(current.clone()),
        ];
        listeners.extend(files::listen_for_drops(current));
        let mut app = Self {
            address: Address::new(&state, dispatch.clone()),
            page: Page { state: Rc::new(state), dispatch },
            is_drawn: false,
            engine: Engine::default(),
            clock: None,
            _listeners: listeners,
        };
        app.follow(&State::default());
        app
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        let before = self.page.state.clone();
        let (is_edit, is_open) =
            (matches!(action, Action::Edit(_)), matches!(action, Action::Open(_)));
        self.engine.note(&action);
        let state = Rc::make_mut(&mut self.page.state);
        state.reduced_motion = screen::prefers_reduced_motion();
        state.apply(action);
        if is_edit {
            storage::keep_draft(state);
        }
        if is_open {
            self.address.accept(state);
        } else {
            self.address.show(state);
        }
        self.follow(&before);
        self.is_drawn = false;
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        ui::frame(&self.page)
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.is_drawn = true;
    }
}
