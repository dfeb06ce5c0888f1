//! The paper's argument as data, in the paper's own order. Each chapter has a file.

mod bird;
mod bottom_up;
mod cases;
pub(super) mod common;
mod definitions;
mod new_level;
mod shapes;

use super::proof::Proof;

/// A group of proofs, which has one button among the controls of the view.
pub struct Chapter {
    pub title: &'static str,
    /// The sections of the paper that the chapter follows.
    pub sections: &'static str,
    pub proofs: &'static [Proof],
}

pub static CHAPTERS: [Chapter; 6] = [
    Chapter {
        title: "Definitions",
        sections: "sections 2 to 4.1",
        proofs: definitions::PROOFS,
    },
    Chapter {
        title: "A new level",
        sections: "sections 3 and 4.1",
        proofs: new_level::PROOFS,
    },
    Chapter {
        title: "Deriving up",
        sections: "section 4.2",
        proofs: cases::PROOFS,
    },
    Chapter {
        title: "Shapes",
        sections: "section 4.3",
        proofs: shapes::PROOFS,
    },
    Chapter {
        title: "Bottom-up",
        sections: "section 5",
        proofs: bottom_up::PROOFS,
    },
    Chapter {
        title: "Bird’s scheme",
        sections: "section 6",
        proofs: bird::PROOFS,
    },
];

/// The proofs of all the chapters, in order.
pub fn proofs() -> impl Iterator<Item = &'static Proof> {
    CHAPTERS.iter().flat_map(|chapter| chapter.proofs)
}

/// The proof with this id.
///
/// # Panics
///
/// If there is none. The ids are released link keys, and this is never given a user's text.
pub fn proof_named(id: &str) -> &'static Proof {
    proofs().find(|proof| proof.id == id).expect("the id names a proof")
}
