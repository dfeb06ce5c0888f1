use itertools::Itertools;
use sublists_problems::list;

use super::button::Button;
use crate::action::{Action, Move};
use crate::draw::Context;
use crate::prose::{Prose, prose};
use crate::session::Session;

/// Why there is nothing to show, and the way to the nearest state that has something.
#[derive(Clone, Debug, PartialEq)]
pub struct Obstacle {
    pub reason: Prose,
    pub offer: Option<Box<Button>>,
}

impl Obstacle {
    /// What figures need to know, if there is a list of at most `limit` elements to draw.
    pub fn check(session: &Session, limit: usize) -> Result<Context<'_>, Self> {
        let Some(context) = session.context() else {
            let reason = if session.evaluation.refusal().is_some() {
                "There is nothing to draw yet."
            } else {
                "Reading the input…"
            };
            return Err(Self { reason: reason.into(), offer: None });
        };
        let n = context.n();
        if n > limit {
            let reason =
                prose!("This view draws lists of up to {limit} elements, and yours has {n}.");
            // The level on offer is below the top, where some views have nothing to show.
            let level = context.level.min(limit - 1);
            return Err(Self::offering_length(reason, &context, limit, level));
        }
        Ok(context)
    }

    /// Fails on the top level, where there is no `up` to show.
    pub fn check_up(context: &Context) -> Result<(), Self> {
        let n = context.n();
        if n == 1 {
            let reason = prose!(
                "A list of one element is finished at level 1, so it has no " ["up"] "."
            );
            return Err(Self::offering_length(reason, context, 2, 1));
        }
        if context.level >= n {
            let reason = prose!(
                "Level {n} is the top: a single tip, with no level above it for " ["up"]
                " to build."
            );
            return Err(Self::offering_level(reason, n - 1));
        }
        Ok(())
    }

    /// Fails on a level where `up` never reaches clause 4.
    pub fn check_clause_four(context: &Context) -> Result<(), Self> {
        let k = context.level;
        let n = context.n();
        let reason = prose!("Clause 4 needs 2 ≤ k ≤ n − 2, and here k = {k} and n = {n}.");
        if n < 4 {
            return Err(Self::offering_length(reason, context, 4, 2));
        }
        if k < 2 || k > n - 2 {
            return Err(Self::offering_level(reason, k.clamp(2, n - 2)));
        }
        Ok(())
    }

    /// Offers the list cut or padded to `len` elements.
    pub fn offering_length(reason: Prose, context: &Context, len: usize, level: usize) -> Self {
        let elements = context.names.cut_or_padded(len);
        let xs = list::join(&elements.iter().map(String::as_str).collect_vec());
        let first = if len < context.n() { "the first " } else { "" };
        let offer = Button::new(format!("Use {first}{len} elements"), Action::UseList(xs, level));
        Self { reason, offer: Some(Box::new(offer)) }
    }

    pub fn offering_level(reason: Prose, level: usize) -> Self {
        let offer = Button::new(format!("Go to level {level}"), Action::Move(Move::ToLevel(level)));
        Self { reason, offer: Some(Box::new(offer)) }
    }
}
