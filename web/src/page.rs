use std::ops::Deref;
use std::rc::Rc;

use sublists_app::session::Settings;
use sublists_app::{Action, State};
use yew::prelude::*;

/// What every part of the interface is given: the state, and the way to change it.
#[derive(Clone, Properties)]
pub struct Page {
    pub state: Rc<State>,
    pub dispatch: Callback<Action>,
}

impl PartialEq for Page {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl Deref for Page {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl Page {
    pub fn on_click(&self, action: Action) -> Callback<MouseEvent> {
        self.dispatch.reform(move |_| action.clone())
    }

    pub fn settings(&self) -> Settings {
        self.session.settings
    }

    pub fn configured(&self, change: impl FnOnce(&mut Settings)) -> Action {
        let mut settings = self.settings();
        change(&mut settings);
        Action::Configure(settings)
    }
}
