//! A session and its views. The courses stand above this, and it names none of them and no view.

mod apply;
mod destination;
mod link;
mod screen;

use sublists_worker::Request;

pub use self::destination::Destination;
pub use self::screen::{Alert, Drawing, PanelSwitch};
use crate::session::{Drafts, PanelChoice, Session};
use crate::views::{View, ViewId, Views};
use crate::widgets::Controls;

#[derive(Clone, Debug)]
pub struct State {
    pub session: Session,
    pub views: Views,
    /// What was wrong with the link, the last search or a file.
    pub notice: Option<String>,
}

impl State {
    pub fn new(destination: Destination, drafts: Drafts) -> Self {
        let session = Session { drafts, ..Session::new(destination.input.clone()) };
        let mut state = Self { session, views: Views::default(), notice: None };
        state.go_to(destination);
        state
    }

    /// The view on show.
    pub fn view(&self) -> &dyn View {
        self.views.get(self.views.shown)
    }

    fn view_mut(&mut self) -> &mut dyn View {
        self.views.get_mut(self.views.shown)
    }

    /// Changes to another view, which starts from its beginning with all its panels.
    pub fn show(&mut self, id: ViewId) {
        if id != self.views.shown {
            self.views.shown = id;
            self.views.rewind_hidden();
            self.tidy();
        }
    }

    /// Shows all the view's panels, with nothing moving or marked.
    pub fn tidy(&mut self) {
        self.session.stop();
        self.session.panels = PanelChoice::default();
    }

    /// Where the page is.
    pub fn here(&self) -> Destination {
        Destination {
            input: self.session.input().clone(),
            views: self.views.clone(),
            level: self.session.asked_level,
            selection: self.session.pinned,
            panels: self.session.panels.clone(),
        }
    }

    /// Goes to an input and a place. The settings and the notice stay as they are.
    pub fn go_to(&mut self, destination: Destination) {
        self.session.set_input(destination.input);
        self.views = destination.views;
        self.views.rewind_hidden();
        self.session.asked_level = destination.level;
        self.session.pinned = destination.selection;
        self.session.panels = destination.panels;
    }

    /// The view's controls. An open question holds them still.
    pub fn controls(&self) -> Option<Controls> {
        let mut controls = self.view().controls(&self.session)?;
        if self.session.is_asking() {
            controls.can_go_back = false;
            controls.can_go_on = false;
        }
        Some(controls)
    }

    /// Whether the view draws the run. One that does not has no steps and needs no values.
    pub fn draws_run(&self) -> bool {
        self.controls().is_some()
    }

    /// In how many milliseconds the page should send [`Action::Tick`](crate::Action::Tick).
    pub fn next_tick(&self) -> Option<f64> {
        let playback = self.session.playback;
        let millis = match playback.phase() {
            Some(phase) => phase.millis(),
            None if playback.is_playing => self.controls()?.pause_millis,
            None => return None,
        };
        Some(millis * 100.0 / f64::from(self.session.settings.speed))
    }

    /// What the view needs next from the worker.
    pub fn pending_request(&self) -> Option<Request> {
        let evaluation = &self.session.evaluation;
        let about_input = if self.draws_run() {
            evaluation.pending_request(self.session.selected())
        } else {
            evaluation.reading_request()
        };
        about_input.or_else(|| self.view_request())
    }

    /// The first piece of the view's Haskell that has no reply yet.
    pub fn view_request(&self) -> Option<Request> {
        self.session
            .results
            .first_unanswered(self.view().needs(&self.session))
    }
}
