//! A scene in the document. A browser's time goes by the elements that it styles and lays out,
//! so only the items that have changed are written anew.

use sublists_scene::{Layer, Motion, changes, svg};
use web_sys::Element;

/// What the children of one `<g>` show: a child for each layer, and in that a child for each item.
#[derive(Default)]
pub struct Written {
    layers: Vec<Layer>,
    /// The animation that their motions belong to.
    serial: u32,
}

impl Written {
    /// Says whether anything is left to write. With `hurries`, a new layer that starts unseen is
    /// left empty, so that the first frame of a step does not wait for it.
    pub fn update(
        &mut self,
        root: &Element,
        layers: &[Layer],
        serial: u32,
        hurries: bool,
    ) -> Option<bool> {
        let is_new_step = std::mem::replace(&mut self.serial, serial) != serial;
        let mut is_unfinished = false;
        while root.child_element_count() as usize > layers.len() {
            root.last_element_child()?.remove();
        }
        self.layers.truncate(layers.len());
        for (index, layer) in layers.iter().enumerate() {
            let (old, element) = (self.layers.get(index), root.children().item(index as u32));
            let keeps_moving =
                |old: &Layer| layer.motion.is_none() || old.motion == layer.motion && !is_new_step;
            match (old.filter(|old| old.data == layer.data && keeps_moving(old)), element) {
                (Some(old), Some(element)) => {
                    if old.motion != layer.motion {
                        element.remove_attribute("style").ok()?;
                    }
                    replace_items(&element, old, layer)?;
                    self.layers[index] = layer.clone();
                }
                // A new element starts its animation.
                (_, element) => {
                    let waits = hurries && layer.motion.is_some_and(Motion::starts_unseen);
                    let items = if waits { Vec::new() } else { layer.items.clone() };
                    let new = Layer { data: layer.data.clone(), items, ..*layer };
                    let markup = svg::on_screen(&new);
                    match element {
                        Some(element) => element.set_outer_html(&markup),
                        None => root.insert_adjacent_html("beforeend", &markup).ok()?,
                    }
                    self.layers.splice(index..(index + 1).min(self.layers.len()), [new]);
                    is_unfinished |= waits;
                }
            }
        }
        Some(is_unfinished)
    }
}

fn replace_items(element: &Element, old: &Layer, new: &Layer) -> Option<()> {
    // From the back, so that the indices of the rest stay true.
    for (gone, come) in changes(&old.items, &new.items).into_iter().rev() {
        let markup = svg::items_on_screen(&new.items[come]);
        if gone.len() == old.items.len() {
            element.set_inner_html(&markup);
            continue;
        }
        let mut next = element.children().item(gone.start as u32);
        for _ in gone {
            let child = next?;
            next = child.next_element_sibling();
            child.remove();
        }
        match next {
            Some(next) => next.insert_adjacent_html("beforebegin", &markup).ok()?,
            None => element.insert_adjacent_html("beforeend", &markup).ok()?,
        }
    }
    Some(())
}
