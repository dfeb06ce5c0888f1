//! Other ways to the same answers: the cons version, Bird's scheme on segments, the nexus, and
//! Ko and Mu's start from the empty list.

mod empty_list;
mod nexus;
mod relative;
mod segments;
mod versions;

use strum::VariantArray;
use sublists_scene::Figure;

pub use self::relative::Relative;
use self::segments::SegmentTriangle;
use crate::action::{Change, Move};
use crate::draw::{Context, Lattice};
use crate::link::{Keys, Pair, pair};
use crate::prose::Prose;
use crate::session::{PanelChoice, Session};
use crate::views::view::{View, ViewInfo};
use crate::widgets::{Button, Controls, LevelSteps, Obstacle, Panel};

#[derive(Clone, Debug, Default)]
pub struct Relatives {
    steps: LevelSteps,
    part: Relative,
}

impl Relatives {
    /// The name of the control that chooses a [`Relative`].
    pub const PART: &str = "part";

    pub fn of(part: Relative) -> Self {
        Self { part, ..Self::default() }
    }
}

impl View for Relatives {
    fn info(&self) -> ViewInfo {
        ViewInfo {
            id: "relatives",
            title: "Relatives",
            panels: &["snoc", "cons", "binomial", "coins", "nexus", "empty", "definitions"],
            restarts_on_edit: true,
        }
    }

    fn read(&mut self, keys: &mut Keys) {
        self.steps.read(keys);
        self.part = keys.variant("part").unwrap_or(self.part);
    }

    fn write(&self, _: &Session) -> Vec<Pair> {
        let mut pairs = self.steps.write();
        pairs.push(pair("part", <&str>::from(self.part)));
        pairs
    }

    fn change(&mut self, change: Change, session: &mut Session) {
        let Change::Choose(Self::PART, index) = change else {
            return self.steps.change(change);
        };
        if let Some(&part) = Relative::VARIANTS.get(index)
            && part != self.part
        {
            self.part = part;
            // Each part has panels of its own.
            session.panels = PanelChoice::default();
            session.stop();
        }
    }

    fn rewind(&mut self) {
        self.steps.rewind();
    }

    fn go(&mut self, movement: Move, session: &mut Session) {
        self.steps.go(movement, session);
    }

    fn controls(&self, session: &Session) -> Option<Controls> {
        let mut controls = self.steps.controls(session);
        for (index, &part) in Relative::VARIANTS.iter().enumerate() {
            let choose = Change::Choose(Self::PART, index).into();
            controls
                .parts
                .push(Button::new(part.title(), choose).pressed(part == self.part));
        }
        Some(controls)
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let context = Obstacle::check(session, self.part.max_len())?;
        let mut panels = figures(self.part, self.steps.context(session, context));
        let definitions =
            Panel::text("definitions", "Definitions", || vec![self.part.definitions()])
                .tool(Button::plain_names(session.settings));
        panels.push(definitions.at(0, 1, 1.0).height(None));
        Ok(panels)
    }

    fn sentence(&self, session: &Session, context: &Context) -> Prose {
        let half = self.steps.is_half(session);
        self.part.sentence(&Context { half, ..*context })
    }
}

/// The figures of a relative, side by side in the first row.
fn figures(part: Relative, context: Context) -> Vec<Panel> {
    match part {
        Relative::Cons => vec![
            version("snoc", "The paper’s version", context, false)
                .hint("down keeps the first element"),
            version("cons", "The cons version", context, true).hint("down drops the last element"),
        ],
        Relative::Segments => vec![
            figure("binomial", "A binomial coefficient", move || {
                SegmentTriangle::binomial(context)
            })
            .hint("add the two below"),
            figure("coins", "A game of coins", move || SegmentTriangle::coins(context))
                .hint("the first player’s lead"),
        ],
        Relative::Nexus => vec![
            figure("nexus", "Nexus", move || nexus::figure(Lattice { context }))
                .hint("solid edges are the tree, dashed ones are links"),
        ],
        Relative::Empty => vec![
            figure("empty", "From the empty list", move || empty_list::figure(Lattice { context }))
                .hint("level 0 has one sublist"),
        ],
    }
}

fn figure<'a, F: Figure + 'a>(
    id: &'static str,
    title: &'static str,
    make: impl Fn() -> F + 'a,
) -> Panel<'a> {
    Panel::figure(id, title, move || Some(make())).at(0, 0, 1.0)
}

/// A step of the cons version, or of the paper's.
fn version<'a>(
    id: &'static str,
    title: &'static str,
    context: Context<'a>,
    is_cons: bool,
) -> Panel<'a> {
    let make = move || Some(versions::board(&context, is_cons)?.in_notation(context.notation));
    Panel::figure(id, title, make).at(0, 0, 1.0).stacked_height(520)
}
