use std::collections::BTreeMap;
use std::rc::Rc;

use crate::run::first_level;
use crate::{Error, Result, Sublist};

/// Bird and Hinze's nexus (2003): one binomial tree of all `2ⁿ - 1` non-empty sublists, in which
/// each node also links to its other immediate sublists, as shared nodes.
/// It holds the whole lattice at once, where [`bu`](crate::bu) holds two levels.
///
/// ```
/// let nexus = sublists::Nexus::new(&[1, 2, 4], |&x| x, |ys| ys[0] | ys[1])?;
/// assert_eq!(Vec::from_iter(nexus.nodes().map(|node| *node.value())), [7, 3, 5, 1, 6, 2, 4]);
/// # Ok::<(), sublists::Error>(())
/// ```
#[derive(Debug)]
pub struct Nexus<Y> {
    sublist: Sublist,
    value: Y,
    /// In the order of `subs`, which puts the children before the links.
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
        let n = first_level(xs)?.n();
        let mut built: BTreeMap<Sublist, Rc<Self>> = BTreeMap::new();
        // Dropping an element lowers the number, so every node comes after its sublists.
        for sublist in (1..=Sublist::whole(n).bits()).map(Sublist::from_bits) {
            let subs: Vec<_> = sublist.subs().filter_map(|sub| built.get(&sub).cloned()).collect();
            let value = match sublist.pick(xs).next() {
                Some(x) if subs.is_empty() => f(x),
                _ => g(&Vec::from_iter(subs.iter().map(|node| node.value.clone()))),
            };
            // The tree drops elements from left to right: a child drops one after the last gap.
            let after_last_gap = (0..n).rev().take_while(|&i| sublist.contains(i)).count();
            let child_count = after_last_gap.min(subs.len());
            built.insert(sublist, Rc::new(Self { sublist, value, subs, child_count }));
        }
        built.pop_last().map(|(_, root)| root).ok_or(Error::EmptyList)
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
            pending.extend(node.children().iter().rev().map(Rc::as_ref));
            Some(node)
        })
    }
}
