use std::collections::BTreeMap;
use std::rc::Rc;

use crate::run::first_shape;
use crate::{Error, Result, Sublist};

/// Bird and Hinze's nexus (2003): one binomial tree of all `2ⁿ - 1` non-empty sublists, in which
/// each node also links to its other immediate sublists, as shared nodes.
/// It holds the whole lattice at once, where [`bu`](crate::bu) holds two levels.
///
/// ```
/// let nexus = sublists::Nexus::new(&[1, 2, 4], |&x| x, |ys| ys[0] | ys[1])?;
/// let values: Vec<_> = nexus.nodes().map(|node| *node.value()).collect();
/// assert_eq!(values, [7, 3, 5, 1, 6, 2, 4]);
/// # Ok::<(), sublists::Error>(())
/// ```
#[derive(Debug)]
pub struct Nexus<Y> {
    sublist: Sublist,
    value: Y,
    /// The immediate sublists in the order of `subs`, which puts the children before the links.
    subs: Vec<Rc<Self>>,
    child_count: usize,
}

impl<Y: Clone> Nexus<Y> {
    /// The root, whose value is `h xs`. Each node is built once.
    pub fn new<X>(
        xs: &[X],
        mut f: impl FnMut(&X) -> Y,
        mut g: impl FnMut(&[Y]) -> Y,
    ) -> Result<Rc<Self>> {
        let n = first_shape(xs)?.n();
        let mut built: BTreeMap<Sublist, Rc<Self>> = BTreeMap::new();
        // Dropping an element lowers the bits, so every node is built after its sublists.
        for sublist in (1..=Sublist::whole(n).bits()).map(Sublist::from_bits) {
            // The empty list has no node, so a singleton finds nothing here.
            let subs: Vec<_> = sublist.subs().filter_map(|sub| built.get(&sub).cloned()).collect();
            let value = match sublist.pick(xs).next() {
                Some(x) if subs.is_empty() => f(x),
                _ => {
                    let ys: Vec<Y> = subs.iter().map(|node| node.value.clone()).collect();
                    g(&ys)
                }
            };

            // A path from the root drops elements from left to right, so that each sublist hangs in
            // one place only. A child therefore drops an element that comes after the last gap.
            let after_last_gap = (0..n).rev().take_while(|&i| sublist.contains(i)).count();
            let child_count = after_last_gap.min(subs.len());
            built.insert(sublist, Rc::new(Self { sublist, value, subs, child_count }));
        }

        let (_whole, root) = built.pop_last().ok_or(Error::EmptyList)?;
        Ok(root)
    }
}

impl<Y> Nexus<Y> {
    /// The sublist this node stands for.
    pub fn sublist(&self) -> Sublist {
        self.sublist
    }

    /// `h` of that sublist.
    pub fn value(&self) -> &Y {
        &self.value
    }

    /// The immediate sublists that hang under this node in the tree.
    pub fn children(&self) -> &[Rc<Self>] {
        &self.subs[..self.child_count]
    }

    /// The other immediate sublists, which hang elsewhere in the tree.
    pub fn links(&self) -> &[Rc<Self>] {
        &self.subs[self.child_count..]
    }

    /// The tree in preorder, which is `sublists (x:xs) = L (x:) (sublists xs) ++ sublists xs`.
    pub fn nodes(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            // The stack gives back last what it is given first.
            pending.extend(node.children().iter().rev().map(Rc::as_ref));
            Some(node)
        })
    }
}
