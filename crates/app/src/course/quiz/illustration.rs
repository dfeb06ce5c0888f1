//! The picture beside a question.

use sublists::{Shape, Sublist};
use sublists_haskell::Exercise;

use crate::draw::Target;
use crate::session::PanelChoice;
use crate::state::Destination;
use crate::views::ViewId;
use crate::views::laws::Laws;

/// What a question needs on screen. Unlike a [`Destination`] it leaves the rest open, because
/// practice keeps the user's own input and the views as the user has set them up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Illustration {
    view: ViewNeeded,
    level: usize,
    selection: Option<Target>,
    /// With none, the view shows all its panels.
    panels: &'static [&'static str],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ViewNeeded {
    Levels,
    InsideUp { step: u64 },
    TopDown,
    Line { proof: &'static str, line: usize },
    Exercise(Exercise),
}

impl Illustration {
    pub fn of_level(level: usize) -> Self {
        Self {
            view: ViewNeeded::Levels,
            level,
            selection: None,
            panels: &[],
        }
    }

    pub fn in_view(self, view: ViewNeeded) -> Self {
        Self { view, ..self }
    }

    pub fn selecting(self, sublist: Sublist) -> Self {
        Self { selection: Some(Target::Sublist(sublist)), ..self }
    }

    /// Puts a frame around each subtree of this shape.
    pub fn framing(self, subtree: Shape) -> Self {
        Self { selection: Some(Target::Subtree(subtree)), ..self }
    }

    pub fn panels(self, panels: &'static [&'static str]) -> Self {
        Self { panels, ..self }
    }

    /// Where to go to see it. What it leaves open comes from `base`. An exercise shows the `answer`
    /// that was handed in, or else the user's draft.
    pub fn destination(self, base: Destination, answer: Option<&str>) -> Destination {
        let mut views = base.views;
        match self.view {
            ViewNeeded::Levels => {
                // A half step would show the lists that a question asks for.
                views.levels.steps.rewind();
                views.shown = ViewId::Levels;
            }
            ViewNeeded::InsideUp { step } => {
                views.inside_up.asked_step = step;
                views.shown = ViewId::InsideUp;
            }
            ViewNeeded::TopDown => views.shown = ViewId::TopDown,
            ViewNeeded::Line { proof, line } => {
                views.laws = Laws::at_line(proof, line);
                views.shown = ViewId::Laws;
            }
            ViewNeeded::Exercise(exercise) => {
                views.laws = Laws::at_exercise(exercise, answer);
                views.shown = ViewId::Laws;
            }
        }
        Destination {
            input: base.input,
            views,
            level: self.level,
            selection: self.selection,
            panels: PanelChoice::only(self.panels),
        }
    }
}
