//! The nexus laid over the lattice: its edges are a tree, and links to shared nodes.

use std::rc::Rc;

use sublists::Nexus;
use sublists_scene::prelude::*;

use crate::draw::{Lattice, Row, edge};

pub struct NexusFigure<'a>(pub Lattice<'a>);

type Node = Nexus<()>;

impl NexusFigure<'_> {
    fn edges(&self, scene: &mut Scene, rows: &[Row]) {
        let context = &self.0.context;
        let Ok(nexus) = Nexus::new(context.names.full(), |_| (), |_| ()) else { return };
        for k in 2..=rows.len() {
            scene.split();
            let lines = |to: fn(&Node) -> &[Rc<Node>]| {
                let nodes = nexus.nodes().filter(|node| node.sublist().len() == k);
                let from = |node| {
                    to(node).iter().map(|sub| edge(rows, Node::sublist(node), sub.sublist()))
                };
                nodes.flat_map(from).collect()
            };
            let ink = Ink::Level(if context.is_computed(k) { k } else { 0 });
            let weight = if rows.len() > 6 { 0.5 } else { 1.0 };
            scene.add(Mark::Lines(lines(Node::links), dashed(ink, 0.7 * weight)));
            scene.add(Mark::Lines(lines(Node::children), pen(ink, 2.4 * weight)));
        }
    }
}

impl Figure for NexusFigure<'_> {
    fn natural_size(&self) -> Size {
        self.0.natural_size()
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        self.0.draw_with(scene, area, &|scene, rows| self.edges(scene, rows));
    }
}
