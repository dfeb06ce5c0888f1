//! Where a view has nothing to show: why, and the nearest state that has something.

use sublists_figures::views::laws::{self, Law};
use sublists_figures::views::{call_tree, inside_up, relatives};
use sublists_problems::list;

use crate::{Action, Move, Panel, Relative, State, View};

#[derive(Clone, Debug, PartialEq)]
pub struct Obstacle {
    /// In [`prose`](crate::prose).
    pub reason: String,
    pub offer: String,
    pub action: Action,
}

impl State {
    /// What keeps the whole view from being drawn.
    pub fn view_obstacle(&self) -> Option<Obstacle> {
        let (view, n) = (self.place.view, self.n());
        let limit = match (view, self.place.relative) {
            (View::Levels | View::Solve, _) => return None,
            (View::Up, _) => inside_up::MAX_LEN,
            (View::TopDown, _) => call_tree::MAX_LEN,
            (View::Laws, _) => laws::MAX_LEN,
            (View::Relatives, Relative::Nexus) => relatives::MAX_NEXUS_LEN,
            (View::Relatives, _) => relatives::MAX_LEN,
        };
        if n > limit {
            let reason =
                format!("This view draws lists of up to {limit} elements, and yours has {n}.");
            return Some(self.resized(reason, limit, self.level().min(limit - 1)));
        }
        (view == View::Up && self.level() == n).then(|| self.no_up())
    }

    /// What keeps one panel from being drawn.
    pub fn obstacle(&self, panel: Panel) -> Option<Obstacle> {
        self.view_obstacle()
            .or_else(|| (panel == Panel::Law).then(|| self.law_obstacle()).flatten())
    }

    fn law_obstacle(&self) -> Option<Obstacle> {
        let (law, k, n) = (self.law(), self.level(), self.run()?.names.count());
        match law {
            Law::Calculation(_) => self.no_clause_four(),
            _ if !law.applies(k, n) => Some(self.no_up()),
            _ if law.is_affordable(k, n) => None,
            Law::Theorem => {
                let most = (1..n).rfind(|&len| law.is_affordable(k, len))?;
                Some(self.resized(format!("Top-down is too slow to run here on {n} elements, which is rather the point."), most, k))
            }
            _ => {
                let most = (1..k).rfind(|&level| law.is_affordable(level, n))?;
                Some(at_level(
                    format!("Top-down is too slow to run here for every tip of level {k}."),
                    most,
                ))
            }
        }
    }

    /// Why this level never reaches clause 4, if it does not.
    pub fn no_clause_four(&self) -> Option<Obstacle> {
        let (k, n) = (self.level(), self.n());
        let reason = format!("Clause 4 needs 2 ≤ k ≤ n − 2, and here k = {k} and n = {n}.");
        match n {
            ..4 => Some(self.resized(reason, 4, 2)),
            _ => (k < 2 || k > n - 2).then(|| at_level(reason, k.clamp(2, n - 2))),
        }
    }

    fn no_up(&self) -> Obstacle {
        match self.n() {
            1 => self.resized(
                "A list of one element is finished at level 1, so it has no `up`.".into(),
                2,
                1,
            ),
            n => at_level(
                format!(
                    "Level {n} is the top: a single tip, with no level above it for `up` to build."
                ),
                n - 1,
            ),
        }
    }

    /// Offers the list cut or padded to `len` elements.
    fn resized(&self, reason: String, len: usize, level: usize) -> Obstacle {
        let own = self.run().map_or(&[][..], |run| run.names.short());
        let spare =
            Vec::from_iter(('a'..='z').map(String::from).filter(|letter| !own.contains(letter)));
        let elements = Vec::from_iter(own.iter().chain(&spare).take(len).map(String::as_str));
        let offer =
            format!("Use {}{len} elements", if len < own.len() { "the first " } else { "" });
        Obstacle { reason, offer, action: Action::UseList(list::join(&elements), level) }
    }
}

fn at_level(reason: String, level: usize) -> Obstacle {
    Obstacle {
        reason,
        offer: format!("Go to level {level}"),
        action: Action::Move(Move::ToLevel(level)),
    }
}
