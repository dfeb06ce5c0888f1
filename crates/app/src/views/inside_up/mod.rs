//! One call of `up`, a part of a clause at a time.

mod boards;
mod narration;
mod panels;
mod trace;

use std::cell::RefCell;
use std::rc::Rc;

use sublists::Shape;

use self::narration::sentence;
use self::panels::{PANELS, TraceStep};
use self::trace::MAX_LEN;
pub use self::trace::{Stage, Trace};
use crate::action::Move;
use crate::draw::{Context, Phase};
use crate::link::{self, Keys, Pair};
use crate::prose::Prose;
use crate::session::Session;
use crate::views::view::{View, ViewInfo};
use crate::widgets::{Controls, Obstacle, Panel, StepPosition, Timeline};

#[derive(Clone, Debug, Default)]
pub struct InsideUp {
    /// A link can name a step before its list has been read; see [`InsideUp::place`].
    pub asked_step: u64,
    /// Whether a clause is shown only once it has been used.
    is_gradual: bool,
    /// The last trace that was needed. Every panel asks for it, and tracing a level takes a while.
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
        let shape = session.shape()?;
        let mut cache = self.cache.borrow_mut();
        if cache.as_ref().is_none_or(|(traced, _)| *traced != shape) {
            *cache = Some((shape, Rc::new(Trace::new(shape)?)));
        }
        let (_, trace) = cache.clone()?;
        let step = (self.asked_step as usize).min(trace.moments.len() - 1);
        Some((trace, step))
    }

    pub fn steps(&self, session: &Session) -> StepPosition {
        match self.place(session) {
            Some((trace, step)) => StepPosition {
                current: step as u64,
                last: trace.moments.len() as u64 - 1,
            },
            None => StepPosition::default(),
        }
    }
}

impl View for InsideUp {
    fn info(&self) -> ViewInfo {
        ViewInfo {
            id: "up",
            title: "Inside up",
            panels: PANELS,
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
        self.asked_step = match (movement, self.place(session)) {
            (Move::Over, Some((trace, step))) => trace.step_over(step) as u64,
            // Another level is another call of `up`.
            (Move::ToLevel(_), _) => 0,
            _ => self.steps(session).after(movement),
        };
        if movement == Move::Next {
            session.playback.animate(&[Phase::Gather]);
        } else {
            session.playback.skip_animation();
        }
    }

    fn controls(&self, session: &Session) -> Option<Controls> {
        let steps = self.steps(session);
        Some(Controls {
            buttons: vec![steps.step_over_button()],
            // There is no `up` from the top level.
            timeline: Some(Timeline::new("From level", session.n().saturating_sub(1))),
            slider: Some(steps),
            ..Controls::by_step("step", steps, 1200.0)
        })
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let context = Obstacle::check(session, MAX_LEN)?;
        Obstacle::check_up(&context)?;
        let Some((trace, step)) = self.place(session) else {
            return Ok(Vec::new());
        };
        Ok(TraceStep { context, trace, step }.panels(session.settings, self.is_gradual))
    }

    fn sentence(&self, session: &Session, context: &Context) -> Prose {
        let Some((trace, step)) = self.place(session) else {
            return Prose::default();
        };
        sentence(&trace, step, context).unwrap_or_default()
    }
}
