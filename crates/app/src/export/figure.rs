//! A figure laid out to stand alone, away from its panel.

use sublists_scene::Camera;
use sublists_scene::prelude::*;

use super::progress::Unfinished;
use crate::draw::Names;
use crate::session::Evaluation;
use crate::state::{Drawing, State};

const LEGEND_FONT: f64 = 12.0;
const LEGEND_LINE_HEIGHT: f64 = 18.0;
/// The margin on each side of the legend.
const LEGEND_MARGIN: f64 = 16.0;
/// The distance between two entries on a line of the legend.
const LEGEND_GAP: f64 = 20.0;

/// The whole of the figure in the panel `id`, at most `largest` in size, with a legend under it.
pub fn whole_figure(state: &State, id: &str, largest: Size) -> Result<Drawing, Unfinished> {
    check_ready(state)?;
    let panel = state.panel(id).map_err(Unfinished::Refused)?;
    let room = |natural: Size| natural.min(largest).ceil();
    let mut drawing = state.draw(id, room, Camera::default()).map_err(Unfinished::Refused)?;
    if panel.shows_elements
        && let Some(run) = state.session.run()
    {
        add_legend(&mut drawing.scene, &run.names);
    }
    Ok(drawing)
}

/// Fails while the worker has yet to read the input, or to run the Haskell that the view shows.
fn check_ready(state: &State) -> Result<(), Unfinished> {
    let for_input = match state.session.evaluation {
        Evaluation::BeingRead { .. } => state.pending_request(),
        _ => None,
    };
    match for_input.or_else(|| state.view_request()) {
        Some(request) => Err(Unfinished::Needs(Box::new(request))),
        None => Ok(()),
    }
}

/// Makes the scene taller, and writes what each alias stands for in the new room.
fn add_legend(scene: &mut Scene, names: &Names) {
    let right = scene.size.width - LEGEND_MARGIN;
    let widest_ems = (scene.size.width - 2.0 * LEGEND_MARGIN) / LEGEND_FONT;
    scene.layer(Vec::new(), None);

    // Starting at the end of a line makes the first entry begin a new one.
    let mut x = right;
    for (alias, name) in names.legend() {
        let entry = elide(&format!("{alias} = {name}"), widest_ems);
        let width = ems(&entry) * LEGEND_FONT;
        if x + width > right {
            x = LEGEND_MARGIN;
            scene.size.height += LEGEND_LINE_HEIGHT;
        }
        let at = point(x, scene.size.height - LEGEND_LINE_HEIGHT / 2.0 - 2.0);
        scene.add(text(entry, at, LEGEND_FONT, Ink::Muted).starting());
        x += width + LEGEND_GAP;
    }
}
