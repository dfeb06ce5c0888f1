//! The paper's theorem, that `td` and `bu` agree, tried on one input.

use sublists::Sublist;
use sublists::cost::{bottom_up_calls, top_down_calls};

use super::recurrence::{Recurrence, bottom_up};
use crate::Fault;
use crate::words::{count, quote};

/// Top-down calls `g` 28,961 times on so many elements, and nine times as often on one more.
const MAX_CHECKED: usize = 8;

/// Runs both on the first few of `len` elements, and says in sentences whether they agree.
pub(super) fn check<R: Recurrence>(recurrence: &R, len: usize) -> Result<String, Fault> {
    let n = len.min(MAX_CHECKED);
    let whole = Sublist::whole(n);
    let by_bu = recurrence.show(&bottom_up(recurrence, whole, &mut |_| {}, drop)?.y, whole);
    let by_td = recurrence.show(&top_down(recurrence, whole)?, whole);

    let scope = if n < len {
        format!("On the first {n} of {len} elements")
    } else {
        format!("On {}", count(n, "element"))
    };
    if by_td != by_bu {
        return Ok(format!("{scope}, td gives {} but bu gives {}.", quote(&by_td), quote(&by_bu)));
    }

    let value = quote(&by_bu);
    let td_calls = top_down_calls(n).unwrap_or_default();
    let bu_calls = bottom_up_calls(n).unwrap_or_default();
    Ok(format!(
        "{scope}, td and bu both give {value}, with {td_calls} and {bu_calls} calls of g. \
        So both orders of evaluation agree. That does not show that this is the recurrence you \
        meant: work a small list by hand for that."
    ))
}

/// A value that carries its sublist along, because `td` does not tell `g` which sublist it is on.
#[derive(Clone)]
struct Labelled<Y> {
    xs: Sublist,
    y: Y,
}

fn top_down<R: Recurrence>(recurrence: &R, xs: Sublist) -> Result<R::Value, Fault> {
    recurrence.begin();
    let mut singletons = Vec::new();
    for x in xs.positions() {
        singletons.push(Labelled { xs: Sublist::EMPTY.with(x), y: recurrence.f(x)? });
    }

    // `td` cannot be stopped, so after a fault each further call only repeats that fault.
    let mut first_fault: Option<Fault> = None;
    let top = sublists::td(
        &singletons,
        |singleton| Ok(singleton.clone()),
        |below| {
            if let Some(fault) = &first_fault {
                return Err(fault.clone());
            }
            let result = labelled_g(recurrence, below);
            first_fault = result.as_ref().err().cloned();
            result
        },
    )?;
    Ok(top?.y)
}

/// Calls `g` for the sublist whose immediate sublists are `below`.
fn labelled_g<R: Recurrence>(
    recurrence: &R,
    below: &[Result<Labelled<R::Value>, Fault>],
) -> Result<Labelled<R::Value>, Fault> {
    let below = below.iter().cloned().collect::<Result<Vec<_>, _>>()?;
    let xs = below.iter().flat_map(|sub| sub.xs.positions()).collect();
    let ys: Vec<_> = below.into_iter().map(|sub| sub.y).collect();
    Ok(Labelled { xs, y: recurrence.g(&ys, xs)? })
}
