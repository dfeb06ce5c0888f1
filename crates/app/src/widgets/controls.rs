//! What the footer offers for stepping a view.

use super::button::Button;
use crate::action::{Action, Move};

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
    /// The view's own buttons, beside Next.
    pub buttons: Vec<Button>,
    /// The buttons that choose among the view's parts, above the panels.
    pub parts: Vec<Button>,
    pub timeline: Option<Timeline>,
    pub slider: Option<StepPosition>,
    /// Whether Next moves by half a level, in a view where it can.
    pub by_half: Option<bool>,
}

/// A step among others, which count from 0 to `last`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StepPosition {
    pub current: u64,
    pub last: u64,
}

/// A button for each level from 1.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Timeline {
    pub caption: &'static str,
    pub levels: usize,
    /// Whether the level on show is only half made.
    pub is_half: bool,
    /// Whether there is room to label each button with the code that makes its level.
    pub is_spelled_out: bool,
}

impl Controls {
    /// The controls of a view that numbers its steps.
    pub fn by_step(unit: &'static str, steps: StepPosition, pause_millis: f64) -> Self {
        Self {
            unit,
            can_go_back: steps.current > 0,
            can_go_on: steps.current < steps.last,
            pause_millis,
            ..Self::default()
        }
    }
}

impl StepPosition {
    /// Where a move leads. A move to another level stays at the current step.
    pub fn after(self, movement: Move) -> u64 {
        match movement {
            Move::Next | Move::Over => (self.current + 1).min(self.last),
            Move::Back => self.current.saturating_sub(1),
            Move::Restart => 0,
            Move::End => self.last,
            Move::ToLevel(_) => self.current,
            Move::ToStep(step) => step.min(self.last),
        }
    }

    /// The button that skips the calls which the running one leads to.
    pub fn step_over_button(self) -> Button {
        Button::new("Step over", Action::Move(Move::Over)).enabled(self.current < self.last)
    }
}

impl Timeline {
    pub fn new(caption: &'static str, levels: usize) -> Self {
        Self { caption, levels, ..Self::default() }
    }
}
