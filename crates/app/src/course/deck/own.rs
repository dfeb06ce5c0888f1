//! The deck that a lecturer builds.

use std::rc::Rc;

use super::file::{self, MAX_STEPS};
use crate::session::Drafts;

/// The name of its draft.
const KEPT: &str = "deck";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OwnSlide {
    pub title: String,
    pub text: String,
    pub link: String,
    pub steps: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DeckEdit {
    Add(OwnSlide),
    Change(usize, OwnSlide),
    /// Exchanges this slide with the next.
    Swap(usize),
    Delete(usize),
    /// Takes the deck in this text in place of the user's.
    Open(String),
    Undo,
}

#[derive(Clone, Debug, Default)]
pub struct OwnDeck {
    pub slides: Rc<[OwnSlide]>,
    removals: Vec<Removal>,
    /// Why the last edit was refused.
    pub refusal: Option<String>,
}

/// What a deletion or an opening took away.
#[derive(Clone, Debug)]
struct Removal {
    place: usize,
    removed: Rc<[OwnSlide]>,
    /// What was put there instead.
    placed: Rc<[OwnSlide]>,
}

impl OwnDeck {
    pub fn new(drafts: &Drafts) -> Self {
        Self {
            slides: Self::kept(drafts).into(),
            ..Self::default()
        }
    }

    pub(super) fn kept(drafts: &Drafts) -> Vec<OwnSlide> {
        file::read(drafts.get(KEPT)).unwrap_or_default()
    }

    pub fn as_file(slides: &[OwnSlide]) -> String {
        file::write(slides)
    }

    pub fn can_undo(&self) -> bool {
        !self.removals.is_empty()
    }

    pub fn edit(&mut self, edit: DeckEdit, drafts: &mut Drafts) {
        let mut edited = self.clone();
        let outcome = edited.apply(edit).and_then(|()| {
            let text = file::write(&edited.slides);
            file::check_size(edited.slides.len(), text.len()).map(|()| text)
        });
        match outcome {
            Ok(text) => {
                drafts.set(KEPT, &text);
                *self = Self { refusal: None, ..edited };
            }
            Err(cause) => self.refusal = Some(format!("Your deck is unchanged, as {cause}.")),
        }
    }

    fn apply(&mut self, edit: DeckEdit) -> Result<(), String> {
        let mut slides = self.slides.to_vec();
        match edit {
            DeckEdit::Add(slide) => slides.push(slide),
            DeckEdit::Change(index, slide) if index < slides.len() => {
                slides[index] = OwnSlide { steps: slide.steps.min(MAX_STEPS), ..slide };
            }
            DeckEdit::Swap(index) if index + 1 < slides.len() => slides.swap(index, index + 1),
            DeckEdit::Delete(index) if index < slides.len() => {
                let removed = [slides.remove(index)].into();
                self.removals
                    .push(Removal { place: index, removed, placed: Rc::default() });
            }
            DeckEdit::Open(text) => {
                slides = file::read(&text)
                    .map_err(|cause| format!("the other does not open: {cause}"))?;
                self.removals.push(Removal {
                    place: 0,
                    removed: self.slides.clone(),
                    placed: slides.clone().into(),
                });
            }
            // Whatever has been written since stays.
            DeckEdit::Undo => {
                if let Some(Removal { place, removed, placed }) = self.removals.pop() {
                    let place = place.min(slides.len());
                    slides.splice(place..place, removed.iter().cloned());
                    let after = slides.split_off(place + removed.len());
                    slides.extend(after.into_iter().filter(|slide| !placed.contains(slide)));
                }
            }
            _ => {}
        }
        self.slides = slides.into();
        Ok(())
    }
}
