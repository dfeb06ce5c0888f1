//! The panels of each view, and the figure in each.

use serde::{Deserialize, Serialize};
use sublists::Shape;
use sublists_figures::views::call_tree::CallTree;
use sublists_figures::views::{
    CostChart, Lattice, Map, NexusFigure, Pascal, SegmentTriangle, Trees, inside_up, relatives,
};
use sublists_figures::{Context, Figure, Target};
use sublists_problems::protocol::{Picture, Reply};

use crate::{Relative, State, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Panel {
    Lattice,
    Trees,
    Pascal,
    Program,
    Up,
    Result,
    Clauses,
    Stack,
    CallTree,
    Chart,
    Law,
    Laws,
    Snoc,
    Cons,
    Binomial,
    Coins,
    Nexus,
    Definitions,
    /// The places of a tour. It stands inside other panels.
    Map,
}

/// Each panel with its name in links and in the DOM, its title, and a hint on how to read it.
const PANELS: [(Panel, &str, &str, &str); 19] = [
    (Panel::Lattice, "lattice", "Lattice", "each sublist needs those just below it"),
    (Panel::Trees, "trees", "Binomial trees", "down keeps an element, right drops it"),
    (Panel::Pascal, "pascal", "Pascal’s triangle", ""),
    (Panel::Program, "program", "Program", ""),
    (Panel::Up, "up", "Inside up", "read from the bottom up"),
    (Panel::Result, "result", "Result", "grows as calls return"),
    (Panel::Clauses, "clauses", "The four clauses", ""),
    (Panel::Stack, "stack", "Calls", ""),
    (Panel::CallTree, "calltree", "Calls of h", "crossed-out calls repeat an earlier one"),
    (Panel::Chart, "chart", "Cost", "on logarithmic scales"),
    (Panel::Law, "law", "Both sides", "computed separately"),
    (Panel::Laws, "laws", "The derivation", ""),
    (Panel::Snoc, "snoc", "The paper’s version", "down keeps the first element"),
    (Panel::Cons, "cons", "The cons version", "down drops the last element"),
    (Panel::Binomial, "binomial", "A binomial coefficient", "add the two below"),
    (Panel::Coins, "coins", "A game of coins", "the first player’s lead"),
    (Panel::Nexus, "nexus", "Nexus", "solid edges are the tree, dashed ones are links"),
    (Panel::Definitions, "definitions", "Definitions", ""),
    (Panel::Map, "map", "Map", ""),
];

impl Panel {
    pub fn from_id(id: &str) -> Option<Self> {
        PANELS.iter().find(|row| row.1 == id).map(|row| row.0)
    }

    pub fn id(self) -> &'static str {
        PANELS[self as usize].1
    }

    pub fn title(self) -> &'static str {
        PANELS[self as usize].2
    }

    pub fn hint(self) -> &'static str {
        PANELS[self as usize].3
    }

    /// Whether it holds a figure rather than text.
    pub fn is_figure(self) -> bool {
        !matches!(
            self,
            Self::Program | Self::Clauses | Self::Stack | Self::Laws | Self::Definitions
        )
    }
}

impl State {
    pub fn view_panels(&self) -> &'static [Panel] {
        use Panel::*;
        match (self.place.view, self.place.relative) {
            (View::Levels, _) => &[Lattice, Trees, Pascal, Program],
            (View::Up, _) => &[Up, Clauses, Result, Stack, Pascal],
            (View::TopDown, _) => &[CallTree, Chart],
            (View::Laws, _) => &[Law, Laws],
            (View::Relatives, Relative::Cons) => &[Snoc, Cons, Definitions],
            (View::Relatives, Relative::Segments) => &[Binomial, Coins, Definitions],
            (View::Relatives, Relative::Nexus) => &[Nexus, Definitions],
            (View::Solve, _) => &[],
        }
    }

    pub fn shown_panels(&self) -> Vec<Panel> {
        let among = |chosen: &[Panel]| {
            let shown = Vec::from_iter(
                self.view_panels().iter().copied().filter(|panel| chosen.contains(panel)),
            );
            (!shown.is_empty()).then_some(shown)
        };
        among(self.place.maximised.as_slice())
            .or_else(|| among(&self.place.panels))
            .unwrap_or_else(|| self.view_panels().into())
    }

    pub(crate) fn toggle_panel(&mut self, toggled: Panel) {
        let shown = self.shown_panels();
        let kept =
            self.view_panels().iter().filter(|&panel| shown.contains(panel) != (*panel == toggled));
        (self.place.panels, self.place.maximised) = (kept.copied().collect(), None);
    }

    /// The input in the problem's own terms, with the witness once the reader has reached it.
    pub fn picture(&self) -> Option<&Picture> {
        if self.place.view == View::Solve {
            return match self.solving.outcome.as_deref() {
                Some(Ok(Reply::Solved(solution, _))) => solution.picture.as_ref(),
                _ => self.work.reading.as_ref()?.picture.as_ref(),
            };
        }
        let run = self.run()?;
        let answer = run.table.as_ref().and_then(|table| table.solution.picture.as_ref());
        answer.filter(|_| self.is_finished()).or(run.picture.as_deref())
    }

    /// Whether there is a figure to draw in a panel.
    pub fn has_figure(&self, panel: Panel) -> bool {
        match panel {
            Panel::Map => matches!(self.picture(), Some(Picture::Map { .. })),
            _ => {
                panel.is_figure()
                    && self.view_panels().contains(&panel)
                    && self.run().is_some()
                    && self.obstacle(panel).is_none()
            }
        }
    }

    /// The figures that the page opens with. The rest are left to the [`annex`](crate::annex).
    pub fn opening_figure(&self, panel: Panel) -> Option<Box<dyn Figure + '_>> {
        let context = self.context().filter(|_| self.has_figure(panel))?;
        Some(match (panel, self.traced().map(|trace| trace.running(self.step() as usize).shape)) {
            (Panel::Lattice, _) => Box::new(Lattice { context }),
            (Panel::Trees, _) => Box::new(Trees { context, array: self.place.array }),
            (Panel::Pascal, sum) => Box::new(Pascal {
                context: Context { level: sum.map_or(context.level, Shape::k), ..context },
                sum,
            }),
            _ => return None,
        })
    }

    pub fn figure(&self, panel: Panel) -> Option<Box<dyn Figure + '_>> {
        if let (Panel::Map, Some(Picture::Map { places, tour })) = (panel, self.picture()) {
            return Some(Box::new(Map { places, tour }));
        }
        let (context, step) = (self.context().filter(|_| self.has_figure(panel))?, self.step());
        Some(match panel {
            Panel::Up => Box::new(inside_up::call_board(&context, self.traced()?, step as usize)?),
            Panel::Result => {
                Box::new(inside_up::result_board(&context, self.traced()?, step as usize)?)
            }
            Panel::CallTree => {
                let opened =
                    if let Some(Target::Call(index, _)) = self.place.pinned { index } else { step };
                Box::new(CallTree { context, step, opened, merged: self.place.merged })
            }
            Panel::Chart => Box::new(CostChart { n: self.n() }),
            Panel::Law => Box::new(self.law().board(&context)?),
            Panel::Snoc | Panel::Cons => {
                Box::new(relatives::version_board(&context, panel == Panel::Cons)?)
            }
            Panel::Binomial => Box::new(SegmentTriangle::binomial(context)),
            Panel::Coins => Box::new(SegmentTriangle::coins(context)),
            Panel::Nexus => Box::new(NexusFigure(Lattice { context })),
            _ => return self.opening_figure(panel),
        })
    }
}
