//! The state as a link, and back. Each part reads and writes its own keys.

use itertools::chain;

use super::{Destination, State};
use crate::course::Course;
use crate::course::deck::{OwnDeck, OwnSlide};
use crate::link::{self, Keys, Pair};
use crate::session::{Drafts, Session, Settings};
use crate::views::Views;

impl State {
    /// The page as a link opens it, in a browser that has kept nothing.
    pub fn open(fragment: &str) -> Self {
        Self::open_with(fragment, Drafts::default())
    }

    pub fn open_with(fragment: &str, drafts: Drafts) -> Self {
        let input = match Course::open(fragment, &drafts) {
            (Some(Course::Quiz(quiz)), _) if let Some(destination) = quiz.destination() => {
                destination.input
            }
            (_, mut keys) => keys.input(),
        };
        let mut state = Self {
            own_deck: OwnDeck::new(&drafts),
            session: Session { drafts, ..Session::new(input) },
            views: Views::default(),
            course: None,
            gradebook: Default::default(),
            is_welcoming: false,
            dialog: None,
            notice: None,
        };
        state.open_link(fragment);
        state.follow_course(false);
        state
    }

    pub(super) fn open_link(&mut self, fragment: &str) {
        let (course, mut keys) = Course::open(fragment, &self.session.drafts);
        self.open_place(&mut keys);
        self.session.settings = Settings::read(&mut keys);
        if let Some(Course::Quiz(quiz)) = &course
            && let Some(destination) = quiz.destination()
        {
            self.go_to(destination);
        }
        (self.course, self.notice) = (course, link::notice(&keys.into_faults()));
        self.is_welcoming = fragment.trim_start_matches('#').is_empty();
    }

    /// Goes to the input and the place that a link names. The settings and the course stay.
    pub(super) fn visit(&mut self, fragment: &str) {
        let mut keys = Keys::new(fragment);
        self.open_place(&mut keys);
        Settings::read(&mut keys);
        self.notice = link::notice(&keys.into_faults());
    }

    fn open_place(&mut self, keys: &mut Keys) {
        self.go_to(Destination::read(keys));
        keys.faults.extend(self.level_fault());
    }

    /// The fragment, without its `#`, that restores this state.
    pub fn link(&self) -> String {
        let input = self.session.input();
        match self.course.as_ref().is_some_and(Course::implies_place) {
            true => link::write(self.frame_pairs()),
            false => link::write(chain!(
                link::naming_pairs(input),
                self.place_pairs(),
                self.frame_pairs(),
                link::data_pairs(input)
            )),
        }
    }

    /// The same for an address bar, and whether it leaves out an input that is too long for one.
    pub fn address(&self) -> (String, bool) {
        let input = self.session.input();
        let size = link::size_pair(input)
            .filter(|_| !self.course.as_ref().is_some_and(Course::implies_place));
        let Some(size) = size else { return (self.link(), false) };
        let problem = link::pair("problem", &input.problem);
        (link::write(chain!([problem], self.place_pairs(), self.frame_pairs(), [size])), true)
    }

    /// What is on show, with no words of the lecturer's yet.
    pub fn as_slide(&self) -> OwnSlide {
        let input = self.session.input();
        OwnSlide {
            title: format!("{}: {}", self.view().info().title, self.session.about().name),
            text: String::new(),
            link: link::write(chain!(
                link::naming_pairs(input),
                self.place_pairs(),
                link::data_pairs(input)
            )),
            steps: 0,
        }
    }

    fn place_pairs(&self) -> impl Iterator<Item = Pair> {
        let (session, view) = (&self.session, self.view());
        chain!(
            [session.level_pair(), link::pair("view", view.info().id)],
            view.write(session),
            [session.selection_pair()],
            session.panels.write(),
        )
    }

    /// What surrounds the picture.
    fn frame_pairs(&self) -> impl Iterator<Item = Pair> {
        chain!(self.session.settings.write(), self.course.iter().flat_map(Course::write))
    }
}
