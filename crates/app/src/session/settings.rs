use strum::{IntoStaticStr, VariantArray};

use crate::link::{Keys, Pair, flag, optional};
use crate::prose::Notation;

const NORMAL_SPEED: u32 = 100;

/// How things are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub notation: Notation,
    /// `None` follows the system.
    pub theme: Option<Theme>,
    /// The speed of animations, as a percentage of normal.
    pub speed: u32,
    pub present: bool,
    pub embed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Theme {
    Light,
    Dark,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            notation: Notation::default(),
            theme: None,
            speed: NORMAL_SPEED,
            present: false,
            embed: false,
        }
    }
}

impl Settings {
    pub fn read(keys: &mut Keys) -> Self {
        let default = Self::default();
        Self {
            notation: keys.variant("names").unwrap_or(default.notation),
            theme: keys.variant("theme"),
            speed: keys.number("speed", 25..=400).unwrap_or(default.speed),
            present: keys.flag("present").unwrap_or(default.present),
            embed: keys.flag("embed").unwrap_or(default.embed),
        }
    }

    pub fn write(self) -> [Pair; 5] {
        [
            optional("names", (self.notation == Notation::Plain).then_some("plain")),
            optional("theme", self.theme.map(<&str>::from)),
            optional("speed", (self.speed != NORMAL_SPEED).then_some(self.speed)),
            flag("present", self.present),
            flag("embed", self.embed),
        ]
    }
}
