//! What the selection is made from.

use itertools::Itertools;
use sublists::{Shape, Sublist};

use crate::draw::{Context, Target};
use crate::prose::{Code, Part, Prose, code, counted, prose};
use crate::session::Run;

pub fn describe(context: &Context) -> Option<Prose> {
    Some(match context.selection? {
        Target::Sublist(sublist) | Target::Call(_, sublist) => of_sublist(context, sublist),
        Target::Subtree(shape) => of_subtree(context, shape),
    })
}

/// The worker's lines on how the selection's value was computed, once the run has got that far.
pub fn working<'a>(run: &'a Run, context: &Context) -> &'a [String] {
    match &run.working {
        Some((sublist, lines))
            if context.selected() == Some(*sublist) && context.is_computed(sublist.len()) =>
        {
            lines
        }
        _ => &[],
    }
}

fn h_of(context: &Context, sublist: Sublist) -> Code {
    code!("h "(context.name(sublist)))
}

fn of_sublist(context: &Context, sublist: Sublist) -> Prose {
    let made_from = if context.asking {
        code!("g [ ? ]")
    } else if sublist.len() == 1 {
        code!("f "(context.name(sublist)))
    } else {
        let ingredients = Code::list(sublist.subs().map(|sub| h_of(context, sub)));
        code!("g [" (ingredients) "]")
    };
    // With repeated elements, a name does not tell which sublist is meant.
    let positions = context
        .names
        .has_duplicates()
        .then(|| format!(" (at {})", sublist.positions().map(|position| position + 1).join(", ")));
    prose!([(h_of(context, sublist)) " = " (made_from)] (positions))
}

fn of_subtree(context: &Context, shape: Shape) -> Prose {
    let k = shape.k();
    let n = shape.n();
    let tips = Part::Tinted(k, counted(shape.size(), "tip"));
    let sum = shape.split().map(|(t, u)| format!(" = {} + {}", t.size(), u.size()));
    let is_on_show = occurs_in(shape, context.level, context.n())
        || occurs_in(shape, context.level - 1, context.n());
    let absence = (!is_on_show).then_some(" No subtree on show has this shape.");
    prose!([(shape)] " chooses {k} of {n}, so it has " (tips) (sum) "." (absence))
}

/// Whether the tree of this level, of a list of `len` elements, has a subtree of this shape.
fn occurs_in(shape: Shape, level: usize, len: usize) -> bool {
    // A subtree has no more elements left to keep, or to drop, than the whole tree.
    let fits = shape.k() <= level && shape.n() - shape.k() <= len - level;
    // The top level is one tip. Any other stops splitting before it runs out of elements.
    let is_reached = if level == len { shape.n() == len } else { shape.n() > 0 };
    // Level 0 is never drawn.
    level > 0 && fits && is_reached
}
