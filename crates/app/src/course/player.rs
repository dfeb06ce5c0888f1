//! Playing slides with a clicker.

use std::ops::ControlFlow;
use std::rc::Rc;

use itertools::{Itertools, chain};

use super::slide::Slide;
use crate::action::{Action, Move};
use crate::link;
use crate::session::Evaluation;
use crate::state::State;
use crate::widgets::Button;

/// A slide among others, and how far it has been played. Any two counts of presses make sense
/// together, so there is no wrong state.
#[derive(Clone, Debug)]
pub struct Player<Visit> {
    slides: Rc<[Slide]>,
    /// Always the index of a slide.
    index: usize,
    /// How many presses of Page Down have taken effect on this slide.
    played: usize,
    /// How many more have been made, and wait for the slide's input to be read.
    waiting: usize,
    /// What the course knows about this visit to the slide. Each visit starts from the default.
    pub visit: Visit,
}

/// Whether the steps that presses take are shown moving.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    Animated,
    Instant,
}

impl<Visit: Default> Player<Visit> {
    /// A player that has yet to make so many `presses`, or `None` if there is no such slide.
    pub fn new(slides: Rc<[Slide]>, index: usize, presses: usize) -> Option<Self> {
        let waiting = presses.min(slides.get(index)?.presses());
        Some(Self {
            slides,
            index,
            played: 0,
            waiting,
            visit: Visit::default(),
        })
    }

    pub fn slide(&self) -> &Slide {
        &self.slides[self.index]
    }

    pub fn index(&self) -> usize {
        self.index
    }

    pub fn slide_count(&self) -> usize {
        self.slides.len()
    }

    /// How often Page Down has been pressed on this slide.
    pub fn presses(&self) -> usize {
        self.played + self.waiting
    }

    /// Says that the picture already shows so many presses, and that no more are to come.
    pub fn set_played(&mut self, presses: usize) {
        self.played = presses;
        self.waiting = 0;
    }

    /// Takes the page to the start of the slide.
    pub fn show(&self, state: &mut State) {
        let slide = self.slide();
        state.go_to(slide.destination.clone());
        let faults = chain!(slide.link_faults.iter().cloned(), state.level_fault()).collect_vec();
        state.notice = link::notice(&faults);
    }

    /// Begins a visit to a slide, and breaks if there is no such slide.
    pub fn visit_slide(
        &mut self,
        index: usize,
        presses: usize,
        state: &mut State,
    ) -> ControlFlow<()> {
        let Some(player) = Self::new(self.slides.clone(), index, presses) else {
            return ControlFlow::Break(());
        };
        *self = player;
        self.show(state);
        ControlFlow::Continue(())
    }

    /// Plays on within the slide, and once it has no use for a press, goes to the next.
    pub fn page_down(&mut self, state: &mut State) {
        let has_use = self.presses() < self.slide().presses()
            && (is_waiting_for_input(state) || self.next_action(state).is_some());
        if has_use {
            self.waiting += 1;
        } else {
            self.next_slide(state);
        }
    }

    /// A clicker stays on the last slide, so that a press too many does no harm.
    pub fn next_slide(&mut self, state: &mut State) {
        _ = self.visit_slide(self.index + 1, 0, state);
    }

    /// Going back is playing a slide again, one press short.
    pub fn page_up(&mut self, state: &mut State) {
        if let Some(presses) = self.presses().checked_sub(1) {
            _ = self.visit_slide(self.index, presses, state);
        } else if let Some(index) = self.index.checked_sub(1) {
            _ = self.visit_slide(index, self.slides[index].presses(), state);
        }
    }

    /// Whether an action is the very step that Page Down would have taken.
    pub fn is_own_step(&self, action: &Action) -> bool {
        *action == Action::Move(Move::Next) && self.presses() < self.slide().steps
    }

    /// Keeps count of the steps that the user takes by other means than Page Down.
    pub fn observe(&mut self, action: &Action) {
        let presses = self.presses();
        match action {
            _ if self.is_own_step(action) => self.set_played(presses + 1),
            Action::Move(Move::Back) => self.set_played(presses.saturating_sub(1)),
            Action::Move(Move::Restart) => self.set_played(0),
            // Presses that are still waiting were meant for the picture as it was.
            _ if action.changes_the_picture() => self.set_played(presses),
            _ => {}
        }
    }

    /// Makes the presses that are waiting. Those that the view has no use for are forgotten.
    pub fn play_waiting(&mut self, state: &mut State, pace: Pace) {
        while self.waiting > 0 && !is_waiting_for_input(state) {
            let Some(action) = self.next_action(state) else {
                self.waiting = 0;
                return;
            };
            self.waiting -= 1;
            self.played += 1;
            state.apply(action);
            if pace == Pace::Instant {
                state.session.playback.skip_animation();
            }
        }
    }

    /// What the first press that has yet to take effect does, if the view allows it.
    fn next_action(&self, state: &State) -> Option<Action> {
        let slide = self.slide();
        if self.played < slide.steps {
            let controls = state.controls()?;
            if controls.can_go_on {
                Some(Action::Move(Move::Next))
            } else {
                controls.after_last_step
            }
        } else if self.played == slide.steps {
            slide.last_press.clone()
        } else {
            None
        }
    }

    /// The buttons to the slide before and to the one after, whose index may be past the last.
    pub fn turn_buttons<A>(&self, show: fn(usize) -> A) -> [Button<A>; 2] {
        let next = self.index + 1;
        let label = if next == self.slides.len() {
            "Finish"
        } else {
            "Continue"
        };
        [
            Button::new("Previous", show(self.index.saturating_sub(1))).enabled(self.index > 0),
            Button::new(label, show(next)),
        ]
    }
}

/// Whether a step would be taken in the picture of an earlier input.
fn is_waiting_for_input(state: &State) -> bool {
    let is_being_read = matches!(state.session.evaluation, Evaluation::BeingRead { .. });
    is_being_read && state.session.own_run().is_none() && state.draws_run()
}
