//! The decks to play, and the lecturer's own.

use std::rc::Rc;

use sublists_app::PageAction;
use sublists_app::course::deck::{Deck, DeckEdit, OwnSlide};
use yew::prelude::*;

use crate::browser::downloads;
use crate::browser::events::typed;
use crate::page::PageHandle;
use crate::ui::button::Button;
use crate::ui::copy_link::{CopyLink, public_link};
use crate::ui::editor::FilePicker;
use crate::ui::icons;

const HOW_TO_BEGIN: &str = "Close this, set the page up as you want a slide, and come back to add \
    it. The browser keeps your deck.";

pub fn slides(page: &PageHandle) -> Html {
    let own = &page.own_deck;
    html! {
        <>
            {built_in_decks(page)}
            <h3>{"Your own deck"}</h3>
            {deck_buttons(page)}
            <div>
                if let Some(refusal) = &own.refusal {
                    <p class="alert" role="alert">{refusal}</p>
                }
            </div>
            <ol class="slides">
                for (index, slide) in own.slides.iter().enumerate() {
                    <li key={index}>{slide_editor(page, index, slide)}</li>
                }
            </ol>
            if own.slides.is_empty() {
                <p class="aside">{HOW_TO_BEGIN}</p>
            } else {
                <CopyLink
                    label="A link that holds your deck"
                    link={public_link(&own_deck(page).link())}
                />
            }
        </>
    }
}

fn own_deck(page: &PageHandle) -> Deck {
    Deck::Own(page.own_deck.slides.clone())
}

fn built_in_decks(page: &PageHandle) -> Html {
    let play_short = page.on_click(PageAction::StartDeck(Deck::Short, 0));
    let play_paper = page.on_click(PageAction::StartDeck(Deck::Paper, 0));
    html! {
        <div class="buttons">
            <Button onclick={play_short}>{"Play the ten-minute deck"}</Button>
            <Button onclick={play_paper}>{"Play the whole paper"}</Button>
            <p class="aside">{"Page Down plays a deck, and Page Up goes back."}</p>
        </div>
    }
}

fn deck_buttons(page: &PageHandle) -> Html {
    let has_slides = !page.own_deck.slides.is_empty();
    let add = page.on_click(DeckEdit::Add(OwnSlide::of(&page.state)));
    let play = page.on_click(PageAction::StartDeck(own_deck(page), 0));
    let undo = page.on_click(DeckEdit::Undo);
    let own = page.own_deck.clone();
    let save = move |_| downloads::save_text("deck.txt", own.file());
    html! {
        <div class="buttons">
            <Button class="primary" onclick={add}>{"Add the current state"}</Button>
            <Button enabled={has_slides} onclick={play}>{"Play your deck"}</Button>
            <Button enabled={has_slides} onclick={save}>{"Save as a file"}</Button>
            <FilePicker page={page.clone()} label="Open a file" />
            <Button enabled={page.own_deck.can_undo()} onclick={undo}>{"Undo"}</Button>
            if let Some(slides) = other_slides_on_show(page) {
                <Button onclick={page.on_click(DeckEdit::Replace(slides))}>
                    {"Edit the deck on show"}
                </Button>
            }
        </div>
    }
}

/// The slides being played, if they are a lecturer's but not the ones that this browser keeps.
fn other_slides_on_show(page: &PageHandle) -> Option<Rc<[OwnSlide]>> {
    match &page.presentation()?.deck {
        Deck::Own(slides) if *slides != page.own_deck.slides => Some(slides.clone()),
        _ => None,
    }
}

fn slide_editor(page: &PageHandle, index: usize, slide: &OwnSlide) -> Html {
    let number = index + 1;
    // An empty field lets the lecturer type a number without first deleting a 0.
    let steps = if slide.steps == 0 {
        String::new()
    } else {
        slide.steps.to_string()
    };
    let on_title = on_typing(page, index, |slide, title| slide.title = title);
    let on_steps = on_typing(page, index, |slide, steps| slide.steps = steps.parse().unwrap_or(0));
    let on_text = on_typing(page, index, |slide, text| slide.text = text);
    html! {
        <>
            <div class="buttons">
                <Button
                    class="square"
                    name={format!("Show slide {number}")}
                    onclick={page.on_click(PageAction::StartDeck(own_deck(page), index))}
                >
                    {number}
                </Button>
                <input
                    aria-label={format!("Title of slide {number}")}
                    value={slide.title.clone()}
                    oninput={on_title}
                />
                <label class="menu">
                    <span>{"Steps to play"}</span>
                    <input
                        type="number"
                        min="0"
                        max="999"
                        placeholder="0"
                        value={steps}
                        oninput={on_steps}
                    />
                </label>
                {ordering_buttons(page, index)}
            </div>
            <textarea
                aria-label={format!("Text of slide {number}")}
                rows="2"
                placeholder="A few sentences to stand above the picture"
                value={slide.text.clone()}
                oninput={on_text}
            />
        </>
    }
}

/// A handler that puts a field's text into the slide at `index`.
fn on_typing(
    page: &PageHandle,
    index: usize,
    set: fn(&mut OwnSlide, String),
) -> Callback<InputEvent> {
    let slides = page.own_deck.slides.clone();
    page.callback(move |event: InputEvent| {
        let mut slide = slides[index].clone();
        set(&mut slide, typed(&event));
        DeckEdit::Change(index, slide)
    })
}

fn ordering_buttons(page: &PageHandle, index: usize) -> Html {
    let number = index + 1;
    html! {
        <>
            <Button
                name={format!("Move slide {number} up")}
                icon={icons::UP}
                enabled={index > 0}
                onclick={page.on_click(DeckEdit::Swap(index.saturating_sub(1)))}
            />
            <Button
                name={format!("Move slide {number} down")}
                icon={icons::DOWN}
                enabled={number < page.own_deck.slides.len()}
                onclick={page.on_click(DeckEdit::Swap(index))}
            />
            <Button
                name={format!("Delete slide {number}")}
                icon={icons::CROSS}
                onclick={page.on_click(DeckEdit::Delete(index))}
            />
        </>
    }
}
