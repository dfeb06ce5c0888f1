//! What stands beside a script: one call of it on the user's list, and the language in a few rows.

use itertools::Itertools;
use sublists::Sublist;
use sublists_problems::looks_like_haskell;
use sublists_scene::text::elide;

use crate::script::step_name;
use crate::session::Session;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Section {
    pub heading: String,
    pub entries: Vec<Explained>,
}

/// A piece of code, and what it means.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explained {
    pub code: String,
    pub meaning: String,
}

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

/// A summary of the language that the script is written in.
pub fn language(script: &str) -> Section {
    let rows = if looks_like_haskell(script) { HASKELL } else { RHAI };
    let entries = rows
        .iter()
        .map(|&(code, meaning)| Explained { code: code.into(), meaning: meaning.into() })
        .collect();
    Section { heading: "The language".into(), entries }
}

/// What the script is given for one sublist: the selection, or else the first three elements.
pub fn worked_call(session: &Session) -> Option<Section> {
    let names = match session.evaluation.reading() {
        // A view that draws nothing has only read the list, and has no run.
        Some(reading) => &reading.elements,
        None => session.run()?.names.full(),
    };
    let xs = match session.selected() {
        Some(xs) if xs.len() > 1 && xs <= Sublist::whole(names.len()) => xs,
        _ if names.len() > 1 => Sublist::whole(names.len().min(3)),
        _ => return None,
    };
    let call = WorkedCall { session, names, xs };
    Some(match step_name(&session.input().script) {
        Some(step) => call.of_step(step),
        None => call.of_g(),
    })
}

struct WorkedCall<'a> {
    session: &'a Session,
    names: &'a [String],
    xs: Sublist,
}

impl WorkedCall<'_> {
    fn of_step(&self, step: &str) -> Section {
        let mut entries = Vec::new();
        for (rest, x) in self.ways_to_drop() {
            entries.push(Explained {
                code: format!("x = {}, {}", self.element(x), self.with_value("rest", rest)),
                meaning: format!("rest is the value of {}.", self.list(rest)),
            });
        }
        if self.value(self.xs).is_some() {
            entries.push(Explained {
                code: self.with_value("h", self.xs),
                meaning: format!("The {step} of what those calls give."),
            });
        }
        Section {
            heading: format!("The calls of {step} for xs = {}", self.list(self.xs)),
            entries,
        }
    }

    fn of_g(&self) -> Section {
        let is_haskell = looks_like_haskell(&self.session.input().script);
        let mut entries = Vec::new();
        for (i, (rest, x)) in self.ways_to_drop().enumerate() {
            let argument = if is_haskell {
                format!("ys !! {i}")
            } else {
                format!("ys[{i}]")
            };
            let list = self.list(rest);
            let dropped = self.element(x);
            entries.push(Explained {
                code: self.with_value(&argument, rest),
                meaning: format!("The value of {list}, which lacks {dropped}."),
            });
        }
        Section {
            heading: format!("The call of g for {}", self.list(self.xs)),
            entries,
        }
    }

    /// Each immediate sublist, with the position that it lacks. `subs` drops the last one first.
    fn ways_to_drop(&self) -> impl Iterator<Item = (Sublist, usize)> {
        self.xs.subs().zip(self.xs.positions().rev())
    }

    fn value(&self, sublist: Sublist) -> Option<String> {
        // The values of the last script that worked would mislead.
        self.session.own_run()?.value(sublist)
    }

    /// `code`, followed by the value of `sublist` if that is known.
    fn with_value(&self, code: &str, sublist: Sublist) -> String {
        match self.value(sublist) {
            Some(value) => format!("{code} = {}", elide(&value, 12.0)),
            None => code.into(),
        }
    }

    fn list(&self, sublist: Sublist) -> String {
        format!("[{}]", elide(&sublist.pick(self.names).join(", "), 20.0))
    }

    fn element(&self, position: usize) -> String {
        elide(&self.names[position], 10.0)
    }
}
