use sublists_figures::Context;
use sublists_figures::text::{counted, grouped};
use sublists_figures::views::call_tree::{Call, calls};

use crate::State;

pub fn sentence(state: &State, context: &Context) -> String {
    let (n, step, call) = (context.n(), state.step(), state.call());
    let (all, sublists) = (grouped(calls(n)), counted((1 << n) - 1, "sublist"));
    if n == 1 {
        return "*Why bottom-up.* A single element takes one call, so nothing is repeated. Press + for a longer list.".into();
    }
    if let Some(selected) = context.selected() {
        let copies: usize = (1..=n - selected.len()).product();
        let name = context.quote(selected);
        return format!(
            "Top-down computes `h {name}` *{}*; bottom-up computes it once.",
            counted(copies, "time")
        );
    }
    if state.place.merged {
        return format!(
            "*The copies are merged.* The {all} calls have become {sublists}, each computed once. This is the lattice that bottom-up climbs."
        );
    }
    if step == 0 {
        return format!(
            "*Why bottom-up.* Run as written, `h` makes {all} calls for only {sublists}. \
             Step through them and watch for repeats, or select a call to see its copies."
        );
    }
    let repeats = grouped(step + 1 - Call::root(n).distinct_up_to(step));
    let what = match (call.repeated, call.sublist.len()) {
        (true, 1) => "has been computed before",
        (true, _) => "has been computed before, yet all the calls below it are made again",
        (false, 1) => "is a single element, so `f` answers it",
        (false, _) => "is new, and calls `h` on each of its immediate sublists",
    };
    let next = if step == state.last_step() { " Now press *Merge copies*." } else { "" };
    format!(
        "*Call {} of {all}.* `h {}` {what}. Repeated calls so far: {repeats}.{next}",
        grouped(step + 1),
        context.quote(call.sublist)
    )
}
