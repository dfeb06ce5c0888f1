//! Opening the page, acting on it, and reading what it shows.

use std::rc::Rc;

use itertools::Itertools;
use sublists_app::export::{Export, Unfinished};
use sublists_app::link::Keys;
use sublists_app::prose::{Notation, Part, Prose};
use sublists_app::session::Drafts;
use sublists_app::{Action, Move, Page, PageAction, State};
use sublists_problems::FullInput;
use sublists_scene::{Camera, Item, Mark, Scene, Text};
use sublists_worker::{Host, Request};

pub const NEXT: Action = Action::Move(Move::Next);

pub fn letters(n: usize) -> &'static str {
    &"abcdefghijklmnopqrst"[..n]
}

pub fn host() -> Host {
    Host::with_everything(|| 0.0)
}

/// What the worker would send back.
pub fn answer(host: &mut Host, request: Request) -> Action {
    let reply = host.answer(&request, &mut |_| {});
    Action::Answered(Rc::new(request), reply)
}

/// Plays the worker's part and the clock's until nothing more happens.
pub fn settle(state: &mut State, host: &mut Host) {
    while let Some(request) = state.pending_request() {
        state.apply(answer(host, request));
    }
    while state.session.playback.phase().is_some() {
        state.apply(Action::Tick);
    }
}

pub fn act(state: &mut State, actions: impl IntoIterator<Item = Action>) {
    let mut host = host();
    for action in actions {
        state.apply(action);
        settle(state, &mut host);
    }
}

/// What [`settle`] does, for a page with its course.
pub fn settle_page(page: &mut Page, host: &mut Host) {
    while let Some(request) = page.pending_request() {
        page.apply(answer(host, request).into());
    }
    while page.state.session.playback.phase().is_some() {
        page.apply(Action::Tick.into());
    }
}

pub fn act_on_page(page: &mut Page, actions: impl IntoIterator<Item: Into<PageAction>>) {
    let mut host = host();
    for action in actions {
        page.apply(action.into());
        settle_page(page, &mut host);
    }
}

/// The page as a link opens it, before the worker has replied.
pub fn unsettled(fragment: &str) -> Page {
    Page::open(Keys::new(fragment), Drafts::default())
}

pub fn open_page(fragment: &str) -> Page {
    let mut page = unsettled(fragment);
    settle_page(&mut page, &mut host());
    page
}

pub fn open(fragment: &str) -> State {
    open_page(fragment).state
}

/// Opens a link in the browser in which `page` was open.
pub fn reload(page: &Page, fragment: &str) -> Page {
    Page::open(Keys::new(fragment), page.state.session.drafts.clone())
}

pub fn with_list(state: &State, xs: &str) -> Action {
    Action::Edit(FullInput { xs: xs.into(), ..state.session.input().clone() })
}

pub fn sentence(state: &State) -> String {
    state.sentence().text(Notation::Paper)
}

pub fn shown_ids(state: &State) -> Vec<&'static str> {
    state.shown_panels().unwrap().iter().map(|panel| panel.id).collect()
}

pub fn export(state: &State, export: &Export) -> Result<String, String> {
    let mut state = state.clone();
    let mut host = host();
    loop {
        match export.attempt(&state) {
            Ok(source) => return Ok(source),
            Err(Unfinished::Refused(cause)) => return Err(cause),
            Err(Unfinished::Needs(request)) => state.apply(answer(&mut host, *request)),
        }
    }
}

pub fn scene(state: &State, id: &str, room: (f64, f64)) -> Scene {
    state.draw(id, |_| room.into(), Camera::default()).unwrap().scene
}

pub fn texts<'a>(items: impl Iterator<Item = &'a Item>) -> Vec<&'a Text> {
    let marks = items.flat_map(|item| &item.marks);
    marks
        .filter_map(|mark| if let Mark::Text(text) = mark { Some(text) } else { None })
        .collect()
}

pub fn words(scene: &Scene) -> Vec<&str> {
    texts(scene.items()).into_iter().map(|text| &*text.content).collect()
}

/// The texts inside the chips of level `k`, from left to right.
pub fn labels(scene: &Scene, k: usize) -> Vec<&str> {
    let is_on_level = |item: &&Item| {
        item.data
            .iter()
            .any(|(name, positions)| *name == "sublist" && positions.split(',').count() == k)
    };
    texts(scene.items().filter(is_on_level))
        .into_iter()
        .map(|text| &*text.content)
        .collect()
}

/// The pieces of code in a sentence.
pub fn codes_in(prose: &Prose) -> Vec<String> {
    let mut codes = Vec::new();
    for part in &prose.0 {
        if let Part::Code(code) = part {
            codes.push(code.text(Notation::Paper));
        }
    }
    codes
}

pub fn numbers_in(text: &str) -> Vec<usize> {
    text.split(|c: char| !c.is_ascii_digit())
        .filter_map(|word| word.parse().ok())
        .collect()
}

/// The sizes on the spine of level `k` of `n` elements, found by listing the sublists.
pub fn spine_by_counting(k: usize, n: usize) -> String {
    (k..=n).rev().map(|len| (0..len).combinations(k).count()).join(", ")
}
