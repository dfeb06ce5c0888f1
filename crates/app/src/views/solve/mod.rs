//! The answer for an input that is too large to draw.

use std::borrow::Cow;

use itertools::{Itertools, chain};
use sublists_problems::output::{Effort, Picture, Progress, Raced, Reading, Solution};
use sublists_problems::{Fault, FullInput};

use crate::action::Action;
use crate::prose::{Prose, grouped};
use crate::session::{Computation, Session, Solving};
use crate::views::view::{View, ViewInfo};
use crate::widgets::{Block, Button, ButtonStyle, Obstacle, Panel, TextStyle, editor, picture};

const RACE: &str =
    "The race also runs the textbook method, which keeps a table with an entry for every subset.";

#[derive(Clone, Debug, Default)]
pub struct Solve;

impl View for Solve {
    fn info(&self) -> ViewInfo {
        ViewInfo {
            id: "solve",
            title: "Solve",
            panels: &["data", "answer"],
            restarts_on_edit: false,
        }
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let reading = session.evaluation.reading();
        let shown = match &session.solving {
            Solving::Solved(done) => done.solution.picture.as_ref(),
            _ => reading.and_then(|reading| reading.picture.as_ref()),
        };
        let answer = move || {
            let blocks = chain!(
                editor::understood(session),
                session.evaluation.refusal().filter(|_| reading.is_none()).map(|_| {
                    Block::aside("There is nothing to solve until the input is mended.")
                }),
                reading.map(|reading| start(session, reading)),
                [Block::Status(outcome(session))],
                editor::doubts(session),
                picture::block(shown),
                [Block::aside(Prose::from_about(session.about().caveat))],
                reading.filter(|reading| reading.can_race).map(|_| Block::aside(RACE)),
            );
            vec![Block::group("result", blocks)]
        };
        let data = Panel::text("data", "Your data", || vec![editor::editor(session, Vec::new())]);
        let data = Panel { has_editor: true, ..data };
        let answer = Panel::text("answer", "Answer", answer);
        let panels = [
            data.hint("type, paste or drop it; choose the problem above")
                .at(0, 0, 1.0),
            answer.hint("exact, and computed on this machine").at(1, 0, 1.0),
        ];
        Ok(panels.into_iter().chain(picture::panel(shown)).collect())
    }
}

fn start(session: &Session, reading: &Reading) -> Block<'static> {
    if let Some(fault) = &reading.refusal {
        return refusal(session, fault);
    }
    let is_running = session.solving.request().is_some();
    let main = match is_running {
        true => Button::new("Cancel", Action::Cancel),
        false => Button::new("Solve it", Action::Start(Computation::Solve)),
    };
    let race =
        Button::new("Race a bitmask table", Action::Start(Computation::Race)).enabled(!is_running);
    let buttons = chain!([main.styled(ButtonStyle::Primary)], reading.can_race.then_some(race));
    let memory = Block::text(format!("It needs about {} of memory.", reading.memory));
    Block::group("buttons", buttons.map(Block::Button).chain([memory]))
}

/// How a solve or a race is going, or how it ended.
fn outcome(session: &Session) -> Vec<Block<'static>> {
    match &session.solving {
        Solving::Solved(done) => solved(&done.solution, &done.effort),
        Solving::Raced(Raced { value, flat, bitmask }) => raced(value, flat, bitmask),
        Solving::Failed(fault) => vec![refusal(session, fault)],
        Solving::Cancelled => vec![Block::text("Cancelled. Your input is unchanged.")],
        &Solving::Running { progress: Progress { done, total }, .. } => {
            let percent = (100 * done).checked_div(total);
            let words = percent.map_or("Starting…".into(), |percent| format!("{percent}% done"));
            vec![Block::Progress(done, total.max(1), words)]
        }
        Solving::Idle | Solving::Checked(_) => Vec::new(),
    }
}

fn refusal(session: &Session, fault: &Fault) -> Block<'static> {
    let offer = fault.offer_first.map(|first| {
        let fewer = FullInput { first: Some(first), ..session.input().clone() };
        let items = session.about().declares.items;
        Button::new(format!("Use the first {first} {items}"), Action::Edit(fewer))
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
    let mut facts = format!("It took {}.", time(effort));
    if let Some(witness) = &solution.witness {
        let positions = witness.iter().map(|position| position + 1).join(", ");
        facts = format!("As positions from 1, the witness is {positions}. {facts}");
    }
    let value = Block::Text(TextStyle::Value, solution.value.as_str().into());
    vec![
        value,
        Block::Text(TextStyle::Summary, solution.summary.as_str().into()),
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
        let cost = format!("{}, {}", time(effort), effort.memory);
        (name.into(), cost, f64::from(effort.micros) / slowest)
    };
    let bars = vec![bar("Flat levels", flat), bar("Bitmask table", bitmask)];
    let bars = Block::Picture(Cow::Owned(Picture::Bars(bars)));
    let verdict = Block::text(format!("Both methods found this answer. {verdict}"));
    vec![Block::Text(TextStyle::Value, value.into()), verdict, bars]
}
