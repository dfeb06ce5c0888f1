//! The panels in their places.

use gloo_events::EventListener;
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

/// A panel's place, and its index, which is its turn where a phone stacks them.
type Cell = (Placement, usize);

#[component]
pub fn Stage(page: &PageHandle) -> Html {
    let is_presenting = page.settings().present;
    use_effect(move || {
        let fit = move || screen::fit_texts(is_presenting && screen::is_wide());
        fit();
        let listener = EventListener::new(&gloo_utils::window(), "resize", move |_| fit());
        move || drop(listener)
    });
    let drawn = page.state.session.run().filter(|_| page.state.controls().is_some());
    let legend = drawn.map(|run| run.names.legend().collect_vec());
    html! {
        <div class="stage">
            <div class="strip">
                if let Some(controls) = page.state.controls().filter(|controls| !controls.parts.is_empty()) {
                    <div class="switch">{buttons(page, &controls.parts)}</div>
                }
                if let Some(legend) = legend.filter(|legend| !legend.is_empty()) {
                    <ul class="legend" aria-label="Legend" tabindex="0">
                        for (alias, name) in legend { <li translate="no"><code>{alias}</code><bdi>{name}</bdi></li> }
                    </ul>
                }
            </div>
            <div class="panels">
                {match page.state.shown_panels() {
                    Ok(panels) => columns(page, &panels),
                    Err(cause) => html! { <section class="panel blocked">{obstacle(page, &cause)}</section> },
                }}
            </div>
        </div>
    }
}

fn columns(page: &PageHandle, panels: &[Panel]) -> Html {
    let cells = panels
        .iter()
        .enumerate()
        .filter_map(|(order, panel)| Some((panel.place?, order)));
    let cells = cells
        .sorted_by_key(|(place, _)| (place.column, place.row))
        .collect_vec();
    let column = |cells: &[Cell]| {
        let rows = cells.chunk_by(|a, b| a.0.row == b.0.row).collect_vec();
        let width = rows
            .iter()
            .map(|row| row.iter().map(|cell| cell.0.width).sum())
            .fold(1.0, f64::max);
        html! {
            <div key={cells[0].0.column} class="column" style={format!("flex-grow:{width}")}>
                for cells in &rows {
                    <div key={cells[0].0.row} class="row" style={match cells[0].0.height {
                        None if rows.len() > 1 => "flex:none".into(),
                        height => format!("flex-grow:{}", height.unwrap_or(1.0)),
                    }}>
                        for &(Placement { width, stacked_height, .. }, order) in *cells {
                            <div key={panels[order].id} class={classes!("cell", (!matches!(panels[order].body, Body::Text(..))).then_some("drawn"))}
                                style={format!("--width:{width};--stacked:{stacked_height}px;--order:{order}")}>{panel(page, &panels[order])}</div>
                        }
                    </div>
                }
            </div>
        }
    };
    cells.chunk_by(|a, b| a.0.column == b.0.column).map(column).collect()
}

fn panel(page: &PageHandle, panel: &Panel) -> Html {
    let body = match &panel.body {
        // A list of another length is another figure, and starts unzoomed.
        Body::Figure(_) => {
            return html! { <FigurePanel key={page.state.session.n()} page={page.clone()} id={panel.id} /> };
        }
        Body::Obstacle(cause) => obstacle(page, cause),
        Body::Text(make) => {
            let mut body = make();
            let foot = Vec::from_iter(body.pop_if(|last| matches!(last, Block::Selection(_))));
            // What scrolls must take focus, or a keyboard could not scroll it.
            html! { <><div class="body" tabindex="0" role="group" aria-label={panel.title}>{blocks(page, &body)}</div>{blocks(page, &foot)}</> }
        }
    };
    frame(page, panel, Html::default(), body)
}

fn obstacle(page: &PageHandle, Obstacle { reason, offer }: &Obstacle) -> Html {
    html! { <div class="obstacle"><p>{prose(reason, page.settings().notation)}</p>{buttons(page, offer.as_deref())}</div> }
}
