//! The deck that a lecturer builds.

use std::rc::Rc;

use super::file::{self, MAX_STEPS, OwnSlide};
use crate::session::Drafts;

#[derive(Clone, Debug, PartialEq, Eq, strum::EnumDiscriminants)]
#[strum_discriminants(name(DeckEditKind), derive(strum::VariantArray))]
pub enum DeckEdit {
    Add(OwnSlide),
    Change(usize, OwnSlide),
    /// Exchanges the slide at this index with the next.
    Swap(usize),
    Delete(usize),
    /// Takes the deck in this file's text in place of the user's.
    Open(String),
    /// Takes these slides in place of the user's.
    Replace(Rc<[OwnSlide]>),
    /// Brings back the slides that were last deleted or replaced.
    Undo,
}

#[derive(Clone, Debug, Default)]
pub struct OwnDeck {
    pub slides: Rc<[OwnSlide]>,
    /// The latest is last.
    removals: Vec<Removal>,
    /// Why the last edit was refused.
    pub refusal: Option<String>,
}

/// What a deletion or a replacement took away.
#[derive(Clone, Debug)]
struct Removal {
    /// The index of the first slide that was removed.
    index: usize,
    removed: Rc<[OwnSlide]>,
    /// What was put there instead.
    inserted: Rc<[OwnSlide]>,
}

impl OwnDeck {
    pub const STORAGE_NAME: &str = "deck";

    pub fn new(drafts: &Drafts) -> Self {
        Self {
            slides: Self::stored_slides(drafts).into(),
            ..Self::default()
        }
    }

    pub(super) fn stored_slides(drafts: &Drafts) -> Vec<OwnSlide> {
        file::read(drafts.get(Self::STORAGE_NAME)).unwrap_or_default()
    }

    /// The text of its file.
    pub fn file(&self) -> String {
        file::write(&self.slides)
    }

    pub fn can_undo(&self) -> bool {
        !self.removals.is_empty()
    }

    /// Makes the edit and stores the deck, or else leaves all as it was and says why.
    pub fn edit(&mut self, edit: DeckEdit, drafts: &mut Drafts) {
        let mut edited = Self { refusal: None, ..self.clone() };
        match edited.apply(edit).and_then(|()| edited.store(drafts)) {
            Ok(()) => *self = edited,
            Err(cause) => self.refusal = Some(format!("Your deck is unchanged, as {cause}.")),
        }
    }

    fn store(&self, drafts: &mut Drafts) -> Result<(), String> {
        let text = self.file();
        file::check_size(self.slides.len(), text.len())?;
        drafts.set(Self::STORAGE_NAME, &text);
        Ok(())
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
                    .push(Removal { index, removed, inserted: Rc::default() });
            }
            // The slide has gone since its button was drawn.
            DeckEdit::Change(..) | DeckEdit::Swap(_) | DeckEdit::Delete(_) => {}
            DeckEdit::Open(text) => {
                let opened = file::read(&text)
                    .map_err(|cause| format!("the other does not open: {cause}"))?;
                return self.apply(DeckEdit::Replace(opened.into()));
            }
            DeckEdit::Replace(inserted) => {
                slides = inserted.to_vec();
                self.removals
                    .push(Removal { index: 0, removed: self.slides.clone(), inserted });
            }
            DeckEdit::Undo => {
                if let Some(removal) = self.removals.pop() {
                    removal.undo(&mut slides);
                }
            }
        }
        self.slides = slides.into();
        Ok(())
    }
}

impl Removal {
    /// Puts the removed slides back. An inserted slide goes, unless it has been edited since.
    fn undo(self, slides: &mut Vec<OwnSlide>) {
        let mut later = slides.split_off(self.index.min(slides.len()));
        later.retain(|slide| !self.inserted.contains(slide));
        slides.extend_from_slice(&self.removed);
        slides.append(&mut later);
    }
}
