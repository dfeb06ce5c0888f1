//! The decks to play, and the lecturer's own.

use sublists_app::PageAction;

use sublists_app::course::deck::{Deck, DeckEdit, OwnSlide};

use yew::prelude::*;

use crate::browser::events::typed;
use crate::browser::downloads;
use crate::page::PageHandle;
use crate::ui::button::{Button, CROSS};
use crate::ui::copy_link::{CopyLink, public_link};
use crate::ui::editor::FilePicker;

pub fn slides(page: &PageHandle) -> Html {
    let (own, slides) = (&page.own_deck, page.own_deck.slides.clone());
    let play = |deck: Deck| page.on_click(PageAction::StartDeck(deck, 0));
    let edit = |edit| page.on_click(PageAction::EditDeck(edit));
    let link = (!slides.is_empty()).then(|| Deck::Own(slides.clone()).link());
    let borrowed = match page.presentation().map(|presentation| &presentation.deck) {
        Some(Deck::Own(playing)) if *playing != slides => Some(playing.clone()),
        _ => None,
    };
    html! {
        <>
            <div class="buttons">
                <Button onclick={play(Deck::Short)}>{"Play the ten-minute deck"}</Button>
                <Button onclick={play(Deck::Paper)}>{"Play the whole paper"}</Button>
                <p class="aside">{"Page Down plays a deck, and Page Up goes back."}</p>
            </div>
            <h3>{"Your own deck"}</h3>
            <div class="buttons">
                <Button class="primary" onclick={edit(DeckEdit::Add(OwnSlide::of(&page.state)))}>{"Add the current state"}</Button>
                <Button enabled={link.is_some()} onclick={play(Deck::Own(slides.clone()))}>{"Play your deck"}</Button>
                <Button enabled={link.is_some()} onclick={let own = own.clone(); move |_| downloads::save_text("deck.txt", own.file())}>{"Save as a file"}</Button>
                <FilePicker page={page.clone()} label="Open a file" />
                <Button enabled={own.can_undo()} onclick={edit(DeckEdit::Undo)}>{"Undo"}</Button>
                if let Some(playing) = borrowed { <Button onclick={edit(DeckEdit::Replace(playing))}>{"Edit the deck on show"}</Button> }
            </div>
            <div>if let Some(refusal) = &own.refusal { <p class="alert" role="alert">{refusal}</p> }</div>
            <ol class="slides">
                for (index, slide) in slides.iter().enumerate() { <li key={index}>{row(page, index, slide)}</li> }
            </ol>
            if let Some(link) = link {
                <CopyLink label="A link that holds your deck" link={public_link(&link)} />
            } else {
                <p class="aside">{"Close this, set the page up as you want a slide, and come back to add it. The browser keeps your deck."}</p>
            }
        </>
    }
}

fn row(page: &PageHandle, index: usize, slide: &OwnSlide) -> Html {
    let (number, slides) = (index + 1, &page.own_deck.slides);
    let edit = |edit| page.on_click(PageAction::EditDeck(edit));
    let change = |set: fn(&mut OwnSlide, String)| {
        let slide = slide.clone();
        page.callback(move |event: InputEvent| {
            let mut slide = slide.clone();
            set(&mut slide, typed(&event));
            PageAction::EditDeck(DeckEdit::Change(index, slide))
        })
    };
    html! {
        <>
            <div class="buttons">
                <Button class="square" name={format!("Show slide {number}")} onclick={page.on_click(PageAction::StartDeck(Deck::Own(slides.clone()), index))}>{number}</Button>
                <input aria-label={format!("Title of slide {number}")} value={slide.title.clone()} oninput={change(|slide, title| slide.title = title)} />
                <label class="menu">
                    <span>{"Steps to play"}</span>
                    <input type="number" min="0" max="999" placeholder="0" value={Some(slide.steps).filter(|&steps| steps > 0).map_or(String::new(), |steps| steps.to_string())}
                        oninput={change(|slide, steps| slide.steps = steps.parse().unwrap_or(0))} />
                </label>
                <Button name={format!("Move slide {number} up")} icon="M3 10l5-5 5 5" enabled={index > 0} onclick={edit(DeckEdit::Swap(index.saturating_sub(1)))} />
                <Button name={format!("Move slide {number} down")} icon="M3 6l5 5 5-5" enabled={number < slides.len()} onclick={edit(DeckEdit::Swap(index))} />
                <Button name={format!("Delete slide {number}")} icon={CROSS} onclick={edit(DeckEdit::Delete(index))} />
            </div>
            <textarea aria-label={format!("Text of slide {number}")} rows="2" placeholder="A few sentences to stand above the picture" value={slide.text.clone()} oninput={change(|slide, text| slide.text = text)} />
        </>
    }
}
