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
    /// Makes the document show `layers`, and says whether anything is left to write. With
    /// `hurries`, a new layer that starts unseen is left empty, so that the first frame of a step
    /// does not wait for it.
    pub fn update(
        &mut self,
        root: &Element,
        layers: &[Layer],
        serial: u32,
        hurries: bool,
    ) -> Option<bool> {
        let is_new_step = serial != self.serial;
        self.serial = serial;
        while root.child_element_count() as usize > layers.len() {
            root.last_element_child()?.remove();
        }
        self.layers.truncate(layers.len());

        let mut is_unfinished = false;
        for (index, layer) in layers.iter().enumerate() {
            if let Some(old) = self.layers.get_mut(index)
                && can_stay(old, layer, is_new_step)
                && let Some(element) = root.children().item(index as u32)
            {
                if old.motion != layer.motion {
                    element.remove_attribute("style").ok()?;
                }
                replace_items(&element, old, layer)?;
                old.clone_from(layer);
            } else if hurries && layer.motion.is_some_and(Motion::starts_unseen) {
                let empty = Layer {
                    data: layer.data.clone(),
                    items: Vec::new(),
                    ..*layer
                };
                self.write_anew(root, index, empty)?;
                is_unfinished = true;
            } else {
                self.write_anew(root, index, layer.clone())?;
            }
        }
        Some(is_unfinished)
    }

    fn write_anew(&mut self, root: &Element, index: usize, layer: Layer) -> Option<()> {
        let markup = svg::on_screen(&layer);
        match root.children().item(index as u32) {
            Some(element) => element.set_outer_html(&markup),
            None => root.insert_adjacent_html("beforeend", &markup).ok()?,
        }
        match self.layers.get_mut(index) {
            Some(old) => *old = layer,
            None => self.layers.push(layer),
        }
        Some(())
    }
}

/// Whether a layer's element can be kept. Only a new element starts its animation.
fn can_stay(old: &Layer, new: &Layer, is_new_step: bool) -> bool {
    let starts_moving = new.motion.is_some() && (is_new_step || old.motion != new.motion);
    old.data == new.data && !starts_moving
}

fn replace_items(element: &Element, old: &Layer, new: &Layer) -> Option<()> {
    // The changes are made from the back, so that the indices of the rest stay true.
    for (removed, added) in changes(&old.items, &new.items).into_iter().rev() {
        let markup = svg::items_on_screen(&new.items[added]);
        if removed.len() == old.items.len() {
            element.set_inner_html(&markup);
            continue;
        }
        let mut next = element.children().item(removed.start as u32);
        for _ in removed {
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
