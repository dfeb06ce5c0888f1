use sublists::Sublist;
use sublists_scene::text::elide;

use crate::draw::Context;
use crate::prose::{Part, Prose, counted, hint, in_words, prose, spine};
use crate::session::{Run, Session};
use crate::view::LevelSteps;

/// It tells where a step ends, even while the step is being animated.
pub fn sentence(
    session: &Session,
    steps: LevelSteps,
    context: &Context,
    shows_trees: bool,
) -> Option<Prose> {
    let (k, n, run, is_half) = (context.level, context.n(), session.run()?, steps.is_half(session));
    let (new, old, below, each) = (context.shape(k)?, context.shape(k - 1)?, k - 1, in_words(k));
    let spines = prose!(" The spine went from " (Part::Tinted(below, spine(old))) " to " (Part::Tinted(k, spine(new))) ".");
    let happened = match k {
        _ if n == 1 => {
            prose!("A single element needs no " ["g"] ": " ["f"] " gives " (answer(run)) ".")
        }
        1 if session.is_asking() => prose!(["f"] " gave each of the {n} elements a value."),
        1 => {
            let unit = steps.unit(session);
            prose!("Each sublist is made from those one element shorter."(
                hint!(" Press " {"Next {unit}"} " to make the pairs.")
            ))
        }
        _ if is_half => {
            prose!(["up"] " copied the " (counted(old.size(), "value")) " of level {below} into "
            (counted(new.size(), "list")) " of {each}. Next, " ["B g"] " turns each list into a value.")
        }
        _ if k == n => {
            prose!(["up"] " gathered all {each} values of level {below}, " ["g"] " combined them, and "
            ["unT"] " takes out " (answer(run)) ".")
        }
        _ => {
            prose!(["up"] " gathered {each} values of level {below} for each of " (counted(new.size(), "sublist"))
            ", and " ["g"] " combined them." (shows_trees.then_some(spines)))
        }
    };
    let (done, half) = (run.progress.done.min(n), if is_half { ", first half" } else { "" });
    let computing = run
        .is_computing()
        .then(|| format!(" Values are on their way: {done} of {n} levels are done."));
    Some(prose!({"Level {k} of {n}{half}."} " " (happened) (computing)))
}

fn answer(run: &Run) -> Prose {
    let n = run.names.count();
    let shown = |value: &str| Part::Tinted(n, elide(value, 30.0));
    match (
        run.value(Sublist::whole(n)),
        run.table.as_ref().map(|table| table.solution.value.clone()),
    ) {
        (Some(top), Some(answer)) if top != answer => {
            prose!((shown(&top)) ". The answer follows: " (shown(&answer)))
        }
        (top, answer) => {
            prose!("the answer"(answer.or(top).map(|answer| prose!(": "(shown(&answer))))))
        }
    }
}
