use sublists_app::prose::{GLOSSARY, Notation, Part};
use sublists_app::session::Theme;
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
    let (settings, now) = (page.settings(), page.clone());
    let names = THEMES.map(|theme| theme.map_or("system", <&str>::from));
    let options = names.map(|name| (name, name)).to_vec();
    let chosen = THEMES.iter().position(|&theme| theme == settings.theme).unwrap_or(0);
    let choose = move |index: usize| now.configured(|settings| settings.theme = THEMES[index]);
    let onchoose = page.callback(choose);
    let title = Part::PaperLink("Bottom-Up Computation Using Trees of Sublists");
    html! {
        <div class="halves">
            <div>
                <h3>{"Keys"}</h3>
                <dl>for (key, effect) in KEYS { <dt><kbd>{key}</kbd></dt><dd>{effect}</dd> }</dl>
                <h3>{"Display"}</h3>
                <div class="buttons"><Menu label="Theme" {options} {chosen} {onchoose} />{buttons(page, [&Button::plain_names(settings)])}</div>
                <p class="aside">{"After Shin-Cheng Mu, "}{prose(&title.into(), settings.notation)}{", Journal of Functional Programming, 2024."}</p>
            </div>
            <div>
                <h3>{"Notation"}</h3>
                <dl>
                    for term in &GLOSSARY {
                        <dt><code>{if settings.notation == Notation::Plain { term.plain } else { term.name }}</code></dt><dd>{term.meaning}</dd>
                    }
                </dl>
            </div>
        </div>
    }
}
