use sublists_figures::export::svg::Element;
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, VTag};

pub fn to_html(element: &Element) -> Html {
    let mut tag = VTag::new(element.tag.to_string());
    let attributes = tag.attributes.get_mut_index_map();
    for (name, value) in &element.attributes {
        attributes
            .insert(name.clone().into(), AttributeOrProperty::Attribute(value.clone().into()));
    }
    if !element.text.is_empty() {
        tag.add_child(element.text.clone().into());
    }
    tag.add_children(element.children.iter().map(to_html));
    tag.into()
}
