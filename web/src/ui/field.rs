//! Text that the user types into a view or a course.

use sublists_app::PageAction;
use sublists_app::widgets::Field;
use yew::prelude::*;

use crate::browser::events::typed;
use crate::browser::keys;
use crate::page::PageHandle;

const FEWEST_ROWS: usize = 4;
const MOST_ROWS: usize = 14;

pub fn field<A: Clone + Into<PageAction> + 'static>(page: &PageHandle, field: &Field<A>) -> Html {
    let on_input = field.on_input.clone();
    let oninput = page.callback(move |event: InputEvent| on_input(typed(&event)));
    if field.is_multiline {
        let rows = (field.text.lines().count() + 1).clamp(FEWEST_ROWS, MOST_ROWS);
        return html! {
            <textarea
                class="field"
                aria-label={field.label}
                value={field.text.clone()}
                placeholder={field.placeholder}
                {oninput}
                rows={rows.to_string()}
                wrap="off"
                autocapitalize="off"
                autocorrect="off"
                spellcheck="false"
                translate="no"
            />
        };
    }

    let on_enter = field.on_enter.clone();
    let onkeydown =
        page.filter_callback(
            move |event: KeyboardEvent| {
                if keys::is_enter(&event) { on_enter.clone() } else { None }
            },
        );
    html! {
        <input
            class="field"
            aria-label={field.label}
            value={field.text.clone()}
            placeholder={field.placeholder}
            {oninput}
            {onkeydown}
            autocapitalize="off"
            autocorrect="off"
            autocomplete="off"
            spellcheck="false"
            translate="no"
        />
    }
}
