//! The calls that `h` makes as it is written, and what they cost.

pub mod call;
mod call_tree;
mod chart;
mod narration;

use sublists::Shape;

use self::call::{HCall, MAX_LEN, calls};
use self::call_tree::CallTree;
use self::chart::CostChart;
use crate::action::{Change, Move};
use crate::draw::{Context, Direction, Phase, Target};
use crate::link::{self, Keys, Pair, flag};
use crate::prose::Prose;
use crate::session::Session;
use crate::views::view::{View, ViewInfo};
use crate::widgets::{Button, Controls, Obstacle, Panel, StepPosition};

#[derive(Clone, Debug, Default)]
pub struct TopDown {
    /// A link can name a call before its list has been read; see [`TopDown::call`].
    asked_step: u64,
    /// Whether the call tree has been merged into the lattice.
    pub merged: bool,
}

/// A list that is too long to draw has only its first call.
fn last_step(n: usize) -> u64 {
    if n <= MAX_LEN { calls(n) - 1 } else { 0 }
}

impl TopDown {
    /// The name of the switch that merges the call tree into the lattice.
    pub const MERGED: &str = "merged";

    /// The view once every call has been made, on a list of `n` elements.
    pub fn at_last_call(n: usize) -> Self {
        Self { asked_step: last_step(n), merged: false }
    }

    /// The latest call that has been made, on a list of `n` elements.
    pub fn call(&self, n: usize) -> HCall {
        let root = HCall::root(n);
        root.path_to(self.asked_step.min(last_step(n))).pop().unwrap_or(root)
    }

    fn steps(&self, n: usize) -> StepPosition {
        StepPosition { current: self.call(n).index, last: last_step(n) }
    }

    fn walk(&self, from: Option<Target>, direction: Direction, level: Shape) -> Option<Target> {
        if self.merged {
            return Target::next_sublist(from, direction, level);
        }
        let call = match from {
            Some(Target::Call(index, _)) => HCall::root(level.n()).neighbour(index, direction)?,
            _ => self.call(level.n()),
        };
        Some(call.target())
    }

    fn call_tree_panel<'a>(&'a self, context: Context<'a>, pinned: Option<Target>) -> Panel<'a> {
        let merged = self.merged;
        let step = self.call(context.n()).index;
        // A large tree is open only along one path, which leads to the chosen call or the latest.
        let opened = match pinned {
            Some(Target::Call(index, _)) => index,
            _ => step,
        };
        let make = move || Some(CallTree { context, step, opened, merged });
        let mut panel = if merged {
            Panel::figure("calltree", "Lattice", make).hint("the calls of h, with copies merged")
        } else {
            Panel::figure("calltree", "Calls of h", make)
                .hint("crossed-out calls repeat an earlier one")
        };
        panel.walk = Box::new(|from, direction, level| self.walk(from, direction, level));
        panel
    }
}

impl View for TopDown {
    fn info(&self) -> ViewInfo {
        ViewInfo {
            id: "topdown",
            title: "Top-down",
            panels: &["calltree", "chart"],
            restarts_on_edit: true,
        }
    }

    fn read(&mut self, keys: &mut Keys) {
        self.asked_step = keys.step().unwrap_or(self.asked_step);
        self.merged = keys.flag("merged").unwrap_or(self.merged);
    }

    fn write(&self, _: &Session) -> Vec<Pair> {
        vec![link::step(self.asked_step), flag("merged", self.merged)]
    }

    fn change(&mut self, change: Change, session: &mut Session) {
        if let Change::Switch(Self::MERGED, merged) = change {
            self.merged = merged;
            session.stop();
            if merged {
                session.playback.animate(&[Phase::Gather]);
            }
        }
    }

    fn rewind(&mut self) {
        *self = Self::default();
    }

    fn go(&mut self, movement: Move, session: &mut Session) {
        let n = session.n();
        self.asked_step = match movement {
            Move::Over => self.call(n).end().min(last_step(n)),
            _ => self.steps(n).after(movement),
        };
        self.merged = false;
    }

    fn controls(&self, session: &Session) -> Option<Controls> {
        let steps = self.steps(session.n());
        let merge = Button::switch("Merge copies", Self::MERGED, self.merged);
        Some(Controls {
            after_last_step: (!self.merged).then(|| merge.action.clone()),
            buttons: vec![steps.step_over_button(), merge],
            slider: Some(steps),
            ..Controls::by_step("call", steps, 450.0)
        })
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let context = Obstacle::check(session, MAX_LEN)?;
        let n = context.n();
        let tree = self.call_tree_panel(context, session.pinned);
        let mut chart = Panel::figure("chart", "Cost", move || Some(CostChart { n }))
            .hint("on logarithmic scales");
        chart.shows_elements = false;
        Ok(vec![tree.at(0, 0, 3.3), chart.at(1, 0, 1.0).stacked_height(560)])
    }

    fn sentence(&self, _: &Session, context: &Context) -> Prose {
        narration::sentence(context, self.call(context.n()), self.merged)
    }
}
