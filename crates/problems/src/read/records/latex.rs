//! A matrix or a `tabular` in LaTeX.

use std::ops::Range;

use super::line_breaks::LineBreaks;
use super::record::Record;
use crate::Fault;
use crate::read::fault::on_line;
use crate::read::text::TextLine;

const END_OF_ROW: &str = r"\\";

/// Rules, styles and spacing, which say nothing about a cell's value. `\text` must come after the
/// commands that start with it.
const DECORATIONS: [&str; 12] = [
    r"\hline",
    r"\toprule",
    r"\midrule",
    r"\bottomrule",
    r"\noalign",
    r"\textbf",
    r"\textit",
    r"\text",
    r"\mathbf",
    r"\mathrm",
    "$",
    r"\,",
];

// These full-width forms stand in for `\&` and `\$` while the plain signs are treated as markup.
const ESCAPED_AMPERSAND: &str = "＆";
const ESCAPED_DOLLAR: &str = "＄";

pub(super) fn is_table(lines: &[TextLine]) -> bool {
    let has = |piece| lines.iter().any(|line| line.text.contains(piece));
    has("&") && (has(END_OF_ROW) || has(r"\begin{"))
}

pub(super) fn read(lines: &[TextLine]) -> Result<Vec<Record>, Fault> {
    let source = JoinedLines::new(lines);
    let body = find_body(&source)?;

    let mut records = Vec::new();
    let mut row_start = body.start;
    for row in source.text[body].split(END_OF_ROW) {
        // A row usually starts with the line break that follows the row before it.
        let leading_space = row.len() - row.trim_start().len();
        let line = source.line_at(row_start + leading_space);
        let escaped = row.replace(r"\&", ESCAPED_AMPERSAND);
        let cells = escaped.split('&').map(without_markup).collect();
        records.push(Record { line, cells });
        row_start += row.len() + END_OF_ROW.len();
    }
    Ok(records)
}

/// The lines as one text, since a row of LaTeX may run over several.
struct JoinedLines<'a> {
    lines: &'a [TextLine],
    text: String,
    breaks: LineBreaks,
}

impl<'a> JoinedLines<'a> {
    fn new(lines: &'a [TextLine]) -> Self {
        let texts: Vec<&str> = lines.iter().map(|line| line.text.as_str()).collect();
        let text = texts.join("\n");
        Self { lines, breaks: LineBreaks::of(&text), text }
    }

    /// The line of the input that holds this byte of the joined text.
    fn line_at(&self, offset: usize) -> usize {
        self.lines[self.breaks.line_at(offset) - 1].number
    }
}

/// The part of the text that holds the rows: the inside of the environment around the first `&`.
fn find_body(source: &JoinedLines) -> Result<Range<usize>, Fault> {
    let text = &source.text;
    let first_ampersand = text.find('&').unwrap_or(0);
    let end = match text[first_ampersand..].find(r"\end{") {
        Some(distance) => first_ampersand + distance,
        None => text.len(),
    };
    if let Some(distance) = text[end..].find('&') {
        return Err(on_line(source.line_at(end + distance), "this is a second table. Keep one."));
    }

    let Some(begin) = text[..first_ampersand].rfind(r"\begin{") else {
        return Ok(0..end);
    };
    let factor = text[..begin].rsplit(['=', '\n']).next().unwrap_or_default();
    if factor.contains(|c: char| c.is_ascii_digit() || c == '-') {
        let cause = "a factor stands before the matrix. Multiply it out.";
        return Err(on_line(source.line_at(begin), cause));
    }
    let arguments = begin + r"\begin".len();
    Ok(arguments + len_of_arguments(&text[arguments..first_ampersand])..end)
}

/// The length of the groups with which the text starts, such as `{tabular}[t]{l|rr}`.
fn len_of_arguments(text: &str) -> usize {
    let mut depth = 0;
    for (offset, c) in text.char_indices() {
        if c == '}' || c == ']' {
            depth -= 1;
            continue;
        }
        if c == '{' || c == '[' {
            depth += 1;
        }
        if depth <= 0 {
            return offset;
        }
    }
    text.len()
}

/// A cell as plain text. An unknown command stays in it, so that the cell is not read as a number.
fn without_markup(cell: &str) -> String {
    let mut cell = cell
        .replace(r"\infty", "∞")
        .replace(r"\$", ESCAPED_DOLLAR)
        .replace(r"\%", "%");
    for decoration in DECORATIONS {
        cell = cell.replace(decoration, "");
    }
    for command in [r"\frac", r"\dfrac", r"\tfrac"] {
        if let Some((sign @ ("" | "-"), arguments)) = cell.trim().split_once(command)
            && arguments.contains("}{")
        {
            cell = format!("{sign}{}", arguments.replace("}{", "/"));
        }
    }
    let cell = cell
        .replace(['{', '}'], "")
        .replace(ESCAPED_AMPERSAND, "&")
        .replace(ESCAPED_DOLLAR, "$");
    // LaTeX writes a dash as `--` or `---`, and the longer one takes two rounds.
    cell.replace("--", "-").replace("--", "-").trim().into()
}
