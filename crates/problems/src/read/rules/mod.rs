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
    let (tasks, mut remarks) = read_in_likeliest_form(text, format)?;
    let names = tasks.names.iter().map(String::as_str);
    remarks.doubts.extend(look_alike_doubt(names));
    Ok((tasks, remarks))
}

fn read_in_likeliest_form(text: &str, format: Option<Format>) -> Result<(Tasks, Remarks), Fault> {
    let lines = text::content_lines(text);
    check_is_no_diagram(&lines)?;
    let has_signs = lines.iter().any(|line| signs::has_sign(&line.text));

    let mut remarks = Remarks::default();
    if !has_signs
        && format != Some(Format::Tasks)
        && let Some(table) = tables::read(text, &lines)
    {
        if table.is_likely || format == Some(Format::Pairs) {
            return Ok((table.tasks()?, table.remarks));
        }
        remarks.other_formats.push(Format::Pairs);
    }

    let tasks = Tasks::new(&signs::read(&lines)?)?;
    if has_signs {
        remarks.doubts.extend(lone_task_doubt(&lines, &tasks));
    } else if tasks.names.len() > 1 && format.is_none() {
        let doubt = "No rule was found, so each line is a task. Write a < b for a before b.";
        remarks.doubts.push(doubt.into());
    }
    Ok((tasks, remarks))
}

/// A doubt about the first line with no sign that was probably not meant as a task.
fn lone_task_doubt(lines: &[TextLine], tasks: &Tasks) -> Option<String> {
    let line = lines.iter().find(|line| {
        !signs::has_sign(&line.text) && looks_like_title_or_rule(line.text.trim(), tasks)
    })?;
    Some(format!("Line {} has no rule, so {} is a task.", line.number, quote(line.text.trim())))
}

/// Whether the line is like `Rules:`, or like `socks shoes` where one of its words is a task.
fn looks_like_title_or_rule(line: &str, tasks: &Tasks) -> bool {
    let is_task = |word: &str| tasks.names.iter().any(|name| name == word);
    line.ends_with(':') || (line.contains(' ') && line.split(' ').any(is_task))
}

/// Refuses the source of a diagram, whose lines such as `graph TD` would be read as tasks.
fn check_is_no_diagram(lines: &[TextLine]) -> Result<(), Fault> {
    let Some(first) = lines.first() else { return Ok(()) };
    let has_braces = lines.iter().any(|line| line.text.contains('{'));
    let first_words: Vec<&str> = first.text.split([' ', '{', ';']).take(2).collect();
    let language = match first_words[..] {
        ["digraph" | "graph" | "strict", ..] if has_braces => "Graphviz's DOT",
        ["graph" | "flowchart", "TD" | "TB" | "BT" | "LR" | "RL"] => "Mermaid",
        _ => return Ok(()),
    };
    Err(on_line(first.number, format!("this is {language}. Keep only the lines such as a -> b.")))
}
