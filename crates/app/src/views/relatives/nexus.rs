//! The nexus laid over the lattice: its edges are a tree, and links to shared nodes.

use std::rc::Rc;

use sublists::Nexus;
use sublists_scene::prelude::*;

use super::empty_list::OverEmptyList;
use crate::draw::{Lattice, LatticeRow, edge};

type Node = Nexus<()>;

pub fn figure(lattice: Lattice) -> OverEmptyList {
    // The tree drops elements from left to right, so the empty list hangs under the last.
    OverEmptyList {
        lattice,
        edges,
        pen: |x, n| edge_pen(x + 1 == n, Ink::Level(1), n),
    }
}

fn edge_pen(is_in_tree: bool, ink: Ink, n: usize) -> Pen {
    let weight = if n > 6 { 0.5 } else { 1.0 };
    if is_in_tree {
        pen(ink, 2.4 * weight)
    } else {
        dashed(ink, 0.7 * weight)
    }
}

fn edges(Lattice { context }: &Lattice, scene: &mut Scene, rows: &[LatticeRow]) {
    let Ok(nexus) = Nexus::new(context.names.full(), |_| (), |_| ()) else {
        return;
    };
    for k in 2..=rows.len() {
        scene.split();
        let lines = |to: fn(&Node) -> &[Rc<Node>]| {
            let nodes = nexus.nodes().filter(|node| node.sublist().len() == k);
            let from = |node| {
                to(node)
                    .iter()
                    .map(|sub| edge(rows, Node::sublist(node), sub.sublist()))
            };
            nodes.flat_map(from).collect()
        };
        let ink = Ink::Level(if context.is_computed(k) { k } else { 0 });
        scene.add(Mark::Lines(lines(Node::links), edge_pen(false, ink, rows.len())));
        scene.add(Mark::Lines(lines(Node::children), edge_pen(true, ink, rows.len())));
    }
}
