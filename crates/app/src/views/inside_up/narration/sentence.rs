//! The sentence that says what a step inside `up` has just done.

use sublists::{Call, Clause, Shape, Sublist};

use crate::draw::Context;
use crate::prose::{Code, Prose, Verbatim, counted, hint, prose};
use crate::views::inside_up::trace::{Stage, Trace};

pub fn sentence(trace: &Trace, step: usize, context: &Context) -> Option<Prose> {
    let call = trace.running(step);
    let narrator = Narrator::new(context, call)?;
    let what = match (call.clause, trace.moments[step].stage) {
        (_, Stage::Start) => return Some(introduction(context.level)),
        (Clause::TwoTips, _) => narrator.two_tips(),
        (Clause::RightTip, Stage::Match) => narrator.right_tip_matched(),
        (Clause::RightTip, Stage::Compare) => narrator.single_tip_returned()?,
        (Clause::RightTip, _) => narrator.right_tip_appended(),
        (Clause::LeftTip, Stage::Match) => narrator.left_tip_matched(),
        (Clause::LeftTip, Stage::Pair) => narrator.left_tip_paired(),
        (Clause::NoTip, Stage::Match) => narrator.no_tip_matched(),
        (Clause::NoTip, Stage::Compare) => narrator.same_shape_returned(),
        (Clause::NoTip, Stage::Zip(zipped)) => narrator.tip_zipped(zipped)?,
        (Clause::LeftTip | Clause::NoTip, _) => narrator.halves_joined(),
    };

    // Clauses 1 and 2 return in the step that makes their list, and do not announce the end.
    let is_last = step + 1 == trace.moments.len();
    let ends_with_join = is_last && matches!(call.clause, Clause::LeftTip | Clause::NoTip);
    let conclusion = ends_with_join.then(|| conclusion(context.level));
    let clause = call.clause as u8;
    Some(prose!({"Clause {clause}."} " " (what) (conclusion)))
}

fn introduction(k: usize) -> Prose {
    let next = k + 1;
    prose!(
        {"Inside up, from level {k} to {next}."}
        " Watch which of the four clauses matches the tree, \
        and how the lists of the result are built."
        (hint!(" Press " {"Next step"} "."))
    )
}

fn conclusion(k: usize) -> Prose {
    let next = k + 1;
    prose!(" " ["up"] " is done, and " ["B g"] " would now turn them into level {next}.")
}

/// Describes the steps of one call, `up (N t u)`.
struct Narrator<'a> {
    context: &'a Context<'a>,
    call: &'a Call<Sublist>,
    t: Shape,
    u: Shape,
    /// The list at the first tip of the call's result.
    first_list: &'a [Sublist],
}

/// The sentence for each kind of step.
impl Narrator<'_> {
    fn two_tips(&self) -> Prose {
        prose!(
            "Both subtrees are tips, " ["p"] " and " ["q"] ". Together they make one list, "
            (self.list(self.first_list)) "." (self.left_to_outer_calls())
        )
    }

    fn right_tip_matched(&self) -> Prose {
        prose!(
            "The right subtree is a single tip, " ["q"] ". It is the one sublist that drops "
            (self.split_element()) ". The others are in " ["t"] ", so " ["up t"] " comes first."
        )
    }

    fn single_tip_returned(&self) -> Option<Prose> {
        let n = self.t.n();
        Some(prose!(
            ["t"] " has the shape " [(self.t)] ", so " ["up t"] " has the shape " [(self.t.up()?)]
            ". There is one way to choose {n} of {n}, so it is a single tip, and "
            ["unT"] " cannot fail."
        ))
    }

    fn right_tip_appended(&self) -> Prose {
        let still_missing = self.left_to_outer_calls();
        let completes = still_missing.is_none().then_some(", which completes it");
        prose!(
            ["q"] " goes on the end of that tip’s list" (completes) ": "
            (self.list(self.first_list)) "." (still_missing)
        )
    }

    fn left_tip_matched(&self) -> Prose {
        prose!(
            "The left subtree is a single tip, " ["p"] ". Each new sublist that keeps "
            (self.split_element()) " needs " ["p"] " and one tip of " ["u"] "."
            (self.left_to_outer_calls())
        )
    }

    fn left_tip_paired(&self) -> Prose {
        prose!(
            ["p"] " is paired with each of the " (counted(self.u.size(), "tip")) " of " ["u"]
            ". That is the left half of the result; " ["up u"] " will be the right."
        )
    }

    fn no_tip_matched(&self) -> Prose {
        let in_u = self.u.size();
        prose!(
            "Neither subtree is a tip. " ["t"] " holds the " (counted(self.t.size(), "sublist"))
            " that keep " (self.split_element()) ", and " ["u"] " the {in_u} that drop it. "
            ["up t"] " comes first."
        )
    }

    fn same_shape_returned(&self) -> Prose {
        prose!(
            ["up t"] " and " ["u"] " have the same shape, " [(self.u)] ". Each list in " ["up t"]
            " lacks the sublist that drops " (self.split_element()) ", and " ["u"]
            " has that one in the same place." (self.left_to_outer_calls())
        )
    }

    /// `zipped` counts the tips that have been zipped, the latest included.
    fn tip_zipped(&self, zipped: usize) -> Option<Prose> {
        let tips = self.u.size();
        let list = self.call.result.tips().nth(zipped - 1)?;
        let (&from_u, from_up_t) = list.split_last()?;
        let finished = (zipped == tips).then(|| {
            prose!(" That finishes the left half of the result; " ["up u"] " will be the right.")
        });
        Some(prose!(
            "Zipping tip {zipped} of {tips}: " (self.list(from_up_t)) " from " ["up t"] " gets "
            (self.context.name(from_u)) " from " ["u"] "." (finished)
        ))
    }

    fn halves_joined(&self) -> Prose {
        let all = self.call.result.tips().count();
        let left = self.u.size();
        let right = all - left;
        prose!(
            ["up u"] " has returned, and " ["N"] " joins the halves: {left} + "
            (right.to_string()) " = " (counted(all, "list")) "."
        )
    }
}

/// The pieces that those sentences share.
impl<'a> Narrator<'a> {
    fn new(context: &'a Context<'a>, call: &'a Call<Sublist>) -> Option<Self> {
        let (t, u) = call.shape.split()?;
        let first_list = call.result.tips().next()?;
        Some(Self { context, call, t, u, first_list })
    }

    /// The position of the element that `t` keeps and `u` drops.
    fn split_position(&self) -> usize {
        self.context.n() - self.call.shape.n()
    }

    fn split_element(&self) -> Verbatim {
        self.element(self.split_position())
    }

    fn element(&self, position: usize) -> Verbatim {
        self.context.name(Sublist::EMPTY.with(position))
    }

    fn list(&self, list: &[Sublist]) -> Prose {
        let names = list.iter().map(|&sublist| self.context.name(sublist));
        prose!(["[" (Code::list(names)) "]"])
    }

    /// Says which entries the call's lists will still lack when it returns, if any.
    ///
    /// Inside `up t`, every sublist has the elements that were kept on the way there. So the
    /// sublists that drop one of those elements can only come from an outer call.
    fn left_to_outer_calls(&self) -> Option<Prose> {
        let any_entry = self.first_list.first()?;
        let kept: Vec<Verbatim> = any_entry
            .positions()
            .filter(|&position| position < self.split_position())
            .map(|position| self.element(position))
            .collect();
        let supplies = match kept.len() {
            0 => return None,
            1 => " An outer call supplies the sublist that drops ",
            _ => " Outer calls supply the sublists that drop ",
        };
        Some(prose!((supplies) [(Code::list(kept))] "."))
    }
}
