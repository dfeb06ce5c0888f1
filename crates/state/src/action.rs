use std::rc::Rc;

use sublists::Sublist;
use sublists_figures::Target;
use sublists_figures::views::inside_up::Trace;
use sublists_problems::protocol::{Ask, Progress, Reply, Request};
use sublists_problems::{Fault, Input};

use crate::{Dialog, Direction, Move, Panel, Relative, Settings, State, Tab, View};

/// Everything that can happen to the page.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The address has this fragment.
    Open(String),
    /// Show another input from its start.
    Load(Input),
    /// The user changed the input in place.
    Edit(Input),
    /// Show this list of letters at this level, in the same view.
    UseList(String, usize),
    /// Input was turned away before it reached a field.
    Refuse(Fault),

    Move(Move),
    TogglePlay,
    /// The time that [`State::next_tick`] asked for has passed.
    Tick,
    /// Nothing has changed but what the page is able to draw.
    Redraw,
    StepByHalf(bool),

    Show(View),
    ShowRelative(Relative),
    ShowTab(Tab),
    ShowDialog(Option<Dialog>),
    ToggleMerged,
    ToggleArray,
    TogglePanel(Panel),
    ToggleMaximised(Panel),
    Configure(Settings),
    /// Closes or clears the innermost thing that is open.
    Escape,

    Hover(Option<Target>),
    Pin(Option<Target>),
    Walk(Panel, Direction),
    Find(String),

    /// A figure shows these sublists, but lacks their values.
    Need(Vec<Sublist>),
    Progressed(Rc<Request>, Progress),
    Answered(Rc<Request>, Box<Result<Reply, Fault>>),
    Start(Ask),
    Cancel,

    Lesson(Option<usize>),
    /// Starts practice with this seed, or ends it.
    Practice(Option<u32>),
    Guess(usize),
    NextQuestion,
}

impl State {
    /// The page as a link opens it.
    pub fn open(fragment: &str) -> Self {
        let mut state = Self::default();
        state.apply(Action::Open(fragment.into()));
        state
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Open(fragment) => self.open_link(&fragment),
            Action::Load(input) => self.load(input),
            Action::Edit(input) => self.edit(input),
            Action::UseList(xs, level) => self.use_list(xs, level),
            Action::Refuse(fault) => self.notice = Some(fault.message),

            Action::Move(movement) => {
                self.playing = false;
                self.make(movement);
            }
            Action::TogglePlay => self.toggle_play(),
            Action::Tick => self.tick(),
            Action::Redraw => {}
            Action::StepByHalf(by_half) => self.place.by_half = by_half,

            Action::Show(view) => self.show(view),
            Action::ShowRelative(relative) => {
                self.stop();
                self.place.relative = relative;
            }
            Action::ShowTab(tab) => self.show_tab(tab),
            Action::ShowDialog(dialog) => self.dialog = dialog,
            Action::ToggleMerged => self.toggle_merged(),
            Action::ToggleArray => self.place.array ^= true,
            Action::TogglePanel(panel) => self.toggle_panel(panel),
            Action::ToggleMaximised(panel) => {
                self.place.maximised = self.place.maximised.xor(Some(panel));
            }
            Action::Configure(settings) => self.settings = settings,
            Action::Escape => self.escape(),

            Action::Hover(target) => self.hovered = target,
            Action::Pin(target) => self.pin(target.filter(|_| target != self.place.pinned)),
            Action::Walk(panel, direction) => self.walk(panel, direction),
            Action::Find(query) => self.find(&query),

            Action::Need(sublists) => self.work.need(sublists),
            Action::Progressed(request, progress) if self.solving.is_waiting_for(&request) => {
                self.solving.progress = progress;
            }
            Action::Progressed(_, progress) => self.work.progress = progress,
            Action::Answered(request, reply) if self.solving.is_waiting_for(&request) => {
                self.solving.finish(*reply);
            }
            Action::Answered(request, reply) => self.work.receive(&self.input, &request, *reply),
            Action::Start(ask) => {
                self.solving.start(Request { input: Input::clone(&self.input), ask });
            }
            Action::Cancel => self.solving.cancel(),

            Action::Lesson(step) => self.teach(step),
            Action::Practice(seed) => self.practise(seed),
            Action::Guess(option) => self.guess(option),
            Action::NextQuestion => self.next_question(),
        }
        self.pose_question();
        self.keep_trace();
        self.mark_lesson();
    }

    fn show(&mut self, view: View) {
        if view != self.place.view {
            self.stop();
            self.practice = None;
            let place = &mut self.place;
            (place.view, place.step, place.half, place.merged) = (view, 0, false, false);
            (place.panels, place.maximised) = (Vec::new(), None);
        }
    }

    fn show_tab(&mut self, tab: Tab) {
        self.show(View::Levels);
        if !self.shown_panels().contains(&Panel::Program) {
            (self.place.panels, self.place.maximised) = (Vec::new(), None);
        }
        self.place.tab = Some(tab);
    }

    fn escape(&mut self) {
        let cleared = self.dialog.take().is_some()
            || self.notice.take().is_some()
            || !self.is_asking() && self.place.pinned.take().is_some()
            || self.place.maximised.take().is_some()
            || self.place.tab.take_if(|tab| *tab == Tab::Input).is_some();
        self.settings.present &= cleared;
        self.hovered = None;
    }

    pub(crate) fn keep_trace(&mut self) {
        let shape = self.shape().filter(|_| self.place.view == View::Up);
        if shape != self.trace.as_ref().map(|(traced, _)| *traced) {
            self.trace = shape.and_then(|shape| Some((shape, Rc::new(Trace::new(shape)?))));
        }
    }
}
