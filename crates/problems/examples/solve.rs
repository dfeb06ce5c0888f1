//! Solves a problem from a file, with the readers that the page uses.

use std::error::Error;
use std::fs::File;
use std::io::Read;
use std::process::ExitCode;

use sublists_problems::{
    Input, MAX_INPUT_BYTES, Options, Source, about, catalogue, decode_with_notes, solve_with,
};

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn usage() -> String {
    let ids: Vec<_> = catalogue().iter().map(|about| about.id).collect();
    let ids = ids.join(", ");
    format!(
        "Usage: solve PROBLEM FILE [--format FORMAT] [--goal min|max] [--first CITIES] \
        [--xs LIST] [--text FILE]\n\
        PROBLEM is one of {ids}.\n\
        FILE holds the text or the list. For custom it holds the script, and --xs gives the list \
        or --text a table."
    )
}

fn run() -> Result<(), Box<dyn Error>> {
    let mut notes = Vec::new();
    let Arguments { mut input, options, operands } = parse_arguments(&mut notes)?;
    let [problem, path] = &operands[..] else {
        return Err(usage().into());
    };
    let source = about(problem).ok_or_else(usage)?.source;
    if source != Source::Script && !input.text.is_empty() {
        return Err("Only custom takes --text. For other problems, FILE holds the input.".into());
    }

    input.problem = problem.clone();
    let text = open(path, &mut notes)?;
    match source {
        Source::List => input.xs = text.trim().into(),
        Source::Script => input.script = text,
        _ => input.text = text,
    }

    let answer = solve_with(&input, &options)?;
    println!("value: {}", answer.value);
    match answer.witness {
        Some(witness) => println!("witness: {witness:?}"),
        None => println!("witness: none"),
    }
    for note in notes.iter().chain(&answer.notes) {
        println!("note: {note}");
    }
    Ok(())
}

#[derive(Default)]
struct Arguments {
    /// The parts of the input that flags have given.
    input: Input,
    options: Options,
    /// The arguments that are neither flags nor their values.
    operands: Vec<String>,
}

/// Reads the command line. What is chosen in opening the file of `--text` is added to `notes`.
fn parse_arguments(notes: &mut Vec<String>) -> Result<Arguments, Box<dyn Error>> {
    let mut parsed = Arguments::default();
    let mut arguments = std::env::args().skip(1);
    while let Some(argument) = arguments.next() {
        if !argument.starts_with("--") {
            parsed.operands.push(argument);
            continue;
        }
        let value = arguments.next().ok_or_else(usage)?;
        match argument.as_str() {
            "--format" => parsed.input.format = Some(value.parse()?),
            "--goal" => parsed.options.goal = Some(value.parse()?),
            "--first" => parsed.input.first = Some(value.parse().map_err(|_| usage())?),
            "--xs" => parsed.input.xs = value,
            "--text" => parsed.input.text = open(&value, notes)?,
            _ => return Err(usage().into()),
        }
    }
    Ok(parsed)
}

/// The text of a file. What was chosen to get it, such as a workbook's sheet, is added to `notes`.
fn open(path: &str, notes: &mut Vec<String>) -> Result<String, Box<dyn Error>> {
    let bytes = read(path).map_err(|error| format!("Cannot read {path}: {error}."))?;
    let file = decode_with_notes(&bytes)?;
    notes.extend(file.notes);
    Ok(file.text)
}

/// Reads a file, but no more of it than it takes to see that it is past the limit.
fn read(path: &str) -> Result<Vec<u8>, Box<dyn Error>> {
    let mut bytes = Vec::new();
    File::open(path)?
        .take(MAX_INPUT_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    if bytes.len() > MAX_INPUT_BYTES {
        return Err(format!("it is larger than the limit of {} MiB", MAX_INPUT_BYTES >> 20).into());
    }
    Ok(bytes)
}
