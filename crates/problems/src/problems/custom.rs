//! A user's own recurrence, written as a script.

use crate::engine::Problem;
use crate::output::{Reading, Remarks};
use crate::parts::typed_list;
use crate::read::rows::{self, Rows};
use crate::script::{
    Combination, Form, Haskell, Interpreter, PaperForm, Rhai, Script, StepForm, looks_like_haskell,
};
use crate::words::{count, quote};
use crate::{About, Declarations, Example, Fault, Field, Format, FullInput, Source, list};

pub(super) static ABOUT: About = About {
    id: "custom",
    name: "Your own f and g",
    story: "Write a recurrence in Rhai, which is much like Rust or JavaScript, or in Haskell. \
        Either say what one more element does to a value, and get the best order; or write the \
        paper's `f` for one element, and `g` for the values of a sublist's immediate sublists.",
    f: "your f",
    g: "your g",
    caveat: "Rhai computes with 64-bit integers and floats, and overflow is an error; \
        Haskell has integers of any length.",
    source: Source::Script,
    help: "Define `start()` and a step: `least` or `most(rest, x, xs)` finds the best order, \
        and `total` adds up over all orders. Or define `f(x)` and `g(ys)`.",
    examples: &[
        script("Least waiting in a queue", "4, 1, 7, 3, 5", include_str!("../../data/queue.rhai")),
        script("Count the orders", "abcde", include_str!("../../data/orders.rhai")),
        script("Fill a bag", "9, 4, 6, 7, 3", include_str!("../../data/bag.rhai")),
        script("Show every call", "abc", include_str!("../../data/calls.rhai")),
        script("In Haskell", "4, 1, 7, 3, 5", include_str!("../../data/queue.hs")),
        Example {
            text: include_str!("../../data/jobs.csv"),
            ..script("Jobs from a table", "", include_str!("../../data/jobs.rhai"))
        },
        script("Seating", "Ada, Ben, Cleo, Dev, Eli", include_str!("../../data/seating.rhai")),
        script("Packing", "5, 7, 3, 4, 6, 5", include_str!("../../data/packing.rhai")),
        script("Steps in Haskell", "4, 1, 7, 3, 5", include_str!("../../data/steps.hs")),
    ],
    declares: Declarations::NONE,
};

const fn script(name: &'static str, xs: &'static str, script: &'static str) -> Example {
    Example { name, xs, text: "", script }
}

pub(crate) fn read(input: &FullInput) -> Result<Problem, Fault> {
    // The elements are the rows of the table only if there is no list.
    let has_table = !input.text.trim().is_empty();
    let has_list = !input.xs.trim().is_empty();
    let rows = if has_table && !has_list {
        Some(rows::read(&input.text)?)
    } else {
        None
    };
    let rows = rows.as_ref();
    let reading = match rows {
        Some(rows) => read_rows(rows),
        None => read_list(input)?,
    };

    // A script does not say which language it is in, so each is tried in turn.
    let source = &input.script;
    let rhai_fault = match Script::<Rhai>::new(source, &reading.elements, rows) {
        Ok(script) => return make_problem(script, reading, rows, has_table),
        Err(fault) => fault,
    };
    let haskell_fault = match Script::<Haskell>::new(source, &reading.elements, rows) {
        Ok(script) => return make_problem(script, reading, rows, has_table),
        Err(fault) => fault,
    };
    if looks_like_haskell(source) {
        return Err(haskell_fault);
    }
    // A list that is too long is reported first. A broken script has no form, so the paper's
    // stands in for it.
    check_limit(Form::Paper, reading.elements.len(), rows)?;
    Err(rhai_fault)
}

fn read_rows(rows: &Rows) -> Reading {
    Reading {
        elements: rows.names.clone(),
        remarks: rows.remarks.clone(),
        picture: Some(rows.picture()),
        ..Reading::default()
    }
}

fn read_list(input: &FullInput) -> Result<Reading, Fault> {
    let mut remarks = Remarks::default();
    let is_verbatim = input.format == Some(Format::Verbatim);
    let elements = match list::numbers_in_brackets(&input.xs) {
        Some(numbers) if !is_verbatim => {
            remarks.doubt(typed_list::BRACKETS_DROPPED, Format::Verbatim);
            numbers.into_iter().map(String::from).collect()
        }
        _ => typed_list::elements(&input.xs)?,
    };
    Ok(Reading { elements, remarks, ..Reading::default() })
}

/// Refuses more elements than a script of this form may have, and names a Rust example to follow.
fn check_limit(form: Form, n: usize, rows: Option<&Rows>) -> Result<(), Fault> {
    let limit = form.limit();
    if n <= limit {
        return Ok(());
    }
    let (kind, example) = match form {
        Form::Paper => ("scripts", "fill_bag"),
        Form::Steps(Combination::Total) => ("a script of steps", "count_orders"),
        Form::Steps(_) => ("a script of steps", "schedule"),
    };
    let message = format!(
        "There are {n} elements; the limit for {kind} is {limit}. \
        The Rust crate takes more, in the same form: see crates/sublists/examples/{example}.rs."
    );
    let field = if rows.is_some() { Field::Text } else { Field::List };
    Err(Fault::new(message).about(field))
}

/// Makes the problem for a script that has compiled. `rows` is the table, if it is in use.
fn make_problem(
    script: Script<impl Interpreter>,
    mut reading: Reading,
    rows: Option<&Rows>,
    has_table: bool,
) -> Result<Problem, Fault> {
    let form = script.interpreter.form();
    check_limit(form, reading.elements.len(), rows)?;
    if rows.is_none() {
        remark_on_list(&mut reading, script.interpreter.element_kind());
    }

    match form {
        Form::Paper if rows.is_some() => {
            let message = "The list is empty. f and g take a list; \
                a table is for start and least, most or total.";
            Err(Fault::new(message).about(Field::List))
        }
        Form::Paper => Ok(Problem::new(reading, PaperForm(script))),
        Form::Steps(combination) => {
            let steps = StepForm::new(script, combination)?;
            let doubts = &mut reading.remarks.doubts;
            if has_table && rows.is_none() {
                doubts.push("The table is not used until the list is empty.".into());
            }
            if let Some(doubt) = steps.dead_start() {
                doubts.push(doubt);
            }
            Ok(Problem::new(reading, steps))
        }
    }
}

/// Says which `kind` of value the script gets for each element, such as `an integer`.
fn remark_on_list(reading: &mut Reading, kind: &str) {
    let Reading { elements, remarks, .. } = reading;
    let length = count(elements.len(), "element");
    remarks.facts.push(format!("A list of {length}; each x is {kind}."));

    // A word in a list that is at least half numbers is probably a typing mistake.
    let (numbers, words): (Vec<_>, Vec<_>) =
        elements.iter().partition(|x| x.parse::<f64>().is_ok());
    if let Some(word) = words.first()
        && numbers.len() >= words.len()
    {
        let doubt = format!("{} is not a number, so every x is {kind}.", quote(word));
        remarks.doubts.push(doubt);
    }
}
