//! The box round a panel, with its title and tools.

use sublists_app::Action;
use sublists_app::widgets::Panel;
use yew::prelude::*;

use super::button::{Button, buttons};
use super::icons;
use crate::browser::events::typed;
use crate::browser::keys;
use crate::page::PageHandle;

/// The `tools` stand after the panel's own.
pub fn frame(page: &PageHandle, panel: &Panel, tools: Html, body: Html) -> Html {
    html! {
        <section class="panel" data-panel={panel.id} aria-label={panel.title}>
            <div class="bar">
                if panel.tabs.is_empty() {
                    <h2>{panel.title}</h2>
                    <p class="hint">{&panel.hint}</p>
                } else {
                    <div class="tabs">{buttons(page, &panel.tabs)}</div>
                }
                <div class="tools">
                    if panel.has_find_field {
                        {find_field(page)}
                    }
                    {buttons(page, &panel.tools)}
                    {tools}
                    {maximise_button(page, panel)}
                </div>
            </div>
            {body}
        </section>
    }
}

fn find_field(page: &PageHandle) -> Html {
    let onkeydown = page.filter_callback(|event: KeyboardEvent| {
        keys::is_enter(&event).then(|| Action::Find(typed(&event)))
    });
    html! {
        <input
            class="find"
            aria-label="Find a sublist"
            placeholder="Find"
            title="Type a sublist and press Enter"
            autocapitalize="off"
            spellcheck="false"
            {onkeydown}
        />
    }
}

fn maximise_button(page: &PageHandle, panel: &Panel) -> Html {
    let is_maximised = page.state.session.panels.maximised == Some(panel.id);
    let verb = if is_maximised { "Restore" } else { "Maximise" };
    html! {
        <Button
            name={format!("{verb} {}", panel.title)}
            icon={if is_maximised { icons::RESTORE } else { icons::MAXIMISE }}
            onclick={page.on_click(Action::ToggleMaximised(panel.id))}
        />
    }
}
