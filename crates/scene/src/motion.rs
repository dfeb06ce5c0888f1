use kurbo::Vec2;

/// How a layer comes or goes while a step is animated. Times are milliseconds at normal speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    pub effect: Effect,
    /// Where the layer starts, relative to where it ends.
    pub offset: Vec2,
    pub delay: f64,
    pub duration: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Appear,
    Vanish,
    /// The layer is visible throughout, and moves to its place.
    Slide,
    /// The layer is hidden until it starts to move, and stays when it arrives.
    Arrive,
    /// The layer is hidden until it starts to move, and vanishes when it arrives.
    Pass,
    /// The layer is visible from the start, and vanishes when it arrives.
    Merge,
}

impl Effect {
    pub fn during(self, delay: f64, duration: f64) -> Motion {
        Motion { effect: self, offset: Vec2::ZERO, delay, duration }
    }
}

impl Motion {
    pub fn starts_unseen(self) -> bool {
        matches!(self.effect, Effect::Appear | Effect::Arrive | Effect::Pass)
    }

    /// Makes the motion start at `offset` from where it ends. The offset is rounded to whole
    /// pixels, so that marks which move almost alike can share a layer.
    pub fn from(self, offset: Vec2) -> Self {
        Self { offset: offset.round(), ..self }
    }
}
