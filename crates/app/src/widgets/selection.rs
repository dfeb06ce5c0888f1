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

/// The worker's lines on how its value was computed.
pub fn working<'a>(run: &'a Run, context: &Context) -> &'a [String] {
    let shown = context
        .selected()
        .filter(|sublist| context.is_computed(sublist.len()));
    let working = run.working.as_ref().filter(|(sublist, _)| Some(*sublist) == shown);
    working.map_or(&[], |(_, lines)| lines)
}

fn of_sublist(context: &Context, sublist: Sublist) -> Prose {
    let h = |sublist| code!("h "(context.name(sublist)));
    let made_from = match sublist.len() {
        _ if context.asking => code!("g [ ? ]"),
        1 => code!("f "(context.name(sublist))),
        _ => code!("g [" (Code::list(sublist.subs().map(h))) "]"),
    };
    let positions = sublist.positions().map(|position| position + 1).join(", ");
    prose!([(h(sublist)) " = " (made_from)] (context.names.has_duplicates().then(|| format!(" (at {positions})"))))
}

fn of_subtree(context: &Context, shape: Shape) -> Prose {
    let (k, n, len) = (shape.k(), shape.n(), context.n());
    let sum = shape.split().map(|(t, u)| format!(" = {} + {}", t.size(), u.size()));
    // A tip has no parent of the same kind, so it occurs only as a root or beside a node.
    let occurs = |level: usize| {
        k <= level && n - k <= len - level && level > 0 && (n > 0 && level < len || n == len)
    };
    let is_absent = !occurs(context.level) && !occurs(context.level - 1);
    prose!([(shape)] " chooses {k} of {n}, so it has " (Part::Tinted(k, counted(shape.size(), "tip"))) (sum) "."
        (is_absent.then_some(" No subtree on show has this shape.")))
}
