//! The box round a panel, with its title and tools.

use sublists_app::Action;
use sublists_app::widgets::Panel;
use yew::prelude::*;

use super::button::{Button, buttons};
use crate::browser::events::typed;
use crate::browser::keys;
use crate::page::PageHandle;

pub fn frame(page: &PageHandle, panel: &Panel, tools: Html, body: Html) -> Html {
    let (verb, icon) = match page.state.session.panels.maximised == Some(panel.id) {
        true => ("Restore", "M14 2 9 7M9 3v4h4M2 14l5-5M3 9h4v4"),
        false => ("Maximise", "M9 7l5-5M10 2h4v4M7 9l-5 5M2 10v4h4"),
    };
    let find = page.filter_callback(|event: KeyboardEvent| {
        (event.key() == "Enter" && !keys::is_taken(&event)).then(|| Action::Find(typed(&event)))
    });
    html! {
        <section class="panel" data-panel={panel.id} aria-label={panel.title}>
            <div class="bar">
                if panel.tabs.is_empty() {
                    <h2>{panel.title}</h2><p class="hint">{&panel.hint}</p>
                } else {
                    <div class="tabs">{buttons(page, &panel.tabs)}</div>
                }
                <div class="tools">
                    if panel.has_find_field {
                        <input class="find" aria-label="Find a sublist" placeholder="Find" title="Type a sublist and press Enter"
                            autocapitalize="off" spellcheck="false" onkeydown={find} />
                    }
                    {buttons(page, &panel.tools)}
                    {tools}
                    <Button name={format!("{verb} {}", panel.title)} {icon} onclick={page.on_click(Action::ToggleMaximised(panel.id))} />
                </div>
            </div>
            {body}
        </section>
    }
}
