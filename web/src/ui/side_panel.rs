use sublists_app::PageAction;
use sublists_app::course::SidePanel;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::blocks::blocks;
use super::button::{Button, CROSS};
use crate::page::PageHandle;

/// What a course says. Its heading takes the focus when it changes, so that reading starts there.
#[component]
pub fn Coach(page: &PageHandle) -> Html {
    let panel = page.side_panel();
    let node = use_node_ref();
    let heading = (page.slide_index(), panel.as_ref().map(|panel| panel.heading.clone()));
    use_effect_with((node.clone(), heading), |(node, _)| {
        _ = node.cast::<HtmlElement>().map(|heading| heading.focus());
    });
    let Some(SidePanel { name, progress, heading, blocks: content }) = panel else {
        return Html::default();
    };
    html! {
        <aside class="coach" tabindex="0" aria-label={name}>
            <div class="bar">
                <p class="hint">{progress}</p>
                <Button name={format!("Leave the {}", name.to_lowercase())} icon={CROSS} onclick={page.on_click(PageAction::LeaveCourse)} />
            </div>
            <h2 ref={node} tabindex="-1">{heading}</h2>
            {blocks(page, &content)}
        </aside>
    }
}
