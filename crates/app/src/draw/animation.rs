//! The timing of a step, which all figures keep to. Times are milliseconds at normal speed.
//!
//! Many copies in flight would hide the rule that they follow. So only one tip's copies travel,
//! and the rest then appear in their places.

use sublists_scene::{Effect, Motion, Vec2};

/// The part of a step that is being animated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// Copies travel to where they are needed, as `up` sends them.
    Gather,
    /// `B g` turns each list into a value.
    Combine,
}

impl Phase {
    pub fn millis(self) -> f64 {
        match self {
            Self::Gather => 2100.0,
            Self::Combine => 650.0,
        }
    }
}

/// When copies set off. Until then the old level slides down, to make room for the new.
pub const DEPARTURE: f64 = 400.0;
const FLIGHT: f64 = 900.0;

/// A copy that starts `offset` from its place.
pub fn flight(effect: Effect, offset: Vec2) -> Motion {
    effect.during(DEPARTURE, FLIGHT).from(offset)
}

/// What comes into view as the copies set off.
pub fn with_departure() -> Motion {
    Effect::Appear.during(DEPARTURE - 150.0, 150.0)
}

/// What comes into view once they have landed.
pub fn after_landing() -> Motion {
    Effect::Appear.during(DEPARTURE + FLIGHT, 400.0)
}
