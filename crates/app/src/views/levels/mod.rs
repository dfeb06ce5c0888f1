//! The run a level at a time: the lattice, the last two trees, Pascal's triangle and the program.

mod array;
mod program;
mod tips;
mod trees;

use strum::VariantArray;
use sublists::{Shape, Sublist};
use sublists_problems::MAX_DRAWN;
use sublists_problems::Source;
use sublists_scene::text::elide;

pub use self::program::Tab;
use self::program::{Program, TAB};
use self::trees::Trees;
use crate::action::{Change, Move};
use crate::draw::{Context, Lattice, Pascal};
use crate::link::{Keys, Pair, flag};
use crate::prose::{Code, Notation, Part, Prose, counted, hint, in_words, prose, spine};
use crate::session::{Run, Session};
use crate::views::view::{View, ViewInfo};
use crate::widgets::{
    Button, ButtonStyle, Controls, LevelSteps, Obstacle, Panel, picture, selection,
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
        let table = session
            .run()
            .and_then(|run| run.table.as_ref())
            .filter(|_| shows_witness);
        let values = session.run().and_then(|run| run.values.as_ref());
        Ok(Context {
            values,
            trail: table.map_or(&[], |table| &table.trail),
            ..context
        })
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
        let tab = self.tab.map(|tab| <&str>::from(tab).into());
        [self.steps.write(), vec![flag("array", self.array), ("tab", tab)]].concat()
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
        let is_paper = session.settings.notation == Notation::Paper;
        if is_paper && session.n() <= MOST_SPELLED_OUT {
            controls.timeline.as_mut()?.codes = Some([Code::first_level(), Code::next_level()]);
        }
        Some(controls)
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let (tab, shown) = (self.tab(session), session.panels.shown_among(PANELS));
        let shows_program = shown.contains(&"program");
        let is_editing = tab == Tab::Input && shows_program;
        // The editor is the way out of a bad input, so it shows even with nothing to draw.
        let context = match self.context(session) {
            Err(obstacle) if !is_editing => return Err(obstacle),
            context => context.ok(),
        };
        let program = Program { session, steps: self.steps, tab, context };
        // With the Program panel hidden, the figures say what the selection is made from.
        let selection = context
            .as_ref()
            .filter(|_| !shows_program)
            .and_then(selection::describe);
        let selection = selection.map(|selection| selection.text(session.settings.notation));
        let hint = |own| selection.as_deref().unwrap_or(own);

        let lattice = move || Some(Lattice { context: context? });
        let lattice = Panel::figure("lattice", "Lattice", lattice);
        let mut lattice = lattice.hint(hint("each sublist needs those just below it"));
        (lattice.has_find_field, lattice.is_secondary) = (true, shown.contains(&"trees"));
        let trees = move || {
            Some(Trees {
                context: context?,
                array: self.array,
                may_wrap: session.settings.present,
            })
        };
        let mut trees = Panel::figure("trees", "Binomial trees", trees)
            .hint(hint("down keeps an element, right drops it"))
            .tool(Button::switch("Array", Self::ARRAY, self.array).styled(ButtonStyle::Small))
            .at(1, 0, 2.5)
            .stacked_height(520);
        trees.walk = Box::new(Trees::next_tip);
        let pascal = move || Some(Pascal { context: context?, sum: None });
        let pascal = Panel::pascal("Pascal’s triangle", pascal);
        let placed = match (shown.contains(&"trees"), is_editing) {
            (true, true) => [
                lattice,
                trees,
                pascal,
                program.panel().at(
                    0,
                    0,
                    if session.about().source == Source::Script {
                        3.5
                    } else {
                        2.5
                    },
                ),
            ],
            (true, false) => {
                // In large type, a problem's story and answer need more of the room.
                let is_wordy =
                    session.settings.present && !session.about().declares.values_are_labels;
                let lattice = lattice.at(0, 0, 2.5).height(Some(if is_wordy { 1.0 } else { 1.24 }));
                let row = |panel: Panel<'a>, width| {
                    panel.at(0, 1, width).height(Some(if is_wordy { 1.25 } else { 1.0 }))
                };
                let pascal = row(pascal, if shows_program { 1.0 } else { 1.4 });
                [lattice, trees, pascal, row(program.panel(), if is_wordy { 2.0 } else { 1.5 })]
            }
            (false, _) => {
                let program = program.panel().at(1, 1, if is_editing { 1.9 } else { 1.0 });
                [lattice.at(0, 0, 1.6), trees.at(2, 0, 1.0), pascal.at(1, 0, 1.0), program]
            }
        };
        Ok(placed.into_iter().chain(picture::panel(program.picture())).collect())
    }

    fn sentence(&self, session: &Session, _: &Context) -> Prose {
        let shows_trees = session.panels.shown_among(PANELS).contains(&"trees");
        sentence(session, self.steps, shows_trees).unwrap_or_default()
    }
}

/// It tells where a step ends, even while the step is being animated.
fn sentence(session: &Session, steps: LevelSteps, shows_trees: bool) -> Option<Prose> {
    let (k, n, below) = (session.level(), session.n(), session.level() - 1);
    let (new, old) = (session.shape()?, Shape::new(below, n).ok()?);
    let (run, is_half) = (session.run()?, steps.is_half(session));
    let each = in_words(k);
    let spines = prose!(" The spine went from " (Part::Tinted(below, spine(old))) " to " (Part::Tinted(k, spine(new))) ".");
    let happened = match k {
        _ if n == 1 => {
            prose!("A single element needs no " ["g"] ": " ["f"] " gives " (answer(run)) ".")
        }
        1 if session.is_asking() => prose!(["f"] " gave each of the {n} elements a value."),
        1 => {
            let unit = steps.unit(session);
            let press = hint!(" Press " {"Next {unit}"} " to make the pairs.");
            prose!("Each sublist is made from those one element shorter."(press))
        }
        _ if is_half => {
            prose!(["up"] " copied the " (counted(old.size(), "value")) " of level {below} into "
            (counted(new.size(), "list")) " of {each}. Next, " ["B g"] " turns each list into a value.")
        }
        _ if k == n => {
            prose!(["up"] " gathered all {each} values of level {below}, " ["g"] " combined them, and "
            ["unT"] " takes out " (answer(run)) ".")
        }
        _ => {
            prose!(["up"] " gathered {each} values of level {below} for each of " (counted(new.size(), "sublist"))
            ", and " ["g"] " combined them." (shows_trees.then_some(spines)))
        }
    };
    let (done, half) = (run.progress.done.min(n), if is_half { ", first half" } else { "" });
    let progress = format!(" Values are on their way: {done} of {n} levels are done.");
    let progress = run.is_computing().then_some(progress);
    Some(prose!({"Level {k} of {n}{half}."} " " (happened) (progress)))
}

fn answer(run: &Run) -> Prose {
    let n = run.names.count();
    let shown = |value: &str| Part::Tinted(n, elide(value, 30.0));
    let solved = run.table.as_ref().map(|table| table.solution.value.clone());
    match (run.value(Sublist::whole(n)), solved) {
        (Some(top), Some(answer)) if top != answer => {
            prose!((shown(&top)) ". The answer follows: " (shown(&answer)))
        }
        (top, answer) => {
            prose!("the answer"(answer.or(top).map(|answer| prose!(": "(shown(&answer))))))
        }
    }
}
