//! What each action does.

use std::rc::Rc;

use sublists_problems::FullInput;

use super::State;
use crate::action::{Action, Move};
use crate::course::Course;
use crate::course::quiz::homework::Gradebook;
use crate::course::quiz::{Practice, Quiz};
use crate::draw::{Direction, Target};
use crate::input::plain_list;

use crate::session::{PanelChoice, Solving};
use crate::views::ViewId;

impl State {
    pub fn apply(&mut self, action: Action) {
        if let Some(Course::Deck(player)) = &mut self.course {
            player.note(&action);
        }
        let is_press = action == Action::PageDown;
        self.perform(action);
        self.follow_course(is_press);
    }

    pub(super) fn perform(&mut self, action: Action) {
        let session = &mut self.session;
        match action {
            Action::Open(fragment) => self.open_link(&fragment),
            Action::Visit(fragment) => {
                self.course = None;
                self.visit(&fragment);
            }
            Action::Load(input) => {
                self.set_input(input);
                self.view_mut().rewind();
                self.session.asked_level = 1;
            }
            Action::Edit(input) => self.edit(input),
            Action::Replace(input) => {
                session.history.note(session.evaluation.input(), &input);
                self.edit(input);
            }
            Action::Undo => {
                if let Some(input) = session.history.undo(session.evaluation.input()) {
                    self.edit(input);
                }
            }
            Action::Retry => session.retry(),
            Action::UseList(xs, level) => {
                let input = plain_list(&xs);
                session.history.note(session.evaluation.input(), &input);
                self.set_input(input);
                self.session.asked_level = level;
            }
            Action::Notify(message) => (self.notice, self.dialog) = (Some(message), None),

            Action::Move(movement) => {
                session.playback.is_playing = false;
                self.go(movement);
            }
            Action::TogglePlay => self.toggle_play(),
            Action::Tick => self.tick(),

            Action::Show(id) => {
                if let Some(index) = self.views.named(id).filter(|&id| id != self.views.shown) {
                    self.course.take_if(|course| !matches!(course, Course::Deck(_)));
                    self.notice = None;
                    self.session.retry();
                    self.show(index);
                }
            }
            Action::Change(change) => self.views.get_mut(self.views.shown).change(change, session),
            Action::ShowEditor => {
                self.show(ViewId::default());
                self.view_mut().open_editor();
                if !self.shows_editor() {
                    self.session.panels = PanelChoice::default();
                }
            }
            Action::ShowDialog(dialog) => self.dialog = dialog,
            Action::TogglePanel(id) => {
                let all = Vec::from_iter(self.panel_switches().into_iter().map(|(id, ..)| id));
                self.session.panels.toggle(id, &all);
            }
            Action::ToggleMaximised(id) => session.panels.toggle_maximised(id),
            Action::Configure(settings) => session.settings = settings,
            Action::Escape => self.escape(),

            Action::Hover(target) => session.hovered = target,
            Action::Pin(target) => {
                if let Some(Course::Quiz(quiz)) = &self.course {
                    quiz.observe(&action, &mut session.drafts);
                }
                session.pin(target.filter(|_| target != session.pinned));
                self.notice = None;
            }
            Action::Walk(id, direction) => self.walk(id, direction),
            Action::Find(query) => self.find(&query),

            Action::Want(sublists) => {
                _ = session.evaluation.active_run().map(|run| run.want(sublists));
            }
            Action::Progressed(request, progress) if session.solving.is_waiting_for(&request) => {
                session.solving.set_progress(progress);
            }
            Action::Progressed(request, progress) => {
                let run = session.evaluation.active_run();
                if let Some(run) = run.filter(|run| request.input() == Some(&run.input)) {
                    run.progress = progress;
                }
            }
            Action::Answered(request, reply) if session.solving.is_waiting_for(&request) => {
                session.solving.finish(reply);
            }
            Action::Answered(request, reply) if request.is_haskell() => {
                let needed = self.needs();
                self.session
                    .results
                    .keep(Rc::unwrap_or_clone(request), reply, &needed);
            }
            Action::Answered(request, reply) => session.evaluation.receive(&request, reply),
            Action::Start(computation) => {
                session.solving = Solving::start(computation, session.input().clone());
            }
            Action::Cancel => session.solving = Solving::Cancelled,

            Action::Slide(Some((deck, index))) => self.open_slide(deck, index, 0),
            Action::Slide(None) => self.start_course(None),
            Action::PageDown => self.page_down(),
            Action::PageUp => self.page_up(),
            Action::EditDeck(edit) => self.own_deck.edit(edit, &mut session.drafts),
            Action::Quiz(action) => self.with_quiz(|quiz, state| quiz.apply(action, state)),
            Action::Mark(pasted) => self.gradebook = Rc::new(Gradebook::new(&pasted)),
            Action::DismissWelcome => self.is_welcoming = false,
            Action::Practice(seed) => {
                self.start_course(seed.map(Practice::new).map(Quiz::Practice).map(Course::Quiz));
            }
        }
    }

    fn set_input(&mut self, input: FullInput) {
        let is_new = *self.session.input() != input;
        if is_new
            && let Some(Course::Quiz(quiz)) = &mut self.course
            && !quiz.goes_on_with_new_input()
        {
            self.course = None;
        }
        (self.notice, self.is_welcoming) = (None, self.is_welcoming && !is_new);
        self.session.set_input(input);
    }

    /// Another list is another run. Other edits keep the place, so that their effect can be watched.
    fn edit(&mut self, input: FullInput) {
        let is_other_list = input.xs != self.session.input().xs;
        self.set_input(input);
        let is_accepted = self.session.evaluation.refusal().is_none();
        if is_other_list && is_accepted && self.view().info().restarts_on_edit {
            self.views
                .get_mut(self.views.shown)
                .go(Move::Restart, &mut self.session);
        }
    }

    fn go(&mut self, movement: Move) {
        let Some(controls) = self.controls() else { return };
        let is_allowed = match movement {
            Move::Next | Move::Over => controls.can_go_on,
            Move::Back => controls.can_go_back,
            _ => !self.session.is_asking(),
        };
        if is_allowed {
            // No highlight outlives the step it was made on.
            self.session.pin(None);
            self.notice = None;
            if let Move::ToLevel(level) = movement {
                self.session.asked_level = level;
            }
            self.views.get_mut(self.views.shown).go(movement, &mut self.session);
        }
    }

    fn can_go_on(&self) -> bool {
        self.controls().is_some_and(|controls| controls.can_go_on)
    }

    fn toggle_play(&mut self) {
        let starts = !self.session.playback.is_playing;
        if starts {
            self.go(if self.can_go_on() { Move::Next } else { Move::Restart });
        }
        self.session.playback.is_playing = starts && self.can_go_on();
    }

    fn tick(&mut self) {
        match self.session.playback.phase() {
            Some(_) => self.session.playback.end_phase(),
            None if self.session.playback.is_playing => self.go(Move::Next),
            None => {}
        }
        self.session.playback.is_playing &= self.can_go_on();
    }

    fn escape(&mut self) {
        let session = &mut self.session;
        session.hovered = None;
        let has_cleared = self.dialog.take().is_some()
            || self.notice.take().is_some()
            || !session.is_asking() && session.pinned.take().is_some()
            || session.panels.maximised.take().is_some();
        if has_cleared {
            return;
        }
        let has_closed_editor = self.shows_editor() && self.view_mut().close_editor();
        if !has_closed_editor {
            self.session.settings.present = false;
        }
    }

    fn walk(&mut self, id: &str, direction: Direction) {
        let from = self.session.pinned.and(self.session.selection());
        let place = self.panel(id).ok().zip(self.session.shape());
        let to = place.and_then(|(panel, level)| (panel.walk)(from, direction, level));
        self.session.pin(to.or(self.session.pinned));
    }

    /// Selects the sublist that `query` spells, and goes to its level.
    fn find(&mut self, query: &str) {
        match self.session.find(query) {
            Ok(sublist) if sublist.is_empty() => self.session.pin(None),
            Ok(sublist) => {
                self.perform(Action::Move(Move::ToLevel(sublist.len())));
                self.session.pin(Some(Target::Sublist(sublist)));
            }
            Err(message) => self.notice = Some(message),
        }
    }
}
