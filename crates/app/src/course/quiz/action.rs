/// What a student does in the panel of a quiz.
#[derive(Clone, Debug, PartialEq, Eq, strum::EnumDiscriminants)]
#[strum_discriminants(name(QuizActionKind), derive(strum::VariantArray))]
pub enum QuizAction {
    /// The panel's one field now holds this text. That is an answer, or at the end a name.
    Type(String),
    /// Hands in what has been typed or pointed at.
    HandIn,
    /// Hands in the choice with this index.
    Choose(usize),
    /// Gives up on the open question.
    Skip,
    /// Goes on to the next question, or to the marks once all are answered.
    Next,
    /// Goes back to the question with this index, to see its answer explained.
    Review(usize),
    /// Forgets the answers and the name, for the next student at this browser.
    Clear,
    /// Asks the worker again for the marks, after it failed.
    Retry,
}
