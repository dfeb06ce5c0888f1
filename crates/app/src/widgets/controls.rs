use super::button::Button;
use crate::action::{Action, Change, Move};
use crate::draw::{Context, Phase};
use crate::link::{Keys, Pair, flag};
use crate::prose::Code;
use crate::session::Session;

/// How a view is stepped.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Controls {
    /// What Next moves by.
    pub unit: &'static str,
    pub can_go_back: bool,
    pub can_go_on: bool,
    /// What a deck does once there is no next step.
    pub after_last_step: Option<Action>,
    /// How long Play rests on a step, at normal speed.
    pub pause_millis: f64,
    /// Its own buttons, beside Next.
    pub buttons: Vec<Button>,
    /// The buttons that choose among its parts, above the panels.
    pub parts: Vec<Button>,
    pub timeline: Option<Timeline>,
    /// The step and the last step, for a slider.
    pub slider: Option<(u64, u64)>,
    /// Whether Next moves by half a level, where it can.
    pub by_half: Option<bool>,
}

/// A button for each level from 1.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Timeline {
    pub caption: &'static str,
    pub levels: usize,
    pub is_half: bool,
    /// The code that makes the first level and each later one, if there is room to show it.
    pub codes: Option<[Code; 2]>,
}

impl Controls {
    /// For a view whose steps count from 0 to `last`.
    pub fn by_step(unit: &'static str, step: u64, last: u64, pause_millis: f64) -> Self {
        let (can_go_back, can_go_on) = (step > 0, step < last);
        Self {
            unit,
            can_go_back,
            can_go_on,
            pause_millis,
            ..Self::default()
        }
    }
}

impl Timeline {
    pub fn new(caption: &'static str, levels: usize) -> Self {
        Self { caption, levels, ..Self::default() }
    }
}

/// The place of a view that steps by level, or by half of one.
#[derive(Clone, Copy, Debug, Default)]
pub struct LevelSteps {
    half: bool,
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
        self.by_half = keys
            .word("by", &["level", "half"])
            .map_or(self.by_half, |index| index == 1);
    }

    pub fn write(self) -> Vec<Pair> {
        vec![flag("half", self.half), ("by", self.by_half.then(|| "half".into()))]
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

    pub fn unit(self, session: &Session) -> &'static str {
        if self.by_half || self.is_half(session) {
            "half"
        } else {
            "level"
        }
    }

    /// A whole step passes through the half, while its copies travel.
    pub fn context<'a>(self, session: &Session, context: Context<'a>) -> Context<'a> {
        Context {
            half: self.is_half(session) || context.phase == Some(Phase::Gather),
            ..context
        }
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
        let (level, half) = (session.level(), self.is_half(session));
        let phases: &[Phase];
        (session.asked_level, self.half, phases) = match movement {
            Move::Next | Move::Over if half => (level, false, &[Phase::Combine][..]),
            Move::Next | Move::Over if self.by_half => (level + 1, true, &[Phase::Gather][..]),
            Move::Next | Move::Over => (level + 1, false, &[Phase::Gather, Phase::Combine][..]),
            Move::Back if self.by_half && !half => (level, true, &[][..]),
            Move::Back => (level - 1, false, &[][..]),
            Move::Restart | Move::ToStep(_) => (1, false, &[][..]),
            Move::End => (session.n(), false, &[][..]),
            Move::ToLevel(level) => (level, false, &[][..]),
        };
        session.playback.animate(phases);
    }
}
