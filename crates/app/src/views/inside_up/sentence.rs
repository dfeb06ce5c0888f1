use sublists::{Clause, Sublist};

use super::trace::{Stage, Trace, zipped_tips};
use crate::draw::Context;
use crate::prose::{Code, Prose, counted, hint, prose};

pub fn sentence(trace: &Trace, step: usize, context: &Context) -> Option<Prose> {
    let (call, k, next) = (trace.running(step), context.level, context.level + 1);
    let ((t, u), first, tips) =
        (call.shape.split()?, call.result.tips().next()?, zipped_tips(call));
    let list = |list: &[Sublist]| prose!(["[" (Code::list(list.iter().map(|&sublist| context.name(sublist)))) "]"]);
    let x = context.name(Sublist::EMPTY.with(context.n() - call.shape.n()));
    let what = match (call.clause, trace.moments[step].stage) {
        (_, Stage::Start) => {
            return Some(
                prose!({"Inside up, from level {k} to {next}."} " Watch which of the four clauses matches the tree, \
                and how the lists of the result are built." (hint!(" Press " {"Next step"} "."))),
            );
        }
        (Clause::TwoTips, _) => {
            prose!("Both subtrees are tips, " ["p"] " and " ["q"] ". Together they make one list, " (list(first)) ".")
        }
        (Clause::RightTip, Stage::Match) => {
            prose!("The right subtree is a single tip, " ["q"] ". It is the one sublist that drops "
            (x) ". The others are in " ["t"] ", so " ["up t"] " comes first.")
        }
        (Clause::RightTip, Stage::Compare) => {
            let n = t.n();
            prose!(["t"] " has the shape " [(t)] ", so " ["up t"] " has the shape " [(t.up()?)] ". There is one way to choose \
                {n} of {n}, so it is a single tip, and " ["unT"] " cannot fail.")
        }
        (Clause::RightTip, _) => {
            prose!(["q"] " goes on the end of that tip’s list, which completes it: " (list(first)) ".")
        }
        (Clause::LeftTip, Stage::Match) => {
            prose!("The left subtree is a single tip, " ["p"] ". Each new sublist that keeps " (x)
            " is made from " ["p"] " and one tip of " ["u"] ".")
        }
        (Clause::LeftTip, Stage::Pair) => {
            prose!(["p"] " is paired with each of the " (counted(tips, "tip")) " of " ["u"]
            ". That is the left half of the result; " ["up u"] " will be the right.")
        }
        (Clause::NoTip, Stage::Match) => {
            prose!("Neither subtree is a tip. " ["t"] " holds the " (counted(t.size(), "sublist"))
            " that keep " (x) ", and " ["u"] " the {tips} that drop it. " ["up t"] " comes first.")
        }
        (Clause::NoTip, Stage::Compare) => {
            prose!(["up t"] " and " ["u"] " have the same shape, " [(u)] ". Each list in " ["up t"]
            " needs the sublist that drops " (x) " next, and " ["u"] " has that one in the same place.")
        }
        (Clause::NoTip, Stage::Zip(zipped)) => {
            let (&last, before) = call.result.tips().nth(zipped - 1)?.split_last()?;
            let finished = prose!(" That finishes the left half of the result; " ["up u"] " will be the right.");
            prose!("Zipping tip {zipped} of {tips}: " (list(before)) " from " ["up t"] " gets " (context.name(last))
                " from " ["u"] "." ((zipped == tips).then_some(finished)))
        }
        _ => {
            let (made, is_last) = (call.result.tips().count(), step + 1 == trace.moments.len());
            let done = prose!(" " ["up"] " is done, and " ["B g"] " would now turn them into level {next}.");
            prose!(["up u"] " has returned, and " ["N"] " joins the halves: {tips} + " ((made - tips).to_string()) " = "
                (counted(made, "list")) "." (is_last.then_some(done)))
        }
    };
    let clause = call.clause as u8;
    Some(prose!({"Clause {clause}."} " " (what)))
}
