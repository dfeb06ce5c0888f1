//! What was probably meant: a habit from Python or JavaScript, or a name that is nearly right.

use crate::read::rows::Rows;
use crate::words::{joined, quote};

/// Words that give a habit away, with a sign or two around them where that matters.
const HABITS: [(&[&str], &str); 18] = [
    (&["def"], "write fn f(x) { x } in place of def, with braces round the body"),
    (&["function"], "write fn in place of function"),
    (&["lambda"], "write |y| y + 1 in place of lambda"),
    (&["True", "False"], "write true and false in lower case"),
    (&["None", "null", "undefined"], "write () for nothing"),
    (&[".length", ".size"], "write ys.len() for a length"),
    (&["elif"], "write else if in place of elif"),
    (&["and", "or", "not"], "write &&, || and ! in place of and, or and not"),
    (&["===", "!=="], "write == and != to compare"),
    (&["var"], "write let in place of var"),
    (&["Math.", "math."], "write min(a, b), max(ys) and abs(a) with no Math before them"),
    (
        &["Infinity", "inf"],
        "there is no infinity, so use a large number, or return () to forbid a step",
    ),
    (&["of", "for (let", "for (const"], "write a loop as for y in ys { … } or for i in 0..n { … }"),
    (&["++", "--"], "write n += 1 or n -= 1"),
    (&[".includes"], "write xs.contains(x)"),
    (&["=>"], "write a closure as |y| y + 1"),
    (&["?"], "write a choice as if a { b } else { c }"),
    (&["#"], "start a comment with //"),
];

/// Those of Rhai's functions that a recurrence is likely to want.
const FUNCTIONS: [&str; 16] = [
    "len", "sum", "min", "max", "abs", "map", "filter", "reduce", "contains", "index_of", "push",
    "sort", "some", "all", "sqrt", "to_float",
];

pub(super) struct Hints {
    /// The script's lines without their comments and strings.
    lines: Vec<String>,
    columns: Vec<String>,
}

impl Hints {
    pub fn new(source: &str, rows: Option<&Rows>) -> Self {
        let code = |line: &str| {
            line.split("//")
                .take(1)
                .flat_map(|code| code.split('"').step_by(2))
                .collect()
        };
        let columns = rows
            .iter()
            .flat_map(|rows| &rows.columns)
            .map(|column| column.heading.clone());
        Self {
            lines: source.lines().map(code).collect(),
            columns: columns.collect(),
        }
    }

    pub fn line_of(&self, function: &str) -> Option<usize> {
        let header = format!("fn{function}(");
        self.lines
            .iter()
            .position(|line| line.replace(' ', "").contains(&header))
            .map(|index| index + 1)
    }

    /// The first habit on the line that does not parse, or else on one above it.
    pub fn for_syntax(&self, line: Option<usize>) -> Option<&'static str> {
        let has_switch = self.lines.iter().any(|line| has(line, "switch"));
        let above = self.lines.iter().take(line.unwrap_or(usize::MAX)).rev().take(2);
        above
            .map(|line| line.replace("#{", "").replace("??", "").replace("?.", ""))
            .find_map(|line| habit(|mark| has(&line, mark) && !(has_switch && mark == "=>")))
    }

    /// For a variable that is not defined on this line.
    pub fn for_variable(&self, name: &str, line: Option<usize>) -> Option<String> {
        let text = line
            .and_then(|line| self.lines.get(line - 1))
            .map_or("", String::as_str);
        let is_assigned = text.match_indices(name).any(|(at, _)| {
            let after = text[at + name.len()..].trim_start();
            after.starts_with('=') && !after.starts_with("==")
        });
        let is_declared = self.lines.iter().any(|line| has(line, &format!("let {name}")));
        if let Some(habit) = habit(|mark| mark.trim_end_matches('.') == name) {
            Some(habit.into())
        } else if is_declared {
            Some("functions and closures see only their own variables, and a step or f and g see a top-level const too".into())
        } else if is_assigned {
            Some(format!("a new variable needs let, as in let {name} = 0"))
        } else if self.columns.iter().any(|column| column == name) {
            Some(format!("write x.{name} for that column"))
        } else {
            did_you_mean(name, self.words().filter(|&word| word != name))
        }
    }

    pub fn for_function(&self, name: &str) -> Option<String> {
        let own = self.words().filter(|word| self.line_of(word).is_some());
        let others = own.chain(FUNCTIONS).filter(|&other| other != name);
        let is_known = FUNCTIONS.contains(&name) || self.line_of(name).is_some();
        let habit = habit(|mark| mark.strip_prefix('.') == Some(name)).map(String::from);
        habit.or_else(|| did_you_mean(name, others).filter(|_| !is_known))
    }

    /// For `value.name`, where the value has no such part.
    pub fn for_property(&self, name: &str) -> Option<String> {
        let columns = self.columns.iter().map(String::as_str);
        let all = || format!("the columns are {}", joined(columns.clone().map(quote), ", "));
        if let Some(habit) = habit(|mark| mark.strip_prefix('.') == Some(name)) {
            Some(habit.into())
        } else if FUNCTIONS.contains(&name) {
            Some(format!("write {name}() with brackets"))
        } else if self.columns.is_empty() {
            Some("x has columns only if it is a row of a table, in the box under the script".into())
        } else if self.columns.iter().any(|column| column == name) {
            Some("only a row has columns, such as x or xs[0]".into())
        } else {
            Some(did_you_mean(name, columns.clone()).unwrap_or_else(all))
        }
    }

    fn words(&self) -> impl Iterator<Item = &str> {
        let words = self.lines.iter().flat_map(|line| line.split(|c| !is_in_word(c)));
        words.filter(|word| word.starts_with(char::is_alphabetic))
    }
}

fn habit(is_found: impl Fn(&str) -> bool) -> Option<&'static str> {
    HABITS
        .iter()
        .find(|(marks, _)| marks.iter().any(|mark| is_found(mark)))
        .map(|&(_, hint)| hint)
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Whether `mark` stands in `line`, and not as a part of a longer word.
fn has(line: &str, mark: &str) -> bool {
    line.match_indices(mark).any(|(at, _)| {
        let joins_before = mark.starts_with(is_in_word) && line[..at].ends_with(is_in_word);
        let joins_after =
            mark.ends_with(is_in_word) && line[at + mark.len()..].starts_with(is_in_word);
        !joins_before && !joins_after
    })
}

fn did_you_mean<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    let outline = |name: &str| name.to_lowercase().replace([' ', '_'], "");
    let distance = |other: &&str| strsim::osa_distance(&outline(name), &outline(other));
    let nearest = known
        .min_by_key(distance)
        .filter(|other| distance(other) <= name.len().div_ceil(3))?;
    Some(match nearest.chars().all(is_in_word) {
        true => format!("perhaps you meant {}", quote(nearest)),
        false => format!("perhaps you meant x[\"{nearest}\"]"),
    })
}
