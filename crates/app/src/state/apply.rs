//! What each action does.

use std::rc::Rc;

use itertools::Itertools;
use sublists_problems::output::Progress;
use sublists_problems::{Fault, FullInput};
use sublists_worker::{Reply, Request};

use super::State;
use crate::action::{Action, Move};
use crate::draw::{Direction, Target};
use crate::input::plain_list;
use crate::session::{PanelChoice, Solving};
use crate::views::ViewId;

impl State {
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Load(input) => self.load(input),
            Action::Edit(input) => self.edit(input),
            Action::Replace(input) => {
                self.remember_input(&input);
                self.edit(input);
            }
            Action::Undo => self.undo(),
            Action::Retry => self.session.retry(),
            Action::UseList(xs, level) => self.use_list(&xs, level),

            Action::Move(movement) => self.move_by_hand(movement),
            Action::TogglePlay => self.toggle_play(),
            Action::Tick => self.tick(),

            Action::Show(name) => self.show_named(name),
            Action::Change(change) => {
                self.views.get_mut(self.views.shown).change(change, &mut self.session);
            }
            Action::ShowEditor => self.show_editor(),
            Action::TogglePanel(id) => {
                let all = self.panel_switches().iter().map(|switch| switch.id).collect_vec();
                self.session.panels.toggle(id, &all);
            }
            Action::ToggleMaximised(id) => self.session.panels.toggle_maximised(id),
            Action::Configure(settings) => self.session.settings = settings,
            Action::Escape => self.escape(),

            Action::Hover(target) => self.session.hovered = target,
            Action::Pin(target) => self.toggle_pin(target),
            Action::Walk(id, direction) => self.walk(id, direction),
            Action::Find(query) => self.find(&query),

            Action::Want(sublists) => {
                if let Some(run) = self.session.evaluation.active_run() {
                    run.want(sublists);
                }
            }
            Action::Progressed(request, progress) => self.note_progress(&request, progress),
            Action::Answered(request, reply) => self.receive(request, reply, Vec::new()),
            Action::Start(computation) => {
                self.session.solving = Solving::start(computation, self.session.input().clone());
            }
            Action::Cancel => self.session.solving = Solving::Cancelled,
        }
    }

    fn set_input(&mut self, input: FullInput) {
        self.notice = None;
        self.session.set_input(input);
    }

    fn load(&mut self, input: FullInput) {
        self.set_input(input);
        self.view_mut().rewind();
        self.session.asked_level = 1;
    }

    /// Another list is another run. Other edits keep the place, so that their effect can be seen.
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

    /// Keeps the input for Undo, before `replacement` takes its place.
    fn remember_input(&mut self, replacement: &FullInput) {
        self.session
            .history
            .note(self.session.evaluation.input(), replacement);
    }

    fn undo(&mut self) {
        if let Some(input) = self.session.history.undo(self.session.evaluation.input()) {
            self.edit(input);
        }
    }

    fn use_list(&mut self, xs: &str, level: usize) {
        let input = plain_list(xs);
        self.remember_input(&input);
        self.set_input(input);
        self.session.asked_level = level;
    }

    fn move_by_hand(&mut self, movement: Move) {
        self.session.playback.is_playing = false;
        self.go(movement);
    }

    fn go(&mut self, movement: Move) {
        let Some(controls) = self.controls() else { return };
        let is_allowed = match movement {
            Move::Next | Move::Over => controls.can_go_on,
            Move::Back => controls.can_go_back,
            _ => !self.session.is_asking(),
        };
        if !is_allowed {
            return;
        }
        // A selection or a notice is about the step that it was made on.
        self.session.pin(None);
        self.notice = None;
        if let Move::ToLevel(level) = movement {
            self.session.asked_level = level;
        }
        self.views.get_mut(self.views.shown).go(movement, &mut self.session);
    }

    fn can_go_on(&self) -> bool {
        self.controls().is_some_and(|controls| controls.can_go_on)
    }

    fn toggle_play(&mut self) {
        if self.session.playback.is_playing {
            self.session.playback.is_playing = false;
        } else {
            // At the end, Play starts over.
            self.go(if self.can_go_on() { Move::Next } else { Move::Restart });
            self.session.playback.is_playing = self.can_go_on();
        }
    }

    fn tick(&mut self) {
        if self.session.playback.phase().is_some() {
            self.session.playback.end_phase();
        } else if self.session.playback.is_playing {
            self.go(Move::Next);
        }
        if !self.can_go_on() {
            self.session.playback.is_playing = false;
        }
    }

    fn show_named(&mut self, name: &str) {
        if let Some(id) = self.views.named(name)
            && id != self.views.shown
        {
            self.notice = None;
            self.session.retry();
            self.show(id);
        }
    }

    fn show_editor(&mut self) {
        self.show(ViewId::default());
        self.view_mut().open_editor();
        // The editor's panel may be switched off, or covered by one that is maximised.
        if !self.shows_editor() {
            self.session.panels = PanelChoice::default();
        }
    }

    fn escape(&mut self) {
        self.session.hovered = None;
        if self.notice.is_some() {
            self.notice = None;
        } else if self.session.pinned.is_some() && !self.session.is_asking() {
            self.session.pinned = None;
        } else if self.session.panels.maximised.is_some() {
            self.session.panels.maximised = None;
        } else {
            let has_closed_editor = self.shows_editor() && self.view_mut().close_editor();
            if !has_closed_editor {
                self.session.settings.present = false;
            }
        }
    }

    /// Choosing what is already selected clears the selection.
    fn toggle_pin(&mut self, target: Option<Target>) {
        let is_selected = target == self.session.pinned;
        self.session.pin(if is_selected { None } else { target });
        self.notice = None;
    }

    fn walk(&mut self, id: &str, direction: Direction) {
        // At the edge of the picture the selection stays where it is.
        let target = self.neighbour(id, direction).or(self.session.pinned);
        self.session.pin(target);
    }

    /// Where an arrow key leads in the panel with this id.
    fn neighbour(&self, id: &str, direction: Direction) -> Option<Target> {
        // What the pointer merely rests on is no place to start from.
        let from = self.session.pinned.and(self.session.selection());
        let panel = self.panel(id).ok()?;
        (panel.walk)(from, direction, self.session.shape()?)
    }

    /// Selects the sublist that `query` spells, and goes to its level.
    fn find(&mut self, query: &str) {
        match self.session.find(query) {
            Ok(sublist) if sublist.is_empty() => self.session.pin(None),
            Ok(sublist) => {
                self.move_by_hand(Move::ToLevel(sublist.len()));
                self.session.pin(Some(Target::Sublist(sublist)));
            }
            Err(message) => self.notice = Some(message),
        }
    }

    fn note_progress(&mut self, request: &Rc<Request>, progress: Progress) {
        if self.session.solving.is_waiting_for(request) {
            self.session.solving.set_progress(progress);
        } else if let Some(run) = self.session.evaluation.active_run()
            && request.input() == Some(&run.input)
        {
            run.progress = progress;
        }
    }

    /// Takes in a worker's reply. Only a few replies about Haskell are kept, but those that the
    /// view needs, and those that are `also_needed`, are never dropped.
    pub fn receive(
        &mut self,
        request: Rc<Request>,
        reply: Result<Reply, Fault>,
        also_needed: Vec<Request>,
    ) {
        if self.session.solving.is_waiting_for(&request) {
            self.session.solving.finish(reply);
        } else if request.is_haskell() {
            let mut needed = self.view().needs(&self.session);
            needed.extend(also_needed);
            self.session
                .results
                .keep(Rc::unwrap_or_clone(request), reply, &needed);
        } else {
            self.session.evaluation.receive(&request, reply);
        }
    }
}
