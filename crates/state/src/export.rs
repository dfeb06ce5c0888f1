//! Figures to take away. Each function also gives the sublists whose values it still lacks.

use serde::{Deserialize, Serialize};
use sublists::Sublist;
use sublists_figures::export::{self, LARGEST, svg};
use sublists_figures::text::joined;
use sublists_figures::{Names, Scene, Size};

use crate::{Panel, Place, State, narration, prose};

/// At this size a figure's smallest type is still legible across a printed page.
const PRINTED: Size = Size { w: 900.0, h: 620.0 };

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Export {
    Svg(Panel),
    Tikz(Panel),
    /// An HTML page with every level, laid out for printing.
    Handout,
}

impl State {
    pub fn export(&self, export: Export) -> Result<(String, Vec<Sublist>), String> {
        let still = Self { beat: None, hovered: None, ..self.clone() };
        match export {
            Export::Svg(panel) => still
                .whole(panel, LARGEST)
                .map(|scene| (svg::document(&scene, panel.title()), scene.missing)),
            Export::Tikz(panel) => {
                still.whole(panel, LARGEST).map(|scene| (export::tikz(&scene), scene.missing))
            }
            Export::Handout => still.handout(),
        }
    }

    fn whole(&self, panel: Panel, largest: Size) -> Result<Scene, String> {
        let Some(figure) = self.figure(panel) else {
            let figures = self
                .view_panels()
                .iter()
                .filter(|panel| panel.is_figure())
                .map(|panel| panel.id().into());
            let elsewhere = format!(
                "This view has no figure “{}”. It has: {}.",
                panel.id(),
                joined(figures, ", ")
            );
            return Err(self
                .obstacle(panel)
                .map_or(elsewhere, |obstacle| prose::plain(&obstacle.reason)));
        };
        let unnamed = Names::default();
        let run =
            self.run().filter(|_| !matches!(panel, Panel::Pascal | Panel::Chart | Panel::Map));
        Ok(export::whole(&*figure, run.map_or(&unnamed, |run| &run.names), largest))
    }

    fn handout(mut self) -> Result<(String, Vec<Sublist>), String> {
        let (mut sections, mut missing) = (String::new(), Vec::new());
        let overview = [Panel::Lattice, Panel::Pascal].map(|panel| (self.n(), panel));
        self.practice = None;
        for (level, panel) in
            overview.into_iter().chain((1..=self.n()).map(|level| (level, Panel::Trees)))
        {
            self.place = Place { level, ..Place::default() };
            let scene = self.whole(panel, PRINTED)?;
            let sentence = prose::plain(&narration::sentence(&self));
            // A sheet of paper has no buttons to press.
            let caption = if panel == Panel::Trees {
                sentence.split(" Press Next").next().unwrap_or_default()
            } else {
                panel.title()
            };
            sections += &format!(
                "<figure><figcaption>{}</figcaption>{}</figure>\n",
                svg::escaped(caption),
                svg::document(&scene, panel.title())
            );
            missing.extend(scene.missing);
        }
        let title =
            svg::escaped(&format!("Sublists: {}", self.run().map_or("", |run| run.about().name)));
        Ok((format!(include_str!("handout.html"), title = title, sections = sections), missing))
    }
}
