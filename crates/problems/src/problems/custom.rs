use std::rc::Rc;

use sublists::Sublist;

use crate::engine::{Conclusion, Lookup, Node, Problem, Recurrence};
use crate::protocol::{Reading, Remarks};
use crate::script::{Haskell, Interpreter, Kept, MAX_ELEMENTS, Rhai, Script, looks_like_haskell};
use crate::words::{count, joined, quote};
use crate::{About, Declarations, Example, Fault, Field, Format, FullInput, Source, list, parts};

pub(super) static ABOUT: About = About {
    id: "custom",
    name: "Your own f and g",
    story: "Write `f` and `g` in Haskell, or in Rhai, which is much like Rust or JavaScript. \
        `h` of one element is `f` of it, and `h` of a longer sublist is `g` of the values of its \
        immediate sublists.",
    f: "your f",
    g: "your g",
    caveat: "Rhai computes with 64-bit integers and floats, and overflow is an error; \
        Haskell has integers of any length.",
    source: Source::Script,
    help: "Define `fn f(x)`, and `fn g(ys)` or `fn g(ys, xs)`; or, in Haskell, `f x` and `g ys`. \
        `x` is a number if every element is one, else a string or, in Haskell, a single character.",
    examples: &[
        script("Least waiting in a queue", "4, 1, 7, 3, 5", include_str!("../../data/queue.rhai")),
        script("Count the orders", "abcde", include_str!("../../data/orders.rhai")),
        script("Fill a bag", "9, 4, 6, 7, 3", include_str!("../../data/bag.rhai")),
        script("Show every call", "abc", include_str!("../../data/calls.rhai")),
        script("In Haskell", "4, 1, 7, 3, 5", include_str!("../../data/queue.hs")),
    ],
    declares: Declarations::NONE,
};

const fn script(name: &'static str, xs: &'static str, script: &'static str) -> Example {
    Example { name, xs, text: "", script }
}

/// Rhai in a few rows of code and meaning, to show beside an editor.
pub const SCRIPT_REFERENCE: &[(&str, &str)] = &[
    ("fn f(x) { x }", "The value of one element. The last expression is the result."),
    ("fn g(ys) { ys[0] }", "ys are the values of the immediate sublists."),
    ("fn g(ys, xs) { … }", "xs is the sublist; ys[0] lacks its last element, ys[-1] its first."),
    ("let n = ys.len();", "A variable. A top-level const can be used in f and g."),
    ("for y in ys { n += y; }", "A loop. for (y, i) in ys counts from 0 too."),
    ("if a < b { a } else { b }", "A choice. There are also min(a, b), max(a, b) and abs(a)."),
    ("7 / 2, 7.0 / 2, 7 % 2, 2 ** 8", "3, 3.5, 1 and 256, in 64 bits. Overflow is an error."),
    ("[1, 2], #{a: 1}, `x is ${x}`", "Arrays, maps and strings can be values too."),
];

pub(crate) fn read(input: &FullInput) -> Result<Problem, Fault> {
    let mut remarks = Remarks::default();
    let elements = match list::numbers_in_brackets(&input.xs)
        .filter(|_| input.format != Some(Format::Verbatim))
    {
        Some(numbers) => {
            remarks.doubt(parts::BRACKETS_DROPPED, Format::Verbatim);
            numbers.into_iter().map(String::from).collect()
        }
        None => parts::elements(&input.xs)?,
    };
    let n = elements.len();
    if n > MAX_ELEMENTS {
        let message = format!("There are {n} elements; the limit for scripts is {MAX_ELEMENTS}.");
        return Err(Fault::new(message).about(Field::List));
    }
    let not_rhai = match Script::<Rhai>::new(&input.script, &elements) {
        Ok(script) => return Ok(problem(script, elements, remarks)),
        Err(fault) => fault,
    };
    match Script::<Haskell>::new(&input.script, &elements) {
        Ok(script) => Ok(problem(script, elements, remarks)),
        Err(not_haskell) if looks_like_haskell(&input.script) => Err(not_haskell),
        Err(_) => Err(not_rhai),
    }
}

fn problem(
    script: Script<impl Interpreter>,
    elements: Vec<String>,
    mut remarks: Remarks,
) -> Problem {
    let n = elements.len();
    let kind = script.element_kind();
    remarks.facts.push(format!("A list of {}; each x is {kind}.", count(n, "element")));
    let (numbers, words): (Vec<_>, Vec<_>) =
        elements.iter().partition(|x| x.parse::<f64>().is_ok());
    if let Some(word) = words.first().filter(|_| numbers.len() >= words.len()) {
        remarks.doubts.push(format!("{} is not a number, so every x is {kind}.", quote(word)));
    }
    Problem::new(Reading { elements, remarks, ..Reading::default() }, script)
}

impl<I: Interpreter> Recurrence for Script<I> {
    type Value = Rc<Kept<I::Value>>;

    fn f(&self, x: usize) -> Result<Self::Value, Fault> {
        self.call_f(x)
    }

    fn g(&self, ys: &[Self::Value], xs: Sublist) -> Result<Self::Value, Fault> {
        self.call_g(ys, xs)
    }

    fn show(&self, y: &Self::Value, _: Sublist) -> String {
        y.value.to_string()
    }

    fn explain(&self, Node { y, ys, .. }: &Node<Self::Value>) -> Vec<String> {
        let call = format!("= g [{}]", joined(ys.iter().map(|y| y.value.to_string()), ", "));
        (!ys.is_empty()).then_some(call).into_iter().chain([format!("= {}", y.value)]).collect()
    }

    fn conclude(&self, whole: Sublist, h: Lookup<Self::Value>) -> Result<Conclusion, Fault> {
        let value = h(whole)?.y.value.to_string();
        let summary = format!("For the whole list, h gives {value}.");
        Ok(Conclusion::plain(value, summary))
    }

    /// For numbers. What a script builds cannot be known beforehand, so it is counted as it runs.
    fn bytes(&self) -> u64 {
        Kept::<I::Value>::LEAST_BYTES as u64
    }

    fn begin(&self) {
        self.renew_budget();
    }
}
