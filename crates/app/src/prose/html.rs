//! Pages for printing. All text goes through [`escaped`].

use sublists_problems::output::Picture;
use sublists_scene::svg::escaped;

use super::code::Notation;
use super::sentence::{Part, Prose};

/// A whole document. `title` is text, and `body` is HTML.
pub fn page(title: &str, body: &str) -> String {
    format!(include_str!("page.html"), title = escaped(title), body = body)
}

/// An element that holds only text.
pub fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", escaped(text))
}

/// Prose in the paper's notation, without its hints about what to press.
pub fn prose(Prose(parts): &Prose) -> String {
    let mut html = String::new();
    for part in parts {
        let text = part.text(Notation::Paper);
        match part {
            Part::Hint(_) => {}
            Part::Code(_) => html += &element("code", &text),
            _ => html += &escaped(&text),
        }
    }
    html
}

/// A picture that is a grid, as a table. Any other picture gives an empty string.
pub fn picture(picture: &Picture) -> String {
    let Picture::Grid { rows, columns, cells, .. } = picture else {
        return String::new();
    };
    let mut html = table_row("", "th", columns);
    for (name, cells) in rows.iter().zip(cells) {
        html += &table_row(name, "td", cells);
    }
    format!("<table>{html}</table>")
}

fn table_row(heading: &str, cell_tag: &str, cells: &[String]) -> String {
    let heading = element("th", heading);
    let cells: String = cells.iter().map(|cell| element(cell_tag, cell)).collect();
    format!("<tr>{heading}{cells}</tr>")
}
