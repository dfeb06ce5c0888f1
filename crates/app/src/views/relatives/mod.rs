//! Other ways to the same answers: the cons version, Bird's scheme on segments, the nexus, and
//! Ko and Mu's start from the empty list.

mod empty_list;
mod nexus;
mod relative;
mod segments;
mod versions;

use strum::VariantArray;
use sublists_scene::{Ink, pen};

use self::empty_list::OverEmptyList;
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
        let panels = &["snoc", "cons", "binomial", "coins", "nexus", "empty", "definitions"];
        ViewInfo {
            id: "relatives",
            title: "Relatives",
            panels,
            restarts_on_edit: true,
        }
    }

    fn read(&mut self, keys: &mut Keys) {
        self.steps.read(keys);
        self.part = keys.variant("part").unwrap_or(self.part);
    }

    fn write(&self, _: &Session) -> Vec<Pair> {
        [self.steps.write(), vec![pair("part", <&str>::from(self.part))]].concat()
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
        let part = |&part: &Relative| {
            Button::new(part.title(), Change::Choose(Self::PART, part as usize).into())
                .pressed(part == self.part)
        };
        let parts = Relative::VARIANTS.iter().map(part).collect();
        Some(Controls { parts, ..self.steps.controls(session) })
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let context = self
            .steps
            .context(session, Obstacle::check(session, self.part.max_len())?);
        let version = |id, title, is_cons| {
            let board =
                move || Some(versions::board(&context, is_cons)?.in_notation(context.notation));
            Panel::figure(id, title, board).at(0, 0, 1.0).stacked_height(520)
        };
        let segments = |id, title, make: fn(Context<'a>) -> SegmentTriangle<'a>| {
            Panel::figure(id, title, move || Some(make(context))).at(0, 0, 1.0)
        };
        let mut panels = match self.part {
            Relative::Cons => vec![
                version("snoc", "The paper’s version", false).hint("down keeps the first element"),
                version("cons", "The cons version", true).hint("down drops the last element"),
            ],
            Relative::Segments => vec![
                segments("binomial", "A binomial coefficient", SegmentTriangle::binomial)
                    .hint("add the two below"),
                segments("coins", "A game of coins", SegmentTriangle::coins)
                    .hint("the first player’s lead"),
            ],
            Relative::Nexus => {
                let figure = move || Some(nexus::figure(Lattice { context }));
                let nexus = Panel::figure("nexus", "Nexus", figure);
                vec![
                    nexus
                        .hint("solid edges are the tree, dashed ones are links")
                        .at(0, 0, 1.0),
                ]
            }
            Relative::Empty => {
                let figure = move || {
                    let (lattice, pen) = (Lattice { context }, |_, _| pen(Ink::Level(1), 0.9));
                    Some(OverEmptyList {
                        lattice,
                        edges: |it, scene, rows| it.edges(scene, rows),
                        pen,
                    })
                };
                let lattice = Panel::figure("empty", "From the empty list", figure);
                vec![lattice.hint("level 0 has one sublist").at(0, 0, 1.0)]
            }
        };
        let text = Panel::text("definitions", "Definitions", || vec![self.part.definitions()]);
        panels.push(
            text.tool(Button::plain_names(session.settings))
                .at(0, 1, 1.0)
                .height(None),
        );
        Ok(panels)
    }

    fn sentence(&self, session: &Session, context: &Context) -> Prose {
        self.part
            .sentence(&Context { half: self.steps.is_half(session), ..*context })
    }
}
