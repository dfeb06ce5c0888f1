//! The kinds of picture that are made of text. The others are figures.

use sublists_problems::output::Picture;
use yew::prelude::*;

pub fn picture(picture: &Picture) -> Html {
    match picture {
        Picture::Grid { rows, columns, cells, chosen } => html! {
            <table class="grid" translate="no">
                <tbody>
                    <tr>
                        <td />
                        for name in columns {
                            <th>{name}</th>
                        }
                    </tr>
                    for (row, (name, cells)) in rows.iter().zip(cells).enumerate() {
                        <tr>
                            <th>{name}</th>
                            for (column, cell) in cells.iter().enumerate() {
                                <td>{word(cell, chosen.contains(&(row, column)))}</td>
                            }
                        </tr>
                    }
                </tbody>
            </table>
        },
        Picture::Bars(bars) => html! {
            <div class="bars" translate="no">
                for (name, value, length) in bars {
                    <bdi>{name}</bdi>
                    <i style={format!("width:{}%", (length * 100.0) as u32)} />
                    <code>{value}</code>
                }
            </div>
        },
        Picture::Rows(rows) => html! {
            for row in rows {
                <p class="words" translate="no">
                    for (text, is_marked) in row {
                        {word(text, *is_marked)}
                    }
                </p>
            }
        },
        Picture::Map { .. } | Picture::Gantt(_) => Html::default(),
    }
}

fn word(text: &str, is_marked: bool) -> Html {
    if is_marked {
        html! { <mark>{text}</mark> }
    } else {
        html! { <span>{text}</span> }
    }
}
