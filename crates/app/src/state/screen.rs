//! What is on screen, as a function of the state.

use itertools::Itertools;
use sublists::Sublist;
use sublists_problems::Field;
use sublists_scene::{Camera, Scene, Size};

use super::State;
use crate::action::Action;
use crate::input::first_example;
use crate::prose::Prose;
use crate::session::Refusal;
use crate::widgets::{Block, Body, Button, Obstacle, Panel, selection};

/// A figure, laid out.
#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub title: &'static str,
    pub scene: Scene,
    pub natural_size: Size,
    /// The sublists that it shows without their values.
    pub missing: Vec<Sublist>,
}

/// A panel that can be switched on and off.
#[derive(Clone, Copy, Debug)]
pub struct PanelSwitch {
    pub id: &'static str,
    pub title: &'static str,
    pub is_on: bool,
}

/// The message about a refused input, by where it belongs.
#[derive(Clone)]
pub enum Alert {
    BesideEditor(Block<'static>),
    UnderHeader(Block<'static>),
}

impl State {
    /// The panels that are chosen and have a place, or what keeps the view from being drawn.
    pub fn shown_panels(&self) -> Result<Vec<Panel<'_>>, Obstacle> {
        let mut panels = self.view().panels(&self.session)?;
        let shown = self.session.panels.shown_among(&self.switchable_ids(&panels));
        panels.retain(|panel| shown.contains(&panel.id) && panel.place.is_some());
        Ok(panels)
    }

    /// A figure that stands inside another panel is not in the view's list, and has no switch.
    fn switchable_ids(&self, panels: &[Panel]) -> Vec<&'static str> {
        let listed = self.view().info().panels;
        panels
            .iter()
            .map(|panel| panel.id)
            .filter(|id| listed.contains(id))
            .collect()
    }

    pub fn panel_switches(&self) -> Vec<PanelSwitch> {
        let panels = self.view().panels(&self.session).unwrap_or_default();
        let switchable = self.switchable_ids(&panels);
        let shown = self.session.panels.shown_among(&switchable);
        panels
            .iter()
            .filter(|panel| switchable.contains(&panel.id))
            .map(|&Panel { id, title, .. }| PanelSwitch { id, title, is_on: shown.contains(&id) })
            .collect()
    }

    /// The view's panel with a figure that has this id, whether it is shown or not. The error says
    /// why there is none.
    pub fn panel(&self, id: &str) -> Result<Panel<'_>, String> {
        let mut figures = self.view().panels(&self.session).map_err(|it| self.reason(&it))?;
        figures.retain(|panel| !matches!(panel.body, Body::Text(..)));
        let Some(index) = figures.iter().position(|panel| panel.id == id) else {
            return Err(no_such_figure(id, &figures));
        };
        match figures.swap_remove(index) {
            Panel { body: Body::Obstacle(obstacle), .. } => Err(self.reason(&obstacle)),
            panel => Ok(panel),
        }
    }

    fn reason(&self, obstacle: &Obstacle) -> String {
        obstacle.reason.text(self.session.settings.notation)
    }

    /// Lays a figure out in the room that `room` chooses for its natural size.
    pub fn draw(
        &self,
        id: &str,
        room: impl Fn(Size) -> Size,
        camera: Camera,
    ) -> Result<Drawing, String> {
        let Panel { title, body, .. } = self.panel(id)?;
        let figure = match body {
            Body::Figure(make) => make(),
            _ => None,
        };
        let figure = figure.ok_or_else(|| format!("There is nothing to draw in “{id}”."))?;
        let natural_size = figure.natural_size();
        let scene = Scene::of(&*figure, room(natural_size), camera);
        // While the figure was drawn, the values noted each one that they lacked.
        let values = self.session.run().and_then(|run| run.values.as_ref());
        let missing = values.map(|values| values.take_missed()).unwrap_or_default();
        Ok(Drawing { title, scene, natural_size, missing })
    }

    /// What just happened.
    pub fn sentence(&self) -> Prose {
        if let Err(obstacle) = self.view().panels(&self.session) {
            return obstacle.reason;
        }
        match self.session.context() {
            Some(context) => self.view().sentence(&self.session, &context),
            None => Prose::default(),
        }
    }

    /// The selection in words, and then the lines of its working.
    pub fn spoken_selection(&self) -> Option<Vec<String>> {
        let context = self.session.context()?;
        let mut lines = vec![selection::describe(&context)?.text(context.notation)];
        lines.extend_from_slice(selection::working(self.session.run()?, &context));
        Some(lines)
    }

    pub fn shows_editor(&self) -> bool {
        self.shown_panels()
            .is_ok_and(|panels| panels.iter().any(|panel| panel.has_editor))
    }

    /// What is wrong with the input, for this view.
    pub fn refusal(&self) -> Option<&Refusal> {
        let refusal = self.session.evaluation.refusal()?;
        // A view that draws nothing does not mind an input that cannot be drawn.
        let is_harmless = refusal.is_only_undrawable && !self.draws_run();
        (!is_harmless).then_some(refusal)
    }

    pub fn alert(&self) -> Option<Alert> {
        let refusal = self.refusal()?;
        let fault = &refusal.fault;

        // The list's field is in the header.
        if fault.field != Some(Field::List) && self.shows_editor() {
            Some(Alert::BesideEditor(Block::Alert {
                message: fault.message.clone(),
                line: fault.line,
                remedy: self.remedy(refusal),
            }))
        } else {
            let is_about_editor = matches!(fault.field, Some(Field::Text | Field::Script));
            let to_editor = Button::new("Show the input", Action::ShowEditor);
            let remedy = self.remedy(refusal).or(is_about_editor.then_some(to_editor));
            Some(Alert::UnderHeader(Block::alert(&fault.message, remedy)))
        }
    }

    /// A way on that needs no change to the input.
    fn remedy(&self, refusal: &Refusal) -> Option<Button> {
        // An embedded page has no tabs, so there would be no way back from another view.
        if refusal.is_only_undrawable
            && !self.session.settings.embed
            && let Some(view) = self.views.all().find(|view| view.controls(&self.session).is_none())
        {
            return Some(Button::new("Solve it without pictures", Action::Show(view.info().id)));
        }
        refusal.may_pass().then(|| Button::new("Try again", Action::Retry))
    }

    /// Says whose pictures these are, if they are not of the input in the fields.
    pub fn stale_note(&self) -> Option<&'static str> {
        if self.refusal().is_none() || !self.draws_run() {
            return None;
        }
        if *self.session.run()?.input == first_example(self.session.about()) {
            Some("These pictures are not of your input, but of the example.")
        } else {
            Some("These pictures are not of your input, but of the last that worked.")
        }
    }
}

fn no_such_figure(id: &str, figures: &[Panel]) -> String {
    if figures.is_empty() {
        return format!("This view has no figure “{id}”.");
    }
    let ids = figures.iter().map(|panel| panel.id).join(", ");
    format!("This view has no figure “{id}”. It has: {ids}.")
}
