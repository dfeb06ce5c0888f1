use kurbo::Vec2;

/// How a layer comes or goes while a step is animated. Times are milliseconds at normal speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    pub effect: Effect,
    /// From the layer's place to where its journey starts.
    pub offset: Vec2,
    pub delay: f64,
    pub duration: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Appear,
    Vanish,
    /// Travels to its place in plain sight.
    Slide,
    /// Is unseen until it sets off, and stays where it lands.
    Arrive,
    /// Is unseen until it sets off, and vanishes where it lands.
    Pass,
    /// Travels in plain sight, and vanishes where it lands.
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

    /// The offset is rounded, so that marks which travel alike share a layer.
    pub fn from(self, offset: Vec2) -> Self {
        Self { offset: offset.round(), ..self }
    }
}
