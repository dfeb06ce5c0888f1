//! What the page says about the state, in [`prose`](crate::prose).

mod inside_up;
mod laws;
mod levels;
pub mod program;
mod relatives;
mod top_down;

use sublists_figures::Context;

use crate::{State, View};

const READING: &str = "Reading the input…";

/// The sentence that says what just happened.
pub fn sentence(state: &State) -> String {
    let Some(context) = at_rest(state) else { return READING.into() };
    if let Some(obstacle) = state.view_obstacle() {
        return obstacle.reason;
    }
    match state.place.view {
        View::Levels => levels::sentence(state, &context),
        View::Up => state
            .traced()
            .map(|trace| inside_up::sentence(trace, state.step() as usize, &context))
            .unwrap_or_default(),
        View::TopDown => top_down::sentence(state, &context),
        View::Laws => laws::sentence(state.law(), &context),
        View::Relatives => relatives::sentence(state.place.relative, &context),
        View::Solve => String::new(),
    }
}

/// The same for the view that the page opens with. The rest are left to the [`annex`](crate::annex).
pub fn levels_sentence(state: &State) -> String {
    at_rest(state).map_or(READING.into(), |context| levels::sentence(state, &context))
}

/// The sentence tells where a step ends, even while it is being animated.
fn at_rest(state: &State) -> Option<Context<'_>> {
    Some(Context { half: state.half(), ..state.context()? })
}

/// What the Next button moves by.
pub fn unit(state: &State) -> &'static str {
    match state.place.view {
        View::Up | View::Laws => "step",
        View::TopDown => "call",
        _ if state.place.by_half || state.half() => "half",
        _ => "level",
    }
}

/// Small numbers are easier to tell from values when they are words.
fn in_words(count: usize) -> String {
    let words = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    words.get(count).map_or_else(|| count.to_string(), |&word| word.into())
}

/// The sizes on a right spine. A long one is cut short.
pub(crate) fn spine(shape: sublists::Shape) -> String {
    let mut sizes = Vec::from_iter(shape.spine().map(|subtree| subtree.size().to_string()));
    if sizes.len() > 8 {
        sizes.splice(3..sizes.len() - 1, ["…".into()]);
    }
    sizes.join(", ")
}
