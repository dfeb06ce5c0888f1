//! The four clauses and the stack of calls, with what is running marked.

use sublists::{Clause, Shape};

use crate::draw::Context;
use crate::prose::{Code, code};
use crate::views::inside_up::trace::{Stage, Trace};
use crate::widgets::{Block, ButtonStyle, CodeLine, Obstacle};

/// Deeper calls are not indented any further, so that their lines still fit the panel.
const DEEPEST_INDENT: usize = 4;

/// Each clause in three pieces, of which the middle one is the part that does the work.
const CLAUSES: [(Clause, [&str; 3]); 4] = [
    (Clause::TwoTips, ["up (N (T p) (T q)) = ", "T [p, q]", ""]),
    (Clause::RightTip, ["up (N t     (T q)) = T (", "unT (up t)", " ++ [q])"]),
    (Clause::LeftTip, ["up (N (T p) u    ) = N (", "B (\\q → [p, q]) u", ") (up u)"]),
    (Clause::NoTip, ["up (N t     u    ) = N (", "zipBW snoc (up t) u", ") (up u)"]),
];

/// The four clauses of `up`, with the one that is running at `step` marked.
pub fn clauses(trace: &Trace, step: usize) -> Vec<CodeLine> {
    let running = trace.running(step).clause;
    let stage = trace.moments[step].stage;
    // Clause 1 does all its work in the step in which it matches.
    let is_at_work = running == Clause::TwoTips || !matches!(stage, Stage::Match | Stage::Return);

    let mut lines = Vec::new();
    for (clause, pieces) in CLAUSES {
        let is_running = clause == running && stage != Stage::Start;
        let [before, work, after] = pieces.map(Code::source);
        let work = work.marked_if(is_running && is_at_work);
        let code = [before, work, after].into_iter().collect();
        lines.push(CodeLine::new(code, is_running).noted(clause as u8));
    }
    lines
}

/// The lines of [`clauses`], with an ellipsis for each clause that has not been used by `step`.
pub fn clauses_so_far(trace: &Trace, step: usize) -> Vec<CodeLine> {
    let mut lines = clauses(trace, step);
    for (line, (clause, _)) in lines.iter_mut().zip(CLAUSES) {
        let has_been_used = (1..=step).any(|earlier| trace.running(earlier).clause == clause);
        if !has_been_used {
            line.code = code!("…");
        }
    }
    lines
}

/// On a level that never reaches clause 4, a note that says so and a link to a level that does.
pub fn detour(context: &Context) -> Option<Block<'static>> {
    let Obstacle { reason, offer } = Obstacle::check_clause_four(context).err()?;
    let link = offer?.styled(ButtonStyle::Link);
    Some(Block::group("detour", [Block::aside(reason), link.into()]))
}

/// The calls of `up` that are under way, the outermost first, then those that the innermost makes.
pub fn stack(trace: &Trace, step: usize) -> Vec<CodeLine> {
    let stage = trace.moments[step].stage;
    if stage == Stage::Start {
        return vec![call_line(0, "up", trace.root.shape, true)];
    }

    let stack = trace.stack(step);
    let mut lines = Vec::new();
    for (depth, (name, call)) in stack.iter().enumerate() {
        let is_running = depth + 1 == stack.len();
        let note = format!("clause {}", call.clause as u8);
        lines.push(call_line(depth, name, call.shape, is_running).noted(note));
    }

    let Some((t, u)) = trace.running(step).shape.split() else {
        return lines;
    };
    let inner_calls = [("up t", t, stage != Stage::Match), ("up u", u, stage == Stage::Return)];
    for (name, shape, has_returned) in inner_calls {
        // No clause calls `up` on a tip.
        if !shape.is_tip() {
            let note = if has_returned { "returned" } else { "to come" };
            lines.push(call_line(stack.len(), name, shape, false).noted(note));
        }
    }
    lines
}

fn call_line(depth: usize, name: &str, shape: Shape, is_running: bool) -> CodeLine {
    let indent = " ".repeat(depth.min(DEEPEST_INDENT));
    CodeLine::new(code!("{indent}{name} : "(shape)), is_running)
}
