use sublists::Sublist;

/// What an open question, or the answer to one, does to the pictures.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum QuestionState {
    #[default]
    None,
    /// Stepping and pointing are held still, because they would give the answer away.
    Open {
        /// Whether the answer is what the selection is made from.
        hides_ingredients: bool,
        /// The sublists that the student has picked so far.
        chosen: Vec<Sublist>,
    },
    Answered {
        /// The sublists that were wrongly chosen.
        mistaken: Vec<Sublist>,
    },
}
