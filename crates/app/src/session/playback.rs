use crate::draw::Phase;

/// What moves by itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Playback {
    pub is_playing: bool,
    pub reduces_motion: bool,
    /// What is left of the step's animation.
    phases: &'static [Phase],
    /// How many phases have begun, so that each sets the clock anew.
    pub serial: u32,
}

impl Playback {
    pub fn phase(&self) -> Option<Phase> {
        self.phases.first().copied()
    }

    /// Begins these phases, in place of whatever was being animated.
    pub fn animate(&mut self, phases: &'static [Phase]) {
        self.phases = if self.reduces_motion { &[] } else { phases };
        self.serial = self.serial.wrapping_add(1);
    }

    /// Goes straight to the end of the step.
    pub fn skip_animation(&mut self) {
        self.animate(&[]);
    }

    pub fn end_phase(&mut self) {
        self.animate(self.phases.get(1..).unwrap_or_default());
    }
}
