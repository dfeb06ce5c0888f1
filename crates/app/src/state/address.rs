//! The state as a link, and back. Each part reads and writes its own keys.

use itertools::{Itertools, chain};

use super::State;
use crate::course::{Course, Lesson};
use crate::link::{self, Keys, Pair};
use crate::session::{Session, Settings};
use crate::view::picture;
use crate::views;

impl State {
    /// The page as a link opens it.
    pub fn open(fragment: &str) -> Self {
        let session = Session::new(Lesson::expand(fragment).input());
        let views = views::all();
        let mut state =
            Self { session, views, current: 0, course: None, dialog: None, notice: None };
        state.open_link(fragment);
        state.follow_course();
        state
    }

    pub(super) fn open_link(&mut self, fragment: &str) {
        let mut keys = Lesson::expand(fragment);
        self.session.set_input(keys.input());
        self.views = views::all();
        self.read_place(&mut keys);
        self.session.settings = Settings::read(&mut keys);
        self.course = Course::read(&mut keys);
        self.notice = keys.into_notice();
    }

    /// Goes to the view and the place that a link names, with the same input and settings.
    pub fn go_to(&mut self, fragment: &str) {
        self.read_place(&mut Keys::new(&format!("half=0&{fragment}")));
    }

    fn read_place(&mut self, keys: &mut Keys) {
        let infos = self.views.iter().map(|view| view.info()).collect_vec();
        self.show(keys.word("view", &infos.iter().map(|info| info.id).collect_vec()).unwrap_or(0));
        self.views[self.current].read(keys, &mut self.session);
        // A link may also say how the other views are set up.
        for (_, other) in self.views.iter_mut().enumerate().filter(|(i, _)| *i != self.current) {
            other.read(keys, &mut self.session);
            other.rewind();
        }
        let panels = infos.iter().flat_map(|info| info.panels).chain(&picture::PANELS);
        self.session.read_place(keys, &panels.copied().collect_vec());
    }

    /// The fragment, without its `#`, that restores this state.
    pub fn link(&self) -> String {
        let input = self.session.input();
        link::write(chain!(link::naming_pairs(input), self.place_pairs(), link::data_pairs(input)))
    }

    /// The same for an address bar, and whether it leaves out an input that is too long for one.
    pub fn address(&self) -> (String, bool) {
        let input = self.session.input();
        let Some(size) = link::size_pair(input) else { return (self.link(), false) };
        let problem = link::pair("problem", &input.problem);
        (link::write(chain!([problem], self.place_pairs(), [size])), true)
    }

    fn place_pairs(&self) -> impl Iterator<Item = Pair> {
        let (session, view) = (&self.session, self.view());
        chain!(
            [session.level_pair(), link::pair("view", view.info().id)],
            view.write(session),
            [session.selection_pair()],
            session.panels.write(),
            session.settings.write(),
            self.course.iter().flat_map(Course::write),
        )
    }

    /// Lets the course see what has changed: a task may be done, or a question ready to be posed.
    pub(super) fn follow_course(&mut self) {
        // A view that draws nothing would keep a question waiting for ever.
        if self.practice().is_some() && self.controls().is_none() {
            self.show(0);
        }
        let link = match &mut self.course {
            Some(Course::Practice(practice)) => practice.pose(&self.session),
            Some(Course::Lesson(lesson)) => {
                lesson.mark(&*self.views[self.current], &self.session);
                None
            }
            None => None,
        };
        link.inspect(|link| self.go_to(link));
        let quiz = self.practice().map(|practice| practice.quiz(&self.session));
        self.session.quiz = quiz.unwrap_or_default();
    }
}
