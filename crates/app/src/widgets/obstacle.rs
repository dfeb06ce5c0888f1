use sublists_problems::list;

use super::button::Button;
use crate::action::{Action, Move};
use crate::draw::Context;
use crate::prose::{Prose, prose};
use crate::session::{Evaluation, Session};

/// Why there is nothing to show, and the way to the nearest state that has something.
#[derive(Clone, Debug, PartialEq)]
pub struct Obstacle {
    pub reason: Prose,
    pub offer: Option<Box<Button>>,
}

impl Obstacle {
    /// What figures need to know, if there is a list of at most `limit` elements to draw.
    pub fn check(session: &Session, limit: usize) -> Result<Context<'_>, Self> {
        let (n, only) = (session.n(), |reason: &str| Self { reason: reason.into(), offer: None });
        match (session.context(), &session.evaluation) {
            (Some(context), _) if n <= limit => Ok(context),
            (Some(context), _) => {
                let reason =
                    prose!("This view draws lists of up to {limit} elements, and yours has {n}.");
                Err(Self::offering_length(reason, &context, limit, context.level.min(limit - 1)))
            }
            (None, Evaluation::Refused(_)) => Err(only("There is nothing to draw yet.")),
            (None, _) => Err(only("Reading the input…")),
        }
    }

    /// Fails on the top level.
    pub fn check_up(context: &Context) -> Result<(), Self> {
        match context.n() {
            n if context.level < n => Ok(()),
            1 => {
                let reason = prose!("A list of one element is finished at level 1, so it has no " ["up"] ".");
                Err(Self::offering_length(reason, context, 2, 1))
            }
            n => {
                let reason = prose!("Level {n} is the top: a single tip, with no level above it for " ["up"] " to build.");
                Err(Self::offering_level(reason, n - 1))
            }
        }
    }

    /// Fails on a level where `up` never reaches clause 4.
    pub fn check_clause_four(context: &Context) -> Result<(), Self> {
        let (k, n) = (context.level, context.n());
        let reason = prose!("Clause 4 needs 2 ≤ k ≤ n − 2, and here k = {k} and n = {n}.");
        match n {
            ..4 => Err(Self::offering_length(reason, context, 4, 2)),
            _ if k < 2 || k > n - 2 => Err(Self::offering_level(reason, k.clamp(2, n - 2))),
            _ => Ok(()),
        }
    }

    /// Offers the list cut or padded to `len` elements.
    pub fn offering_length(reason: Prose, context: &Context, len: usize, level: usize) -> Self {
        let elements = context.names.cut_or_padded(len);
        let xs = list::join(&Vec::from_iter(elements.iter().map(String::as_str)));
        let first = if len < context.n() { "the first " } else { "" };
        let offer = Button::new(format!("Use {first}{len} elements"), Action::UseList(xs, level));
        Self { reason, offer: Some(Box::new(offer)) }
    }

    pub fn offering_level(reason: Prose, level: usize) -> Self {
        let offer = Button::new(format!("Go to level {level}"), Action::Move(Move::ToLevel(level)));
        Self { reason, offer: Some(Box::new(offer)) }
    }
}
