//! A place in a deck, and the panel that shows it.

use std::rc::Rc;

use itertools::chain;

use super::{Deck, LESSON_STEPS, OwnDeck, Slide, file};
use crate::action::{Action, Move};
use crate::course::SidePanel;
use crate::link::{Keys, Pair, pair};
use crate::prose::prose;
use crate::session::{Drafts, Session};
use crate::views::Views;
use crate::widgets::ButtonStyle::{Plain, Primary};
use crate::widgets::{Block, Button, Controls, TextStyle};

#[derive(Clone, Debug)]
pub struct Player {
    pub deck: Deck,
    /// Never empty.
    slides: Rc<[Slide]>,
    pub index: usize,
    /// How often Page Down has been pressed on this slide.
    pub presses: usize,
    /// How many of those have taken effect. The others wait for the slide's input to be read.
    performed: usize,
    /// Whether the slide's task has been carried out.
    pub is_done: bool,
    /// Whether the user has changed the picture, so that a link must spell it out.
    has_strayed: bool,
}

impl Player {
    /// `None` if the deck has no such slide.
    pub fn new(deck: Deck, index: usize, presses: usize) -> Option<Self> {
        let slides: Rc<[Slide]> = deck.slides().into();
        let presses = presses.min(slides.get(index)?.presses());
        Some(Self {
            deck,
            slides,
            index,
            presses,
            performed: 0,
            is_done: false,
            has_strayed: false,
        })
    }

    pub fn slide(&self) -> &Slide {
        &self.slides[self.index]
    }

    pub fn is_last(&self) -> bool {
        self.index + 1 == self.slides.len()
    }

    pub fn read(keys: &mut Keys, drafts: &Drafts) -> Option<Self> {
        let lesson = keys.number("lesson", 1..=LESSON_STEPS as u64);
        let deck = match keys.word("deck", &["short", "paper", "own"]) {
            Some(0) => Deck::Short,
            Some(1) => Deck::Paper,
            Some(_) => own_deck(keys, drafts)?,
            None => return Self::new(Deck::Lesson, lesson? as usize - 1, 0),
        };
        let index = keys.number("slide", 1..=deck.slides().len() as u64).unwrap_or(1) as usize - 1;
        let presses = keys.number("presses", 0..=u32::MAX).unwrap_or(0) as usize;
        let player = Self::new(deck, index, presses)?;
        // A link that names a view has the whole state, with those presses in it.
        Some(if keys.has("view") {
            Self {
                performed: player.presses,
                has_strayed: true,
                ..player
            }
        } else {
            player
        })
    }

    pub fn write(&self) -> Vec<Pair> {
        let (name, text) = match &self.deck {
            Deck::Lesson => return vec![pair("lesson", self.index + 1)],
            Deck::Short => ("short", None),
            Deck::Paper => ("paper", None),
            Deck::Own(slides) => ("own", Some(file::write(slides))),
        };
        vec![
            pair("deck", name),
            pair("slide", self.index + 1),
            ("presses", (self.presses > 0).then(|| self.presses.to_string())),
            ("length", text.as_ref().map(|text| text.len().to_string())),
            ("slides", text),
        ]
    }

    pub fn implies_place(&self) -> bool {
        self.deck != Deck::Lesson && !self.has_strayed
    }

    /// Keeps count of what the user does by other means than Page Down.
    pub fn note(&mut self, action: &Action) {
        let steps = self.slide().steps;
        self.presses = match action {
            Action::Move(Move::Next) if self.presses < steps => self.presses + 1,
            _ if !action.changes_the_picture() => return,
            _ => {
                self.has_strayed = true;
                match action {
                    Action::Move(Move::Back) => self.presses.saturating_sub(1),
                    Action::Move(Move::Restart) => 0,
                    _ => self.presses,
                }
            }
        };
        self.performed = self.presses;
    }

    /// What the next press that has yet to take effect does, if the view allows it.
    pub fn next_action(&self, controls: Option<Controls>) -> Option<Action> {
        match self.performed.checked_sub(self.slide().steps) {
            None => controls.and_then(|it| {
                if it.can_go_on {
                    Some(Action::Move(Move::Next))
                } else {
                    it.after_last_step
                }
            }),
            Some(0) => self.slide().task.as_ref()?.action.clone(),
            Some(_) => None,
        }
    }

    /// The action of a press that is waiting. Presses that the view has no use for are forgotten.
    pub fn take_waiting(&mut self, controls: Option<Controls>) -> Option<Action> {
        let action = self.next_action(controls).filter(|_| self.performed < self.presses);
        self.performed += usize::from(action.is_some());
        self.presses = if action.is_some() { self.presses } else { self.performed };
        action
    }

    pub fn mark(&mut self, views: &Views, session: &Session) {
        let is_done = self
            .slide()
            .task
            .as_ref()
            .is_some_and(|task| (task.is_done)(views, session));
        self.is_done |= session.own_run().is_some() && is_done;
    }

    pub fn side_panel(&self, session: &Session) -> SidePanel<Action> {
        let (slide, number, count) = (self.slide(), self.index + 1, self.slides.len());
        let go =
            |index: Option<usize>| Action::Slide(index.map(|index| (self.deck.clone(), index)));
        let task = slide.task.iter().flat_map(|task| {
            let (style, verdict) = match self.is_done {
                true => (TextStyle::TaskDone, prose!({"Done."} " " (task.moral.clone()))),
                false => (TextStyle::Task, session.pinned.map(|_| task.retry).into()),
            };
            [Block::Text(style, task.text.clone()), Block::Status(vec![Block::text(verdict)])]
        });
        let back = Button::new("Previous", go(self.index.checked_sub(1))).enabled(self.index > 0);
        let onward =
            Button::new(if self.is_last() { "Finish" } else { "Continue" }, go(Some(number)));
        let (name, progress, keys) = match self.deck {
            Deck::Lesson => ("Lesson", format!("Lesson, step {number} of {count}"), None),
            _ => (
                "Deck",
                format!("Slide {number} of {count}"),
                Some("Page Down plays on, and Page Up goes back."),
            ),
        };
        let blocks = chain!(
            [Block::Text(TextStyle::Lines, slide.text.clone())],
            task,
            (!slide.offers.is_empty()).then(|| Block::group("choices", slide.offers.clone())),
            [Block::group(
                "turns",
                [back, onward.styled(if self.is_done { Primary } else { Plain })]
            )],
            [Block::aside(keys.filter(|_| self.index == 0))],
        );
        let heading = if slide.title.is_empty() {
            format!("Slide {number}")
        } else {
            slide.title.clone()
        };
        SidePanel { name, progress, heading, blocks: blocks.collect() }
    }
}

/// The deck in the link, or else the one that this browser keeps.
fn own_deck(keys: &mut Keys, drafts: &Drafts) -> Option<Deck> {
    let length = keys.number("length", 0..=u64::from(u32::MAX)).unwrap_or(0);
    let text = keys.text("slides");
    let found = text.as_ref().map_or(0, String::len);
    if length > found as u64 {
        keys.faults.push(format!(
            "it was cut short, and holds {found} of the {length} bytes of its slides"
        ));
    }
    let slides = text.map_or_else(|| Ok(OwnDeck::kept(drafts)), |text| file::read(&text));
    let slides = slides.and_then(|slides| {
        if slides.is_empty() {
            Err("it has no slides".into())
        } else {
            Ok(slides)
        }
    });
    slides
        .map(|slides| Deck::Own(slides.into()))
        .map_err(|cause| keys.faults.push(format!("its deck does not open, as {cause}")))
        .ok()
}
