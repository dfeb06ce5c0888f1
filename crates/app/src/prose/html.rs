//! Pages for printing. All text goes through [`escaped`].

use sublists_problems::output::Picture;
use sublists_scene::svg::escaped;

use super::{Notation, Part, Prose};

pub fn page(title: &str, body: &str) -> String {
    format!(include_str!("page.html"), title = escaped(title), body = body)
}

pub fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", escaped(text))
}

pub fn prose(Prose(parts): &Prose) -> String {
    let part = |part: &Part| {
        let text = Prose::from(part.clone()).without_hints().text(Notation::Paper);
        if matches!(part, Part::Code(_)) {
            element("code", &text)
        } else {
            escaped(&text)
        }
    };
    parts.iter().map(part).collect()
}

/// A table. Other pictures give nothing.
pub fn picture(picture: &Picture) -> String {
    let Picture::Grid { rows, columns, cells, .. } = picture else {
        return String::new();
    };
    let row = |name: &str, tag: &str, cells: &[String]| {
        format!(
            "<tr>{}{}</tr>",
            element("th", name),
            String::from_iter(cells.iter().map(|cell| element(tag, cell)))
        )
    };
    let body =
        String::from_iter(rows.iter().zip(cells).map(|(name, cells)| row(name, "td", cells)));
    format!("<table>{}{body}</table>", row("", "th", columns))
}
