use crate::engine::Problem;
use crate::protocol::{Reading, Remarks};
use crate::read::rows::{self, Rows};
use crate::script::{
    Combination, Form, Haskell, Interpreter, PaperForm, Rhai, Script, StepForm, looks_like_haskell,
};
use crate::words::{count, quote};
use crate::{About, Declarations, Example, Fault, Field, Format, FullInput, Source, list, parts};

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
    help: "Define `start()` and a step: `least` or `most(rest, x, xs)` finds the best order, and `total` adds up \
        over all orders. Or define `f(x)` and `g(ys)`.",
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
    let has_table = !input.text.trim().is_empty();
    let rows = (has_table && input.xs.trim().is_empty())
        .then(|| rows::read(&input.text))
        .transpose()?;
    let reading = match &rows {
        Some(rows) => {
            let (elements, remarks) = (rows.names.clone(), rows.remarks.clone());
            Reading {
                elements,
                remarks,
                picture: Some(rows.picture()),
                ..Reading::default()
            }
        }
        None => read_list(input)?,
    };
    let (source, rows) = (&input.script, rows.as_ref());
    let not_rhai = match Script::<Rhai>::new(source, &reading.elements, rows) {
        Ok(script) => return problem(script, reading, rows, has_table),
        Err(fault) => fault,
    };
    match Script::<Haskell>::new(source, &reading.elements, rows) {
        Ok(script) => problem(script, reading, rows, has_table),
        Err(not_haskell) if looks_like_haskell(source) => Err(not_haskell),
        Err(_) => check_limit(Form::Paper, reading.elements.len(), rows).and(Err(not_rhai)),
    }
}

fn read_list(input: &FullInput) -> Result<Reading, Fault> {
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
    Ok(Reading { elements, remarks, ..Reading::default() })
}

fn check_limit(form: Form, n: usize, rows: Option<&Rows>) -> Result<(), Fault> {
    let (kind, example) = match form {
        _ if n <= form.limit() => return Ok(()),
        Form::Paper => ("scripts", "fill_bag"),
        Form::Steps(Combination::Total) => ("a script of steps", "count_orders"),
        Form::Steps(_) => ("a script of steps", "schedule"),
    };
    let message = format!(
        "There are {n} elements; the limit for {kind} is {}. The Rust crate takes more, in the same form: \
         see crates/sublists/examples/{example}.rs.",
        form.limit()
    );
    Err(Fault::new(message).about(if rows.is_some() { Field::Text } else { Field::List }))
}

fn problem(
    script: Script<impl Interpreter>,
    mut reading: Reading,
    rows: Option<&Rows>,
    has_table: bool,
) -> Result<Problem, Fault> {
    let form = script.interpreter.form();
    check_limit(form, reading.elements.len(), rows)?;
    if rows.is_none() {
        describe_list(&mut reading, script.interpreter.element_kind());
    }
    match form {
        Form::Paper if rows.is_some() => {
            let message = "The list is empty. f and g take a list; a table is for start and least, most or total.";
            Err(Fault::new(message).about(Field::List))
        }
        Form::Paper => Ok(Problem::new(reading, PaperForm(script))),
        Form::Steps(combination) => {
            let steps = StepForm::new(script, combination)?;
            let unused = (has_table && rows.is_none())
                .then(|| "The table is not used until the list is empty.".into());
            reading
                .remarks
                .doubts
                .extend(unused.into_iter().chain(steps.dead_start()));
            Ok(Problem::new(reading, steps))
        }
    }
}

fn describe_list(Reading { elements, remarks, .. }: &mut Reading, kind: &str) {
    remarks
        .facts
        .push(format!("A list of {}; each x is {kind}.", count(elements.len(), "element")));
    let (numbers, words): (Vec<_>, Vec<_>) =
        elements.iter().partition(|x| x.parse::<f64>().is_ok());
    if let Some(word) = words.first().filter(|_| numbers.len() >= words.len()) {
        remarks
            .doubts
            .push(format!("{} is not a number, so every x is {kind}.", quote(word)));
    }
}
