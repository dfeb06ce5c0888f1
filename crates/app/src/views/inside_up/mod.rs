//! One call of `up`, a part of a clause at a time.

mod boards;
mod narration;
mod trace;

use std::cell::RefCell;
use std::rc::Rc;

use itertools::chain;
use sublists::Shape;

use self::narration::sentence;
use self::trace::MAX_LEN;
pub use self::trace::{Stage, Trace};
use crate::action::{Action, Move};
use crate::draw::{Board, Context, Pascal, Phase};
use crate::link::{self, Keys, Pair};
use crate::prose::Prose;
use crate::session::Session;
use crate::views::view::{View, ViewInfo};
use crate::widgets::{Block, Button, Controls, Obstacle, Panel, Timeline};

#[derive(Clone, Debug, Default)]
pub struct InsideUp {
    /// A link can name a step before its list has been read; see [`InsideUp::place`].
    pub asked_step: u64,
    /// Whether a clause is shown only once it has been used.
    is_gradual: bool,
    /// The last trace that was needed.
    cache: RefCell<Option<(Shape, Rc<Trace>)>>,
}

impl InsideUp {
    pub fn at_step(step: u64) -> Self {
        Self { asked_step: step, ..Self::default() }
    }

    /// The view at its first step, with each clause hidden until it is used.
    pub fn gradual() -> Self {
        Self { is_gradual: true, ..Self::default() }
    }

    /// The trace of `up` at this level, where it has one, and the step in it.
    pub fn place(&self, session: &Session) -> Option<(Rc<Trace>, usize)> {
        let (shape, mut cache) = (session.shape()?, self.cache.borrow_mut());
        if cache.as_ref().is_none_or(|(traced, _)| *traced != shape) {
            *cache = Some((shape, Rc::new(Trace::new(shape)?)));
        }
        let (_, trace) = cache.clone()?;
        let step = (self.asked_step as usize).min(trace.moments.len() - 1);
        Some((trace, step))
    }

    /// The step, and the last there is.
    pub fn steps(&self, session: &Session) -> (u64, u64) {
        let Some((trace, step)) = self.place(session) else {
            return (0, 0);
        };
        (step as u64, trace.moments.len() as u64 - 1)
    }
}

impl View for InsideUp {
    fn info(&self) -> ViewInfo {
        let panels = &["up", "clauses", "result", "stack", "pascal"];
        ViewInfo {
            id: "up",
            title: "Inside up",
            panels,
            restarts_on_edit: true,
        }
    }

    fn read(&mut self, keys: &mut Keys) {
        self.asked_step = keys.step().unwrap_or(self.asked_step);
        self.is_gradual = keys.flag("gradual").unwrap_or(self.is_gradual);
    }

    fn write(&self, _: &Session) -> Vec<Pair> {
        vec![link::step(self.asked_step), link::flag("gradual", self.is_gradual)]
    }

    fn rewind(&mut self) {
        self.asked_step = 0;
    }

    fn go(&mut self, movement: Move, session: &mut Session) {
        let (step, last) = self.steps(session);
        self.asked_step = match (movement, self.place(session)) {
            (Move::Over, Some((trace, step))) => trace.step_over(step) as u64,
            (Move::ToLevel(_), _) => 0,
            _ => movement.among_steps(step, last),
        };
        session
            .playback
            .animate(if movement == Move::Next { &[Phase::Gather] } else { &[] });
    }

    fn controls(&self, session: &Session) -> Option<Controls> {
        let (step, last) = self.steps(session);
        Some(Controls {
            buttons: vec![Button::new("Step over", Action::Move(Move::Over)).enabled(step < last)],
            timeline: Some(Timeline::new("From level", session.n().saturating_sub(1))),
            slider: Some((step, last)),
            ..Controls::by_step("step", step, last, 1200.0)
        })
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let context = Obstacle::check(session, MAX_LEN)?;
        Obstacle::check_up(&context)?;
        let Some((trace, step)) = self.place(session) else {
            return Ok(Vec::new());
        };
        let sum = trace.running(step).shape;
        let board = |make: fn(&Context, &Trace, usize) -> Option<Board>| {
            let trace = trace.clone();
            move || Some(make(&context, &trace, step)?.in_notation(context.notation))
        };
        let listing = |make: fn(&Trace, usize) -> _| {
            let trace = trace.clone();
            move || vec![Block::Listing(make(&trace, step))]
        };
        let clauses = listing(if self.is_gradual {
            narration::clauses_so_far
        } else {
            narration::clauses
        });
        let clauses = move || chain!(clauses(), narration::detour(&context)).collect();
        let addition = sum
            .split()
            .map(|(t, u)| format!("{} = {} + {}", sum.size(), t.size(), u.size()));
        let pascal = Pascal {
            context: Context { level: sum.k(), ..context },
            sum: Some(sum),
        };

        let call = Panel::figure("up", "Inside up", board(boards::call_board));
        let clauses = Panel::text("clauses", "The four clauses", clauses);
        let result = Panel::figure("result", "Result", board(boards::result_board));
        let pascal = Panel::pascal("Pascal", move || Some(pascal));
        Ok(vec![
            call.hint("read from the bottom up").at(0, 0, 3.2).stacked_height(560),
            clauses
                .tool(Button::plain_names(session.settings))
                .at(1, 0, 2.0)
                .height(None),
            result
                .hint("grows as calls return")
                .at(1, 1, 2.0)
                .height(Some(if session.settings.present { 1.6 } else { 1.08 })),
            Panel::text("stack", "Calls", listing(narration::stack)).at(1, 2, 1.0),
            pascal.hint(addition.unwrap_or_default()).at(1, 2, 1.0),
        ])
    }

    fn sentence(&self, session: &Session, context: &Context) -> Prose {
        self.place(session)
            .and_then(|(trace, step)| sentence(&trace, step, context))
            .into()
    }
}
