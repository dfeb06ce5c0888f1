//! Figures and handouts to take away.

use sublists::Sublist;
use sublists_scene::text::{elide, ems};
use sublists_scene::{Camera, Ink, Scene, Size, point, svg, text, tikz};
use sublists_worker::Request;

use crate::draw::Names;
use crate::input::g_of;
use crate::prose::{Prose, html, prose};
use crate::session::{Evaluation, QuestionState, Session};
use crate::state::{Destination, Drawing, State};

/// A figure that needs more room than this is collapsed to fit, as on screen.
const LARGEST: Size = Size::new(4000.0, 2400.0);
/// At this size a figure's smallest type is still legible across a printed page.
const PRINTED: Size = Size::new(900.0, 620.0);

const PROGRAM: &str = "\
h [x] = f x
h xs  = g (L h (subs xs))

bu n = unT ∘ (B g ∘ up)ⁿ ∘ B ex ∘ ch 1 ∘ L f";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Export {
    /// The figure in the panel with this id.
    Svg(String),
    Tikz(String),
    /// An HTML page with every level, laid out for printing.
    Handout,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Unfinished {
    /// Apply the worker's answer to this, and try again.
    Needs(Box<Request>),
    Refused(String),
}

impl Export {
    /// An export can show values that the screen does not, so it may take several attempts.
    pub fn attempt(&self, state: &State) -> Result<String, Unfinished> {
        let mut still = state.clone();
        still.session.hovered = None;
        still.session.playback.animate(&[]);
        let (source, missing) = match self {
            Self::Svg(id) | Self::Tikz(id) => {
                let Drawing { scene, title, missing, .. } = whole(&still, id, LARGEST)?;
                let is_svg = matches!(self, Self::Svg(_));
                (
                    if is_svg {
                        svg::document(&scene, title)
                    } else {
                        tikz::picture(&scene)
                    },
                    missing,
                )
            }
            Self::Handout => handout(still)?,
        };
        match state.session.run().filter(|_| !missing.is_empty()) {
            Some(run) => Err(Unfinished::Needs(Box::new(run.request_values(missing)))),
            None => Ok(source),
        }
    }
}

/// The whole of a figure, at most `largest` in size.
fn whole(state: &State, id: &str, largest: Size) -> Result<Drawing, Unfinished> {
    let is_being_read = matches!(state.session.evaluation, Evaluation::BeingRead { .. });
    let of_input = state.pending_request().filter(|_| is_being_read);
    if let Some(request) = of_input.or_else(|| state.view_request()) {
        return Err(Unfinished::Needs(Box::new(request)));
    }
    let panel = state.panel(id).map_err(Unfinished::Refused)?;
    let room = |natural: Size| natural.min(largest).ceil();
    let mut drawing = state.draw(id, room, Camera::default()).map_err(Unfinished::Refused)?;
    if let Some(run) = state.session.run().filter(|_| panel.shows_elements) {
        add_legend(&mut drawing.scene, &run.names);
    }
    Ok(drawing)
}

fn add_legend(scene: &mut Scene, names: &Names) {
    const LINE: f64 = 18.0;
    scene.layer(Vec::new(), None);
    let mut x = f64::MAX;
    for (alias, name) in names.legend() {
        let entry = elide(&format!("{alias} = {name}"), (scene.size.width - 32.0) / 12.0);
        let width = ems(&entry) * 12.0;
        if x + width > scene.size.width - 16.0 {
            (x, scene.size.height) = (16.0, scene.size.height + LINE);
        }
        let at = point(x, scene.size.height - LINE / 2.0 - 2.0);
        scene.add(text(entry, at, 12.0, Ink::Muted).starting());
        x += width + 20.0;
    }
}

/// A sheet stands alone, so it is never of another input than the user's.
fn handout(mut state: State) -> Result<(String, Vec<Sublist>), Unfinished> {
    if let Some(refusal) = state.session.evaluation.refusal() {
        return Err(Unfinished::Refused(refusal.fault.message.clone()));
    }

    state.session.question = QuestionState::None;
    let input = state.session.input().clone();
    let n = state.session.n();
    let figures = [(n, "lattice"), (n, "pascal")]
        .into_iter()
        .chain((1..=n).map(|k| (k, "trees")));
    let (mut sections, mut all_missing) = (introduction(&state.session), Vec::new());
    for (level, id) in figures {
        state.go_to(Destination::new(input.clone()).level(level.max(1)));
        let Drawing { scene, title, missing, .. } = whole(&state, id, PRINTED)?;
        all_missing.extend(missing);
        let caption = svg::escaped(&match id {
            "trees" => state.sentence().without_hints().text(state.session.settings.notation),
            _ => title.into(),
        });
        let picture = svg::document(&scene, title);
        sections += &format!("<figure><figcaption>{caption}</figcaption>{picture}</figure>\n");
    }
    Ok((html::page(&format!("Sublists: {}", state.session.about().name), &sections), all_missing))
}

/// The story, the data and the program, without which the figures would say little.
fn introduction(session: &Session) -> String {
    let (about, input) = (session.about(), session.input());
    let first = &about.examples[0];
    let whose = (input.text != first.text && input.script.is_empty())
        .then(|| format!("The example “{}” has this story. ", first.name));
    let story = html::prose(&prose!((whose)(Prose::from_about(about.story))));
    let data = [&input.xs, &input.text]
        .map(|data| data.trim_end())
        .into_iter()
        .filter(|data| !data.is_empty());
    let data = String::from_iter(data.map(|data| html::element("pre", data)));
    let own = match input.script.trim_end() {
        "" => format!("f x  = {}\ng ys = {}", about.f, g_of(input)),
        script => script.into(),
    };
    let program = html::element("pre", &format!("{own}\n\n{PROGRAM}"));
    format!(
        "<p>{story}</p>\n<h2>The data</h2>{data}\n<h2>The program</h2>{program}\n\
         <p><code>subs</code> lists the ways to drop one element. <code>S</code> is the sublist at hand, \
         <code>k</code> its length, and <code>S∖x</code> the same without <code>x</code>. <code>ch k</code> makes the tree of \
         level <code>k</code>, <code>B</code> and <code>L</code> map over a tree and a list, and <code>up</code> gathers \
         each sublist’s ingredients.</p>\n<h2>The run</h2>\n<p>Every level of the algorithm in Shin-Cheng Mu, \
         <cite>Bottom-Up Computation Using Trees of Sublists</cite>. In a tree, going down keeps an element and \
         going right drops it.</p>\n"
    )
}
