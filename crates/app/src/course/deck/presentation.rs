//! A deck that is being played.

use std::ops::ControlFlow;
use std::rc::Rc;

use super::file::{self, OwnSlide};
use super::own::OwnDeck;
use super::{paper, short};
use crate::action::Action;
use crate::course::player::{Pace, Player};
use crate::course::side_panel::SidePanel;
use crate::course::slide::Slide;
use crate::link::{self, Keys, Pair, optional, pair};
use crate::session::Drafts;
use crate::state::{Destination, State};
use crate::widgets::{Block, TextStyle};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Deck {
    Short,
    Paper,
    Own(Rc<[OwnSlide]>),
}

impl Deck {
    /// The fragment of a link to its first slide.
    pub fn link(&self) -> String {
        link::write(self.write(0, 0))
    }

    fn slides(&self) -> Rc<[Slide]> {
        match self {
            Self::Short => short::slides().into(),
            Self::Paper => paper::slides().into(),
            Self::Own(slides) => slides.iter().map(OwnSlide::to_slide).collect(),
        }
    }

    fn read(keys: &mut Keys, drafts: &Drafts) -> Option<Self> {
        match keys.word("deck", &["short", "paper", "own"])? {
            0 => Some(Self::Short),
            1 => Some(Self::Paper),
            _ => read_own_slides(keys, drafts).map(Self::Own),
        }
    }

    fn write(&self, index: usize, presses: usize) -> Vec<Pair> {
        let name = match self {
            Self::Short => "short",
            Self::Paper => "paper",
            Self::Own(_) => "own",
        };
        let mut pairs = vec![
            pair("deck", name),
            pair("slide", index + 1),
            optional("presses", (presses > 0).then_some(presses)),
        ];
        if let Self::Own(slides) = self {
            // The slides come after their length, so that a link that was cut short can be told.
            let text = file::write(slides);
            pairs.push(pair("length", text.len()));
            pairs.push(pair("slides", text));
        }
        pairs
    }
}

/// The slides in the link, or else those that this browser keeps.
fn read_own_slides(keys: &mut Keys, drafts: &Drafts) -> Option<Rc<[OwnSlide]>> {
    let text = keys.text("slides");
    keys.check_size("length", text.as_ref().map_or(0, String::len), "slides");
    let slides = match text {
        Some(text) => file::read(&text),
        None => Ok(OwnDeck::stored_slides(drafts)),
    };
    let cause = match slides {
        Ok(slides) if !slides.is_empty() => return Some(slides.into()),
        Ok(_) => "it has no slides".into(),
        Err(cause) => cause,
    };
    keys.faults.push(format!("its deck does not open, as {cause}"));
    None
}

/// What the lecturer does in the panel of a deck.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumDiscriminants)]
#[strum_discriminants(name(DeckActionKind), derive(strum::VariantArray))]
pub enum DeckAction {
    /// Shows the slide with this index. Past the last, the deck ends.
    ShowSlide(usize),
}

#[derive(Clone, Debug)]
pub struct Presentation {
    pub deck: Deck,
    player: Player<SlidePicture>,
}

/// Whether the picture on show is still the slide's own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum SlidePicture {
    #[default]
    AsPlayed,
    /// The lecturer has changed it, so a link must spell it out.
    Changed,
}

impl Presentation {
    /// Shows the slide with this index, if the deck has it.
    pub fn start(deck: Deck, index: usize, state: &mut State) -> Option<Self> {
        let player = Player::new(deck.slides(), index, 0)?;
        player.show(state);
        Some(Self { deck, player })
    }

    pub fn read(keys: &mut Keys, drafts: &Drafts) -> Option<Self> {
        let deck = Deck::read(keys, drafts)?;
        let slides = deck.slides();
        let index = keys.number("slide", 1..=slides.len()).unwrap_or(1) - 1;
        let presses = keys.count("presses").unwrap_or(0);
        let mut player = Player::new(slides, index, presses)?;
        if Slide::is_overridden_by(keys) {
            player.visit = SlidePicture::Changed;
            // The link's own picture has those presses in it already.
            player.set_played(player.presses());
        }
        Some(Self { deck, player })
    }

    pub fn write(&self) -> Vec<Pair> {
        self.deck.write(self.player.index(), self.player.presses())
    }

    pub fn implies_place(&self) -> bool {
        self.player.visit == SlidePicture::AsPlayed
    }

    pub fn index(&self) -> usize {
        self.player.index()
    }

    /// Where the link that this was read from leads.
    pub fn read_destination(&self, keys: &mut Keys) -> Destination {
        self.player.slide().read_destination(keys)
    }

    pub fn apply(&mut self, action: DeckAction, state: &mut State) -> ControlFlow<()> {
        let DeckAction::ShowSlide(index) = action;
        self.player.visit_slide(index, 0, state)
    }

    pub fn page_down(&mut self, state: &mut State) {
        self.player.page_down(state);
    }

    pub fn page_up(&mut self, state: &mut State) {
        self.player.page_up(state);
    }

    pub fn observe(&mut self, action: &Action) {
        if action.changes_the_picture() && !self.player.is_own_step(action) {
            self.player.visit = SlidePicture::Changed;
        }
        self.player.observe(action);
    }

    pub fn follow(&mut self, state: &mut State, pace: Pace) {
        self.player.play_waiting(state, pace);
    }

    pub fn side_panel(&self) -> SidePanel<DeckAction> {
        let slide = self.player.slide();
        let number = self.player.index() + 1;
        let heading = if slide.title.is_empty() {
            format!("Slide {number}")
        } else {
            slide.title.clone()
        };
        let keys = (number == 1).then_some("Page Down plays on, and Page Up goes back.");
        SidePanel {
            name: "Deck",
            progress: format!("Slide {number} of {}", self.player.slide_count()),
            heading,
            blocks: vec![
                Block::Text(TextStyle::Lines, slide.text.clone()),
                Block::group("turns", self.player.turn_buttons(DeckAction::ShowSlide)),
                Block::aside(keys),
            ],
        }
    }
}
