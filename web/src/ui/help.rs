use sublists_figures::notation::GLOSSARY;
use sublists_state::Panel;
use yew::prelude::*;

use super::panel::plain_names;
use super::widgets::{element, menu, text};
use crate::browser::keys::KEYS;
use crate::page::Page;

const THEMES: [Option<bool>; 3] = [None, Some(false), Some(true)];

pub fn help(page: &Page) -> Html {
    let keys = KEYS.iter().flat_map(|&(key, effect)| {
        [element("dt", "", [text("kbd", "", key)]), text("dd", "", effect)]
    });
    let terms = GLOSSARY.iter().flat_map(|term| {
        [
            element("dt", "", [text("code", "", page.settings.notation.write(term.name))]),
            text("dd", "", term.meaning),
        ]
    });
    let (now, chosen) =
        (page.clone(), THEMES.iter().position(|&theme| theme == page.settings.dark).unwrap_or(0));
    let choose = page
        .dispatch
        .reform(move |index: usize| now.configured(|settings| settings.dark = THEMES[index]));
    let theme = menu(
        "Theme",
        &[("system", "system"), ("light", "light"), ("dark", "dark")],
        chosen,
        choose,
    );
    let credit = "After Shin-Cheng Mu, “Bottom-Up Computation Using Trees of Sublists”, Journal of Functional Programming, 2024.";
    element(
        "div",
        "halves",
        [
            element(
                "div",
                "",
                [
                    text("h3", "", "Keys"),
                    element("dl", "", keys),
                    text("h3", "", "Display"),
                    element("div", "buttons", [theme, plain_names(page, Panel::Program)]),
                    text("p", "aside", credit),
                ],
            ),
            element("div", "", [text("h3", "", "Notation"), element("dl", "", terms)]),
        ],
    )
}
