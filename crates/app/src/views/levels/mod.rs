//! The run a level at a time: the lattice, the last two trees, Pascal's triangle and the program.

mod array;
mod program;
mod sentence;
mod tips;
mod trees;

use sublists_problems::protocol::MAX_DRAWN;

use self::program::{Program, Tab};
use self::trees::Trees;
use crate::action::Move;
use crate::draw::Context;
use crate::draw::lattice::Lattice;
use crate::draw::pascal::Pascal;
use crate::link::{Keys, Pair, flag};
use crate::prose::{Code, Notation, Prose};
use crate::session::Session;
use crate::view::{
    Button, ButtonStyle, Controls, Info, LevelSteps, Obstacle, Panel, View, picture, selection,
};

const PANELS: &[&str] = &["lattice", "trees", "pascal", "program"];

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
    fn tab(&self, session: &Session) -> Tab {
        self.tab.unwrap_or(match session.level() {
            _ if session.about().declares.values_are_labels => Tab::Program,
            _ if self.steps.is_finished(session) => Tab::Answer,
            1 => Tab::Story,
            _ => Tab::Program,
        })
    }

    fn context<'a>(&self, session: &'a Session) -> Result<Context<'a>, Obstacle> {
        let context = self.steps.context(session, Obstacle::check(session, MAX_DRAWN)?);
        let shows_witness = context.is_computed(context.n()) && context.selection.is_none();
        let table = session.run().and_then(|run| run.table.as_ref()).filter(|_| shows_witness);
        let values = session.run().and_then(|run| run.values.as_ref());
        Ok(Context { values, trail: table.map_or(&[], |table| &table.trail), ..context })
    }
}

impl View for Levels {
    fn info(&self) -> Info {
        Info { id: "levels", title: "Levels", panels: PANELS, restarts_on_edit: true }
    }

    fn read(&mut self, keys: &mut Keys, _: &mut Session) {
        self.steps.read(keys);
        self.array = keys.flag("array").unwrap_or(self.array);
        self.tab = keys.variant("tab").or(self.tab);
    }

    fn write(&self, _: &Session) -> Vec<Pair> {
        let tab = self.tab.map(|tab| <&str>::from(tab).into());
        [self.steps.write(), vec![flag("array", self.array), ("tab", tab)]].concat()
    }

    fn rewind(&mut self) {
        self.steps.rewind();
        self.tab = None;
    }

    fn go(&mut self, movement: Move, session: &mut Session) {
        self.steps.go(movement, session);
    }

    fn controls(&self, session: &Session) -> Option<Controls> {
        let mut controls = self.steps.controls(session);
        let has_room =
            session.n() <= MOST_SPELLED_OUT && session.settings.notation == Notation::Paper;
        controls.timeline.as_mut()?.codes =
            has_room.then(|| [Code::first_level(), Code::next_level()]);
        Some(controls)
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let (tab, shown) = (self.tab(session), session.panels.shown_among(PANELS));
        let is_editing = tab == Tab::Input && shown.contains(&"program");
        // The editor is the way out of a bad input, so it shows even with nothing to draw.
        let context = match self.context(session) {
            Err(obstacle) if !is_editing => return Err(obstacle),
            context => context.ok(),
        };
        let program = Program { session, steps: self.steps, tab, context };
        let hint = |own: &str| match context
            .filter(|_| !shown.contains(&"program"))
            .as_ref()
            .and_then(selection::describe)
        {
            Some(selection) => selection.text(session.settings.notation),
            None => own.into(),
        };
        let lattice =
            Panel::figure("lattice", "Lattice", move || Some(Lattice { context: context? }));
        let lattice = Panel {
            has_find_field: true,
            ..lattice.hint(hint("each sublist needs those just below it"))
        };
        let trees = Panel::figure("trees", "Binomial trees", move || {
            Some(Trees { context: context?, array: self.array })
        })
        .hint(hint("down keeps an element, right drops it"))
        .tool(Button::flag("Array", "array", self.array).styled(ButtonStyle::Small));
        let trees =
            Panel { walk: Box::new(Trees::next_tip), ..trees.at(1, 0, 2.5).stacked_height(520) };
        let pascal = Panel::pascal("Pascal’s triangle", move || {
            Some(Pascal { context: context?, sum: None })
        });
        let placed = match (shown.contains(&"trees"), is_editing) {
            (true, true) => [lattice, trees, pascal, program.panel().at(0, 0, 2.5)],
            (true, false) => {
                let pascal = pascal.at(0, 1, if shown.contains(&"program") { 1.0 } else { 1.4 });
                [
                    lattice.at(0, 0, 2.5).height(Some(1.24)),
                    trees,
                    pascal,
                    program.panel().at(0, 1, 1.5),
                ]
            }
            (false, _) => {
                let width = if is_editing { 1.9 } else { 1.0 };
                [
                    lattice.at(0, 0, 1.6),
                    trees.at(2, 0, 1.0),
                    pascal.at(1, 0, 1.0),
                    program.panel().at(1, 1, width),
                ]
            }
        };
        Ok(placed.into_iter().chain(picture::panel(program.picture())).collect())
    }

    fn sentence(&self, session: &Session, context: &Context) -> Prose {
        let shows_trees = session.panels.shown_among(PANELS).contains(&"trees");
        sentence::sentence(session, self.steps, context, shows_trees).unwrap_or_default()
    }
}
