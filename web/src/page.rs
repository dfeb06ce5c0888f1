use std::ops::Deref;
use std::rc::Rc;

use sublists_app::session::Settings;
use sublists_app::{Action, Page, PageAction};
use yew::prelude::*;

/// What every part of the interface is given: the page, and the way to change it.
#[derive(Clone, Properties)]
pub struct PageHandle {
    pub current: Rc<Page>,
    pub dispatch: Callback<PageAction>,
}

/// Every action makes a new page, so comparing pointers tells Yew when to draw again.
impl PartialEq for PageHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.current, &other.current)
    }
}

impl Deref for PageHandle {
    type Target = Page;

    fn deref(&self) -> &Page {
        &self.current
    }
}

impl PageHandle {
    pub fn send(&self, action: impl Into<PageAction>) {
        self.dispatch.emit(action.into());
    }

    /// A handler that sends the action that `make` gives for an event.
    pub fn callback<E, A: Into<PageAction>>(&self, make: impl Fn(E) -> A + 'static) -> Callback<E> {
        self.dispatch.reform(move |event| make(event).into())
    }

    /// A handler that sends an action only for some events.
    pub fn filter_callback<E, A: Into<PageAction>>(
        &self,
        make: impl Fn(E) -> Option<A> + 'static,
    ) -> Callback<E> {
        let dispatch = self.dispatch.clone();
        Callback::from(move |event| {
            if let Some(action) = make(event) {
                dispatch.emit(action.into());
            }
        })
    }

    pub fn on_click(&self, action: impl Into<PageAction>) -> Callback<MouseEvent> {
        let action = action.into();
        self.dispatch.reform(move |_| action.clone())
    }

    pub fn settings(&self) -> Settings {
        self.state.session.settings
    }

    /// The action that makes this change to the settings.
    pub fn configured(&self, change: impl FnOnce(&mut Settings)) -> Action {
        let mut settings = self.settings();
        change(&mut settings);
        Action::Configure(settings)
    }
}
