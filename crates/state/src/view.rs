use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum View {
    #[default]
    Levels,
    Up,
    TopDown,
    Laws,
    Relatives,
    Solve,
}

impl View {
    pub const ALL: [Self; 6] =
        [Self::Levels, Self::Up, Self::TopDown, Self::Laws, Self::Relatives, Self::Solve];

    /// Its name in links.
    pub fn id(self) -> &'static str {
        ["levels", "up", "topdown", "laws", "relatives", "solve"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Levels", "Inside up", "Top-down", "Laws", "Relatives", "Solve"][self as usize]
    }

    /// Whether a step in it is a level, rather than a clause, a call or a law.
    pub fn steps_by_level(self) -> bool {
        matches!(self, Self::Levels | Self::Relatives)
    }
}

/// The parts of [`View::Relatives`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Relative {
    #[default]
    Cons,
    Segments,
    Nexus,
}

impl Relative {
    pub const ALL: [Self; 3] = [Self::Cons, Self::Segments, Self::Nexus];

    pub fn id(self) -> &'static str {
        ["cons", "segments", "nexus"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Cons version", "Segments", "Nexus"][self as usize]
    }
}
