//! The dialog with the keys, the display settings and the notation.

use sublists_app::Action;
use sublists_app::prose::{GLOSSARY, Notation, Part};
use sublists_app::session::{Settings, Theme};
use sublists_app::widgets::Button;
use yew::prelude::*;

use super::button::buttons;
use super::menu::Menu;
use super::prose::prose;
use crate::browser::keys::KEYS;
use crate::page::PageHandle;

const THEMES: [Option<Theme>; 3] = [None, Some(Theme::Light), Some(Theme::Dark)];

#[component]
pub fn Help(page: &PageHandle) -> Html {
    let settings = page.settings();
    let title = Part::PaperLink("Bottom-Up Computation Using Trees of Sublists");
    html! {
        <div class="halves">
            <div>
                <h3>{"Keys"}</h3>
                <dl>
                    for (key, effect) in KEYS {
                        <dt><kbd>{key}</kbd></dt>
                        <dd>{effect}</dd>
                    }
                </dl>
                <h3>{"Display"}</h3>
                <div class="buttons">
                    {theme_menu(page)}
                    {buttons(page, [&Button::plain_names(settings)])}
                </div>
                <p class="aside">
                    {"After Shin-Cheng Mu, "}
                    {prose(&title.into(), settings.notation)}
                    {", Journal of Functional Programming, 2024."}
                </p>
            </div>
            <div>
                <h3>{"Notation"}</h3>
                {glossary(settings.notation)}
            </div>
        </div>
    }
}

fn theme_menu(page: &PageHandle) -> Html {
    let settings = page.settings();
    let names = THEMES.map(|theme| theme.map_or("system", <&str>::from));
    let options = names.map(|name| (name, name)).to_vec();
    let chosen = THEMES.iter().position(|&theme| theme == settings.theme).unwrap_or(0);
    let onchoose = page.callback(move |index: usize| {
        Action::Configure(Settings { theme: THEMES[index], ..settings })
    });
    html! { <Menu label="Theme" {options} {chosen} {onchoose} /> }
}

fn glossary(notation: Notation) -> Html {
    let is_plain = notation == Notation::Plain;
    html! {
        <dl>
            for term in &GLOSSARY {
                <dt><code>{if is_plain { term.plain } else { term.name }}</code></dt>
                <dd>{term.meaning}</dd>
            }
        </dl>
    }
}
