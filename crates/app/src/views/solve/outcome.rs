//! How a solve or a race is going, and how it ended.

use std::borrow::Cow;

use itertools::Itertools;
use sublists_problems::protocol::{Ask, Effort, Picture, Progress, Reply, Solution};
use sublists_problems::{Fault, Input};

use crate::action::Action;
use crate::prose::grouped;
use crate::session::{Session, Solving};
use crate::view::{Block, Button, TextStyle};

pub fn blocks(session: &Session) -> Vec<Block<'static>> {
    match (&session.solving, session.solving.reply()) {
        (_, Some(Reply::Solved(solution, effort))) => solved(solution, effort),
        (_, Some(Reply::Raced { value, flat, bitmask })) => raced(value, flat, bitmask),
        (Solving::Failed(fault), _) => vec![refusal(session, fault)],
        (Solving::Cancelled, _) => vec![Block::text("Cancelled. Your input is unchanged.")],
        (&Solving::Running(ref request, Progress { done, total }), _) => {
            let words = match request.ask {
                _ if total == 0 => "Starting…".into(),
                // A table has no levels.
                Ask::Race => format!("{}% of the race done", 100 * done / total),
                _ => format!("{done} of {total} levels done"),
            };
            vec![Block::Progress(done, total.max(1), words)]
        }
        _ => Vec::new(),
    }
}

pub fn refusal(session: &Session, fault: &Fault) -> Block<'static> {
    let offer = fault.offer_first.map(|first| {
        let fewer = Input { first: Some(first), ..session.input().clone() };
        Button::new(
            format!("Use the first {first} {}", session.about().declares.items),
            Action::Edit(fewer),
        )
    });
    Block::Alert(fault.message.clone(), None, offer)
}

fn time(effort: &Effort) -> String {
    match effort.micros {
        ..1000 => "under 1 ms".into(),
        micros => format!("{} ms", grouped((u64::from(micros) + 500) / 1000)),
    }
}

fn solved(solution: &Solution, effort: &Effort) -> Vec<Block<'static>> {
    let positions = solution
        .witness
        .as_ref()
        .map(|witness| witness.iter().map(|position| position + 1).join(", "));
    let witness =
        positions.map(|positions| format!("As positions from 1, the witness is {positions}. "));
    let facts = format!("{}It took {}.", witness.unwrap_or_default(), time(effort));
    vec![
        Block::Text(TextStyle::Value, solution.value.as_str().into()),
        Block::text(solution.summary.as_str()),
        Block::aside(facts),
    ]
}

fn raced(value: &str, flat: &Effort, bitmask: &Effort) -> Vec<Block<'static>> {
    let [quickest, slowest] = [flat.micros.min(bitmask.micros), flat.micros.max(bitmask.micros)]
        .map(|micros| f64::from(micros.max(1)));
    let verdict = match flat.micros <= bitmask.micros {
        _ if slowest < 5000.0 => "That was too quick to time well: try about 20 elements.".into(),
        true => format!("Flat levels were {:.1} times as fast.", slowest / quickest),
        false => format!("The bitmask table was {:.1} times as fast.", slowest / quickest),
    };
    let bar = |name: &str, effort: &Effort| {
        (
            name.into(),
            format!("{}, {}", time(effort), effort.memory),
            f64::from(effort.micros) / slowest,
        )
    };
    vec![
        Block::Text(TextStyle::Value, value.into()),
        Block::text(format!("Both methods found this answer. {verdict}")),
        Block::Picture(Cow::Owned(Picture::Bars(vec![
            bar("Flat levels", flat),
            bar("Bitmask table", bitmask),
        ]))),
    ]
}
