use serde::{Deserialize, Serialize};
use sublists_baselines::bottom_up::{self, Levels};
use sublists_baselines::{held_karp_core, memoised};
use sublists_problems::fast::{Costs, SolveResult, Width, assignment, bitmask, tour};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Problem {
    Assignment,
    Tour,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    /// What the page runs.
    Flat,
    /// The same in numbers of at least 16 bits.
    Flat16,
    /// The same in numbers of at least 32 bits.
    Flat32,
    Bitmask,
    Memoised,
    FlatBu,
    BoxedBu,
    HeldKarpCore,
}

/// One method on one matrix.
#[derive(Serialize, Deserialize)]
pub struct Attempt {
    pub problem: Problem,
    pub method: Method,
    pub costs: Vec<Vec<i32>>,
}

impl Attempt {
    /// The least cost, or `None` if the method cannot find it.
    pub fn solve(&self) -> Option<i32> {
        use {Method::*, Problem::*};
        let costs = &self.costs;
        let cost = |outcome: SolveResult| outcome.ok()??.cost.try_into().ok();
        match (self.method, self.problem) {
            (Flat | Flat16 | Flat32, Assignment) => {
                cost(assignment::solve_at_least(self.least_width(), &self.matrix(), &mut |_, _| ()))
            }
            (Flat | Flat16 | Flat32, Tour) => {
                cost(tour::solve_at_least(self.least_width(), &self.matrix(), &mut |_, _| ()))
            }
            (Bitmask, Assignment) => cost(bitmask::assignment(&self.matrix(), &mut |_, _| ())),
            (Bitmask, Tour) => cost(bitmask::tour(&self.matrix(), &mut |_, _| ())),
            (Memoised, Assignment) => Some(memoised::assignment(costs)),
            (Memoised, Tour) => Some(memoised::tour(costs)),
            (FlatBu, Assignment) => bottom_up::assignment(Levels::Flat, costs).ok(),
            (FlatBu, Tour) => bottom_up::tour(Levels::Flat, costs).ok(),
            (BoxedBu, Assignment) => bottom_up::assignment(Levels::Boxed, costs).ok(),
            (BoxedBu, Tour) => bottom_up::tour(Levels::Boxed, costs).ok(),
            (HeldKarpCore, Assignment) => None,
            (HeldKarpCore, Tour) => held_karp_core(costs),
        }
    }

    /// The method's name in a table.
    pub fn label(&self) -> String {
        let width = match self.problem {
            Problem::Assignment => assignment::width(&self.matrix()),
            Problem::Tour => tour::width(&self.matrix()),
        };
        let number = format!("{:?}", width.unwrap_or(Width::U8).max(self.least_width()));
        match self.method {
            Method::Flat => format!("flat levels (picks `{}`)", number.to_lowercase()),
            Method::Flat16 | Method::Flat32 => format!("flat levels, `{}`", number.to_lowercase()),
            Method::Bitmask => "bitmask table".into(),
            Method::Memoised => "memoised top-down".into(),
            Method::FlatBu => "`flat::bu`".into(),
            Method::BoxedBu => "`bu` on boxed trees".into(),
            Method::HeldKarpCore => "`held-karp-core`".into(),
        }
    }

    fn least_width(&self) -> Width {
        match self.method {
            Method::Flat16 => Width::U16,
            Method::Flat32 => Width::I32,
            _ => Width::U8,
        }
    }

    fn matrix(&self) -> Costs {
        Costs::new(self.costs.len(), |i, j| Some(self.costs[i][j].into()))
    }
}
