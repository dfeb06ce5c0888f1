//! The previous and the current level as binomial trees (the paper's Figures 3 and 4).

mod tips;

use super::array;
use crate::draw::chip::{Chip, Look};
use crate::draw::format::{Format, largest_font};
use crate::draw::tree::TreeDrawing;
use crate::draw::tree_layout::{NARROWEST_COLUMN, TreeLayout, rows};
use crate::geometry::{Within, point, size};
use crate::mark::{Motion, pen, text};
use crate::text::{SMALLEST_FONT, elide};
use crate::{Beat, Context, Figure, Ink, Mark, Point, Rect, Scene, Size};

pub(super) use tips::{departure, is_sampled};

/// From the top of a tree's heading to its spine.
const HEADING: f64 = 52.0;
const ARROW: f64 = 30.0;
const SLIDE_MILLIS: f64 = 380.0;

pub struct Trees<'a> {
    pub context: Context<'a>,
    /// Whether to lay each level's array under its tree.
    pub array: bool,
}

/// A level's tree in its place.
struct Placed {
    layout: TreeLayout,
    format: Option<Format>,
}

impl Placed {
    fn depth(&self) -> f64 {
        self.format.map_or(8.0, Format::depth)
    }
}

impl Trees<'_> {
    fn columns(&self, k: usize, area: Rect, chip_height: f64) -> Option<Placed> {
        let (shape, font) = (self.context.shape(k)?, largest_font(area));
        let margin = if area.w < 420.0 { 8.0 } else { 20.0 };
        let natural = shape.size() as f64 * (self.context.comfortable_column(k) + 5.0 * font);
        let width = (area.w - 2.0 * margin).min(natural);
        let layout = TreeLayout::new(shape, area.centre().x - width / 2.0, width);
        let format = self.context.format(k, size(layout.narrowest_column(), chip_height), font);
        Some(Placed { layout, format })
    }

    /// Room for the lists is kept in both beats, so that nothing jumps between them.
    fn list_format(&self, new: &Placed, area: Rect) -> Option<Format> {
        let k = new.layout.shape.k();
        let ems = self.context.value_ems().unwrap_or(self.context.names.ems(k - 1));
        let room = size(new.layout.narrowest_column(), area.h * 0.24);
        new.format
            .filter(|_| k > 1)
            .and_then(|format| Format::list(ems, k, room, format.font.min(14.0)))
    }

    fn heading(&self, scene: &mut Scene, tree: &Placed) {
        let (context, k) = (&self.context, tree.layout.shape.k());
        let at = point(16.0, tree.layout.top - HEADING + 9.0);
        let title = text(format!("level {k}"), at, 13.0, Ink::Level(k)).bold().starting();
        let code = match context.is_computed(k) {
            true => format!("B h (ch {k} {})", context.xs()),
            false => format!("up (level {})", k - 1),
        };
        let code = text(
            context.notation.write(&code),
            at.by(title.bounds().w + 12.0, 0.0),
            12.0,
            Ink::Muted,
        );
        scene.label(title);
        scene.label(code.starting());
    }

    /// Draws a tree around its tips, which `tip` draws.
    fn tree(
        &self,
        scene: &mut Scene,
        tree: &Placed,
        font: f64,
        tip: &dyn Fn(&mut Scene, usize, Point),
    ) {
        let (context, layout) = (&self.context, &tree.layout);
        let (drawing, k) = (TreeDrawing::new(scene, layout), layout.shape.k());
        self.heading(scene, tree);
        drawing.frame(scene, context.selection, tree.depth());
        drawing.skeleton(scene, pen(Ink::Level(k), 3.2), &|part| part.shape.k());
        let marked = Vec::from_iter(
            context.marked().into_iter().filter_map(|s| Some((s, layout.shape.index_of(s)?))),
        );
        if let Some(index) = context.selected().and_then(|sublist| layout.shape.index_of(sublist)) {
            drawing.path(scene, index);
            scene.anchor = Some(layout.tip(index));
        }
        let mut tips = Vec::from_iter(
            drawing.tips().filter(|&(index, _)| layout.column(index) >= NARROWEST_COLUMN),
        );
        let hidden = marked.iter().filter(|&&(_, index)| layout.column(index) < NARROWEST_COLUMN);
        tips.extend(hidden.map(|&(_, index)| (index, layout.tip(index))));
        for (index, at) in tips {
            tip(scene, index, at);
        }
        drawing.spine_sizes(
            scene,
            font.min(17.0),
            tree.format.map_or(6.0, |format| -format.bounds(Point::default()).y),
        );
        if tree.format.is_none() {
            context.call_out(
                scene,
                &Vec::from_iter(
                    marked.iter().map(|&(sublist, index)| (sublist, layout.tip(index))),
                ),
            );
        }
        let small = (font - 3.0).within(SMALLEST_FONT, 15.0);
        drawing.inner_sizes(scene, small);
        drawing.choices(scene, context.names, small);
    }

    fn arrow(&self, scene: &mut Scene, top: f64, height: f64) {
        let context = &self.context;
        let code = match (context.level, context.half, context.beat) {
            (1, ..) => "B ex ∘ ch 1 ∘ L f",
            (_, true, _) => "up",
            (_, _, Some(Beat::Combine)) => "B g",
            _ => "B g ∘ up",
        };
        let (x, code) = (scene.size.w / 2.0, context.notation.write(code));
        scene.add(Mark::arrow(point(x, top + height), point(x, top + height / 4.0)));
        let font = if x < 240.0 { 12.0 } else { 14.0 };
        let at = point(x + 12.0, top + height / 2.0 + 3.0);
        scene.label(text(elide(&code, (x - 16.0) / font), at, font, Ink::Text).bold().starting());
    }

    /// What level 1 is made from: the list itself.
    fn list(&self, scene: &mut Scene, new: &Placed, y: f64, font: f64) {
        let format = Format::stacked(
            self.context.names.ems(1),
            1,
            size(new.layout.narrowest_column(), 40.0),
            font,
        );
        scene.label(text("the list", point(16.0, y - 30.0), 13.0, Ink::Muted).bold().starting());
        for (index, name) in self.context.names.short().iter().enumerate() {
            let at = point(new.layout.tip(index).x, y);
            Chip::plain(name.clone(), 0, Look::Done).draw(
                scene,
                at,
                format,
                new.layout.column(index),
            );
        }
    }
}

impl Figure for Trees<'_> {
    fn comfortable(&self) -> Size {
        let (context, k) = (&self.context, self.context.level);
        let width = |k| {
            context
                .shape(k)
                .map_or(0.0, |shape| shape.size() as f64 * context.comfortable_column(k))
        };
        let height = 260.0 + k as f64 * if k > 5 { 76.0 } else { 104.0 };
        size(
            60.0 + width(k).max(width(k - 1)).max(400.0),
            height + if self.array { 2.0 * array::HEIGHT } else { 0.0 },
        )
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let (context, k, font) = (&self.context, self.context.level, largest_font(area));
        let all_rows: f64 = [k, k - 1].iter().filter_map(|&k| context.shape(k)).map(rows).sum();
        let under = if self.array { array::HEIGHT } else { 0.0 };
        let free = area.h - 2.0 * (HEADING + under) - ARROW - 10.0;
        // Chips need rows at least half as tall as they are.
        let chip_height = (1.5 * free / (all_rows + 2.5)).min(60.0);
        let Some(new) = self.columns(k, area, chip_height) else { return };
        let Some(old) = self.columns(k - 1, area, chip_height) else { return };
        let tight = |format: &Format| free - format.depth() - old.depth() < 13.0 * all_rows;
        let lists = self.list_format(&new, area).filter(|format| !tight(format));
        let depth = lists.map_or(0.0, Format::depth).max(new.depth());
        let row = ((free - depth - old.depth()) / all_rows.max(1.0)).within(0.5, 4.2 * font);
        let spare = (free - depth - old.depth() - row * all_rows).max(0.0);
        let arrow = ARROW + (spare / 3.0).min(40.0);

        let top = area.y + 2.0 + (spare + ARROW - arrow) / 2.5 + HEADING;
        let new = Placed { layout: new.layout.placed(top, row), ..new };
        let new_bottom = top + rows(new.layout.shape) * row + depth;
        let old =
            Placed { layout: old.layout.placed(new_bottom + under + arrow + HEADING, row), ..old };

        let gathering = context.beat == Some(Beat::Gather);
        let slide =
            gathering.then(|| Motion::arrive(point(0.0, top - old.layout.top), 0.0, SLIDE_MILLIS));
        let appear = gathering.then(|| Motion::appear(SLIDE_MILLIS - 130.0));
        scene.group(None, appear);
        self.arrow(scene, new_bottom + under, arrow);
        if self.array {
            let old_bottom = old.layout.top + rows(old.layout.shape) * row + old.depth();
            array::draw(scene, context, (&new.layout, new_bottom), (&old.layout, old_bottom));
        }
        if k == 1 {
            self.list(scene, &new, old.layout.top - 10.0, font);
        } else {
            scene.group(Some(k - 1), slide);
            self.tree(scene, &old, font, &|scene, index, at| {
                self.value_tip(scene, &old, index, at, None);
            });
        }
        scene.group(Some(k), appear);
        self.new_level(scene, &new, &old, lists, font);
    }
}
