//! A step in words: its sentence, and the clauses and the stack with what is running marked.

use sublists::{Clause, Shape, Sublist};

use super::trace::{Stage, Trace, zipped_tips};
use crate::draw::Context;
use crate::prose::{Code, Prose, code, counted, hint, prose};
use crate::widgets::{Block, ButtonStyle, CodeLine, Obstacle};

pub fn sentence(trace: &Trace, step: usize, context: &Context) -> Option<Prose> {
    let (call, k, next) = (trace.running(step), context.level, context.level + 1);
    let (t, u) = call.shape.split()?;
    let (first, tips) = (call.result.tips().next()?, zipped_tips(call));
    let list = |list: &[Sublist]| prose!(["[" (Code::list(list.iter().map(|&sublist| context.name(sublist)))) "]"]);
    let position = context.n() - call.shape.n();
    let x = context.name(Sublist::EMPTY.with(position));
    let outer = outer_entries(first.first()?.positions().filter(|&kept| kept < position), context);
    let what = match (call.clause, trace.moments[step].stage) {
        (_, Stage::Start) => {
            let intro = prose!({"Inside up, from level {k} to {next}."} " Watch which of the four clauses matches the tree, \
                and how the lists of the result are built." (hint!(" Press " {"Next step"} ".")));
            return Some(intro);
        }
        (Clause::TwoTips, _) => {
            prose!("Both subtrees are tips, " ["p"] " and " ["q"] ". Together they make one list, " (list(first)) "." (outer))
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
            let completes = outer.is_none().then_some(", which completes it");
            prose!(["q"] " goes on the end of that tip’s list" (completes) ": " (list(first)) "." (outer))
        }
        (Clause::LeftTip, Stage::Match) => {
            prose!("The left subtree is a single tip, " ["p"] ". Each new sublist that keeps " (x)
            " needs " ["p"] " and one tip of " ["u"] "." (outer))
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
            " lacks the sublist that drops " (x) ", and " ["u"] " has that one in the same place." (outer))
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

/// A call inside `up t` cannot see the elements that were `kept` on the way to it.
fn outer_entries(kept: impl Iterator<Item = usize>, context: &Context) -> Option<Prose> {
    let names = Vec::from_iter(kept.map(|x| context.name(Sublist::EMPTY.with(x))));
    let supplies = match names.len() {
        0 => return None,
        1 => " An outer call supplies the sublist that drops ",
        _ => " Outer calls supply the sublists that drop ",
    };
    Some(prose!((supplies) [(Code::list(names))] "."))
}

/// Each clause, cut round the part of it that does the work.
const CLAUSES: [(Clause, [&str; 3]); 4] = [
    (Clause::TwoTips, ["up (N (T p) (T q)) = ", "T [p, q]", ""]),
    (Clause::RightTip, ["up (N t     (T q)) = T (", "unT (up t)", " ++ [q])"]),
    (Clause::LeftTip, ["up (N (T p) u    ) = N (", "B (\\q → [p, q]) u", ") (up u)"]),
    (Clause::NoTip, ["up (N t     u    ) = N (", "zipBW snoc (up t) u", ") (up u)"]),
];

pub fn clauses(trace: &Trace, step: usize) -> Vec<CodeLine> {
    let (running, stage) = (trace.running(step).clause, trace.moments[step].stage);
    let line = |(clause, pieces): (Clause, [&str; 3])| {
        let is_running = clause == running && stage != Stage::Start;
        let is_at_work =
            clause == Clause::TwoTips || !matches!(stage, Stage::Match | Stage::Return);
        let [before, part, after] = pieces.map(Code::source);
        let code = code!((before)(part.marked_if(is_running && is_at_work))(after));
        CodeLine::new(code, is_running).noted(clause as u8)
    };
    CLAUSES.map(line).into()
}

/// The same, with a blank line for each clause that has yet to be used.
pub fn clauses_so_far(trace: &Trace, step: usize) -> Vec<CodeLine> {
    let mut lines = clauses(trace, step);
    for (line, (clause, _)) in lines.iter_mut().zip(CLAUSES) {
        if !(1..=step).any(|earlier| trace.running(earlier).clause == clause) {
            line.code = code!("…");
        }
    }
    lines
}

/// On a level that never reaches clause 4, the way to one that does.
pub fn detour(context: &Context) -> Option<Block<'static>> {
    let Obstacle { reason, offer } = Obstacle::check_clause_four(context).err()?;
    Some(Block::group("detour", [Block::aside(reason), offer?.styled(ButtonStyle::Link).into()]))
}

/// The calls of `up` that are under way, the outermost first, then those that the innermost makes.
pub fn stack(trace: &Trace, step: usize) -> Vec<CodeLine> {
    let (stack, stage) = (trace.stack(step), trace.moments[step].stage);
    let call = |depth: usize, name: &str, shape: Shape| {
        let indent = " ".repeat(depth.min(4));
        CodeLine::new(code!("{indent}{name} : "(shape)), depth + 1 == stack.len())
    };
    let mut lines = Vec::new();
    for (depth, (name, running)) in stack.iter().enumerate() {
        let note = (stage != Stage::Start).then(|| format!("clause {}", running.clause as u8));
        lines.push(call(depth, name, running.shape).noted(note.unwrap_or_default()));
    }
    if let Some((t, u)) = trace.running(step).shape.split().filter(|_| stage != Stage::Start) {
        let inner = [("up t", t, stage != Stage::Match), ("up u", u, stage == Stage::Return)];
        for (name, shape, has_returned) in inner {
            let note = if has_returned { "returned" } else { "to come" };
            lines.extend((!shape.is_tip()).then(|| call(stack.len(), name, shape).noted(note)));
        }
    }
    lines
}
