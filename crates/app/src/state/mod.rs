//! The whole page: a session, the views, and the course that may lead through them.

mod address;
mod apply;
mod course;
mod destination;
mod screen;

use std::rc::Rc;

use sublists::Sublist;
use sublists_scene::{Scene, Size};
use sublists_worker::Request;

pub use self::destination::Destination;
use crate::action::Dialog;
use crate::course::Course;
use crate::course::deck::OwnDeck;
use crate::course::quiz::homework::Gradebook;
use crate::session::{PanelChoice, Session};
use crate::views::{View, ViewId, Views};
use crate::widgets::Controls;

#[derive(Clone, Debug)]
pub struct State {
    pub session: Session,
    pub views: Views,
    pub course: Option<Course>,
    pub own_deck: OwnDeck,
    pub gradebook: Rc<Gradebook>,
    /// Whether the page was opened with no link, and has yet to leave its first example.
    pub is_welcoming: bool,
    pub dialog: Option<Dialog>,
    /// What was wrong with the link, the last search or a file.
    pub notice: Option<String>,
}

/// A figure, laid out.
#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub title: &'static str,
    pub scene: Scene,
    pub natural_size: Size,
    /// The sublists that it shows without their values.
    pub missing: Vec<Sublist>,
}

impl State {
    pub fn view(&self) -> &dyn View {
        self.views.get(self.views.shown)
    }

    fn view_mut(&mut self) -> &mut dyn View {
        self.views.get_mut(self.views.shown)
    }

    pub fn show(&mut self, id: ViewId) {
        if id != self.views.shown {
            self.session.stop();
            self.view_mut().rewind();
            self.views.shown = id;
            self.session.panels = PanelChoice::default();
        }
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

    /// Goes to an input and a place. The settings stay as they are.
    pub fn go_to(&mut self, destination: Destination) {
        self.session.set_input(destination.input);
        self.views = destination.views;
        self.views.rewind_hidden();
        self.session.asked_level = destination.level;
        self.session.pinned = destination.selection;
        self.session.panels = destination.panels;
    }

    /// What is wrong with a link that led here, if it names a level that the list does not have.
    pub fn level_fault(&self) -> Option<String> {
        let n = self.session.own_run()?.names.count();
        let level = self.session.asked_level;
        (level > n).then(|| format!("it asks for level {level}, but the list has only {n}"))
    }

    /// The view's controls. An open question holds them still.
    pub fn controls(&self) -> Option<Controls> {
        let mut controls = self.view().controls(&self.session)?;
        controls.can_go_back &= !self.session.is_asking();
        controls.can_go_on &= !self.session.is_asking();
        Some(controls)
    }

    /// In how many milliseconds the page should send [`Action::Tick`](crate::Action::Tick).
    pub fn next_tick(&self) -> Option<f64> {
        let playback = self.session.playback;
        let millis = match playback.phase() {
            Some(phase) => phase.millis(),
            None => playback.is_playing.then(|| self.controls()).flatten()?.pause_millis,
        };
        Some(millis * 100.0 / f64::from(self.session.settings.speed))
    }

    /// What the view needs next from the worker.
    pub fn pending_request(&self) -> Option<Request> {
        let (session, evaluation) = (&self.session, &self.session.evaluation);
        if self.controls().is_none() {
            return evaluation.reading_request().or_else(|| self.view_request());
        }
        let asked_about = self.quiz().map(|quiz| quiz.values_needed(session));
        let of_input =
            evaluation.pending_request(&asked_about.unwrap_or_default(), session.selected());
        of_input.or_else(|| self.view_request())
    }

    /// The first piece of Haskell that has no reply yet.
    pub fn view_request(&self) -> Option<Request> {
        self.needs()
            .into_iter()
            .find(|request| !self.session.results.has_reply_to(request))
    }

    /// The Haskell that must be run, the most urgent first.
    fn needs(&self) -> Vec<Request> {
        let of_homework = self.quiz().and_then(|quiz| quiz.programs_to_mark());
        let of_gradebook = (self.dialog == Some(Dialog::Teach))
            .then(|| self.gradebook.programs_to_mark())
            .flatten();
        self.view()
            .needs(&self.session)
            .into_iter()
            .chain(of_homework.map(Request::from))
            .chain(of_gradebook.map(Request::from))
            .collect()
    }
}
