use crate::action::Action;
use crate::link::Keys;
use crate::prose::Prose;
use crate::state::Destination;

/// A picture with a few words, and what Page Down does on it. Decks and the lesson are made of
/// these.
#[derive(Clone, Debug)]
pub struct Slide {
    pub title: String,
    pub text: Prose,
    pub destination: Destination,
    /// What was wrong with the link that the destination was read from.
    pub link_faults: Vec<String>,
    /// How often Page Down steps before it goes on. It goes on sooner if the view runs out.
    pub steps: usize,
    /// What one more Page Down does after those steps.
    pub last_press: Option<Action>,
}

impl Slide {
    pub fn new(title: &str, text: impl Into<Prose>, destination: Destination) -> Self {
        Self {
            title: title.into(),
            text: text.into(),
            destination,
            link_faults: Vec::new(),
            steps: 0,
            last_press: None,
        }
    }

    pub fn steps(self, steps: usize) -> Self {
        Self { steps, ..self }
    }

    pub fn last_press(self, action: impl Into<Action>) -> Self {
        Self { last_press: Some(action.into()), ..self }
    }

    /// How often Page Down acts within it, at most.
    pub fn presses(&self) -> usize {
        if self.last_press.is_some() {
            self.steps + 1
        } else {
            self.steps
        }
    }

    /// Whether a link to a slide has a whole picture of its own, as one that the page wrote has.
    pub fn is_overridden_by(keys: &Keys) -> bool {
        keys.has("view")
    }

    /// Where a link to this slide leads.
    pub fn read_destination(&self, keys: &mut Keys) -> Destination {
        if Self::is_overridden_by(keys) {
            return Destination::read(keys);
        }
        let mut destination = self.destination.clone();
        keys.faults.extend_from_slice(&self.link_faults);
        destination.amend(keys);
        destination
    }
}
