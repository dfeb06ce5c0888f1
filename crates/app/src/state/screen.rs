//! What is on screen, as a function of the state.

use itertools::Itertools;
use sublists_problems::Field;
use sublists_scene::{Camera, Scene, Size};

use super::{Drawing, State};
use crate::action::Action;
use crate::input::first_example;
use crate::prose::{Prose, grouped, prose};
use crate::session::{Refusal, Run};
use crate::views::top_down::call::calls;
use crate::widgets::{Block, Body, Button, Obstacle, Panel, selection};

impl State {
    /// The panels that are chosen and have a place, or what keeps the view from being drawn.
    pub fn shown_panels(&self) -> Result<Vec<Panel<'_>>, Obstacle> {
        let mut panels = self.view().panels(&self.session)?;
        let shown = self.session.panels.shown_among(&self.own_ids(&panels));
        panels.retain(|panel| shown.contains(&panel.id) && panel.place.is_some());
        Ok(panels)
    }

    fn own_ids(&self, panels: &[Panel]) -> Vec<&'static str> {
        let own = self.view().info().panels;
        panels
            .iter()
            .map(|panel| panel.id)
            .filter(|id| own.contains(id))
            .collect()
    }

    /// Each panel that can be switched off: its id, its title, and whether it is on.
    pub fn panel_switches(&self) -> Vec<(&'static str, &'static str, bool)> {
        let panels = self.view().panels(&self.session).unwrap_or_default();
        let own = self.own_ids(&panels);
        let shown = self.session.panels.shown_among(&own);
        let switchable = panels.iter().filter(|panel| own.contains(&panel.id));
        switchable
            .map(|panel| (panel.id, panel.title, shown.contains(&panel.id)))
            .collect()
    }

    /// The view's panel with a figure that has this id, shown or not. The error says why there is none.
    pub fn panel(&self, id: &str) -> Result<Panel<'_>, String> {
        let reason = |obstacle: Obstacle| obstacle.reason.text(self.session.settings.notation);
        let mut panels = self.view().panels(&self.session).map_err(reason)?;
        panels.retain(|panel| !matches!(panel.body, Body::Text(..)));
        let ids = panels.iter().map(|panel| panel.id).join(", ");
        let others = if ids.is_empty() {
            String::new()
        } else {
            format!(" It has: {ids}.")
        };
        match panels.into_iter().find(|panel| panel.id == id) {
            Some(Panel { body: Body::Obstacle(obstacle), .. }) => Err(reason(obstacle)),
            panel => panel.ok_or_else(|| format!("This view has no figure “{id}”.{others}")),
        }
    }

    /// Lays a figure out in the room that `room` chooses for its natural size.
    pub fn draw(
        &self,
        id: &str,
        room: impl Fn(Size) -> Size,
        camera: Camera,
    ) -> Result<Drawing, String> {
        let Panel { title, body, .. } = self.panel(id)?;
        let figure = if let Body::Figure(make) = body { make() } else { None };
        let figure = figure.ok_or_else(|| format!("There is nothing to draw in “{id}”."))?;
        let natural_size = figure.natural_size();
        let scene = Scene::of(&*figure, room(natural_size), camera);
        let values = self.session.run().and_then(|run| run.values.as_ref());
        let missing = values.map(|values| values.take_missed()).unwrap_or_default();
        Ok(Drawing { title, scene, natural_size, missing })
    }

    /// What a first visitor is told: what is computed, and why not simply recurse.
    pub fn welcome(&self) -> Option<[Prose; 2]> {
        self.is_welcoming.then(|| {
            let n = self.session.n();
            let (calls, sublists) = (grouped(calls(n)), grouped((1 << n) - 1));
            [
                prose!({"What is computed?"} " The answer for a list, such as its best order, from the answers for its sublists with one element dropped."),
                prose!({"Why not just recurse?"} " That takes {calls} recursive calls for the {sublists} sublists here. Climbing level by level computes each once."),
            ]
        })
    }

    /// What just happened.
    pub fn sentence(&self) -> Prose {
        let (view, session) = (self.view(), &self.session);
        match view.panels(session) {
            Err(obstacle) => obstacle.reason,
            Ok(_) => {
                let sentence =
                    Prose::from(session.context().map(|context| view.sentence(session, &context)));
                // A deck is played with one key, whatever else could be pressed.
                if self.plays_deck() {
                    sentence.without_hints()
                } else {
                    sentence
                }
            }
        }
    }

    /// The selection in words, and then the lines of its working.
    pub fn spoken_selection(&self) -> Option<Vec<String>> {
        let context = self.session.context()?;
        let description = selection::describe(&context)?.text(context.notation);
        Some([&[description], selection::working(self.session.run()?, &context)].concat())
    }

    pub fn shows_editor(&self) -> bool {
        self.shown_panels()
            .is_ok_and(|panels| panels.iter().any(|panel| panel.has_editor))
    }

    /// What is wrong with the input, for this view.
    pub fn refusal(&self) -> Option<&Refusal> {
        let refusal = self.session.evaluation.refusal();
        refusal.filter(|refusal| !refusal.is_only_undrawable || self.controls().is_some())
    }

    /// The message about that, and whether it belongs beside the editor rather than under the header.
    pub fn alert(&self) -> Option<(Block<'static>, bool)> {
        let refusal @ Refusal { fault, is_only_undrawable, .. } = self.refusal()?;
        let is_in_editor = fault.field != Some(Field::List) && self.shows_editor();
        let undrawn = self.views.all().find(|view| view.controls(&self.session).is_none());
        let is_about_editor = matches!(fault.field, Some(Field::Text | Field::Script));
        let remedy = match undrawn.filter(|_| *is_only_undrawable && !self.session.settings.embed) {
            Some(view) => Some(("Solve it without pictures", Action::Show(view.info().id))),
            None if refusal.may_pass() => Some(("Try again", Action::Retry)),
            None => {
                (is_about_editor && !is_in_editor).then_some(("Show the input", Action::ShowEditor))
            }
        };
        let remedy = remedy.map(|(label, action)| Button::new(label, action));
        let line = fault.line.filter(|_| is_in_editor);
        Some((Block::Alert(fault.message.clone(), line, remedy), is_in_editor))
    }

    /// Says whose pictures these are, if they are not of the input in the fields.
    pub fn stale_note(&self) -> Option<&'static str> {
        let Run { input, .. } = self.refusal().and(self.controls()).and(self.session.run())?;
        Some(match **input == first_example(self.session.about()) {
            true => "These pictures are not of your input, but of the example.",
            false => "These pictures are not of your input, but of the last that worked.",
        })
    }
}
