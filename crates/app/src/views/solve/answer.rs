//! The Answer panel: the buttons that start a solve or a race, and how that went.

use std::borrow::Cow;

use itertools::Itertools;
use sublists_problems::output::{Effort, Picture, Progress, Raced, Reading, Solved};
use sublists_problems::{Fault, FullInput};

use crate::action::Action;
use crate::prose::{Prose, grouped};
use crate::session::{Computation, Session, Solving};
use crate::widgets::{Block, Button, ButtonStyle, TextStyle, editor, picture};

const ABOUT_THE_RACE: &str =
    "The race also runs the textbook method, which keeps a table with an entry for every subset.";

/// A browser's clock is too coarse to compare runs that are shorter than this.
const SHORTEST_TIMED_MICROS: u32 = 5000;

/// The witness once there is one, and until then the input.
pub fn shown_picture(session: &Session) -> Option<&Picture> {
    match &session.solving {
        Solving::Solved(solved) => solved.solution.picture.as_ref(),
        _ => session.evaluation.reading()?.picture.as_ref(),
    }
}

pub fn block(session: &Session) -> Block<'_> {
    let reading = session.evaluation.reading();
    let mut blocks = Vec::new();
    blocks.extend(editor::understood(session));
    if let Some(reading) = reading {
        blocks.push(start_buttons(session, reading));
    } else if session.evaluation.refusal().is_some() {
        blocks.push(Block::aside("There is nothing to solve until the input is mended."));
    }
    blocks.push(Block::Status(status(session)));
    blocks.extend(editor::doubts(session));
    blocks.extend(picture::block(shown_picture(session)));
    blocks.push(Block::aside(Prose::from_about(session.about().caveat)));
    if reading.is_some_and(|reading| reading.can_race) {
        blocks.push(Block::aside(ABOUT_THE_RACE));
    }
    Block::Group("result", blocks)
}

fn start_buttons(session: &Session, reading: &Reading) -> Block<'static> {
    if let Some(fault) = &reading.refusal {
        return refusal(session, fault);
    }
    let is_running = session.solving.request().is_some();
    let main = if is_running {
        Button::new("Cancel", Action::Cancel)
    } else {
        Button::new("Solve it", Action::Start(Computation::Solve))
    };
    let mut blocks = vec![main.styled(ButtonStyle::Primary).into()];
    if reading.can_race {
        let race = Button::new("Race a bitmask table", Action::Start(Computation::Race));
        blocks.push(race.enabled(!is_running).into());
    }
    blocks.push(Block::text(format!("It needs about {} of memory.", reading.memory)));
    Block::Group("buttons", blocks)
}

/// How a solve or a race is going, or how it ended.
fn status(session: &Session) -> Vec<Block<'static>> {
    match &session.solving {
        Solving::Running { progress, .. } => vec![progress_bar(*progress)],
        Solving::Solved(result) => solved(result),
        Solving::Raced(result) => raced(result),
        Solving::Failed(fault) => vec![refusal(session, fault)],
        Solving::Cancelled => vec![Block::text("Cancelled. Your input is unchanged.")],
        Solving::Idle | Solving::Checked(_) => Vec::new(),
    }
}

fn progress_bar(Progress { done, total }: Progress) -> Block<'static> {
    // The total is 0 until the worker's first report.
    let words = match (100 * done).checked_div(total) {
        Some(percent) => format!("{percent}% done"),
        None => "Starting…".into(),
    };
    Block::Progress { done, total: total.max(1), words }
}

fn refusal(session: &Session, fault: &Fault) -> Block<'static> {
    let offer = fault.offer_first.map(|first| {
        let fewer = FullInput { first: Some(first), ..session.input().clone() };
        let items = session.about().declares.items;
        Button::new(format!("Use the first {first} {items}"), Action::Edit(fewer))
    });
    Block::alert(&fault.message, offer)
}

fn time(effort: &Effort) -> String {
    if effort.micros < 1000 {
        return "under 1 ms".into();
    }
    let rounded_millis = (u64::from(effort.micros) + 500) / 1000;
    format!("{} ms", grouped(rounded_millis))
}

fn solved(Solved { solution, effort }: &Solved) -> Vec<Block<'static>> {
    let mut facts = Vec::new();
    if let Some(witness) = &solution.witness {
        let positions = witness.iter().map(|position| position + 1).join(", ");
        facts.push(format!("As positions from 1, the witness is {positions}."));
    }
    facts.push(format!("It took {}.", time(effort)));
    vec![
        Block::Text(TextStyle::Value, solution.value.as_str().into()),
        Block::Text(TextStyle::Summary, solution.summary.as_str().into()),
        Block::aside(facts.join(" ")),
    ]
}

fn raced(Raced { value, flat, bitmask }: &Raced) -> Vec<Block<'static>> {
    // A time of 0 counts as 1, so that nothing is divided by it.
    let quickest = flat.micros.min(bitmask.micros).max(1);
    let slowest = flat.micros.max(bitmask.micros).max(1);
    let ratio = f64::from(slowest) / f64::from(quickest);
    let verdict = if slowest < SHORTEST_TIMED_MICROS {
        "That was too quick to time well: try about 20 elements.".into()
    } else if flat.micros <= bitmask.micros {
        format!("Flat levels were {ratio:.1} times as fast.")
    } else {
        format!("The bitmask table was {ratio:.1} times as fast.")
    };
    let bars = [("Flat levels", flat), ("Bitmask table", bitmask)].map(|(name, effort)| {
        let cost = format!("{}, {}", time(effort), effort.memory);
        (name.into(), cost, f64::from(effort.micros) / f64::from(slowest))
    });
    vec![
        Block::Text(TextStyle::Value, value.as_str().into()),
        Block::text(format!("Both methods found this answer. {verdict}")),
        Block::Picture(Cow::Owned(Picture::Bars(bars.into()))),
    ]
}
