//! The code that the text panels list, in the paper's notation.

use sublists::{Clause, cost};
use sublists_figures::text::{counted, grouped, joined};
use sublists_figures::views::inside_up::Stage;
use sublists_figures::{Beat, Target};

use crate::prose::quoted;
use crate::{Relative, State};

/// A line of code, the part of it that is running, if any, and a note to its right.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub code: String,
    pub running: Option<&'static str>,
    pub note: String,
}

fn line(code: impl Into<String>, running: Option<&'static str>) -> Line {
    Line { code: code.into(), running, note: String::new() }
}

pub fn bottom_up(state: &State) -> Vec<Line> {
    let (k, n) = (state.level(), state.n());
    let part = match state.beat {
        Some(Beat::Gather) => "up",
        _ if state.half() => "up",
        _ if state.place.by_half || state.beat.is_some() => "B g",
        _ => "",
    };
    vec![
        line("h [x] = f x", None),
        line("h xs  = g (L h (subs xs))", None),
        line("bu n = unT", state.is_finished().then_some("").filter(|_| state.beat.is_none())),
        Line {
            note: format!("{} of {}", k - 1, n.max(1) - 1),
            ..line("     ∘ (B g ∘ up)ⁿ", (k > 1).then_some(part))
        },
        line("     ∘ B ex ∘ ch 1 ∘ L f", (k == 1).then_some("")),
    ]
}

/// The calls of `g`, in prose.
pub fn calls(state: &State) -> Option<String> {
    let context = state.context()?;
    let computed = (2..=state.level()).filter(|&k| context.is_computed(k));
    let so_far: usize = computed.filter_map(|k| Some(context.shape(k)?.size())).sum();
    let [all, top_down] = [cost::bottom_up_calls, cost::top_down_calls]
        .map(|calls| grouped(calls(state.n()).unwrap_or(0) as u64));
    Some(format!(
        "Calls of `g`: *{}* so far, *{all}* in all. Top-down makes *{top_down}*.",
        grouped(so_far as u64)
    ))
}

/// What the selection is, in prose, and then lines from the worker that are to be shown as they are.
pub fn selection(state: &State) -> Option<(String, &[String])> {
    let (context, run) = (state.context()?, state.run()?);
    let sublist = match context.selection? {
        Target::Sublist(sublist) | Target::Call(_, sublist) => sublist,
        Target::Subtree(shape) => {
            let (k, n, level) = (shape.k(), shape.n(), state.level());
            let sum = shape
                .split()
                .map_or(String::new(), |(t, u)| format!(" = {} + {}", t.size(), u.size()));
            // A tip has no parent of the same kind, so it occurs only as a root or beside a node.
            let occurs = |level: usize| {
                k <= level
                    && n - k <= state.n() - level
                    && level > 0
                    && (n > 0 && level < state.n() || n == state.n())
            };
            let place = if occurs(level) || occurs(level - 1) {
                ""
            } else {
                " No subtree on show has this shape."
            };
            return Some((
                format!(
                    "`{shape}` chooses {k} of {n}, so it has {{{k}|{}}}{sum}.{place}",
                    counted(shape.size(), "tip")
                ),
                &[],
            ));
        }
    };
    let name = context.quote(sublist);
    let made_from = match sublist.len() {
        _ if context.asking => "g [ ? ]".into(),
        1 => format!("f {name}"),
        _ => format!(
            "g [{}]",
            joined(sublist.subs().map(|sub| format!("h {}", context.quote(sub))), ", ")
        ),
    };
    let positions = match run.names.has_duplicates() {
        true => format!(
            " (at {})",
            joined(sublist.positions().map(|position| (position + 1).to_string()), ", ")
        ),
        false => String::new(),
    };
    let working = run
        .working
        .as_ref()
        .filter(|(explained, _)| *explained == sublist && context.is_computed(sublist.len()));
    Some((format!("`h {name} = {made_from}`{positions}"), working.map_or(&[], |(_, lines)| lines)))
}

/// The problem's own `f` and `g`.
pub fn recurrence(state: &State) -> Vec<Line> {
    let about = state.about();
    vec![
        line(format!("f x  = {}", quoted(about.f)), None),
        line(format!("g ys = {}", quoted(about.g)), None),
    ]
}

pub fn clauses(state: &State) -> Vec<Line> {
    let step = state.step() as usize;
    let now = state.traced().map(|trace| (trace.running(step).clause, trace.moments[step].stage));
    let running = |clause| match now.filter(|&(running, _)| running == clause)? {
        (_, Stage::Start) => None,
        (Clause::TwoTips, _) => Some("T [p, q]"),
        (_, Stage::Match | Stage::Return) => Some(""),
        (_, Stage::Pair) => Some("B (\\q → [p, q]) u"),
        (Clause::RightTip, _) => Some("unT (up t)"),
        _ => Some("zipBW snoc (up t) u"),
    };
    let clauses = [
        (Clause::TwoTips, "up (N (T p) (T q)) = T [p, q]"),
        (Clause::RightTip, "up (N t     (T q)) = T (unT (up t) ++ [q])"),
        (Clause::LeftTip, "up (N (T p) u    ) = N (B (\\q → [p, q]) u) (up u)"),
        (Clause::NoTip, "up (N t     u    ) = N (zipBW snoc (up t) u) (up u)"),
    ];
    clauses
        .map(|(clause, code)| Line {
            note: (clause as u8).to_string(),
            ..line(code, running(clause))
        })
        .into()
}

/// The calls of `up` that are under way, the outermost first, then those that the innermost makes.
pub fn stack(state: &State) -> Vec<Line> {
    let (Some(trace), step) = (state.traced(), state.step() as usize) else { return Vec::new() };
    let (stack, stage) = (trace.stack(step), trace.moments[step].stage);
    let call =
        |depth: usize, name: &str, shape| format!("{}{name} : {shape}", " ".repeat(depth.min(4)));
    let under_way = stack.iter().enumerate().map(|(depth, (name, running))| Line {
        note: if stage == Stage::Start {
            String::new()
        } else {
            format!("clause {}", running.clause as u8)
        },
        ..line(call(depth, name, running.shape), (depth + 1 == stack.len()).then_some(""))
    });
    let inner =
        trace.running(step).shape.split().filter(|_| stage != Stage::Start).into_iter().flat_map(
            |(t, u)| [("up t", t, stage != Stage::Match), ("up u", u, stage == Stage::Return)],
        );
    let inner =
        inner.filter(|(_, shape, _)| !shape.is_tip()).map(|(name, shape, has_returned)| Line {
            note: if has_returned { "returned" } else { "to come" }.into(),
            ..line(call(stack.len(), name, shape), None)
        });
    under_way.chain(inner).collect()
}

/// Listings for the relatives, each under a heading.
pub fn definitions(relative: Relative) -> Vec<(&'static str, Vec<Line>)> {
    let listing =
        |heading, code: &str| (heading, code.lines().map(|code| line(code, None)).collect());
    match relative {
        Relative::Cons => vec![
            listing(
                "The paper’s",
                "up (N (T p) (T q)) = T [p, q]\n\
                 up (N t     (T q)) = T (unT (up t) ++ [q])\n\
                 up (N (T p) u    ) = N (B (\\q → [p, q]) u) (up u)\n\
                 up (N t     u    ) = N (zipBW snoc (up t) u) (up u)",
            ),
            listing(
                "Bird’s",
                "up (N (T p) (T q)) = T [p, q]\n\
                 up (N t     (T q)) = N (up t) (B (:[q]) t)\n\
                 up (N (T p) u    ) = T (p : unT (up u))\n\
                 up (N t     u    ) = N (up t) (zipBW (:) t (up u))",
            ),
        ],
        Relative::Segments => vec![
            listing(
                "Bird’s scheme (2008)",
                "td [x] = f x\ntd xs  = g (L td (dc xs))\nbu repeats L g ∘ cd",
            ),
            listing("For segments", "dc xs = [init xs, tail xs]\ncd pairs neighbours"),
            listing("For sublists", "dc = subs\ncd = up"),
        ],
        Relative::Nexus => vec![listing(
            "The tree lists its nodes in this order (Bird and Hinze, 2003)",
            "sublists []     = [[]]\nsublists (x:xs) = L (x:) (sublists xs) ++ sublists xs",
        )],
    }
}
