//! The previous and the current level as binomial trees (the paper's Figures 3 and 4).

use sublists::Shape;
use sublists_scene::prelude::*;

use super::array;
use super::tips::{LevelTree, NewTips};
use crate::draw::animation::{DEPARTURE, with_departure};
use crate::draw::{
    Chip, ChipFormat, Context, Direction, FollowedTip, Look, NARROWEST_COLUMN, Phase, Target,
    TreeDrawing, TreeLayout, largest_font, rows,
};
use crate::prose::{Code, code, counted};

/// From the top of a tree's heading to its spine.
const HEADING: f64 = 52.0;
const ARROW: f64 = 30.0;

/// Draws the tip with an index at its place.
type DrawTip<'a> = dyn Fn(&mut Scene, usize, Point) + 'a;

pub struct Trees<'a> {
    pub context: Context<'a>,
    /// Whether to lay each level's array under its tree.
    pub array: bool,
    /// Whether a label may take two lines rather than become a dot. An audience cannot zoom in.
    pub may_wrap: bool,
}

impl Trees<'_> {
    /// Where an arrow key leads among the tips of the two trees.
    pub fn next_tip(from: Option<Target>, direction: Direction, level: Shape) -> Option<Target> {
        let to = Target::next_sublist(from, direction, level)?;
        (level.k() - 1..=level.k())
            .contains(&to.sublist()?.len())
            .then_some(to)
    }

    fn columns(&self, k: usize, area: Rect, chip_height: f64) -> Option<LevelTree> {
        let (shape, font) = (self.context.shape(k)?, largest_font(area));
        let margin = if area.width() < 420.0 { 8.0 } else { 20.0 };
        let natural = shape.size() as f64 * (self.context.natural_column(k) + 5.0 * font);
        let width = (area.width() - 2.0 * margin).min(natural);
        let layout = TreeLayout::new(shape, area.center().x - width / 2.0, width);
        let room = size(layout.narrowest_column(), chip_height);
        let whole = self.context.format(k, room, font);
        let is_wrapped = whole.is_none() && self.may_wrap && k > 1;
        let wrapped = || {
            ChipFormat::stacked(
                self.context.names.ems(k.div_ceil(2)),
                2,
                size(room.width, 2.0 * room.height),
                font,
            )
        };
        Some(LevelTree {
            layout,
            format: if is_wrapped { wrapped() } else { whole },
            is_wrapped,
        })
    }

    /// Room for the lists is kept in both phases, so that nothing jumps between them.
    fn list_format(&self, new: &LevelTree, area: Rect) -> Option<ChipFormat> {
        let k = new.layout.shape.k();
        let ems = self.context.value_ems(k - 1).unwrap_or(self.context.names.ems(k - 1));
        let room = size(new.layout.narrowest_column(), area.height() * 0.24);
        ChipFormat::list(ems, k, room, new.format.filter(|_| k > 1)?.font.min(14.0))
    }

    fn heading(&self, scene: &mut Scene, tree: &LevelTree) {
        let (context, k) = (&self.context, tree.layout.shape.k());
        let at = point(16.0, tree.layout.top - HEADING + 9.0);
        let below = k - 1;
        let title = text(format!("level {k}"), at, 13.0, Ink::Level(k)).bold().starting();
        let code = match context.is_computed(k) {
            true => code!("B h (ch {k} " (context.xs()) ")"),
            false => code!("up (level {below})"),
        };
        let beside = at + (title.bounds().width() + 12.0, 0.0);
        scene.label(title);
        scene.label(text(code.text(context.notation), beside, 12.0, Ink::Muted).starting());
    }

    fn tree(&self, scene: &mut Scene, tree: &LevelTree, font: f64, tip: &DrawTip) {
        let (context, layout) = (&self.context, &tree.layout);
        let (drawing, k) = (TreeDrawing::new(scene, layout), layout.shape.k());
        self.heading(scene, tree);
        drawing.draw_frames(scene, context.selection, tree.depth());
        drawing.draw_skeleton(scene, pen(Ink::Level(k), 3.2), &|part| part.shape.k());
        let with_index = |sublist| Some((sublist, layout.shape.index_of(sublist)?));
        let marked = Vec::from_iter(context.marked().into_iter().filter_map(with_index));
        if let Some(index) = context.selected().and_then(|sublist| layout.shape.index_of(sublist)) {
            drawing.draw_path(scene, index);
            scene.anchor = Some(layout.tip(index));
        }
        let hidden = marked
            .iter()
            .filter(|&&(_, index)| layout.column(index) < NARROWEST_COLUMN);
        for (index, at) in drawing.tips().chain(hidden.map(|&(_, i)| (i, layout.tip(i)))) {
            tip(scene, index, at);
        }
        let above = tree.format.map_or(6.0, |format| -format.bounds(Point::ZERO).y0);
        drawing.draw_spine_sizes(scene, font.min(17.0), above);
        if tree.format.is_none() {
            context.call_out(scene, marked.iter().map(|&(sublist, i)| (sublist, layout.tip(i))));
        }
        let small = (font - 3.0).clamp(SMALLEST_FONT, 15.0);
        drawing.draw_inner_sizes(scene, small);
        drawing.draw_choices(scene, context.names, small);
    }

    fn arrow(&self, scene: &mut Scene, top: f64, height: f64) {
        let context = &self.context;
        let code = match (context.followed(), context.phase) {
            (Some(FollowedTip { tip, destinations: wholes }), _) => {
                let lists = counted(wholes.len(), "list");
                code!("up copies " (context.name(tip)) " into {lists}")
            }
            _ if context.level == 1 => Code::first_level(),
            _ if context.half => code!("up"),
            (_, Some(Phase::Combine)) => code!("B g"),
            _ => Code::next_level(),
        };
        let (x, code) = (scene.size.width / 2.0, code.text(context.notation));
        scene.add(Mark::arrow(point(x, top + height), point(x, top + height / 4.0)));
        let font = if x < 240.0 { 12.0 } else { 14.0 };
        let at = point(x + 12.0, top + height / 2.0 + 3.0);
        scene.label(
            text(elide(&code, (x - 16.0) / font), at, font, Ink::Text)
                .bold()
                .starting(),
        );
    }

    /// What level 1 is made from: the list itself.
    fn list(&self, scene: &mut Scene, new: &LevelTree, y: f64, font: f64) {
        let room = size(new.layout.narrowest_column(), 40.0);
        let format = ChipFormat::stacked(self.context.names.ems(1), 1, room, font);
        scene.label(
            text("the list", point(16.0, y - 30.0), 13.0, Ink::Muted)
                .bold()
                .starting(),
        );
        for (index, name) in self.context.names.short().iter().enumerate() {
            let at = point(new.layout.tip(index).x, y);
            let chip = Chip::plain(name.clone(), 0, Look::Done);
            chip.draw(scene, at, format, new.layout.column(index));
        }
    }
}

impl Figure for Trees<'_> {
    fn natural_size(&self) -> Size {
        let (context, k) = (&self.context, self.context.level);
        let width = context.natural_width(k).max(context.natural_width(k - 1)).max(400.0);
        let height = 260.0 + k as f64 * if k > 5 { 76.0 } else { 104.0 };
        size(60.0 + width, height + if self.array { 2.0 * array::HEIGHT } else { 0.0 })
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let (context, k, font) = (&self.context, self.context.level, largest_font(area));
        let all_rows: f64 = [k, k - 1].iter().filter_map(|&k| context.shape(k)).map(rows).sum();
        let under = if self.array { array::HEIGHT } else { 0.0 };
        let free = area.height() - 2.0 * (HEADING + under) - ARROW - 10.0;
        // Chips need rows at least half as tall as they are.
        let chip_height = (1.5 * free / (all_rows + 2.5)).min(60.0);
        let Some(new) = self.columns(k, area, chip_height) else {
            return;
        };
        let Some(old) = self.columns(k - 1, area, chip_height) else {
            return;
        };
        let tight = |format: &ChipFormat| free - format.depth() - old.depth() < 13.0 * all_rows;
        let lists = self.list_format(&new, area).filter(|format| !tight(format));
        let depth = lists.map_or(0.0, ChipFormat::depth).max(new.depth());
        let row = ((free - depth - old.depth()) / all_rows.max(1.0)).clamp(0.5, 4.2 * font);
        let spare = (free - depth - old.depth() - row * all_rows).max(0.0);
        let arrow = ARROW + (spare / 3.0).min(40.0);

        let top = area.y0 + 2.0 + (spare + ARROW - arrow) / 2.5 + HEADING;
        let new = LevelTree { layout: new.layout.placed(top, row), ..new };
        let new_bottom = top + rows(new.layout.shape) * row + depth;
        let old_top = new_bottom + under + arrow + HEADING;
        let old = LevelTree { layout: old.layout.placed(old_top, row), ..old };

        let gathering = context.phase == Some(Phase::Gather);
        let slide = Effect::Slide
            .during(0.0, DEPARTURE)
            .from(Vec2::new(0.0, top - old_top));
        let appear = gathering.then(with_departure);
        let level = |k: usize| vec![("level", k.to_string())];
        scene.layer(Vec::new(), appear);
        self.arrow(scene, new_bottom + under, arrow);
        if self.array {
            let old_bottom = old.layout.top + rows(old.layout.shape) * row + old.depth();
            array::draw(scene, context, (&new.layout, new_bottom), (&old.layout, old_bottom));
        }
        if k == 1 {
            self.list(scene, &new, old.layout.top - 10.0, font);
        } else {
            scene.layer(level(k - 1), gathering.then_some(slide));
            self.tree(scene, &old, font, &|scene, i, at| old.draw_value(scene, context, i, at));
        }
        scene.layer(level(k), appear);
        let tips = NewTips::new(context, &new, &old, lists);
        self.tree(scene, &new, font, &|scene, index, at| tips.draw(scene, index, at));
        tips.draw_routes(scene);
    }
}
