//! What was probably meant: a habit from Python or JavaScript, or a name that is nearly right.
//!
//! Each hint is a clause, which is added to the message of an error.

use super::habits;
use crate::read::rows::Rows;
use crate::words::{joined, quote};

/// Those of Rhai's functions that a recurrence is likely to want.
const FUNCTIONS: [&str; 16] = [
    "len", "sum", "min", "max", "abs", "map", "filter", "reduce", "contains", "index_of", "push",
    "sort", "some", "all", "sqrt", "to_float",
];

/// Hints are found in the script's text, because a script with a syntax error has no tree.
pub(super) struct Hints {
    /// The script's lines without their comments and strings.
    lines: Vec<String>,
    /// The headings of the table, if the list was given as one.
    columns: Vec<String>,
}

impl Hints {
    pub fn new(source: &str, rows: Option<&Rows>) -> Self {
        let columns = match rows {
            Some(rows) => rows.columns.iter().map(|column| column.heading.clone()).collect(),
            None => Vec::new(),
        };
        Self {
            lines: source.lines().map(only_code).collect(),
            columns,
        }
    }

    /// The line on which a function is defined, counted from 1.
    pub fn line_of(&self, function: &str) -> Option<usize> {
        let header = format!("fn{function}(");
        self.lines
            .iter()
            .position(|line| line.replace(' ', "").contains(&header))
            .map(|index| index + 1)
    }

    /// Advice on a habit that shows on the line that does not parse, or else on the line above it.
    pub fn for_syntax(&self, line: Option<usize>) -> Option<&'static str> {
        // In a `switch`, `=>` is Rhai's own sign and not JavaScript's arrow.
        let has_switch = self.lines.iter().any(|line| has_mark(line, "switch"));
        let up_to_error = self.lines.iter().take(line.unwrap_or(usize::MAX));
        up_to_error.rev().take(2).find_map(|line| {
            // These are Rhai's own signs too, though `#` and `?` alone are habits.
            let line = line.replace("#{", "").replace("??", "").replace("?.", "");
            habits::advice(|mark| has_mark(&line, mark) && !(has_switch && mark == "=>"))
        })
    }

    /// A hint for a variable that is used on this line and is not defined there.
    pub fn for_variable(&self, name: &str, line: Option<usize>) -> Option<String> {
        let code = line.and_then(|line| self.lines.get(line - 1));
        let is_assigned = code.is_some_and(|code| assigns_to(code, name));
        let is_declared = self.lines.iter().any(|line| has_mark(line, &format!("let {name}")));
        if let Some(advice) = habits::advice_on_variable(name) {
            Some(advice.into())
        } else if is_declared {
            let rule = "functions and closures see only their own variables, \
                and a step or f and g see a top-level const too";
            Some(rule.into())
        } else if is_assigned {
            Some(format!("a new variable needs let, as in let {name} = 0"))
        } else if self.is_column(name) {
            Some(format!("write x.{name} for that column"))
        } else {
            did_you_mean(name, self.words().filter(|&word| word != name))
        }
    }

    /// A hint for a call of a function that Rhai cannot find.
    pub fn for_function(&self, name: &str) -> Option<String> {
        if let Some(advice) = habits::advice_on_member(name) {
            return Some(advice.into());
        }
        // If the name is right, then the arguments are what is wrong.
        if FUNCTIONS.contains(&name) || self.line_of(name).is_some() {
            return None;
        }
        let own_functions = self.words().filter(|word| self.line_of(word).is_some());
        did_you_mean(name, own_functions.chain(FUNCTIONS))
    }

    /// A hint for `value.name`, where the value has no such part.
    pub fn for_property(&self, name: &str) -> String {
        if let Some(advice) = habits::advice_on_member(name) {
            advice.into()
        } else if FUNCTIONS.contains(&name) {
            format!("write {name}() with brackets")
        } else if self.columns.is_empty() {
            "x has columns only if it is a row of a table, in the box under the script".into()
        } else if self.is_column(name) {
            "only a row has columns, such as x or xs[0]".into()
        } else if let Some(hint) = did_you_mean(name, self.columns.iter().map(String::as_str)) {
            hint
        } else {
            let columns = self.columns.iter().map(|column| quote(column));
            format!("the columns are {}", joined(columns, ", "))
        }
    }

    fn is_column(&self, name: &str) -> bool {
        self.columns.iter().any(|column| column == name)
    }

    /// The names and keywords of the script, in order.
    fn words(&self) -> impl Iterator<Item = &str> {
        let words = self.lines.iter().flat_map(|line| line.split(|c| !is_in_word(c)));
        words.filter(|word| word.starts_with(char::is_alphabetic))
    }
}

/// A line without its comment and its strings. This is rough, but good enough for a hint.
fn only_code(line: &str) -> String {
    let code = line.split_once("//").map_or(line, |(code, _comment)| code);
    // Every second piece is between quotation marks.
    code.split('"').step_by(2).collect()
}

fn assigns_to(code: &str, name: &str) -> bool {
    code.match_indices(name).any(|(at, _)| {
        let after = code[at + name.len()..].trim_start();
        after.starts_with('=') && !after.starts_with("==")
    })
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Whether `mark` stands in `line`, and not as a part of a longer word.
fn has_mark(line: &str, mark: &str) -> bool {
    line.match_indices(mark).any(|(at, _)| {
        let joins_before = mark.starts_with(is_in_word) && line[..at].ends_with(is_in_word);
        let joins_after =
            mark.ends_with(is_in_word) && line[at + mark.len()..].starts_with(is_in_word);
        !joins_before && !joins_after
    })
}

/// Suggests the nearest of the `known` names, if it takes about one edit for three letters.
fn did_you_mean<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    let nearest = known.min_by_key(|other| distance(name, other))?;
    if distance(name, nearest) > name.len().div_ceil(3) {
        return None;
    }
    if nearest.chars().all(is_in_word) {
        Some(format!("perhaps you meant {}", quote(nearest)))
    } else {
        // Only a column has such a name, and it cannot follow a dot.
        Some(format!("perhaps you meant x[\"{nearest}\"]"))
    }
}

/// How many edits lead from one name to another, apart from case, spaces and underscores.
fn distance(a: &str, b: &str) -> usize {
    let [a, b] = [a, b].map(|name| name.to_lowercase().replace([' ', '_'], ""));
    strsim::osa_distance(&a, &b)
}
