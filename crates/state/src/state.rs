use std::rc::Rc;

use serde::{Deserialize, Serialize};
use sublists::Shape;
use sublists_figures::notation::Notation;
use sublists_figures::views::inside_up::Trace;
use sublists_figures::{Beat, Context, Target};
use sublists_problems::{About, Fault, Input};

use crate::lesson::Lesson;
use crate::practice::Practice;
use crate::work::Work;
use crate::{Panel, Relative, Run, Solving, View};

/// It is serialised only for the [`annex`](crate::annex), which does without the skipped parts.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct State {
    /// What the fields hold, good or bad. The pictures show [`State::run`].
    #[serde(skip)]
    pub input: Rc<Input>,
    pub place: Place,
    pub settings: Settings,
    #[serde(skip)]
    pub lesson: Option<Lesson>,
    #[serde(skip)]
    pub practice: Option<Practice>,
    pub playing: bool,
    pub beat: Option<Beat>,
    /// Counts the starts of animations, so that each sets the clock anew.
    pub take: u32,
    pub reduced_motion: bool,
    pub hovered: Option<Target>,
    #[serde(skip)]
    pub dialog: Option<Dialog>,
    /// What was wrong with the link or the last search.
    pub notice: Option<String>,
    pub work: Work,
    pub solving: Solving,
    /// The calls of `up` at this level, kept while that view is open.
    #[serde(skip)]
    pub trace: Option<(Shape, Rc<Trace>)>,
}

/// What is being looked at.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub view: View,
    /// A link can name a level before its list has been read; see [`State::level`].
    pub(crate) level: usize,
    pub(crate) half: bool,
    /// The clause, call or law; see [`State::step`].
    pub(crate) step: u64,
    pub relative: Relative,
    /// Whether the call tree has been merged into the lattice.
    pub merged: bool,
    pub pinned: Option<Target>,
    pub by_half: bool,
    pub array: bool,
    /// The panels to show. Empty means all that the view has.
    pub panels: Vec<Panel>,
    pub maximised: Option<Panel>,
    /// `None` follows the run: the story first, and the answer last.
    pub(crate) tab: Option<Tab>,
}

/// How it is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Settings {
    pub notation: Notation,
    /// `None` follows the system.
    pub dark: Option<bool>,
    /// As a percentage of normal.
    pub speed: u32,
    pub present: bool,
    pub embed: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { notation: Notation::Paper, dark: None, speed: 100, present: false, embed: false }
    }
}

/// The tabs of the Program panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tab {
    Program,
    Story,
    Input,
    Answer,
}

impl Tab {
    pub const ALL: [Self; 4] = [Self::Program, Self::Story, Self::Input, Self::Answer];

    pub fn id(self) -> &'static str {
        ["program", "story", "input", "answer"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Program", "Story", "Input", "Answer"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Share,
    Help,
}

impl State {
    /// The problem that the fields are for.
    pub fn about(&self) -> &'static About {
        crate::editing::about_or_letters(&self.input.problem)
    }

    /// The last input that could be drawn.
    pub fn run(&self) -> Option<&Run> {
        self.work.run.as_deref()
    }

    /// The length of the list that is drawn.
    pub fn n(&self) -> usize {
        self.run().map_or(0, |run| run.names.count())
    }

    pub fn level(&self) -> usize {
        self.place.level.min(self.n()).max(1)
    }

    pub fn shape(&self) -> Option<Shape> {
        Shape::new(self.level(), self.n()).ok()
    }

    /// Whether the run has stopped between `up` and `B g`.
    pub fn half(&self) -> bool {
        self.place.half && self.level() > 1 && self.place.view.steps_by_level()
    }

    pub fn step(&self) -> u64 {
        self.place.step.min(self.last_step())
    }

    pub fn is_finished(&self) -> bool {
        self.level() == self.n() && !self.half()
    }

    pub fn tab(&self) -> Tab {
        self.place.tab.unwrap_or(match self.run() {
            _ if self.about().id == crate::editing::LETTERS => Tab::Program,
            _ if self.is_finished() => Tab::Answer,
            _ if self.level() == 1 => Tab::Story,
            _ => Tab::Program,
        })
    }

    pub fn shows_editor(&self) -> bool {
        self.place.view == View::Solve
            || self.tab() == Tab::Input && self.shown_panels().contains(&Panel::Program)
    }

    /// What is wrong with the input, for this view.
    pub fn fault(&self) -> Option<&Fault> {
        self.work.fault.as_ref().filter(|_| !(self.work.too_long && self.place.view == View::Solve))
    }

    /// What the figures need to know.
    pub fn context(&self) -> Option<Context<'_>> {
        let run = self.run()?;
        let gathering = self.beat == Some(Beat::Gather) && self.place.view.steps_by_level();
        let in_levels = self.place.view == View::Levels;
        let shows_witness =
            in_levels && self.is_finished() && !gathering && self.selection().is_none();
        Some(Context {
            values: run.values.as_ref().filter(|_| in_levels),
            notation: self.settings.notation,
            half: self.half() || gathering,
            beat: self.beat,
            selection: self.selection(),
            asking: self.practice.as_ref().is_some_and(Practice::hides_ingredients),
            mistaken: self.practice.as_ref().map_or(&[], |practice| &practice.mistaken),
            trail: run.table.as_ref().filter(|_| shows_witness).map_or(&[], |table| &table.trail),
            ..Context::new(&run.names, self.level())
        })
    }
}
