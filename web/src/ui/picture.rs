//! An input or a witness in the problem's own terms.

use sublists_problems::protocol::Picture;
use sublists_state::Panel;
use yew::prelude::*;

use super::figure::FigurePanel;
use super::widgets::{element, text};
use crate::page::Page;

pub fn picture(page: &Page) -> Html {
    match page.picture() {
        None => Html::default(),
        Some(Picture::Map { .. }) => element(
            "div",
            "map",
            [html! { <FigurePanel page={page.clone()} panel={Panel::Map} /> }],
        ),
        Some(Picture::Grid { rows, columns, cells, chosen }) => {
            let head = element(
                "tr",
                "",
                [text("td", "", "")]
                    .into_iter()
                    .chain(columns.iter().map(|name| text("th", "", name))),
            );
            let row = |(row, (name, cells)): (usize, (&String, &Vec<String>))| {
                let cell = |(column, cell): (usize, &String)| {
                    element("td", "", [word(cell, chosen.contains(&(row, column)))])
                };
                element(
                    "tr",
                    "",
                    [text("th", "", name)].into_iter().chain(cells.iter().enumerate().map(cell)),
                )
            };
            element(
                "table",
                "grid",
                [element(
                    "tbody",
                    "",
                    [head].into_iter().chain(rows.iter().zip(cells).enumerate().map(row)),
                )],
            )
        }
        Some(Picture::Bars(bars)) => element(
            "div",
            "bars",
            bars.iter().flat_map(|(name, value, length)| {
                [
                    text("bdi", "", name),
                    html! { <i style={format!("width:{}%", (length * 100.0) as u32)} /> },
                    text("code", "", value),
                ]
            }),
        ),
        Some(Picture::Rows(rows)) => rows
            .iter()
            .map(|row| {
                element(
                    "p",
                    "words",
                    row.iter().map(|(content, is_marked)| word(content, *is_marked)),
                )
            })
            .collect(),
    }
}

fn word(content: &str, is_marked: bool) -> Html {
    text(if is_marked { "mark" } else { "span" }, "", content)
}
