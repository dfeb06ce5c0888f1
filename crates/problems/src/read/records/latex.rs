//! A matrix or a `tabular` in LaTeX.

use super::record::Record;
use crate::Fault;
use crate::read::fault::on_line;
use crate::read::text::TextLine;

const RULES: [&str; 5] = [r"\hline", r"\toprule", r"\midrule", r"\bottomrule", r"\noalign"];

pub(super) fn rows(lines: &[TextLine]) -> Option<Result<Vec<Record>, Fault>> {
    let has = |piece| lines.iter().any(|TextLine { text: line, .. }| line.contains(piece));
    (has("&") && (has(r"\\") || has(r"\begin{"))).then(|| {
        let text = Vec::from_iter(lines.iter().map(|TextLine { text: line, .. }| line.as_str()))
            .join("\n");
        let line_at = |offset: usize| text[..offset].matches('\n').count();
        let (start, end) =
            body(&text).map_err(|(at, cause)| on_line(lines[line_at(at)].number, cause))?;
        let mut index = line_at(start);
        let record = |row: &str| {
            let blank = &row[..row.len() - row.trim_start().len()];
            let line = lines[index + blank.matches('\n').count()].number;
            index += row.matches('\n').count();
            Record {
                line,
                cells: row.replace(r"\&", "＆").split('&').map(plain).collect(),
            }
        };
        Ok(text[start..end].split(r"\\").map(record).collect())
    })
}

/// Where the rows lie, or where and why they cannot be read.
fn body(text: &str) -> Result<(usize, usize), (usize, &'static str)> {
    let first = text.find('&').unwrap_or(0);
    let end = text[first..].find(r"\end{").map_or(text.len(), |end| first + end);
    if let Some(more) = text[end..].find('&') {
        return Err((end + more, "this is a second table. Keep one."));
    }
    let Some(begin) = text[..first].rfind(r"\begin{") else {
        return Ok((0, end));
    };
    let factor = text[..begin].rsplit(['=', '\n']).next().unwrap_or_default();
    if factor.contains(|c: char| c.is_ascii_digit() || c == '-') {
        return Err((begin, "a factor stands before the matrix. Multiply it out."));
    }
    // The environment's name, and then the alignment of its columns.
    let (mut start, mut depth) = (begin + r"\begin".len(), 0);
    for c in text[start..first].chars() {
        depth += i32::from("{[".contains(c)) - i32::from("}]".contains(c));
        if depth <= 0 && !"}]".contains(c) {
            break;
        }
        start += c.len_utf8();
    }
    Ok((start, end))
}

/// A command that is not known stays, so that its cell is no number.
fn plain(cell: &str) -> String {
    let mut cell = cell.replace(r"\infty", "∞").replace(r"\$", "＄").replace(r"\%", "%");
    let styles = ["textbf", "textit", "text", "mathbf", "mathrm"].map(|style| format!("\\{style}"));
    for markup in RULES
        .into_iter()
        .chain(styles.iter().map(String::as_str))
        .chain(["$", r"\,"])
    {
        cell = cell.replace(markup, "");
    }
    for fraction in [r"\frac", r"\dfrac", r"\tfrac"] {
        if let Some((sign @ ("" | "-"), parts)) = cell.trim().split_once(fraction)
            && parts.contains("}{")
        {
            cell = format!("{sign}{}", parts.replace("}{", "/"));
        }
    }
    let cell = cell.replace(['{', '}'], "").replace('＆', "&").replace('＄', "$");
    cell.replace("--", "-").replace("--", "-").trim().into()
}
