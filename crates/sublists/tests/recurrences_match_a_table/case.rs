//! Random recurrences, and their values by a plain table over bitmasks.

use fastrand::Rng;
use sublists::recurrence::Subsets;

/// The value of the empty list in `steps`.
pub const START: i64 = 5;

/// A recurrence that can be run as `steps` or as `paths`.
pub struct Case {
    n: usize,
    /// The cost of a step by its two indices, or `None` if it is forbidden. For `paths`, row `n`
    /// has the costs of starting at each element, and column `n` those of ending there.
    costs: Vec<Vec<Option<i64>>>,
    weights: Vec<i64>,
}

/// For each length up to `longest`, cases in which no steps, some steps and most are forbidden.
pub fn cases(longest: usize) -> Vec<Case> {
    let mut rng = Rng::with_seed(10);
    let mut cases = Vec::new();
    for n in 0..=longest {
        for percent_forbidden in [0, 30, 75] {
            cases.push(Case::random(&mut rng, n, percent_forbidden));
        }
    }
    cases
}

/// The positions of the bits of `mask`.
pub fn elements(mask: usize) -> impl Iterator<Item = usize> {
    (0..20).filter(move |x| (mask >> x) & 1 == 1)
}

pub fn mask_of(elements: &[usize]) -> usize {
    elements.iter().map(|x| 1 << x).sum()
}

pub fn without(mask: usize, x: usize) -> usize {
    mask & !(1 << x)
}

/// How a table combines the steps into a sublist.
#[derive(Clone, Copy)]
pub enum Goal {
    Least,
    Most,
    Sum,
}

impl Goal {
    fn combine(self, steps: impl Iterator<Item = i64>) -> Option<i64> {
        match self {
            Self::Least => steps.min(),
            Self::Most => steps.max(),
            Self::Sum => Some(steps.sum()),
        }
    }
}

impl Case {
    fn random(rng: &mut Rng, n: usize, percent_forbidden: u8) -> Self {
        let mut costs = vec![vec![None; n + 1]; n + 1];
        for cost in costs.iter_mut().flatten() {
            if rng.u8(..100) >= percent_forbidden {
                *cost = Some(rng.i64(-20..50));
            }
        }
        let weights = (0..n).map(|_| rng.i64(-3..9)).collect();
        Self { n, costs, weights }
    }

    pub fn forbids_nothing(&self) -> bool {
        self.costs.iter().flatten().all(Option::is_some)
    }

    /// Makes every step add a small number that is not negative, so that all values fit a `u8`.
    pub fn shrink_to_bytes(&mut self) {
        for weight in &mut self.weights {
            *weight = weight.abs();
        }
        for cost in self.costs.iter_mut().flatten().flatten() {
            *cost = cost.rem_euclid(9);
        }
    }

    pub fn subsets(&self) -> Subsets<i64> {
        Subsets::weighted(self.weights.clone())
    }

    /// A step that depends on everything it is told, so that any wrong argument shows.
    pub fn step(&self, i: usize, j: usize) -> impl Fn(i64, i64) -> Option<i64> + use<> {
        let cost = self.costs[i][j];
        move |rest, weight| Some(rest + cost? + (weight * (i as i64 + 1)) % 7)
    }

    /// [`step`](Self::step) on values that own memory, which a run takes one at a time.
    pub fn boxed_step(
        &self,
        i: usize,
        j: usize,
    ) -> impl Fn(Box<i64>, i64) -> Option<Box<i64>> + use<> {
        let step = self.step(i, j);
        move |rest, weight| step(*rest, weight).map(Box::new)
    }

    /// [`step`](Self::step) on floats, where NaN forbids it.
    pub fn float_step(&self, i: usize, j: usize) -> impl Fn(f64, i64) -> f64 + use<> {
        let step = self.step(i, j);
        move |rest, weight| step(rest as i64, weight).map_or(f64::NAN, |value| value as f64)
    }

    /// The value of the path that is just `x`.
    pub fn first(&self, x: usize) -> Option<i64> {
        self.costs[self.n][x]
    }

    /// The value of a finished path that ends at `x`.
    pub fn last(&self, rest: i64, x: usize) -> Option<i64> {
        Some(rest + self.costs[x][self.n]?)
    }

    fn weight(&self, mask: usize) -> i64 {
        elements(mask).map(|x| self.weights[x]).sum()
    }

    /// The value of every sublist under `steps`, by its mask.
    pub fn steps_table(&self, goal: Goal) -> Vec<Option<i64>> {
        let mut h = vec![Some(START)];
        for mask in 1..1_usize << self.n {
            let size = mask.count_ones() as usize;
            let steps = elements(mask).filter_map(|x| {
                let rest = h[without(mask, x)]?;
                self.step(x, size)(rest, self.weight(mask))
            });
            h.push(goal.combine(steps));
        }
        h
    }

    /// The value of every sublist under `paths`, by its mask.
    pub fn paths_table(&self, goal: Goal) -> Vec<Option<i64>> {
        // `p[mask][y]` is for the paths through `mask` that end at `y`.
        let mut p = vec![vec![None; self.n]; 1 << self.n];
        let mut h = Vec::new();
        for mask in 0..1_usize << self.n {
            for y in elements(mask) {
                let before = without(mask, y);
                p[mask][y] = if before == 0 {
                    goal.combine(self.first(y).into_iter())
                } else {
                    let steps = elements(before)
                        .filter_map(|x| self.step(x, y)(p[before][x]?, self.weight(mask)));
                    goal.combine(steps)
                };
            }
            let finished = elements(mask).filter_map(|x| self.last(p[mask][x]?, x));
            h.push(goal.combine(finished));
        }
        h
    }

    /// The value of adding the elements in this order under `steps`.
    pub fn steps_along(&self, order: &[usize]) -> Option<i64> {
        let mut value = START;
        for (index, &x) in order.iter().enumerate() {
            let so_far = &order[..=index];
            value = self.step(x, so_far.len())(value, self.weight(mask_of(so_far)))?;
        }
        Some(value)
    }

    /// The value of the path that takes the elements in this order.
    pub fn path_along(&self, order: &[usize]) -> Option<i64> {
        let mut value = self.first(order[0])?;
        for index in 1..self.n {
            let weight = self.weight(mask_of(&order[..=index]));
            value = self.step(order[index - 1], order[index])(value, weight)?;
        }
        self.last(value, order[self.n - 1])
    }
}
