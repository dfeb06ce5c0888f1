use sublists::Sublist;
use sublists_figures::Context;
use sublists_figures::text::{counted, elide};

use super::{in_words, spine, unit};
use crate::prose::quoted;
use crate::{Panel, State};

pub fn sentence(state: &State, context: &Context) -> String {
    let (k, n) = (context.level, context.n());
    let (Some(run), Some(new), Some(old)) = (state.run(), context.shape(k), context.shape(k - 1))
    else {
        return String::new();
    };
    let shown = |value: &str| {
        format!("{{{k}|{}}}", quoted(&elide(&value.replace(char::is_control, " "), 30.0)))
    };
    let answer =
        match (run.value(Sublist::whole(n)), run.table.as_ref().map(|table| &table.solution.value))
        {
            (Some(top), Some(answer)) if top != *answer => {
                format!("{}. The answer follows: {}", shown(&top), shown(answer))
            }
            (_, Some(answer)) => format!("the answer: {}", shown(answer)),
            (Some(top), None) => format!("the answer: {}", shown(&top)),
            (None, None) => "the answer".into(),
        };
    let (each, below) = (in_words(k), k - 1);
    let spines = match state.shown_panels().contains(&Panel::Trees) {
        true => {
            format!(" The spine went from {{{below}|{}}} to {{{k}|{}}}.", spine(old), spine(new))
        }
        false => String::new(),
    };
    let happened = match (k, context.half) {
        _ if n == 1 => format!("A single element needs no `g`: `f` gives {answer}."),
        (1, _) if state.is_asking() => format!("`f` gave each of the {n} elements a value."),
        (1, _) => format!(
            "Each sublist is made from those one element shorter. Press *Next {}* to make the pairs.",
            unit(state)
        ),
        (_, true) => format!(
            "`up` copied the {} of level {below} into {} of {each}. Next, `B g` turns each list into a value.",
            counted(old.size(), "value"),
            counted(new.size(), "list"),
        ),
        _ if k == n => format!(
            "`up` gathered all {each} values of level {below}, `g` combined them, and `unT` takes out {answer}."
        ),
        _ => format!(
            "`up` gathered {each} values of level {below} for each of {}, and `g` combined them.{spines}",
            counted(new.size(), "sublist"),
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
