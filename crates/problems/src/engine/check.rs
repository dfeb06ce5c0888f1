//! The paper's theorem, tried on one input.

use sublists::Sublist;
use sublists::cost::{bottom_up_calls, top_down_calls};

use super::recurrence::{Recurrence, bottom_up};
use crate::Fault;
use crate::words::{count, quote};

/// Top-down calls `g` 28,961 times on so many elements, and nine times as often on one more.
const MAX_CHECKED: usize = 8;

pub(super) fn check<R: Recurrence>(recurrence: &R, len: usize) -> Result<String, Fault> {
    let n = len.min(MAX_CHECKED);
    let whole = Sublist::whole(n);
    let bottom_up = recurrence.show(&bottom_up(recurrence, whole, &mut |_| {}, drop)?.y, whole);
    let top_down = recurrence.show(&top_down(recurrence, whole)?, whole);
    let agree = top_down == bottom_up;
    let (top_down, bottom_up) = (quote(&top_down), quote(&bottom_up));
    let scope = if n < len {
        format!("On the first {n} of {len} elements")
    } else {
        format!("On {}", count(n, "element"))
    };
    Ok(if agree {
        let [many, few] = [top_down_calls(n), bottom_up_calls(n)].map(Option::unwrap_or_default);
        format!(
            "{scope}, td and bu both give {bottom_up}, with {many} and {few} calls of g. So both orders of evaluation agree. That does not show that this is the recurrence you meant: work a small list by hand for that."
        )
    } else {
        format!("{scope}, td gives {top_down} but bu gives {bottom_up}.")
    })
}

fn top_down<R: Recurrence>(recurrence: &R, xs: Sublist) -> Result<R::Value, Fault> {
    recurrence.begin();
    // `td` does not tell `g` its sublist, so each value carries its own. After a fault, nothing
    // more is computed.
    let mut fault = None;
    let f = |&x: &usize| recurrence.f(x).map(|y| (Sublist::EMPTY.with(x), y));
    let singletons = Vec::from_iter(xs.positions())
        .iter()
        .map(f)
        .collect::<Result<Vec<_>, _>>()?;
    let top = sublists::td(
        &singletons,
        |tip| Some(tip.clone()),
        |below| {
            let below = below
                .iter()
                .cloned()
                .collect::<Option<Vec<_>>>()
                .filter(|_| fault.is_none())?;
            let (subs, ys): (Vec<Sublist>, Vec<_>) = below.into_iter().unzip();
            let xs = subs.iter().flat_map(|sub| sub.positions()).collect();
            recurrence
                .g(&ys, xs)
                .map(|y| (xs, y))
                .map_err(|error| fault = Some(error))
                .ok()
        },
    )?;
    top.map(|(_, y)| y).ok_or_else(|| fault.unwrap_or_default())
}
