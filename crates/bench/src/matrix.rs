//! Assignments and tours, each solved by several methods.

use serde::{Deserialize, Serialize};
use sublists_baselines::bottom_up::{self, Levels};
use sublists_baselines::{held_karp_core, memoised};
use sublists_problems::fast::{Costs, SolveResult, Width, assignment, bitmask, tour};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum MatrixProblem {
    Assignment,
    Tour,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum MatrixMethod {
    /// Flat levels in the narrowest numbers that hold the optimum, which is what the page runs.
    Flat,
    /// Flat levels in numbers of at least 16 bits.
    Flat16,
    /// Flat levels in numbers of at least 32 bits.
    Flat32,
    Bitmask,
    Memoised,
    FlatBu,
    BoxedBu,
    HeldKarpCore,
}

impl MatrixMethod {
    fn min_width(self) -> Width {
        match self {
            Self::Flat16 => Width::U16,
            Self::Flat32 => Width::I32,
            _ => Width::U8,
        }
    }
}

/// One method on one matrix.
#[derive(Serialize, Deserialize)]
pub struct MatrixCase {
    pub problem: MatrixProblem,
    pub method: MatrixMethod,
    pub costs: Vec<Vec<i32>>,
}

impl MatrixCase {
    /// The least cost, or `None` if the method cannot find it.
    pub fn solve(&self) -> Option<i32> {
        match self.problem {
            MatrixProblem::Assignment => self.solve_assignment(),
            MatrixProblem::Tour => self.solve_tour(),
        }
    }

    fn solve_assignment(&self) -> Option<i32> {
        match self.method {
            MatrixMethod::Flat | MatrixMethod::Flat16 | MatrixMethod::Flat32 => {
                let min_width = self.method.min_width();
                cost(assignment::solve_at_least(min_width, &self.matrix(), &mut |_, _| ()))
            }
            MatrixMethod::Bitmask => cost(bitmask::assignment(&self.matrix(), &mut |_, _| ())),
            MatrixMethod::Memoised => Some(memoised::assignment(&self.costs)),
            MatrixMethod::FlatBu => bottom_up::assignment(Levels::Flat, &self.costs).ok(),
            MatrixMethod::BoxedBu => bottom_up::assignment(Levels::Boxed, &self.costs).ok(),
            MatrixMethod::HeldKarpCore => None,
        }
    }

    fn solve_tour(&self) -> Option<i32> {
        match self.method {
            MatrixMethod::Flat | MatrixMethod::Flat16 | MatrixMethod::Flat32 => {
                let min_width = self.method.min_width();
                cost(tour::solve_at_least(min_width, &self.matrix(), &mut |_, _| ()))
            }
            MatrixMethod::Bitmask => cost(bitmask::tour(&self.matrix(), &mut |_, _| ())),
            MatrixMethod::Memoised => Some(memoised::tour(&self.costs)),
            MatrixMethod::FlatBu => bottom_up::tour(Levels::Flat, &self.costs).ok(),
            MatrixMethod::BoxedBu => bottom_up::tour(Levels::Boxed, &self.costs).ok(),
            MatrixMethod::HeldKarpCore => held_karp_core(&self.costs),
        }
    }

    /// The method's name in a table.
    pub fn label(&self) -> String {
        match self.method {
            MatrixMethod::Flat => format!("flat levels (picks `{}`)", self.number_type()),
            MatrixMethod::Flat16 | MatrixMethod::Flat32 => {
                format!("flat levels, `{}`", self.number_type())
            }
            MatrixMethod::Bitmask => "bitmask table".into(),
            MatrixMethod::Memoised => "memoised top-down".into(),
            MatrixMethod::FlatBu => "`flat::bu`".into(),
            MatrixMethod::BoxedBu => "`bu` on boxed trees".into(),
            MatrixMethod::HeldKarpCore => "`held-karp-core`".into(),
        }
    }

    /// The name of the type that flat levels add in, such as `u16`.
    fn number_type(&self) -> String {
        let needed = match self.problem {
            MatrixProblem::Assignment => assignment::width(&self.matrix()),
            MatrixProblem::Tour => tour::width(&self.matrix()),
        };
        let used = needed.unwrap_or(Width::U8).max(self.method.min_width());
        format!("{used:?}").to_lowercase()
    }

    fn matrix(&self) -> Costs {
        Costs::new(self.costs.len(), |i, j| Some(self.costs[i][j].into()))
    }
}

fn cost(result: SolveResult) -> Option<i32> {
    let optimum = result.ok().flatten()?;
    optimum.cost.try_into().ok()
}
