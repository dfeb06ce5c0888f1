//! Figures and handouts to take away.

mod figure;
mod handout;
mod progress;

use sublists_scene::{Size, svg, tikz};

use self::figure::whole_figure;
use self::handout::handout;
use self::progress::Draft;
pub use self::progress::Unfinished;
use crate::state::State;

/// A figure that needs more room than this is collapsed to fit, as on screen.
const LARGEST: Size = Size::new(4000.0, 2400.0);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Export {
    /// The figure in the panel with this id, as SVG.
    Svg(String),
    /// The figure in the panel with this id, as TikZ.
    Tikz(String),
    /// An HTML page with every level, laid out for printing.
    Handout,
}

impl Export {
    /// Tries to write the file. An export can show values that the screen does not, so it may
    /// take several attempts, with a request to the worker between them.
    pub fn attempt(&self, state: &State) -> Result<String, Unfinished> {
        let Draft { source, missing } = self.draft(still(state))?;
        if let Some(run) = state.session.run()
            && !missing.is_empty()
        {
            return Err(Unfinished::Needs(Box::new(run.request_values(missing))));
        }
        Ok(source)
    }

    fn draft(&self, state: State) -> Result<Draft, Unfinished> {
        match self {
            Self::Svg(id) => {
                let drawing = whole_figure(&state, id, LARGEST)?;
                let source = svg::document(&drawing.scene, drawing.title);
                Ok(Draft { source, missing: drawing.missing })
            }
            Self::Tikz(id) => {
                let drawing = whole_figure(&state, id, LARGEST)?;
                let source = tikz::picture(&drawing.scene);
                Ok(Draft { source, missing: drawing.missing })
            }
            Self::Handout => handout(state),
        }
    }
}

/// A copy of the state in which nothing moves and nothing is under the pointer.
fn still(state: &State) -> State {
    let mut still = state.clone();
    still.session.hovered = None;
    still.session.playback.skip_animation();
    still
}
