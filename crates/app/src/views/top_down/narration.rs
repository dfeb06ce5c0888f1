//! The sentence about the latest call, or about the selection.

use sublists::Sublist;

use super::call::{HCall, calls};
use crate::draw::Context;
use crate::prose::{Prose, counted, grouped, hint, prose};

pub fn sentence(context: &Context, call: HCall, is_merged: bool) -> Prose {
    let n = context.n();
    let all = grouped(calls(n));
    let sublists = counted((1 << n) - 1, "sublist");
    if n == 1 {
        prose!(
            {"Why bottom-up."} " A single element takes one call, so nothing is repeated."
            (hint!(" Press + for a longer list."))
        )
    } else if let Some(selected) = context.selected() {
        of_selection(context, selected)
    } else if is_merged {
        prose!(
            {"The copies are merged."} " The {all} calls have become {sublists}, each computed \
            once. This is the lattice that bottom-up climbs."
        )
    } else if call.index == 0 {
        let invitation =
            hint!(" Step through them and watch for repeats, or select a call to see its copies.");
        prose!(
            {"Why bottom-up."} " Run as written, " ["h"] " makes {all} calls for only {sublists}."
            (invitation)
        )
    } else {
        of_call(context, call)
    }
}

fn of_selection(context: &Context, sublist: Sublist) -> Prose {
    // It is reached once for each order in which the other elements can be dropped.
    let dropped = context.n() - sublist.len();
    let times = counted((1..=dropped).product(), "time");
    prose!(
        "Top-down computes " ["h " (context.name(sublist))] " " {"{times}"}
        "; bottom-up computes it once."
    )
}

fn of_call(context: &Context, call: HCall) -> Prose {
    let what = match (call.repeated, call.sublist.len()) {
        (true, 1) => prose!("has been computed before"),
        (true, _) => prose!("has been computed before, yet all the calls below it are made again"),
        (false, 1) => prose!("is a single element, so " ["f"] " answers it"),
        (false, _) => prose!("is new, and calls " ["h"] " on each of its immediate sublists"),
    };
    let n = context.n();
    let made = call.index + 1;
    let number = grouped(made);
    let all = grouped(calls(n));
    let repeats = grouped(made - HCall::root(n).distinct_up_to(call.index));
    let merge = (made == calls(n)).then(|| hint!(" Now press " {"Merge copies"} "."));
    prose!(
        {"Call {number} of {all}."} " " ["h " (context.name(call.sublist))] " " (what)
        ". Repeated calls so far: {repeats}." (merge)
    )
}
