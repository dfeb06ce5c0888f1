//! What stands beside a script: one call of it on the user's list, and the language in a few rows.

use itertools::{Itertools, chain};
use sublists::Sublist;
use sublists_problems::looks_like_haskell;
use sublists_scene::text::elide;

use crate::script::step_name;
use crate::session::Session;

/// Code, and what it means.
pub type Row = (String, String);

const RHAI: &[(&str, &str)] = &[
    ("fn start() { 0 }", "The value of the empty list."),
    (
        "fn least(rest, x, xs) { rest + x }",
        "Or most. x comes last of xs, and rest is the value without it.",
    ),
    (
        "fn total(rest, x, xs) { rest }",
        "Adds the steps up. From a start of 1, this counts the orders.",
    ),
    ("if x > 9 { return (); }", "Forbids that step."),
    ("xs.len(), x in xs, xs[0]", "xs is in the list’s own order, so its length is the place of x."),
    ("x.time, xs.map(|row| row.time)", "With a table under the script, each element is a row."),
    ("sum(ys), min(ys), max(a, b), abs(a)", "There are also filter, some and all."),
    (
        "let n = 0; for y in ys { n += y; }",
        "A variable and a loop. A top-level const is seen by start, steps, f and g.",
    ),
    ("if a < b { a } else { b }", "A choice. The last expression is the result."),
    ("7 / 2, 7.0 / 2, 7 % 2, 2 ** 8", "3, 3.5, 1 and 256, in 64 bits. Overflow is an error."),
    ("fn f(x) { x }", "The other form: the value of one element."),
    (
        "fn g(ys, xs) { max(ys) }",
        "ys are the values of xs with each element left out, the last first.",
    ),
    (
        "[1, 2], #{a: 1}, `x is ${x}`",
        "Arrays, maps and strings can be values too. Arrays compare from the left.",
    ),
];

const HASKELL: &[(&str, &str)] = &[
    ("start = 0", "The value of the empty list."),
    (
        "least rest x xs = rest + x",
        "Or most, or total. x comes last of xs, and rest is the value without it.",
    ),
    ("Just (rest + x), Nothing", "A step that gives a Maybe can be forbidden."),
    (
        "f x = x;  g ys = maximum ys",
        "The paper’s form. ys are the values of the immediate sublists.",
    ),
    (
        "sum, minimum, length, elem",
        "The Prelude is there, with integers of any length and no floats.",
    ),
];

pub fn language(script: &str) -> Vec<Row> {
    let rows = if looks_like_haskell(script) { HASKELL } else { RHAI };
    rows.iter()
        .map(|&(code, meaning)| (code.into(), meaning.into()))
        .collect()
}

/// A heading, and which sublist each argument belongs to: for the selection, or else the first three elements.
pub fn worked_call(session: &Session) -> Option<(String, Vec<Row>)> {
    // A view that draws nothing has only read the list.
    let read = session.evaluation.reading().map(|reading| &reading.elements[..]);
    let (names, script) =
        (read.or(session.run().map(|run| run.names.full()))?, &session.input().script);
    let selected = session
        .selected()
        .filter(|&xs| xs.len() > 1 && xs <= Sublist::whole(names.len()));
    let xs = selected.or((names.len() > 1).then(|| Sublist::whole(names.len().min(3))))?;
    let name = |xs: Sublist| format!("[{}]", elide(&xs.pick(names).join(", "), 20.0));
    // The values of the last script that worked would mislead.
    let value = |xs| session.own_run()?.value(xs);
    let is = |code: &str, xs| {
        value(xs).map_or(code.into(), |value| format!("{code} = {}", elide(&value, 12.0)))
    };
    let element = |x: usize| elide(&names[x], 10.0);
    let parts = xs.subs().zip(xs.positions().rev());
    Some(match step_name(script) {
        Some(step) => {
            let call = |(rest, x)| {
                (
                    format!("x = {}, {}", element(x), is("rest", rest)),
                    format!("rest is the value of {}.", name(rest)),
                )
            };
            let result =
                value(xs).map(|_| (is("h", xs), format!("The {step} of what those calls give.")));
            (
                format!("The calls of {step} for xs = {}", name(xs)),
                chain!(parts.map(call), result).collect(),
            )
        }
        None => {
            let index = |i| {
                if looks_like_haskell(script) {
                    format!("ys !! {i}")
                } else {
                    format!("ys[{i}]")
                }
            };
            let argument = |(i, (rest, x))| {
                (
                    is(&index(i), rest),
                    format!("The value of {}, which lacks {}.", name(rest), element(x)),
                )
            };
            (format!("The call of g for {}", name(xs)), parts.enumerate().map(argument).collect())
        }
    })
}
