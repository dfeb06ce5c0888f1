//! One call of `up`, a clause at a time, from the core's own trace.

use sublists::{Call, Clause, Shape, Sublist, trace_up};

/// The longest list whose calls are traced.
pub const MAX_LEN: usize = 12;
/// A zip of more tips than this is one step.
pub const MOST_ZIP_STEPS: usize = 10;

/// What a call is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// Nothing has happened yet.
    Start,
    /// Its clause has matched. Clause 1 has nothing more to do.
    Match,
    /// Clause 3 has paired `p` with each tip of `u`.
    Pair,
    /// In clauses 2 and 4, `up t` has returned.
    Compare,
    /// Clause 4 has zipped this many tips.
    Zip(usize),
    Return,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Moment {
    /// Which recursive call to follow, from the outermost call to the running one.
    path: Vec<usize>,
    /// Where the running call's result starts among the tips of the whole result.
    offset: usize,
    pub stage: Stage,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Trace {
    pub root: Call<Sublist>,
    pub moments: Vec<Moment>,
}

impl Trace {
    /// `None` where `up` is undefined, and past [`MAX_LEN`].
    pub fn new(shape: Shape) -> Option<Self> {
        let root = trace_up(&(shape.n() <= MAX_LEN).then(|| shape.tree())?).ok()?;
        let mut moments = vec![Moment { path: Vec::new(), offset: 0, stage: Stage::Start }];
        record(&root, &[], 0, &mut moments);
        Some(Self { root, moments })
    }

    /// The calls under way at `step`, outermost first, each with what its caller calls it.
    pub fn stack(&self, step: usize) -> Vec<(&'static str, &Call<Sublist>)> {
        let mut stack = vec![("up", &self.root)];
        for &index in &self.moments[step].path {
            let caller = stack[stack.len() - 1].1;
            let is_t = index == 0 && caller.clause != Clause::LeftTip;
            stack.push((if is_t { "up t" } else { "up u" }, &caller.calls[index]));
        }
        stack
    }

    pub fn running(&self, step: usize) -> &Call<Sublist> {
        self.moments[step]
            .path
            .iter()
            .fold(&self.root, |call, &index| &call.calls[index])
    }

    /// The next step that is not inside a recursive call, or inside the zip that is under way.
    pub fn step_over(&self, step: usize) -> usize {
        let depth = self.moments[step].path.len();
        let stage = |step: usize| self.moments.get(step).map(|moment| moment.stage);
        let is_zip = |step| matches!(stage(step), Some(Stage::Zip(_)));
        let is_outside = |&next: &usize| self.moments[next].path.len() <= depth;
        let is_past_zip = |&next: &usize| !(is_zip(next) && is_zip(next + 1));
        (step + 1..self.moments.len())
            .filter(is_outside)
            .find(is_past_zip)
            .unwrap_or(step)
    }

    /// The first step at which a call on this shape has matched its clause.
    pub fn first_match(&self, shape: Shape) -> Option<usize> {
        (1..self.moments.len()).find(|&step| self.running(step).shape == shape)
    }

    /// How many entries each list of the whole result has at `step`.
    pub fn lengths(&self, step: usize) -> Vec<usize> {
        let mut lengths = vec![0; self.root.result.tips().count()];
        for (index, moment) in self.moments.iter().enumerate().take(step + 1) {
            let call = self.running(index);
            let finished = match (call.clause, moment.stage) {
                (Clause::TwoTips, Stage::Match) | (Clause::RightTip, Stage::Return) => 1,
                (_, Stage::Pair) => zipped_tips(call),
                (_, Stage::Zip(tips)) => tips,
                _ => 0,
            };
            lengths[moment.offset..][..finished].fill(call.shape.k() + 1);
        }
        lengths
    }
}

/// The size of `u`, and so of the left part of the result.
pub fn zipped_tips(call: &Call<Sublist>) -> usize {
    call.shape.split().map_or(0, |(_, u)| u.size())
}

fn record(call: &Call<Sublist>, path: &[usize], offset: usize, moments: &mut Vec<Moment>) {
    let at = |stage| Moment { path: path.into(), offset, stage };
    let descend = |index: usize, offset, moments: &mut Vec<Moment>| {
        record(&call.calls[index], &[path, &[index]].concat(), offset, moments);
    };
    let tips = zipped_tips(call);
    moments.push(at(Stage::Match));
    match call.clause {
        Clause::TwoTips => return,
        Clause::RightTip => {
            descend(0, offset, moments);
            moments.push(at(Stage::Compare));
        }
        Clause::LeftTip => {
            moments.push(at(Stage::Pair));
            descend(0, offset + tips, moments);
        }
        Clause::NoTip => {
            descend(0, offset, moments);
            moments.push(at(Stage::Compare));
            let first = if tips <= MOST_ZIP_STEPS { 1 } else { tips };
            moments.extend((first..=tips).map(|zipped| at(Stage::Zip(zipped))));
            descend(1, offset + tips, moments);
        }
    }
    moments.push(at(Stage::Return));
}
