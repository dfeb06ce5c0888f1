//! Removing what programs and people put around the cells of a table.

use crate::Fault;
use crate::read::fault::on_line;
use crate::read::text::TextLine;

pub(super) fn tidy(mut lines: Vec<TextLine>) -> Result<Vec<TextLine>, Fault> {
    lines.retain(|TextLine { text: line, .. }| !is_hint_or_count(line.trim()));
    let is_r_heading = |line: &str| line.trim_start().starts_with("[,") && line.ends_with(']');
    let mut r_headings = lines
        .iter()
        .filter(|TextLine { text: line, .. }| is_r_heading(line.trim_end()));
    if let Some(TextLine { number: line, .. }) = r_headings.nth(1) {
        return Err(on_line(*line, "R has printed this matrix in parts. Use write.csv."));
    }
    let is_wide = !lines
        .iter()
        .any(|TextLine { text: line, .. }| line.contains([',', ';', '\t']));
    let are_places = lines
        .iter()
        .filter(|TextLine { text: line, .. }| named_pair(line).is_some())
        .count()
        * 2
        > lines.len();
    for TextLine { text: line, .. } in &mut lines {
        if line.split_whitespace().next().is_some_and(is_r_index) {
            *line =
                Vec::from_iter(line.split_whitespace().filter(|word| !is_r_index(word))).join(" ");
        } else if let Some(row) = named_pair(line).filter(|_| are_places) {
            *line = row;
        }
        if !line.is_ascii() {
            *line = line.chars().map(|c| plain(c, is_wide)).collect();
        }
    }
    lines.retain(|TextLine { text: line, .. }| !line.trim().is_empty());
    Ok(lines)
}

/// Excel's `sep=;`, and `(4 rows)` or `[4 rows x 4 columns]` under a table.
fn is_hint_or_count(line: &str) -> bool {
    let words = Vec::from_iter(line.trim_start_matches(['(', '[']).split(' ').take(2));
    let counts = matches!(words[..], [n, "rows" | "rows)"] if n.parse::<u32>().is_ok());
    line.trim_start_matches('"').starts_with("sep=") || (counts && line.ends_with([')', ']']))
}

/// `[,1]` or `[1,]`
fn is_r_index(word: &str) -> bool {
    let inside = word
        .strip_prefix('[')
        .and_then(|word| word.strip_suffix(']'))
        .unwrap_or_default();
    inside
        .strip_prefix(',')
        .or(inside.strip_suffix(','))
        .is_some_and(|n| n.parse::<u32>().is_ok())
}

/// `Ash: (3, 4)` as `Ash, 3, 4`.
fn named_pair(line: &str) -> Option<String> {
    let (name, pair) = line
        .trim()
        .trim_end_matches([',', ';'])
        .strip_suffix(')')?
        .split_once('(')?;
    let name = name.trim_end_matches([' ', '\t', ':', '=', ',']);
    let is_name = name.starts_with(char::is_alphanumeric) && !name.contains([',', '[', '{']);
    let (x, y) = pair.split_once(',')?;
    let is_number = |text: &str| text.contains(char::is_numeric) && !text.contains([',', '(']);
    (is_name && is_number(x) && is_number(y)).then(|| format!("{name}, {x},{y}"))
}

/// The lines of a box as Markdown's, and wide separators where there are no others.
fn plain(c: char, is_wide: bool) -> char {
    match c {
        '│' | '┃' | '┆' | '║' => '|',
        '\u{2500}'..='\u{257F}' => '-',
        '，' | '、' if is_wide => ',',
        '；' if is_wide => ';',
        '\u{3000}' if is_wide => ' ',
        _ => c,
    }
}
