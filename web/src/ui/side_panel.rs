use sublists_app::PageAction;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::blocks::blocks;
use super::button::Button;
use super::icons;
use crate::page::PageHandle;

/// What a course says. Its heading takes the focus when it changes, so that reading starts there.
#[component]
pub fn CoursePanel(page: &PageHandle) -> Html {
    let panel = page.side_panel();
    let heading_node = use_node_ref();
    let heading = panel.as_ref().map(|panel| panel.heading.clone());
    // Two slides in a row may have the same heading, so their index counts too.
    use_effect_with((heading_node.clone(), heading, page.slide_index()), |(node, ..)| {
        if let Some(heading) = node.cast::<HtmlElement>() {
            _ = heading.focus();
        }
    });
    let Some(panel) = panel else {
        return Html::default();
    };
    html! {
        <aside class="coach" tabindex="0" aria-label={panel.name}>
            <div class="bar">
                <p class="hint">{panel.progress}</p>
                <Button
                    name={format!("Leave the {}", panel.name.to_lowercase())}
                    icon={icons::CROSS}
                    onclick={page.on_click(PageAction::LeaveCourse)}
                />
            </div>
            <h2 ref={heading_node} tabindex="-1">{panel.heading}</h2>
            {blocks(page, &panel.blocks)}
        </aside>
    }
}
