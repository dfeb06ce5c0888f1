//! The calls that `h` makes as it is written, and what they cost.

pub mod call;
mod call_tree;
mod chart;

use sublists::Shape;

use self::call::{HCall, MAX_LEN, calls};
use self::call_tree::CallTree;
use self::chart::CostChart;
use crate::action::{Action, Change, Move};
use crate::draw::{Context, Direction, Phase, Target};
use crate::link::{self, Keys, Pair, flag};
use crate::prose::{Prose, counted, grouped, hint, prose};
use crate::session::Session;
use crate::views::view::{View, ViewInfo};
use crate::widgets::{Button, Controls, Obstacle, Panel};

#[derive(Clone, Debug, Default)]
pub struct TopDown {
    /// A link can name a call before its list has been read; see [`TopDown::call`].
    asked_step: u64,
    /// Whether the call tree has been merged into the lattice.
    pub merged: bool,
}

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

    fn walk(&self, from: Option<Target>, direction: Direction, level: Shape) -> Option<Target> {
        match from {
            _ if self.merged => Target::next_sublist(from, direction, level),
            Some(Target::Call(index, _)) => {
                HCall::root(level.n()).neighbour(index, direction).map(HCall::target)
            }
            _ => Some(self.call(level.n()).target()),
        }
    }
}

impl View for TopDown {
    fn info(&self) -> ViewInfo {
        let panels = &["calltree", "chart"];
        ViewInfo {
            id: "topdown",
            title: "Top-down",
            panels,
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
            session.playback.animate(if merged { &[Phase::Gather] } else { &[] });
        }
    }

    fn rewind(&mut self) {
        *self = Self::default();
    }

    fn go(&mut self, movement: Move, session: &mut Session) {
        let (call, last) = (self.call(session.n()), last_step(session.n()));
        let asked_step = match movement {
            Move::Over => call.end().min(last),
            _ => movement.among_steps(call.index, last),
        };
        *self = Self { asked_step, merged: false };
    }

    fn controls(&self, session: &Session) -> Option<Controls> {
        let (step, last) = (self.call(session.n()).index, last_step(session.n()));
        let over = Button::new("Step over", Action::Move(Move::Over)).enabled(step < last);
        let buttons = vec![over, Button::switch("Merge copies", Self::MERGED, self.merged)];
        let controls = Controls::by_step("call", step, last, 450.0);
        let after_last_step = (!self.merged).then_some(Change::Switch(Self::MERGED, true).into());
        Some(Controls {
            buttons,
            after_last_step,
            slider: Some((step, last)),
            ..controls
        })
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let context = Obstacle::check(session, MAX_LEN)?;
        let (n, step) = (context.n(), self.call(context.n()).index);
        let opened = if let Some(Target::Call(index, _)) = session.pinned {
            index
        } else {
            step
        };
        let (title, hint) = match self.merged {
            true => ("Lattice", "the calls of h, with copies merged"),
            false => ("Calls of h", "crossed-out calls repeat an earlier one"),
        };
        let tree = move || Some(CallTree { context, step, opened, merged: self.merged });
        let mut tree = Panel::figure("calltree", title, tree).hint(hint).at(0, 0, 3.3);
        tree.walk = Box::new(|from, direction, level| self.walk(from, direction, level));
        let chart = Panel::figure("chart", "Cost", move || Some(CostChart { n }));
        let chart = chart.hint("on logarithmic scales").at(1, 0, 1.0).stacked_height(560);
        Ok(vec![tree, Panel { shows_elements: false, ..chart }])
    }

    fn sentence(&self, _: &Session, context: &Context) -> Prose {
        let (n, call) = (context.n(), self.call(context.n()));
        let (all, sublists) = (grouped(calls(n)), counted((1 << n) - 1, "sublist"));
        let h = |sublist| prose!(["h "(context.name(sublist))]);
        match context.selected() {
            _ if n == 1 => {
                prose!({"Why bottom-up."} " A single element takes one call, so nothing is repeated."
                (hint!(" Press + for a longer list.")))
            }
            Some(selected) => {
                let times = counted((1..=n - selected.len()).product(), "time");
                prose!("Top-down computes " (h(selected)) " " {"{times}"} "; bottom-up computes it once.")
            }
            None if self.merged => {
                prose!({"The copies are merged."} " The {all} calls have become {sublists}, \
                each computed once. This is the lattice that bottom-up climbs.")
            }
            None if call.index == 0 => {
                prose!({"Why bottom-up."} " Run as written, " ["h"] " makes {all} calls for only {sublists}."
                (hint!(" Step through them and watch for repeats, or select a call to see its copies.")))
            }
            None => {
                let what = match (call.repeated, call.sublist.len()) {
                    (true, 1) => prose!("has been computed before"),
                    (true, _) => {
                        "has been computed before, yet all the calls below it are made again".into()
                    }
                    (false, 1) => prose!("is a single element, so " ["f"] " answers it"),
                    (false, _) => {
                        prose!("is new, and calls " ["h"] " on each of its immediate sublists")
                    }
                };
                let number = grouped(call.index + 1);
                let repeats = grouped(call.index + 1 - HCall::root(n).distinct_up_to(call.index));
                let merge =
                    (call.index == last_step(n)).then(|| hint!(" Now press " {"Merge copies"} "."));
                prose!({"Call {number} of {all}."} " " (h(call.sublist)) " " (what) ". Repeated calls so far: {repeats}." (merge))
            }
        }
    }
}
