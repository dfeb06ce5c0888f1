//! The nexus laid over the lattice: its edges are a tree, and links to shared nodes.

use sublists::Nexus;
use sublists_scene::prelude::*;

use super::empty_list::OverEmptyList;
use crate::draw::{Lattice, LatticeRow, edge};

/// A longer list has so many edges that they are drawn thin.
const LONGEST_WITH_THICK_EDGES: usize = 6;

pub fn figure(lattice: Lattice) -> OverEmptyList {
    OverEmptyList { lattice, edges: draw_edges, pen: pen_to_empty_list }
}

fn draw_edges(lattice: &Lattice, scene: &mut Scene, rows: &[LatticeRow]) {
    let context = &lattice.context;
    // Only the shape of the nexus is drawn, so its nodes hold no values.
    let Ok(nexus) = Nexus::new(context.names.full(), |_| (), |_| ()) else {
        return;
    };
    let n = context.n();
    for k in 2..=n {
        let mut links = Vec::new();
        let mut tree_edges = Vec::new();
        for node in nexus.nodes().filter(|node| node.sublist().len() == k) {
            for linked in node.links() {
                links.push(edge(rows, node.sublist(), linked.sublist()));
            }
            for child in node.children() {
                tree_edges.push(edge(rows, node.sublist(), child.sublist()));
            }
        }

        let ink = if context.is_computed(k) {
            Ink::Level(k)
        } else {
            Ink::Level(0)
        };
        scene.split();
        scene.add(Mark::Lines(links, link_pen(ink, n)));
        scene.add(Mark::Lines(tree_edges, tree_pen(ink, n)));
    }
}

fn pen_to_empty_list(position: usize, n: usize) -> Pen {
    // The tree drops elements from left to right, so the empty list hangs under the last.
    if position + 1 == n {
        tree_pen(Ink::Level(1), n)
    } else {
        link_pen(Ink::Level(1), n)
    }
}

fn tree_pen(ink: Ink, n: usize) -> Pen {
    pen(ink, 2.4 * thickness(n))
}

fn link_pen(ink: Ink, n: usize) -> Pen {
    dashed(ink, 0.7 * thickness(n))
}

fn thickness(n: usize) -> f64 {
    if n > LONGEST_WITH_THICK_EDGES { 0.5 } else { 1.0 }
}
