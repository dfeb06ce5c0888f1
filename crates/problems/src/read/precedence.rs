//! Tasks and what must come before what: lines such as `a < b < c`.

use sublists::{MAX_LEN, Sublist};

use super::{in_text, on_line, text};
use crate::Fault;
use crate::words::{joined, quote};

pub(crate) struct Tasks {
    /// In the order of first mention.
    pub names: Vec<String>,
    /// For each task, those that must come after it, directly or through others.
    pub later: Vec<Sublist>,
    /// The same, as the lines say it.
    direct: Vec<Sublist>,
}

pub(crate) fn read(text: &str) -> Result<Tasks, Fault> {
    let lines = text::content(text);
    let mut tasks = Tasks { names: Vec::new(), later: Vec::new(), direct: Vec::new() };
    // Where every name is like `0,1`, no comma can be meant to part two rules.
    let mut names = lines.iter().flat_map(|(_, text)| text.split('<'));
    let commas_in_names = names.all(|name| name.contains(',') && !name.contains(", "));
    for (line, text) in &lines {
        let mut previous = None;
        for name in text.split('<').map(str::trim) {
            check_name(name, commas_in_names).map_err(|cause| on_line(*line, cause))?;
            let task = tasks.find_or_add(name).map_err(|cause| on_line(*line, cause))?;
            if let Some(previous) = previous.replace(task) {
                tasks.require(previous, task).map_err(|cause| on_line(*line, cause))?;
            }
        }
    }
    if tasks.names.is_empty() {
        return Err(in_text("There are no tasks yet. Write lines such as socks < shoes."));
    }
    Ok(tasks)
}

fn check_name(name: &str, commas_in_names: bool) -> Result<(), String> {
    let bracketed =
        name.starts_with(['(', '{', '[']) && name.find([')', '}', ']']) == Some(name.len() - 1);
    if name.is_empty() {
        Err("a task is missing on one side of <.".into())
    } else if name.contains(['>', '→', '≤', '≥', '≺']) || name.starts_with('=') {
        Err(format!("{} has a sign other than <. Write a < b for a before b.", quote(name)))
    } else if !bracketed && (name.contains([';', '\t']) || (name.contains(',') && !commas_in_names))
    {
        Err(format!("{} looks like several tasks. Write one rule a line.", quote(name)))
    } else {
        Ok(())
    }
}

impl Tasks {
    fn find_or_add(&mut self, name: &str) -> Result<usize, String> {
        if let Some(task) = self.names.iter().position(|known| known == name) {
            return Ok(task);
        }
        if self.names.len() == MAX_LEN {
            return Err(format!(
                "{} is task {}; the limit is {MAX_LEN}.",
                quote(name),
                MAX_LEN + 1
            ));
        }
        self.names.push(name.into());
        self.later.push(Sublist::EMPTY);
        self.direct.push(Sublist::EMPTY);
        Ok(self.names.len() - 1)
    }

    fn leads_to(&self, from: usize, to: usize) -> bool {
        from == to || self.later[from].contains(to)
    }

    fn require(&mut self, before: usize, after: usize) -> Result<(), String> {
        if self.leads_to(after, before) {
            let next =
                |&task: &usize| self.direct[task].positions().find(|&t| self.leads_to(t, before));
            let cycle = std::iter::successors(Some(after), next).chain([after]);
            let cycle = joined(cycle.map(|task| &self.names[task]), " < ");
            return Err(format!("this closes a cycle, so there is no order: {cycle}."));
        }
        self.direct[before] = self.direct[before].with(after);
        let gained = self.later[after].with(after).bits();
        for task in 0..self.names.len() {
            if self.leads_to(task, before) {
                self.later[task] = Sublist::from_bits(self.later[task].bits() | gained);
            }
        }
        Ok(())
    }
}
