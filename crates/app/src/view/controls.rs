use super::block::Button;
use crate::prose::Code;

/// How a view is stepped.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Controls {
    /// What Next moves by.
    pub unit: &'static str,
    pub can_go_back: bool,
    pub can_go_on: bool,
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
        Self {
            unit,
            can_go_back: step > 0,
            can_go_on: step < last,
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
