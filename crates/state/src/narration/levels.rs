use sublists::Sublist;
use sublists_figures::Context;
use sublists_figures::text::{counted, elide};

use super::{in_words, spine, unit};
use crate::State;
use crate::prose::quoted;

pub fn sentence(state: &State, context: &Context) -> String {
    let (k, n) = (context.level, context.n());
    let (Some(run), Some(new), Some(old)) = (state.run(), context.shape(k), context.shape(k - 1))
    else {
        return String::new();
    };
    let value = run
        .table
        .as_ref()
        .map(|table| table.solution.value.clone())
        .or_else(|| run.value(Sublist::whole(n)));
    let answer = value.map_or(".".into(), |value| {
        format!(": {{{k}|{}}}.", quoted(&elide(&value.replace(char::is_control, " "), 30.0)))
    });
    let (each, below) = (in_words(k), k - 1);
    let happened = match (k, context.half) {
        _ if n == 1 => format!("A single element needs no `g`: `f` gives the answer{answer}"),
        (1, _) => format!(
            "`f` gave each of the {n} elements a value. Press *Next {}* to build every sublist of two elements from them.",
            unit(state)
        ),
        (_, true) => format!(
            "`up` copied the {} of level {below} into {} of {each}. Next, `B g` turns each list into a value.",
            counted(old.size(), "value"),
            counted(new.size(), "list"),
        ),
        _ if k == n => format!(
            "`up` gathered all {each} values of level {below}, `g` combined them, and `unT` takes out the answer{answer}"
        ),
        _ => format!(
            "`up` gathered {each} values of level {below} for each of {}, and `g` combined them. \
             The spine went from {{{below}|{}}} to {{{k}|{}}}.",
            counted(new.size(), "sublist"),
            spine(old),
            spine(new),
        ),
    };
    let computing = match run.is_computing() {
        true => format!(
            " Values are on their way: {} of {n} levels are done.",
            state.work.progress.level.min(n)
        ),
        false => String::new(),
    };
    format!(
        "*Level {k} of {n}{}.* {happened}{computing}",
        if context.half { ", first half" } else { "" }
    )
}
