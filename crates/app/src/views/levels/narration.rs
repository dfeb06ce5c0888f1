//! The sentence that says what the last step did.

use sublists::{Shape, Sublist};
use sublists_scene::text::elide;

use crate::prose::{Part, Prose, counted, hint, in_words, prose, spine};
use crate::session::{Run, Session};
use crate::widgets::LevelSteps;

/// It tells where a step ends, even while the step is being animated.
pub fn sentence(session: &Session, steps: LevelSteps, shows_trees: bool) -> Option<Prose> {
    let run = session.run()?;
    let level = session.shape()?;
    let k = level.k();
    let n = level.n();
    let is_half = steps.is_half(session);

    let happened = if n == 1 {
        prose!("A single element needs no " ["g"] ": " ["f"] " gives " (answer(run)) ".")
    } else if k == 1 {
        first_level(session, steps)
    } else if is_half {
        first_half(level)?
    } else if k == n {
        top_level(run)
    } else {
        whole_step(level, shows_trees)?
    };

    let half = if is_half { ", first half" } else { "" };
    let done = run.progress.done.min(n);
    let progress = run
        .is_computing()
        .then(|| format!(" Values are on their way: {done} of {n} levels are done."));
    Some(prose!({"Level {k} of {n}{half}."} " " (happened) (progress)))
}

fn first_level(session: &Session, steps: LevelSteps) -> Prose {
    // An open question holds Next still, so the student is not told to press it.
    if session.is_asking() {
        let n = session.n();
        return prose!(["f"] " gave each of the {n} elements a value.");
    }
    let unit = steps.unit(session);
    let press = hint!(" Press " {"Next {unit}"} " to make the pairs.");
    prose!("Each sublist is made from those one element shorter."(press))
}

fn first_half(level: Shape) -> Option<Prose> {
    let below = level.k() - 1;
    let values = counted(Shape::new(below, level.n()).ok()?.size(), "value");
    let lists = counted(level.size(), "list");
    let each = in_words(level.k());
    Some(prose!(
        ["up"] " copied the {values} of level {below} into {lists} of {each}. Next, " ["B g"]
        " turns each list into a value."
    ))
}

fn whole_step(level: Shape, shows_trees: bool) -> Option<Prose> {
    let below = level.k() - 1;
    let each = in_words(level.k());
    let sublists = counted(level.size(), "sublist");
    let old_spine = Part::Tinted(below, spine(Shape::new(below, level.n()).ok()?));
    let new_spine = Part::Tinted(level.k(), spine(level));
    let spines = prose!(" The spine went from " (old_spine) " to " (new_spine) ".");
    Some(prose!(
        ["up"] " gathered {each} values of level {below} for each of {sublists}, and " ["g"]
        " combined them." (shows_trees.then_some(spines))
    ))
}

fn top_level(run: &Run) -> Prose {
    let n = run.names.count();
    let each = in_words(n);
    let below = n - 1;
    prose!(
        ["up"] " gathered all {each} values of level {below}, " ["g"] " combined them, and " ["unT"]
        " takes out " (answer(run)) "."
    )
}

/// Names the answer, as far as it is known.
fn answer(run: &Run) -> Prose {
    let top = run.value(Sublist::whole(run.names.count()));
    let solved = run.table.as_ref().map(|table| table.solution.value.clone());
    match (top, solved) {
        // Some problems work their answer out from the value at the top.
        (Some(top), Some(answer)) if top != answer => {
            prose!((tinted(run, &top)) ". The answer follows: " (tinted(run, &answer)))
        }
        (_, Some(answer)) | (Some(answer), None) => prose!("the answer: "(tinted(run, &answer))),
        (None, None) => "the answer".into(),
    }
}

/// A value in the colour of the top level.
fn tinted(run: &Run, value: &str) -> Part {
    Part::Tinted(run.names.count(), elide(value, 30.0))
}
