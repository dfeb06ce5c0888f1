//! The run a level at a time: the lattice, the last two trees, Pascal's triangle and the program.

mod array;
mod narration;
mod panels;
mod program;
mod tips;
mod trees;

use strum::VariantArray;
use sublists_problems::MAX_DRAWN;

use self::panels::{PANELS, PanelLayout};
pub use self::program::Tab;
use self::program::{Program, TAB};
use crate::action::{Change, Move};
use crate::draw::Context;
use crate::link::{Keys, Pair, flag, optional};
use crate::prose::{Notation, Prose};
use crate::session::Session;
use crate::views::view::{View, ViewInfo};
use crate::widgets::{Button, Controls, LevelSteps, Obstacle, Panel};

/// Up to this many levels, the timeline labels each with the code that makes it.
const MOST_SPELLED_OUT: usize = 5;

#[derive(Clone, Debug, Default)]
pub struct Levels {
    pub steps: LevelSteps,
    /// Whether each level's array lies under its tree.
    pub array: bool,
    /// `None` follows the run: the story first, and the answer last.
    tab: Option<Tab>,
}

impl Levels {
    /// The name of the switch that lays arrays under the trees.
    pub const ARRAY: &str = "array";

    /// The view with a Next that moves by half a level.
    pub fn by_halves() -> Self {
        Self { steps: LevelSteps::by_halves(), ..Self::default() }
    }

    pub fn on_tab(tab: Tab) -> Self {
        Self { tab: Some(tab), ..Self::default() }
    }

    fn tab(&self, session: &Session) -> Tab {
        if let Some(tab) = self.tab {
            tab
        } else if session.about().declares.values_are_labels {
            Tab::Program
        } else if self.steps.is_finished(session) {
            Tab::Answer
        } else if session.level() == 1 {
            Tab::Story
        } else {
            Tab::Program
        }
    }

    fn context<'a>(&self, session: &'a Session) -> Result<Context<'a>, Obstacle> {
        let mut context = self.steps.context(session, Obstacle::check(session, MAX_DRAWN)?);
        if let Some(run) = session.run() {
            context.values = run.values.as_ref();
            // The witness is marked once the top is reached, but it gives way to a selection.
            let shows_witness = context.is_computed(context.n()) && context.selection.is_none();
            if shows_witness && let Some(table) = &run.table {
                context.trail = &table.trail;
            }
        }
        Ok(context)
    }
}

impl View for Levels {
    fn info(&self) -> ViewInfo {
        ViewInfo {
            id: "levels",
            title: "Levels",
            panels: PANELS,
            restarts_on_edit: true,
        }
    }

    fn read(&mut self, keys: &mut Keys) {
        self.steps.read(keys);
        self.array = keys.flag("array").unwrap_or(self.array);
        self.tab = keys.variant("tab").or(self.tab);
    }

    fn write(&self, _: &Session) -> Vec<Pair> {
        let mut pairs = self.steps.write();
        pairs.push(flag("array", self.array));
        pairs.push(optional("tab", self.tab.map(<&str>::from)));
        pairs
    }

    fn change(&mut self, change: Change, _: &mut Session) {
        match change {
            Change::Switch(Self::ARRAY, is_on) => self.array = is_on,
            Change::Choose(TAB, index) => self.tab = Tab::VARIANTS.get(index).copied(),
            other => self.steps.change(other),
        }
    }

    fn rewind(&mut self) {
        self.steps.rewind();
        self.tab = None;
    }

    fn go(&mut self, movement: Move, session: &mut Session) {
        self.steps.go(movement, session);
    }

    fn open_editor(&mut self) {
        self.tab = Some(Tab::Input);
    }

    fn close_editor(&mut self) -> bool {
        self.rewind();
        true
    }

    fn controls(&self, session: &Session) -> Option<Controls> {
        let mut controls = self.steps.controls(session);
        if let Some(timeline) = &mut controls.timeline {
            // Plain names are too long for the buttons.
            let is_paper = session.settings.notation == Notation::Paper;
            timeline.is_spelled_out = is_paper && session.n() <= MOST_SPELLED_OUT;
        }
        Some(controls)
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let tab = self.tab(session);
        let layout = PanelLayout::new(session, tab);
        let context = match self.context(session) {
            Ok(context) => Some(context),
            // The editor is the way out of a bad input, so it shows even with nothing to draw.
            Err(_) if layout.is_editing => None,
            Err(obstacle) => return Err(obstacle),
        };
        let program = Program { session, steps: self.steps, tab, context };
        let array_switch = Button::switch("Array", Self::ARRAY, self.array);
        Ok(layout.panels(program, self.array, array_switch))
    }

    fn sentence(&self, session: &Session, _: &Context) -> Prose {
        let layout = PanelLayout::new(session, self.tab(session));
        narration::sentence(session, self.steps, layout.shows_trees).unwrap_or_default()
    }
}
