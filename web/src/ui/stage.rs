//! The panels in their places.

use gloo_events::EventListener;
use gloo_utils::window;
use itertools::Itertools;
use sublists_app::widgets::{Block, Body, Obstacle, Panel, Placement};
use yew::prelude::*;

use super::blocks::blocks;
use super::button::buttons;
use super::figure::FigurePanel;
use super::frame::frame;
use super::prose::prose;
use crate::browser::screen;
use crate::page::PageHandle;

/// A panel on the stage.
struct Placed<'a, 'page> {
    panel: &'a Panel<'page>,
    place: Placement,
    /// Its turn on a phone, which stacks the panels.
    order: usize,
}

#[component]
pub fn Stage(page: &PageHandle) -> Html {
    let is_presenting = page.settings().present;
    use_effect(move || {
        let fit = move || screen::fit_texts(is_presenting && screen::is_wide());
        fit();
        let listener = EventListener::new(&window(), "resize", move |_| fit());
        move || drop(listener)
    });
    let panels = match page.state.shown_panels() {
        Ok(panels) => columns(page, &panels),
        Err(cause) => html! { <section class="panel blocked">{obstacle(page, &cause)}</section> },
    };
    html! {
        <div class="stage">
            {strip(page)}
            <div class="panels">{panels}</div>
        </div>
    }
}

/// What stands above the panels: the buttons for the view's parts, and the legend of long names.
fn strip(page: &PageHandle) -> Html {
    let parts = page
        .state
        .controls()
        .map(|controls| controls.parts)
        .unwrap_or_default();
    let legend = match page.state.session.run() {
        Some(run) if page.state.draws_run() => run.names.legend().collect_vec(),
        _ => Vec::new(),
    };
    html! {
        <div class="strip">
            if !parts.is_empty() {
                <div class="switch">{buttons(page, &parts)}</div>
            }
            if !legend.is_empty() {
                <ul class="legend" aria-label="Legend" tabindex="0">
                    for (alias, name) in legend {
                        <li translate="no"><code>{alias}</code><bdi>{name}</bdi></li>
                    }
                </ul>
            }
        </div>
    }
}

fn columns(page: &PageHandle, panels: &[Panel]) -> Html {
    let placed = panels
        .iter()
        .enumerate()
        .filter_map(|(order, panel)| Some(Placed { panel, place: panel.place?, order }))
        .sorted_by_key(|placed| (placed.place.column, placed.place.row))
        .collect_vec();
    placed
        .chunk_by(|a, b| a.place.column == b.place.column)
        .map(|panels| column(page, panels))
        .collect()
}

fn column(page: &PageHandle, panels: &[Placed]) -> Html {
    let rows = panels.chunk_by(|a, b| a.place.row == b.place.row).collect_vec();
    let widest_row = rows
        .iter()
        .map(|row| row.iter().map(|placed| placed.place.width).sum())
        .fold(1.0, f64::max);
    html! {
        <div key={panels[0].place.column} class="column" style={format!("flex-grow:{widest_row}")}>
            {for rows.iter().map(|panels| row(page, panels, rows.len() == 1))}
        </div>
    }
}

fn row(page: &PageHandle, panels: &[Placed], is_alone: bool) -> Html {
    let place = panels[0].place;
    let style = match place.height {
        Some(height) => format!("flex-grow:{height}"),
        // With no other row to take the rest of the column, even text fills it.
        None if is_alone => "flex-grow:1".into(),
        None => "flex:none".into(),
    };
    html! {
        <div key={place.row} class="row" {style}>
            {for panels.iter().map(|placed| cell(page, placed))}
        </div>
    }
}

fn cell(page: &PageHandle, Placed { panel, place, order }: &Placed) -> Html {
    let Placement { width, stacked_height, .. } = place;
    let is_text = matches!(panel.body, Body::Text(_));
    html! {
        <div
            key={panel.id}
            class={classes!("cell", (!is_text).then_some("drawn"))}
            style={format!("--width:{width};--stacked:{stacked_height}px;--order:{order}")}
        >
            {contents(page, panel)}
        </div>
    }
}

fn contents(page: &PageHandle, panel: &Panel) -> Html {
    match &panel.body {
        // A list of another length is another figure, so the key makes it start unzoomed.
        Body::Figure(_) => html! {
            <FigurePanel key={page.state.session.n()} page={page.clone()} id={panel.id} />
        },
        Body::Obstacle(cause) => frame(page, panel, Html::default(), obstacle(page, cause)),
        Body::Text(make) => frame(page, panel, Html::default(), text(page, panel.title, make())),
    }
}

fn text(page: &PageHandle, title: &'static str, mut body: Vec<Block>) -> Html {
    // A selection at the end stands under the box that scrolls, so that it stays in sight.
    let selection = body.pop_if(|last| matches!(last, Block::Selection(_)));
    html! {
        <>
            // What scrolls must take focus, or a keyboard could not scroll it.
            <div class="body" tabindex="0" role="group" aria-label={title}>
                {blocks(page, &body)}
            </div>
            {blocks(page, selection.as_slice())}
        </>
    }
}

fn obstacle(page: &PageHandle, Obstacle { reason, offer }: &Obstacle) -> Html {
    html! {
        <div class="obstacle">
            <p>{prose(reason, page.settings().notation)}</p>
            {buttons(page, offer.as_deref())}
        </div>
    }
}
