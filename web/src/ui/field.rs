//! Text that the user types into a view.

use sublists_app::PageAction;
use sublists_app::widgets::Field;
use yew::prelude::*;

use crate::browser::events::typed;
use crate::browser::keys;
use crate::page::PageHandle;

const FEWEST_ROWS: usize = 4;

pub fn field<A: Clone + Into<PageAction> + 'static>(page: &PageHandle, field: &Field<A>) -> Html {
    let &Field {
        label,
        ref text,
        placeholder,
        is_multiline,
        ref on_enter,
        ..
    } = field;
    let on_input = field.on_input.clone();
    let oninput = page.callback(move |event: InputEvent| on_input(typed(&event)));
    let on_enter = on_enter.clone();
    let enter = page.filter_callback(move |event: KeyboardEvent| {
        on_enter
            .clone()
            .filter(|_| event.key() == "Enter" && !keys::is_taken(&event))
    });
    let (value, rows) = (text.clone(), (text.lines().count() + 1).clamp(FEWEST_ROWS, 14));
    if is_multiline {
        html! {
            <textarea class="field" aria-label={label} {value} {oninput} {placeholder} rows={rows.to_string()} wrap="off"
                autocapitalize="off" autocorrect="off" spellcheck="false" translate="no" />
        }
    } else {
        html! {
                    <input class="field" onkeydown={enter} aria-label={label} {value} {oninput} {placeholder}
                        autocapitalize="off" autocorrect="off" autocomplete="off" spellcheck="false" translate="no" />
        }
    }
}
