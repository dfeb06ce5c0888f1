//! Text that the user types into a view.

use sublists_app::Action;
use sublists_app::widgets::Field;
use yew::prelude::*;

use crate::browser::events::typed;
use crate::browser::keys;
use crate::page::Page;

const FEWEST_ROWS: usize = 4;

pub fn field(
    page: &Page,
    &Field {
        key,
        label,
        ref text,
        placeholder,
        draft,
        ref on_enter,
    }: &Field,
) -> Html {
    let oninput = page.dispatch.reform(move |event: InputEvent| Action::Type {
        key,
        text: typed(&event),
        draft,
    });
    let on_enter = on_enter.clone();
    let enter = page.dispatch.filter_reform(move |event: KeyboardEvent| {
        on_enter
            .clone()
            .filter(|_| event.key() == "Enter" && !keys::is_taken(&event))
    });
    let (value, rows) = (text.clone(), (text.lines().count() + 1).clamp(FEWEST_ROWS, 14));
    match draft {
        Some(_) => html! {
            <textarea class="field" aria-label={label} {value} {oninput} {placeholder} rows={rows.to_string()} wrap="off"
                autocapitalize="off" autocorrect="off" spellcheck="false" translate="no" />
        },
        None => html! {
            <input class="field" onkeydown={move |event| _ = enter.emit(event)} aria-label={label} {value} {oninput} {placeholder}
                autocapitalize="off" autocorrect="off" autocomplete="off" spellcheck="false" translate="no" />
        },
    }
}
