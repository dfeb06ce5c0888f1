//! The four clauses and the stack of calls, with what is running marked.

use sublists::{Clause, Shape};

use super::trace::{Stage, Trace};
use crate::draw::Context;
use crate::prose::{Code, code};
use crate::view::{Block, ButtonStyle, CodeLine, Obstacle};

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

/// On a level that never reaches clause 4, the way to one that does.
pub fn detour(context: &Context) -> Option<Block<'static>> {
    let Obstacle { reason, offer } = Obstacle::check_clause_four(context).err()?;
    Some(Block::Group(
        "detour",
        vec![Block::aside(reason), Block::Button(offer?.styled(ButtonStyle::Link))],
    ))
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
        let note = if stage == Stage::Start {
            String::new()
        } else {
            format!("clause {}", running.clause as u8)
        };
        lines.push(call(depth, name, running.shape).noted(note));
    }
    if let Some((t, u)) = trace.running(step).shape.split().filter(|_| stage != Stage::Start) {
        let inner = [("up t", t, stage != Stage::Match), ("up u", u, stage == Stage::Return)];
        for (name, shape, has_returned) in inner.into_iter().filter(|(_, shape, _)| !shape.is_tip())
        {
            lines.push(call(stack.len(), name, shape).noted(if has_returned {
                "returned"
            } else {
                "to come"
            }));
        }
    }
    lines
}
