//! The answer for an input that is too large to draw.

mod answer;

use crate::session::Session;
use crate::views::view::{View, ViewInfo};
use crate::widgets::editor::editor;
use crate::widgets::{Obstacle, Panel, picture};

#[derive(Clone, Debug, Default)]
pub struct Solve;

impl View for Solve {
    fn info(&self) -> ViewInfo {
        ViewInfo {
            id: "solve",
            title: "Solve",
            panels: &["data", "answer"],
            restarts_on_edit: false,
        }
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let mut data = Panel::text("data", "Your data", || vec![editor(session, Vec::new())])
            .hint("type, paste or drop it; choose the problem above");
        data.has_editor = true;
        let answer = Panel::text("answer", "Answer", || vec![answer::block(session)])
            .hint("exact, and computed on this machine");
        let mut panels = vec![data.at(0, 0, 1.0), answer.at(1, 0, 1.0)];
        panels.extend(picture::panel(answer::shown_picture(session)));
        Ok(panels)
    }
}
