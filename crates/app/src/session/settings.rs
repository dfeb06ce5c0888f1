use strum::{IntoStaticStr, VariantArray};

use crate::link::{Keys, Pair, flag};
use crate::prose::Notation;

/// How things are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub notation: Notation,
    /// `None` follows the system.
    pub theme: Option<Theme>,
    /// As a percentage of normal.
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
        Self::read(&mut Keys::new(""))
    }
}

impl Settings {
    pub fn read(keys: &mut Keys) -> Self {
        Self {
            notation: keys.variant("names").unwrap_or_default(),
            theme: keys.variant("theme"),
            speed: keys.number("speed", 25..=400).unwrap_or(100) as u32,
            present: keys.flag("present").unwrap_or_default(),
            embed: keys.flag("embed").unwrap_or_default(),
        }
    }

    pub fn write(self) -> [Pair; 5] {
        [
            ("names", (self.notation == Notation::Plain).then(|| "plain".into())),
            ("theme", self.theme.map(|theme| <&str>::from(theme).into())),
            ("speed", (self.speed != 100).then(|| self.speed.to_string())),
            flag("present", self.present),
            flag("embed", self.embed),
        ]
    }
}
