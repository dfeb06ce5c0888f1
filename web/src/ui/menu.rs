use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// The value and the text of each option.
    pub options: Vec<(&'static str, &'static str)>,
    pub chosen: usize,
    pub onchoose: Callback<usize>,
}

#[component]
pub fn Menu(Props { label, options, chosen, onchoose }: &Props) -> Html {
    let onchange = onchoose.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize
    });
    // A browser ignores `selected` on an option that the user has touched. So each choice gives
    // the options other keys, which makes Yew create them anew.
    let first_key = chosen * options.len();
    html! {
        <label class="menu">
            <span>{*label}</span>
            <select aria-label={*label} {onchange}>
                for (index, &(value, text)) in options.iter().enumerate() {
                    <option key={first_key + index} {value} selected={index == *chosen}>
                        {text}
                    </option>
                }
            </select>
        </label>
    }
}
