//! Stepping by level, which several views do.

use super::controls::{Controls, Timeline};
use crate::action::{Change, Move};
use crate::draw::{Context, Phase};
use crate::link::{Keys, Pair, flag, optional};
use crate::session::Session;

/// The place of a view that steps by level, or by half of one. The session holds the level itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct LevelSteps {
    /// A link can ask for this on level 1, which has no halves; see [`LevelSteps::is_half`].
    half: bool,
    /// Whether Next moves by half a level.
    pub by_half: bool,
}

impl LevelSteps {
    /// The name of the switch that makes Next move by half a level.
    pub const BY_HALF: &str = "by half";

    /// A run whose Next moves by half a level.
    pub fn by_halves() -> Self {
        Self { half: false, by_half: true }
    }

    pub fn change(&mut self, change: Change) {
        if let Change::Switch(Self::BY_HALF, is_on) = change {
            self.by_half = is_on;
        }
    }

    pub fn read(&mut self, keys: &mut Keys) {
        self.half = keys.flag("half").unwrap_or(self.half);
        if let Some(index) = keys.word("by", &["level", "half"]) {
            self.by_half = index == 1;
        }
    }

    pub fn write(self) -> Vec<Pair> {
        vec![flag("half", self.half), optional("by", self.by_half.then_some("half"))]
    }

    pub fn rewind(&mut self) {
        self.half = false;
    }

    /// Whether the run has stopped between `up` and `B g`.
    pub fn is_half(self, session: &Session) -> bool {
        self.half && session.level() > 1
    }

    pub fn is_finished(self, session: &Session) -> bool {
        session.level() == session.n() && !self.is_half(session)
    }

    /// What the next press of Next moves by.
    pub fn unit(self, session: &Session) -> &'static str {
        if self.by_half || self.is_half(session) {
            "half"
        } else {
            "level"
        }
    }

    /// Tells figures whether to draw the lists. A whole step shows them too, while its copies move.
    pub fn context<'a>(self, session: &Session, context: Context<'a>) -> Context<'a> {
        let half = self.is_half(session) || context.phase == Some(Phase::Gather);
        Context { half, ..context }
    }

    pub fn controls(self, session: &Session) -> Controls {
        let timeline = Timeline::new("Level", session.n());
        Controls {
            unit: self.unit(session),
            can_go_back: session.level() > 1,
            can_go_on: session.n() > 0 && !self.is_finished(session),
            pause_millis: 1200.0,
            timeline: Some(Timeline { is_half: self.is_half(session), ..timeline }),
            by_half: Some(self.by_half),
            ..Controls::default()
        }
    }

    pub fn go(&mut self, movement: Move, session: &mut Session) {
        let level = session.level();
        let was_half = self.is_half(session);
        // Most moves end on a whole level, and only a move forwards is animated.
        self.half = false;
        let mut phases: &[Phase] = &[];
        session.asked_level = match movement {
            Move::Next | Move::Over if was_half => {
                phases = &[Phase::Combine];
                level
            }
            Move::Next | Move::Over if self.by_half => {
                self.half = true;
                phases = &[Phase::Gather];
                level + 1
            }
            Move::Next | Move::Over => {
                phases = &[Phase::Gather, Phase::Combine];
                level + 1
            }
            Move::Back if self.by_half && !was_half => {
                self.half = true;
                level
            }
            Move::Back => level - 1,
            Move::Restart | Move::ToStep(_) => 1,
            Move::End => session.n(),
            Move::ToLevel(level) => level,
        };
        session.playback.animate(phases);
    }
}
