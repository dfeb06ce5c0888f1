//! Rules about the order of tasks, with signs between the names or as a table.

mod signs;
mod tables;
mod tasks;

pub(crate) use self::tasks::Tasks;
use super::fault::on_line;
use super::names::look_alike_doubt;
use super::text::{self, TextLine};
use crate::output::Remarks;
use crate::words::quote;
use crate::{Fault, Format};

pub(crate) fn read(text: &str, format: Option<Format>) -> Result<(Tasks, Remarks), Fault> {
    let (tasks, mut remarks) = in_likeliest_form(text, format)?;
    remarks
        .doubts
        .extend(look_alike_doubt(tasks.names.iter().map(String::as_str)));
    Ok((tasks, remarks))
}

fn in_likeliest_form(text: &str, format: Option<Format>) -> Result<(Tasks, Remarks), Fault> {
    let (lines, mut remarks) = (text::content_lines(text), Remarks::default());
    check_language(&lines)?;
    let has_signs = lines.iter().any(|TextLine { text: line, .. }| signs::has_sign(line));
    let table = tables::read(text, &lines).filter(|_| !has_signs && format != Some(Format::Tasks));
    if let Some(table) = &table {
        if table.is_likely || format == Some(Format::Pairs) {
            let tasks = Tasks::new(&table.chains).map_err(|fault| Fault {
                message: format!("{} {}", fault.message, table.if_misread),
                ..fault
            });
            return Ok((tasks?, table.remarks.clone()));
        }
        remarks.other_formats.push(Format::Pairs);
    }
    let tasks = Tasks::new(&signs::chains(&lines)?)?;
    let is_task = |word: &str| tasks.names.iter().any(|name| name == word);
    let is_odd =
        |line: &str| line.ends_with(':') || (line.contains(' ') && line.split(' ').any(is_task));
    let mut lone = lines
        .iter()
        .filter(|TextLine { text: line, .. }| !signs::has_sign(line));
    if !has_signs && tasks.names.len() > 1 && format.is_none() {
        remarks
            .doubts
            .push("No rule was found, so each line is a task. Write a < b for a before b.".into());
    } else if let Some(TextLine { number: line, text: name }) =
        lone.find(|TextLine { text: line, .. }| has_signs && is_odd(line.trim()))
    {
        remarks
            .doubts
            .push(format!("Line {line} has no rule, so {} is a task.", quote(name.trim())));
    }
    Ok((tasks, remarks))
}

/// The frame of a diagram would be read as tasks.
fn check_language(lines: &[TextLine]) -> Result<(), Fault> {
    let Some(TextLine { number: line, text: first }) = lines.first() else {
        return Ok(());
    };
    let has_braces = lines.iter().any(|TextLine { text: line, .. }| line.contains('{'));
    let language = match Vec::from_iter(first.split([' ', '{', ';']).take(2))[..] {
        ["digraph" | "graph" | "strict", ..] if has_braces => "Graphviz's DOT",
        ["graph" | "flowchart", "TD" | "TB" | "BT" | "LR" | "RL"] => "Mermaid",
        _ => return Ok(()),
    };
    Err(on_line(*line, format!("this is {language}. Keep only the lines such as a -> b.")))
}
