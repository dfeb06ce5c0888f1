//! The kinds of picture that are made of text.

use sublists_problems::protocol::Picture;
use yew::prelude::*;

pub fn picture(picture: &Picture) -> Html {
    let word = |text: &String, is_marked: bool| html! { <@{if is_marked { "mark" } else { "span" }}>{text}</@> };
    match picture {
        Picture::Grid { rows, columns, cells, chosen } => html! {
            <table class="grid"><tbody>
                <tr><td />for name in columns { <th>{name}</th> }</tr>
                for (row, (name, cells)) in rows.iter().zip(cells).enumerate() {
                    <tr>
                        <th>{name}</th>
                        for (column, cell) in cells.iter().enumerate() { <td>{word(cell, chosen.contains(&(row, column)))}</td> }
                    </tr>
                }
            </tbody></table>
        },
        Picture::Bars(bars) => html! {
            <div class="bars">
                for (name, value, length) in bars {
                    <bdi>{name}</bdi><i style={format!("width:{}%", (length * 100.0) as u32)} /><code>{value}</code>
                }
            </div>
        },
        Picture::Rows(rows) => html! {
            for row in rows { <p class="words">for (text, is_marked) in row { {word(text, *is_marked)} }</p> }
        },
        _ => Html::default(),
    }
}
