//! What a question asks, apart from its wording.

use strum::{EnumString, IntoStaticStr, VariantArray};
use sublists::{Shape, Sublist};
use sublists_haskell::Exercise;

/// A kind of question. The names are in links and results, and topics take turns in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Topic {
    Ingredients,
    Clause,
    Spine,
    Value,
    Place,
    Shape,
    Cost,
    Line,
    Problem,
    Exercise,
}

impl Topic {
    pub const ALL: &[Self] = Self::VARIANTS;

    /// Its name in links and results.
    pub fn id(self) -> &'static str {
        self.into()
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Ingredients => "The tips that make a sublist",
            Self::Clause => "The clause that matches",
            Self::Spine => "The next spine",
            Self::Value => "What g gives",
            Self::Place => "A tip’s place in its tree",
            Self::Shape => "Shapes",
            Self::Cost => "The cost of top-down",
            Self::Line => "The next line of a derivation",
            Self::Problem => "A real problem’s value",
            Self::Exercise => "Written exercises",
        }
    }
}

/// What one question asks about its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// The tips that `up` gathers for this tip of this level.
    Ingredients {
        level: Shape,
        tip: Sublist,
    },
    /// The clause that matches this subtree of this level.
    Clause {
        level: Shape,
        subtree: Shape,
    },
    /// The spine of this level, given that of the level below.
    Spine(Shape),
    /// The value of this sublist.
    Value(Sublist),
    /// The sublist at the end of the path that leads to this tip of this level.
    Place {
        level: Shape,
        tip: Sublist,
    },
    /// The shape of a part of this tree.
    Shape {
        tree: Shape,
        part: TreePart,
    },
    /// How often top-down calls `h` on this sublist, or else how often it calls `g`.
    Cost(Option<Sublist>),
    /// The line that follows this one in the proof with this id.
    Line {
        proof: &'static str,
        line: usize,
    },
    /// The least total time of this group of cooks.
    Problem(Sublist),
    Exercise(Exercise),
}

impl Subject {
    pub fn topic(self) -> Topic {
        match self {
            Self::Ingredients { .. } => Topic::Ingredients,
            Self::Clause { .. } => Topic::Clause,
            Self::Spine(_) => Topic::Spine,
            Self::Value(_) => Topic::Value,
            Self::Place { .. } => Topic::Place,
            Self::Shape { .. } => Topic::Shape,
            Self::Cost(_) => Topic::Cost,
            Self::Line { .. } => Topic::Line,
            Self::Problem(_) => Topic::Problem,
            Self::Exercise(_) => Topic::Exercise,
        }
    }
}

/// A part of a tree `N t u`, or what `up` makes of that part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreePart {
    T,
    U,
    UpT,
    UpU,
}

impl TreePart {
    pub fn code(self) -> &'static str {
        match self {
            Self::T => "t",
            Self::U => "u",
            Self::UpT => "up t",
            Self::UpU => "up u",
        }
    }

    /// Its shape, if `tree` has such a part.
    pub fn shape_in(self, tree: Shape) -> Option<Shape> {
        let (t, u) = tree.split()?;
        match self {
            Self::T => Some(t),
            Self::U => Some(u),
            Self::UpT => t.up(),
            Self::UpU => u.up(),
        }
    }
}
