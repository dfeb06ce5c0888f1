#![allow(dead_code, reason = "each test file uses a part")]

use std::rc::Rc;

use sublists_problems::Host;
use sublists_problems::protocol::Request;
use sublists_state::{Action, State, narration, prose};

/// What the worker would send back.
pub fn answer(host: &mut Host, request: Request) -> Action {
    let reply = host.answer(&request, &mut |_| {});
    Action::Answered(Rc::new(request), Box::new(reply))
}

pub fn host() -> Host {
    Host::with_scripts(|| 0.0)
}

/// Applies each action, and plays the worker's part and the clock's until nothing more happens.
pub fn act(state: &mut State, actions: impl IntoIterator<Item = Action>) {
    let mut host = host();
    for action in actions {
        state.apply(action);
        while let Some(request) = state.question() {
            state.apply(answer(&mut host, request));
        }
        while state.beat.is_some() {
            state.apply(Action::Tick);
        }
    }
}

pub fn open(fragment: &str) -> State {
    let mut state = State::default();
    act(&mut state, [Action::Open(fragment.into())]);
    state
}

pub fn sentence(state: &State) -> String {
    prose::plain(&narration::sentence(state))
}
