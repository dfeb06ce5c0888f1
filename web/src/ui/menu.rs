use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// Each a value and its text.
    pub options: Vec<(&'static str, &'static str)>,
    pub chosen: usize,
    pub onchoose: Callback<usize>,
}

#[component]
pub fn Menu(Props { label, options, chosen, onchoose }: &Props) -> Html {
    let onchange = onchoose.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize
    });
    html! {
        <label class="menu">
            <span>{*label}</span>
            <select aria-label={*label} {onchange}>
                for (index, &(value, text)) in options.iter().enumerate() {
                    // A browser ignores `selected` on an option that the user has touched, so those are made anew.
                    <option key={index + chosen * options.len()} {value} selected={index == *chosen}>{text}</option>
                }
            </select>
        </label>
    }
}
