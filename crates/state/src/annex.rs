//! Work for the page's second WebAssembly module, which the first picture does not wait for: the
//! other views' figures and sentences, exports and QR codes.

use serde::{Deserialize, Serialize};
use sublists::Sublist;
use sublists_figures::export::svg;
use sublists_figures::{Camera, Figure, Point, Scene, Size};

use crate::export::Export;
use crate::{Panel, State, narration, share};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Draw(Panel, Size, Camera),
    Export(Export),
    Code(String),
    Sentence,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Product {
    Drawing(Drawing),
    Export(Result<(String, Vec<Sublist>), String>),
    Code(Option<(i32, String)>),
    Sentence(String),
}

/// A figure in a panel, ready for the document.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    pub groups: Vec<String>,
    pub comfortable: Size,
    pub anchor: Option<Point>,
    pub missing: Vec<Sublist>,
}

impl Drawing {
    pub fn of(figure: &dyn Figure, size: Size, camera: Camera) -> Self {
        let scene = Scene::of(figure, size, camera);
        Self {
            groups: svg::on_screen(&scene),
            comfortable: figure.comfortable(),
            anchor: scene.anchor,
            missing: scene.missing,
        }
    }
}

pub fn carry_out(mut state: State, job: Job) -> Product {
    state.keep_trace();
    match job {
        Job::Draw(panel, size, camera) => Product::Drawing(
            state
                .figure(panel)
                .map(|figure| Drawing::of(&*figure, size, camera))
                .unwrap_or_default(),
        ),
        Job::Export(export) => Product::Export(state.export(export)),
        Job::Sentence => Product::Sentence(narration::sentence(&state)),
        Job::Code(link) => Product::Code(share::qr_code(&link)),
    }
}
