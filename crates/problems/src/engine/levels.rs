//! `bu` for a [`Recurrence`].

use sublists::flat::Level;
use sublists::{Shape, Sublist};

use super::{Node, Recurrence, Report};
use crate::Fault;
use crate::output::Progress;

/// Computes every sublist of `xs`. Each level goes to `done` once the next no longer needs it.
pub(super) fn bottom_up<R: Recurrence>(
    recurrence: &R,
    xs: Sublist,
    report: Report,
    mut done: impl FnMut(Level<R::Value>),
) -> Result<Node<R::Value>, Fault> {
    recurrence.begin();
    let positions = Vec::from_iter(xs.positions());
    let levels = positions.len();
    // Levels count the positions of `xs` from 0, which changes nothing if it has no gaps.
    let has_gaps = xs != Sublist::whole(levels);
    let place = |sub: Sublist| {
        if has_gaps {
            sub.pick(&positions).copied().collect()
        } else {
            sub
        }
    };
    let tips = positions.iter().map(|&x| recurrence.f(x)).collect::<Result<_, _>>()?;
    let mut level = Level::new(Shape::new(1, levels)?, tips)?;
    let mut ys = Vec::new();
    for k in 1..levels {
        report(Progress { done: k, total: levels });
        if k + 1 == levels {
            ys = level.tips().to_vec();
        }
        let next = level.try_step(|ys, sub| recurrence.g(ys, place(sub)))?;
        done(std::mem::replace(&mut level, next));
    }
    report(Progress { done: levels, total: levels });
    let y = level.tips()[0].clone();
    done(level);
    Ok(Node { xs, y, ys })
}
