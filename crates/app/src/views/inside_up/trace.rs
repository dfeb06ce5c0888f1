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
    /// Its result is complete.
    Return,
}

/// What one step shows: which call is running, and what it is doing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Moment {
    /// For each call from the outermost down to the running one's caller, the index of the
    /// recursive call that it is in.
    path: Vec<usize>,
    /// Where the running call's result starts among the tips of the whole result.
    offset: usize,
    pub stage: Stage,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Trace {
    /// The outermost call, which holds all the others.
    pub root: Call<Sublist>,
    /// One for each step.
    pub moments: Vec<Moment>,
}

impl Trace {
    /// Traces `up` on a level. It is `None` where `up` is undefined, and past [`MAX_LEN`].
    pub fn new(shape: Shape) -> Option<Self> {
        if shape.n() > MAX_LEN {
            return None;
        }
        let root = trace_up(&shape.tree()).ok()?;
        let mut moments = vec![Moment { path: Vec::new(), offset: 0, stage: Stage::Start }];
        record(&root, &[], 0, &mut moments);
        Some(Self { root, moments })
    }

    /// The calls under way at `step`, outermost first, each with its name in its caller's clause.
    pub fn stack(&self, step: usize) -> Vec<(&'static str, &Call<Sublist>)> {
        let mut call = &self.root;
        let mut stack = vec![("up", call)];
        for &index in &self.moments[step].path {
            // Clause 3 does not call `up t`, so its first recursive call is `up u`.
            let is_on_t = index == 0 && call.clause != Clause::LeftTip;
            let name = if is_on_t { "up t" } else { "up u" };
            call = &call.calls[index];
            stack.push((name, call));
        }
        stack
    }

    /// The innermost call that is under way at `step`.
    pub fn running(&self, step: usize) -> &Call<Sublist> {
        let mut call = &self.root;
        for &index in &self.moments[step].path {
            call = &call.calls[index];
        }
        call
    }

    /// The next step that is neither inside a recursive call nor partway through a zip.
    pub fn step_over(&self, step: usize) -> usize {
        let depth = self.moments[step].path.len();
        for (next, moment) in self.moments.iter().enumerate().skip(step + 1) {
            let is_in_recursive_call = moment.path.len() > depth;
            let is_partway_through_zip = self.is_zipping(next) && self.is_zipping(next + 1);
            if !is_in_recursive_call && !is_partway_through_zip {
                return next;
            }
        }
        step
    }

    fn is_zipping(&self, step: usize) -> bool {
        matches!(self.moments.get(step), Some(Moment { stage: Stage::Zip(_), .. }))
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
            // The lists that a call adds to are the first ones of its result.
            let lists = match (call.clause, moment.stage) {
                (Clause::TwoTips, Stage::Match) | (Clause::RightTip, Stage::Return) => 1,
                (_, Stage::Pair) => zipped_tips(call),
                (_, Stage::Zip(zipped)) => zipped,
                _ => 0,
            };
            // A call on `B k n` leaves lists of `k + 1` entries, and its callers add the rest.
            lengths[moment.offset..moment.offset + lists].fill(call.shape.k() + 1);
        }
        lengths
    }
}

/// The size of `u`, which is also the size of the left part of the result.
pub fn zipped_tips(call: &Call<Sublist>) -> usize {
    call.shape.split().map_or(0, |(_, u)| u.size())
}

/// Adds the moments of a call and of all the calls inside it. `path` and `offset` are those of its
/// own moments.
fn record(call: &Call<Sublist>, path: &[usize], offset: usize, moments: &mut Vec<Moment>) {
    let tips = zipped_tips(call);
    let moment = |stage| Moment { path: path.into(), offset, stage };
    moments.push(moment(Stage::Match));
    match call.clause {
        Clause::TwoTips => return,
        Clause::RightTip => {
            record_inner(call, 0, path, offset, moments);
            moments.push(moment(Stage::Compare));
        }
        Clause::LeftTip => {
            moments.push(moment(Stage::Pair));
            record_inner(call, 0, path, offset + tips, moments);
        }
        Clause::NoTip => {
            record_inner(call, 0, path, offset, moments);
            moments.push(moment(Stage::Compare));
            let first_shown = if tips <= MOST_ZIP_STEPS { 1 } else { tips };
            for zipped in first_shown..=tips {
                moments.push(moment(Stage::Zip(zipped)));
            }
            record_inner(call, 1, path, offset + tips, moments);
        }
    }
    moments.push(moment(Stage::Return));
}

/// Adds the moments of the recursive call at `index` in `caller`, whose result starts at `offset`.
fn record_inner(
    caller: &Call<Sublist>,
    index: usize,
    caller_path: &[usize],
    offset: usize,
    moments: &mut Vec<Moment>,
) {
    let path = [caller_path, &[index]].concat();
    record(&caller.calls[index], &path, offset, moments);
}
