//! Moving through a view. Going back shows an earlier state; nothing is undone.

use sublists_figures::Beat;
use sublists_figures::views::call_tree::{self, Call};
use sublists_figures::views::inside_up::Trace;
use sublists_figures::views::laws::Law;

use crate::{State, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Next,
    Back,
    /// Forwards, past what the running call leads to.
    Over,
    Restart,
    End,
    ToLevel(usize),
    ToStep(u64),
}

impl State {
    pub fn traced(&self) -> Option<&Trace> {
        self.trace.as_ref().map(|(_, trace)| &**trace)
    }

    pub fn law(&self) -> Law {
        Law::ALL[(self.place.step as usize).min(Law::ALL.len() - 1)]
    }

    /// The latest call that top-down has made.
    pub fn call(&self) -> Call {
        let root = Call::root(self.n());
        root.path_to(self.step()).pop().unwrap_or(root)
    }

    /// In a view that does not step by level.
    pub fn last_step(&self) -> u64 {
        match self.place.view {
            View::Up => self.traced().map_or(0, |trace| trace.moments.len() as u64 - 1),
            View::TopDown if self.n() <= call_tree::MAX_LEN => call_tree::calls(self.n()) - 1,
            View::Laws => Law::ALL.len() as u64 - 1,
            _ => 0,
        }
    }

    pub fn can_go_back(&self) -> bool {
        !self.is_asking()
            && if self.place.view.steps_by_level() { self.level() > 1 } else { self.step() > 0 }
    }

    pub fn can_go_on(&self) -> bool {
        let by_level = self.place.view.steps_by_level();
        !self.is_asking()
            && if by_level {
                self.n() > 0 && !self.is_finished()
            } else {
                self.step() < self.last_step()
            }
    }

    pub(crate) fn make(&mut self, movement: Move) {
        let possible = match movement {
            Move::Next | Move::Over => self.can_go_on(),
            Move::Back => self.can_go_back(),
            _ => !self.is_asking(),
        };
        if possible {
            self.clear_marks();
            if self.place.view.steps_by_level() {
                self.move_by_level(movement);
            } else {
                self.move_by_step(movement);
            }
        }
    }

    fn move_by_level(&mut self, movement: Move) {
        let (level, half, by_half) = (self.level(), self.half(), self.place.by_half);
        let (level, half, beat) = match movement {
            Move::Next | Move::Over if half => (level, false, Some(Beat::Combine)),
            Move::Next | Move::Over => (level + 1, by_half, Some(Beat::Gather)),
            Move::Back if by_half && !half => (level, true, None),
            Move::Back => (level - 1, false, None),
            Move::Restart | Move::ToStep(_) => (1, false, None),
            Move::End => (self.n(), false, None),
            Move::ToLevel(level) => (level, false, None),
        };
        (self.place.level, self.place.half) = (level, half);
        self.animate(beat);
    }

    fn move_by_step(&mut self, movement: Move) {
        let (step, view) = (self.step(), self.place.view);
        self.place.step = match movement {
            Move::Next => step + 1,
            Move::Back => step - 1,
            Move::Over => match self.traced() {
                Some(trace) => trace.step_over(step as usize) as u64,
                None if view == View::TopDown => self.call().end(),
                None => step + 1,
            },
            Move::Restart => 0,
            Move::End => self.last_step(),
            Move::ToStep(step) => step,
            Move::ToLevel(level) => {
                self.place.level = level;
                if view == View::Up { 0 } else { step }
            }
        };
        self.place.merged = false;
        let travels = view == View::Up || view == View::Laws && self.law() == Law::OnLists;
        self.animate((travels && movement == Move::Next).then_some(Beat::Gather));
    }

    pub(crate) fn animate(&mut self, beat: Option<Beat>) {
        self.beat = beat.filter(|_| !self.reduced_motion);
        self.take = self.take.wrapping_add(1);
    }

    /// No highlight outlives the step it was made on.
    fn clear_marks(&mut self) {
        (self.place.pinned, self.hovered, self.notice) = (None, None, None);
        if let Some(practice) = &mut self.practice {
            practice.mistaken.clear();
        }
    }

    /// Leaves nothing moving or marked.
    pub(crate) fn stop(&mut self) {
        self.clear_marks();
        self.playing = false;
        self.animate(None);
    }

    pub(crate) fn toggle_merged(&mut self) {
        self.stop();
        self.place.merged ^= true;
        self.animate(self.place.merged.then_some(Beat::Gather));
    }

    pub(crate) fn toggle_play(&mut self) {
        self.playing ^= true;
        if self.playing {
            self.make(if self.can_go_on() { Move::Next } else { Move::Restart });
            self.playing = self.can_go_on();
        }
    }

    /// In how many milliseconds the page should send [`Action::Tick`](crate::Action::Tick).
    pub fn next_tick(&self) -> Option<f64> {
        let pause = match self.place.view {
            View::TopDown => 450.0,
            View::Laws => 6000.0,
            _ => 1200.0,
        };
        let millis = self.beat.map(Beat::millis).or(self.playing.then_some(pause))?;
        Some(millis * 100.0 / f64::from(self.settings.speed))
    }

    pub(crate) fn tick(&mut self) {
        match self.beat {
            Some(Beat::Gather) if self.place.view.steps_by_level() && !self.half() => {
                self.animate(Some(Beat::Combine));
            }
            Some(_) => self.beat = None,
            None if self.playing => self.make(Move::Next),
            None => {}
        }
        self.playing &= self.can_go_on();
    }
}
