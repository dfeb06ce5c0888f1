//! What the tips hold: values, or the lists that `up` gathers, and the copies on their way.

use sublists::{Shape, Sublist, Tree, up};

use super::{Placed, SLIDE_MILLIS, Trees};
use crate::draw::chip::{Cell, CellStyle, Chip, FLIGHT_MILLIS, Look};
use crate::draw::format::Format;
use crate::mark::Motion;
use crate::{Beat, Ink, Mark, Point, Scene, Target};

/// Up to this many tips, the lists of a level come from running `up` on all of it.
const MOST_GATHERED: usize = 1000;

/// About how many unlabelled copies travel in one step. More would be a blur, and a slow one.
const MOST_COPIES: usize = 36;

/// Whether the tip at `index` is among the evenly spread few whose unlabelled copies are shown.
pub fn is_sampled(index: usize, shape: Shape) -> bool {
    let stride = (shape.size() * shape.k()).div_ceil(MOST_COPIES).min(shape.size());
    index % stride == stride / 2
}

/// When the copies for the tip at `index` set off, in milliseconds.
pub fn departure(index: usize, shape: Shape) -> f64 {
    SLIDE_MILLIS + 900.0 * index as f64 / shape.size() as f64
}

impl Trees<'_> {
    pub(super) fn value_tip(
        &self,
        scene: &mut Scene,
        tree: &Placed,
        index: usize,
        at: Point,
        motion: Option<Motion>,
    ) {
        let Some(sublist) = tree.layout.shape.sublist(index) else { return };
        let chip = self.context.chip(scene, sublist, tree.format.map_or(0, Format::cells));
        Chip { motion, ..chip }.draw(scene, at, tree.format, tree.layout.column(index));
    }

    pub(super) fn new_level(
        &self,
        scene: &mut Scene,
        new: &Placed,
        old: &Placed,
        lists: Option<Format>,
        font: f64,
    ) {
        let (context, shape) = (&self.context, new.layout.shape);
        let needed = (context.half || context.beat.is_some()) && shape.size() <= MOST_GATHERED;
        let gathered =
            needed.then(|| up(&old.layout.shape.tree()).ok()).flatten().as_ref().map(Tree::flatten);
        self.tree(scene, new, font, &|scene, index, at| {
            let Some(sublist) = shape.sublist(index) else { return };
            // By the specification of `up`, `subs` gives the same list for one tip of a huge level.
            let parts = gathered
                .as_ref()
                .map_or_else(|| sublist.subs().collect(), |all| all[index].clone());
            let origin = |part| old.layout.tip(old.layout.shape.index_of(part).unwrap_or(0));
            let delay = (context.beat == Some(Beat::Gather)).then(|| departure(index, shape));
            let Some(format) = lists.filter(|_| context.half || context.beat.is_some()) else {
                self.value_tip(scene, new, index, at, None);
                let delay = delay.filter(|_| is_sampled(index, shape));
                for (&part, delay) in parts.iter().filter_map(|part| Some((part, delay?))) {
                    let copy = Mark::dot(at, 2.5, Ink::Level(part.len()), None);
                    scene.add(copy.moving(Some(Motion::pass(
                        origin(part) - at,
                        delay,
                        FLIGHT_MILLIS,
                    ))));
                }
                return;
            };
            let entry = |&part: &Sublist| Cell {
                journey: delay.map(|delay| (origin(part), delay)),
                ..Cell::new(context.value(scene, part), CellStyle::Entry(part.len()))
            };
            let look = context.marking(sublist).unwrap_or(Look::Open);
            let list = Chip::new(parts.iter().map(entry).collect(), shape.k(), look);
            if context.half {
                Chip { target: Some(Target::Sublist(sublist)), ..list }.draw(scene, at, lists, 0.0);
            } else {
                self.value_tip(scene, new, index, at, Some(Motion::appear(300.0)));
                for (place, cell) in list.cells.iter().enumerate() {
                    let motion = Some(Motion::pass(format.cell_centre(at, place) - at, 0.0, 450.0));
                    let marks = list.cell_marks(cell, at, format).into_iter();
                    scene.add_for(None, marks.map(|mark| mark.moving(motion)).collect());
                }
            }
        });
    }
}
