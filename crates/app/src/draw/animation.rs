//! The timing of a step, which all figures keep to. Times are milliseconds at normal speed.
//!
//! Many copies in flight would hide the rule that they follow. So only one tip's copies travel,
//! and the rest then appear in their places.

use sublists_scene::{Effect, Motion, Vec2};

/// When copies set off. Until then the old level slides down, to make room for the new.
pub const DEPARTURE: f64 = 400.0;
/// How long a copy travels.
const FLIGHT: f64 = 900.0;

/// The part of a step that is being animated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// Copies travel to where they are needed, as `up` sends them.
    Gather,
    /// `B g` turns each list into a value.
    Combine,
}

impl Phase {
    /// How long the phase lasts.
    pub fn millis(self) -> f64 {
        match self {
            Self::Gather => 2100.0,
            Self::Combine => 650.0,
        }
    }
}

/// The motion of a copy that starts `offset` away from its place.
pub fn flight(effect: Effect, offset: Vec2) -> Motion {
    effect.during(DEPARTURE, FLIGHT).from(offset)
}

/// The motion of marks that have just come into view when the copies set off.
pub fn with_departure() -> Motion {
    let duration = 150.0;
    Effect::Appear.during(DEPARTURE - duration, duration)
}

/// The motion of marks that come into view once the copies have landed.
pub fn after_landing() -> Motion {
    Effect::Appear.during(DEPARTURE + FLIGHT, 400.0)
}
