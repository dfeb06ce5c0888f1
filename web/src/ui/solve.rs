//! The view for inputs too large to draw.

use sublists_figures::text::{grouped, joined};
use sublists_problems::protocol::{Ask, Effort, Reading, Reply};
use sublists_problems::{Fault, Input};
use sublists_state::Action;
use yew::prelude::*;

use super::alert::alert;
use super::code::paragraph;
use super::widgets::{button, element, text};
use super::{editor, panel, picture};
use crate::page::Page;

const RACE: &str =
    "The race also runs the textbook method, which keeps a table with an entry for every subset.";

pub fn solve(page: &Page) -> Html {
    let can_race = page.work.reading.as_ref().is_some_and(|reading| reading.can_race);
    let section = |title: &'static str, hint: &'static str, content| {
        let bar = element("div", "bar", [text("h2", "", title), text("p", "hint", hint)]);
        element("section", "panel", [bar, panel::scrolling(title, content)])
    };
    let result = element(
        "div",
        "result",
        [
            editor::understood(page),
            page.work.reading.as_ref().map(|reading| start(page, reading)).unwrap_or_default(),
            html! { <div role="status">{status(page)}</div> },
            picture::picture(page),
            paragraph(page, "aside", page.about().caveat),
            text("p", "aside", if can_race { RACE } else { "" }),
        ],
    );
    element(
        "div",
        "solve",
        [
            section(
                "Your data",
                "type, paste or drop it; choose the problem above",
                editor::editor(page),
            ),
            section("Answer", "exact, and computed on this machine", result),
        ],
    )
}

fn refusal(page: &Page, fault: &Fault) -> Html {
    let offer = fault.offer_first.map(|first| {
        let fewer = Input { first: Some(first), ..Input::clone(&page.input) };
        button(format!("Use the first {first} cities"), page.on_click(Action::Edit(fewer))).html()
    });
    alert(&fault.message, offer.unwrap_or_default())
}

fn start(page: &Page, reading: &Reading) -> Html {
    if let Some(fault) = &reading.refusal {
        return refusal(page, fault);
    }
    let is_running = page.solving.running.is_some();
    let (label, action) = if is_running {
        ("Cancel", Action::Cancel)
    } else {
        ("Solve it", Action::Start(Ask::Solve))
    };
    let race = button("Race a bitmask table", page.on_click(Action::Start(Ask::Race)))
        .enabled(!is_running);
    element(
        "div",
        "buttons",
        [
            button(label, page.on_click(action)).class("primary").html(),
            if reading.can_race { race.html() } else { Html::default() },
            text("p", "", format!("It needs about {} of memory.", reading.memory)),
        ],
    )
}

fn status(page: &Page) -> Html {
    let solving = &page.solving;
    match solving.outcome.as_deref() {
        Some(Ok(Reply::Solved(solution, effort))) => {
            let positions = |witness: &Vec<usize>| {
                joined(witness.iter().map(|position| (position + 1).to_string()), ", ")
            };
            let witness = solution.witness.as_ref().map(|witness| {
                format!("As positions from 1, the witness is {}. ", positions(witness))
            });
            let facts = format!("{}It took {}.", witness.unwrap_or_default(), time(effort));
            [
                text("p", "value", &solution.value),
                text("p", "", &solution.summary),
                text("p", "aside", facts),
            ]
            .into_iter()
            .collect()
        }
        Some(Ok(Reply::Raced { value, flat, bitmask })) => race(value, [flat, bitmask]),
        Some(Err(fault)) => refusal(page, fault),
        _ if solving.running.is_some() => {
            let (done, all) = (solving.progress.level, solving.progress.levels);
            let words = if all == 0 {
                "Starting…".into()
            } else {
                format!("{done} of {all} levels done")
            };
            html! { <label class="progress"><progress max={all.max(1).to_string()} value={done.to_string()} />{words}</label> }
        }
        _ if solving.cancelled => text("p", "", "Cancelled. Your input is unchanged."),
        _ => Html::default(),
    }
}

fn time(effort: &Effort) -> String {
    match effort.micros {
        ..1000 => "under 1 ms".into(),
        micros => format!("{} ms", grouped(u64::from(micros + 500) / 1000)),
    }
}

fn race(value: &str, [flat, bitmask]: [&Effort; 2]) -> Html {
    let slowest = u64::from(flat.micros.max(bitmask.micros).max(1));
    let lane = |name: &'static str, effort: &Effort| {
        let bar =
            html! { <i style={format!("width:{}%", u64::from(effort.micros) * 100 / slowest)} /> };
        [
            text("span", "", name),
            bar,
            text("code", "", format!("{}, {}", time(effort), effort.memory)),
        ]
    };
    let tenths = slowest * 10 / u64::from(flat.micros.min(bitmask.micros).max(1));
    let verdict = match (slowest, flat.micros <= bitmask.micros) {
        (..5000, _) => "That was too quick to time well: try about 20 elements.".into(),
        (_, true) => format!("Flat levels were {}.{} times as fast.", tenths / 10, tenths % 10),
        (_, false) => {
            format!("The bitmask table was {}.{} times as fast.", tenths / 10, tenths % 10)
        }
    };
    let lanes = element(
        "div",
        "bars",
        lane("Flat levels", flat).into_iter().chain(lane("Bitmask table", bitmask)),
    );
    [
        text("p", "value", value),
        text("p", "", format!("Both methods found this answer. {verdict}")),
        lanes,
    ]
    .into_iter()
    .collect()
}
