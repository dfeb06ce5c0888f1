//! The view's five panels, and where each stands.

use std::rc::Rc;

use itertools::chain;

use super::trace::Trace;
use super::{boards, narration};
use crate::draw::{Board, Context, Pascal};
use crate::session::Settings;
use crate::widgets::{Block, Button, Panel};

pub const PANELS: &[&str] = &["up", "clauses", "result", "stack", "pascal"];

/// One step of a trace. Each panel takes a copy, from which it is drawn later.
#[derive(Clone)]
pub struct TraceStep<'a> {
    pub context: Context<'a>,
    pub trace: Rc<Trace>,
    pub step: usize,
}

impl<'a> TraceStep<'a> {
    pub fn panels(self, settings: Settings, is_gradual: bool) -> Vec<Panel<'a>> {
        let call = self
            .board("up", "Inside up", boards::call_board)
            .hint("read from the bottom up");
        let clauses = self.clauses(is_gradual).tool(Button::plain_names(settings));
        let result = self
            .board("result", "Result", boards::result_board)
            .hint("grows as calls return");
        let result_height = if settings.present { 1.6 } else { 1.08 };
        vec![
            call.at(0, 0, 3.2).stacked_height(560),
            clauses.at(1, 0, 2.0).height(None),
            result.at(1, 1, 2.0).height(Some(result_height)),
            self.stack().at(1, 2, 1.0),
            self.pascal().at(1, 2, 1.0),
        ]
    }

    fn board(
        &self,
        id: &'static str,
        title: &'static str,
        make: fn(&Context, &Trace, usize) -> Option<Board>,
    ) -> Panel<'a> {
        let Self { context, trace, step } = self.clone();
        Panel::figure(id, title, move || {
            Some(make(&context, &trace, step)?.in_notation(context.notation))
        })
    }

    fn clauses(&self, is_gradual: bool) -> Panel<'a> {
        let Self { context, trace, step } = self.clone();
        Panel::text("clauses", "The four clauses", move || {
            let lines = if is_gradual {
                narration::clauses_so_far(&trace, step)
            } else {
                narration::clauses(&trace, step)
            };
            chain!([Block::Listing(lines)], narration::detour(&context)).collect()
        })
    }

    fn stack(&self) -> Panel<'a> {
        let Self { trace, step, .. } = self.clone();
        Panel::text("stack", "Calls", move || vec![Block::Listing(narration::stack(&trace, step))])
    }

    /// Pascal's triangle, with the size of the running call's tree as the sum of its subtrees'.
    fn pascal(&self) -> Panel<'a> {
        let shape = self.trace.running(self.step).shape;
        let context = Context { level: shape.k(), ..self.context };
        let panel = Panel::pascal("Pascal", move || Some(Pascal { context, sum: Some(shape) }));
        match shape.split() {
            Some((t, u)) => panel.hint(format!("{} = {} + {}", shape.size(), t.size(), u.size())),
            None => panel,
        }
    }
}
