//! A page for printing, with the problem and every level of its run.

use sublists_problems::{About, FullInput};
use sublists_scene::{Size, svg};

use super::figure::whole_figure;
use super::progress::{Draft, Unfinished};
use crate::input::g_of;
use crate::prose::{Prose, html, prose};
use crate::session::{QuestionState, Session};
use crate::state::{Destination, Drawing, State};

/// At this size a figure's smallest type is still legible across a printed page.
const PRINTED: Size = Size::new(900.0, 620.0);

/// The part of the program that is the same for every problem.
const PROGRAM: &str = "\
h [x] = f x
h xs  = g (L h (subs xs))

bu n = unT ∘ (B g ∘ up)ⁿ ∘ B ex ∘ ch 1 ∘ L f";

const ABOUT_THE_PROGRAM: &str = "<p><code>subs</code> lists the ways to drop one element. \
    <code>S</code> is the sublist at hand, <code>k</code> its length, and <code>S∖x</code> the \
    same without <code>x</code>. <code>ch k</code> makes the tree of level <code>k</code>, \
    <code>B</code> and <code>L</code> map over a tree and a list, and <code>up</code> gathers \
    each sublist’s ingredients.</p>";

const ABOUT_THE_RUN: &str = "<p>Every level of the algorithm in Shin-Cheng Mu, \
    <cite>Bottom-Up Computation Using Trees of Sublists</cite>. In a tree, going down keeps an \
    element and going right drops it.</p>";

pub fn handout(mut state: State) -> Result<Draft, Unfinished> {
    // For a refused input the screen shows an earlier one with a note. A sheet would lack the note.
    if let Some(refusal) = state.session.evaluation.refusal() {
        return Err(Unfinished::Refused(refusal.fault.message.clone()));
    }
    // A question that is open on the screen must not hide or mark anything on the sheet.
    state.session.question = QuestionState::None;

    let n = state.session.n();
    let mut body = introduction(&state.session);
    let mut missing = Vec::new();
    for id in ["lattice", "pascal"] {
        // The length is 0 until the list has been read, but there is no level 0 to go to.
        let drawing = draw_at_level(&mut state, id, n.max(1))?;
        body += &figure(drawing.title, &drawing);
        missing.extend(drawing.missing);
    }
    for level in 1..=n {
        let drawing = draw_at_level(&mut state, "trees", level)?;
        let sentence = state.sentence().without_hints();
        body += &figure(&sentence.text(state.session.settings.notation), &drawing);
        missing.extend(drawing.missing);
    }

    let title = format!("Sublists: {}", state.session.about().name);
    Ok(Draft { source: html::page(&title, &body), missing })
}

/// Takes the state to `level`, and draws the figure in the panel `id` there.
fn draw_at_level(state: &mut State, id: &str, level: usize) -> Result<Drawing, Unfinished> {
    let input = state.session.input().clone();
    state.go_to(Destination::new(input).level(level));
    whole_figure(state, id, PRINTED)
}

fn figure(caption: &str, drawing: &Drawing) -> String {
    let caption = html::element("figcaption", caption);
    let picture = svg::document(&drawing.scene, drawing.title);
    format!("<figure>{caption}{picture}</figure>\n")
}

/// The story, the data and the program, without which the figures would say little.
fn introduction(session: &Session) -> String {
    let story = story(session.about(), session.input());
    let data = data(session.input());
    let program = program(session.about(), session.input());
    format!(
        "<p>{story}</p>\n\
        <h2>The data</h2>{data}\n\
        <h2>The program</h2>{program}\n\
        {ABOUT_THE_PROGRAM}\n\
        <h2>The run</h2>\n\
        {ABOUT_THE_RUN}\n"
    )
}

fn story(about: &About, input: &FullInput) -> String {
    // The story tells of the first example, so a sheet with other data must say whose story it is.
    let example = &about.examples[0];
    let has_other_data = input.text != example.text && input.script.is_empty();
    let whose = has_other_data.then(|| format!("The example “{}” has this story. ", example.name));
    html::prose(&prose!((whose)(Prose::from_about(about.story))))
}

fn data(input: &FullInput) -> String {
    [input.xs.trim_end(), input.text.trim_end()]
        .into_iter()
        .filter(|field| !field.is_empty())
        .map(|field| html::element("pre", field))
        .collect()
}

fn program(about: &About, input: &FullInput) -> String {
    let f_and_g = match input.script.trim_end() {
        "" => format!("f x  = {}\ng ys = {}", about.f, g_of(input)),
        script => script.into(),
    };
    html::element("pre", &format!("{f_and_g}\n\n{PROGRAM}"))
}
