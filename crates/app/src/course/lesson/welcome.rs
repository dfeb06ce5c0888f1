use crate::prose::{Prose, grouped, prose};
use crate::views::top_down::call::calls;

/// What a first visitor is told about a list of `n` elements, beside the way into the lesson.
pub fn welcome(n: usize) -> [Prose; 2] {
    let calls = grouped(calls(n));
    let sublists = grouped((1 << n) - 1);
    [
        prose!(
            {"What is computed?"} " The answer for a list, such as its best order, from the \
            answers for its sublists with one element dropped."
        ),
        prose!(
            {"Why not just recurse?"} " That takes {calls} recursive calls for the {sublists} \
            sublists here. Climbing level by level computes each once."
        ),
    ]
}
