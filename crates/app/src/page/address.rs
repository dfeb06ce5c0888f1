//! The page as a link, and back.

use std::rc::Rc;

use super::Page;
use crate::course::deck::OwnDeck;
use crate::course::{Course, Pace};
use crate::link::{self, Keys, Pair};
use crate::session::{Drafts, Settings};
use crate::state::State;

/// What the address bar shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PageAddress {
    /// The fragment, without its `#`.
    pub fragment: String,
    /// Whether the input is too long for the address bar, so that the browser must hold it.
    pub leaves_out_input: bool,
}

impl Page {
    /// The page as a link opens it, in a browser that has kept these drafts.
    pub fn open(mut keys: Keys, drafts: Drafts) -> Self {
        let is_welcoming = keys.is_empty();
        let (course, destination) = Course::read(&mut keys, &drafts);
        let mut page = Self {
            own_deck: OwnDeck::new(&drafts),
            state: State::new(destination, drafts),
            course,
            gradebook: Rc::default(),
            dialog: None,
            is_welcoming,
        };
        page.read_settings_and_report_faults(keys);
        page.follow_course(Pace::Instant);
        page
    }

    /// Follows a link in a page that is already open.
    pub(super) fn follow_link(&mut self, mut keys: Keys) {
        self.is_welcoming = keys.is_empty();
        let (course, destination) = Course::read(&mut keys, &self.state.session.drafts);
        self.course = course;
        self.state.go_to(destination);
        self.read_settings_and_report_faults(keys);
    }

    fn read_settings_and_report_faults(&mut self, mut keys: Keys) {
        keys.faults.extend(self.state.level_fault());
        self.state.session.settings = Settings::read(&mut keys);
        self.state.notice = link::notice(&keys.into_faults());
    }

    /// Adds what the browser has kept to a link that names a problem but has no data. `held` is the
    /// input that was too long for the address, and `draft` gives the draft of a problem.
    pub fn complete_link(
        keys: &mut Keys,
        held: Option<Keys>,
        draft: impl Fn(&str) -> Option<Keys>,
    ) {
        let Some(problem) = keys.problem_without_data() else {
            return;
        };
        if keys.has("size") || !Course::is_same_for_everyone(keys) {
            let draft = draft(problem);
            keys.complete(held, draft);
        }
    }

    /// The fragment, without its `#`, that restores this page.
    pub fn link(&self) -> String {
        if self.is_place_implied() {
            link::write(self.settings_and_course())
        } else {
            self.state.link_with(self.settings_and_course())
        }
    }

    pub fn address(&self) -> PageAddress {
        if !self.is_place_implied()
            && let Some(fragment) = self.state.abridged_link_with(self.settings_and_course())
        {
            return PageAddress { fragment, leaves_out_input: true };
        }
        PageAddress { fragment: self.link(), leaves_out_input: false }
    }

    fn is_place_implied(&self) -> bool {
        self.course.as_ref().is_some_and(Course::implies_place)
    }

    fn settings_and_course(&self) -> Vec<Pair> {
        let mut pairs = self.state.session.settings.write().to_vec();
        if let Some(course) = &self.course {
            pairs.extend(course.write());
        }
        pairs
    }
}
