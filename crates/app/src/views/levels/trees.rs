//! The previous and the current level as binomial trees (the paper's Figures 3 and 4).

use sublists::{Shape, Sublist};
use sublists_scene::prelude::*;

use super::array::{self, LevelArray};
use super::tips::{LevelTree, NewTips};
use crate::draw::animation::{DEPARTURE, with_departure};
use crate::draw::{
    Chip, ChipFormat, Context, Direction, FollowedTip, Look, NARROWEST_COLUMN, Phase, Target,
    TreeDrawing, TreeLayout, largest_font, rows,
};
use crate::prose::{Code, code, counted};

/// The distance from the top of a tree's heading to its spine.
const HEADING: f64 = 52.0;
/// The `x` at which headings start.
const HEADING_LEFT: f64 = 16.0;
/// The least height of the arrow between the two trees.
const ARROW: f64 = 30.0;
/// Lists are not shown if they would leave the edges that go down shorter than this.
const SHORTEST_EDGE_WITH_LISTS: f64 = 13.0;

/// Draws one tip, given its index and its place.
type DrawTip<'a> = dyn Fn(&mut Scene, usize, Point) + 'a;

pub struct Trees<'a> {
    pub context: Context<'a>,
    /// Whether to lay each level's array under its tree.
    pub array: bool,
    /// Whether a label may take two lines rather than become a dot. An audience cannot zoom in.
    pub may_wrap: bool,
}

/// The two trees in their places. The current level is at the top, over an arrow from the previous.
struct Arrangement {
    new: LevelTree,
    old: LevelTree,
    /// The format of the lists at the new tips, if they fit.
    list_format: Option<ChipFormat>,
    /// The `y` at which the new tree ends, with room for its lists.
    new_bottom: f64,
    old_bottom: f64,
    arrow_height: f64,
    font: f64,
}

/// Laying out.
impl Trees<'_> {
    /// Where an arrow key leads among the tips of the two trees.
    pub fn next_tip(from: Option<Target>, direction: Direction, level: Shape) -> Option<Target> {
        let to = Target::next_sublist(from, direction, level)?;
        let shown_levels = level.k() - 1..=level.k();
        shown_levels.contains(&to.sublist()?.len()).then_some(to)
    }

    fn array_height(&self) -> f64 {
        if self.array { array::HEIGHT } else { 0.0 }
    }

    fn arrange(&self, area: Rect) -> Option<Arrangement> {
        let new_shape = self.context.shape(self.context.level)?;
        let old_shape = self.context.shape(self.context.level - 1)?;
        let all_rows = rows(new_shape) + rows(old_shape);
        let font = largest_font(area);

        // The chips come first. They must leave the rows at least half as tall as they are.
        let free = area.height() - 2.0 * (HEADING + self.array_height()) - ARROW - 10.0;
        let chip_height = (1.5 * free / (all_rows + 2.5)).min(60.0);
        let new = self.in_columns(new_shape, area, chip_height);
        let old = self.in_columns(old_shape, area, chip_height);

        // Room for the lists is kept in both phases, so that nothing jumps between them.
        let list_format = self.list_format(&new, area).filter(|format| {
            free - format.depth() - old.chip_depth() >= SHORTEST_EDGE_WITH_LISTS * all_rows
        });
        let new_depth = list_format.map_or(0.0, ChipFormat::depth).max(new.chip_depth());

        // The edges take what is left, up to a limit. The rest goes to the arrow and the margins.
        let for_edges = free - new_depth - old.chip_depth();
        let row = (for_edges / all_rows.max(1.0)).clamp(0.5, 4.2 * font);
        let spare = (for_edges - row * all_rows).max(0.0);
        let arrow_height = ARROW + (spare / 3.0).min(40.0);
        let margins = spare + ARROW - arrow_height;

        let new_top = area.y0 + 2.0 + margins / 2.5 + HEADING;
        let new_bottom = new_top + rows(new_shape) * row + new_depth;
        let old_top = new_bottom + self.array_height() + arrow_height + HEADING;
        let old_bottom = old_top + rows(old_shape) * row + old.chip_depth();
        Some(Arrangement {
            new: new.placed(new_top, row),
            old: old.placed(old_top, row),
            list_format,
            new_bottom,
            old_bottom,
            arrow_height,
            font,
        })
    }

    /// Gives a level its columns in the middle of `area`, and the fullest chips that fit them.
    fn in_columns(&self, shape: Shape, area: Rect, chip_height: f64) -> LevelTree {
        let k = shape.k();
        let font = largest_font(area);
        let margin = if area.width() < 420.0 { 8.0 } else { 20.0 };
        let natural_width = shape.size() as f64 * (self.context.natural_column(k) + 5.0 * font);
        let width = (area.width() - 2.0 * margin).min(natural_width);
        let layout = TreeLayout::new(shape, area.center().x - width / 2.0, width);

        let room = size(layout.narrowest_column(), chip_height);
        let format = self.context.format(k, room, font);
        if format.is_some() || !self.may_wrap || k <= 1 {
            return LevelTree { layout, format, is_wrapped: false };
        }

        let half_label = self.context.names.ems(k.div_ceil(2));
        let room = size(room.width, 2.0 * room.height);
        let format = ChipFormat::stacked(half_label, 2, room, font);
        LevelTree { layout, format, is_wrapped: format.is_some() }
    }

    /// The format of the lists at the tips of `new`. Level 1 has no lists, and nor have dots.
    fn list_format(&self, new: &LevelTree, area: Rect) -> Option<ChipFormat> {
        let k = new.layout.shape.k();
        if k <= 1 {
            return None;
        }
        let largest_font = new.format?.font.min(14.0);
        let entry_ems = self.context.value_ems(k - 1).unwrap_or(self.context.names.ems(k - 1));
        let room = size(new.layout.narrowest_column(), area.height() * 0.24);
        ChipFormat::list(entry_ems, k, room, largest_font)
    }
}

/// Drawing.
impl Trees<'_> {
    /// Draws a tree. Its labels are offered from the most important to the least.
    fn draw_tree(&self, scene: &mut Scene, tree: &LevelTree, font: f64, draw_tip: &DrawTip) {
        let layout = &tree.layout;
        let drawing = TreeDrawing::new(scene, layout);
        self.draw_heading(scene, layout);
        drawing.draw_frames(scene, self.context.selection, tree.chip_depth());
        let spine = pen(Ink::Level(layout.shape.k()), 3.2);
        drawing.draw_skeleton(scene, spine, &|part| part.shape.k());
        if let Some(selected) = self.context.selected()
            && let Some(index) = layout.shape.index_of(selected)
        {
            drawing.draw_path(scene, index);
            scene.anchor = Some(layout.tip(index));
        }

        for (index, at) in drawing.tips() {
            draw_tip(scene, index, at);
        }
        // A marked tip is drawn even where its neighbours are too crowded to be.
        let marked = self.marked_tips(layout.shape);
        for &(_, index) in &marked {
            if layout.column(index) < NARROWEST_COLUMN {
                draw_tip(scene, index, layout.tip(index));
            }
        }

        let chip_height = tree.format.map_or(6.0, |format| -format.bounds(Point::ZERO).y0);
        drawing.draw_spine_sizes(scene, font.min(17.0), chip_height);
        if tree.format.is_none() {
            let dots = marked.iter().map(|&(sublist, index)| (sublist, layout.tip(index)));
            self.context.call_out(scene, dots);
        }
        let small_font = (font - 3.0).clamp(SMALLEST_FONT, 15.0);
        drawing.draw_inner_sizes(scene, small_font);
        drawing.draw_choices(scene, self.context.names, small_font);
    }

    /// The marked sublists of a level, each with the index of its tip.
    fn marked_tips(&self, level: Shape) -> Vec<(Sublist, usize)> {
        let marked = self.context.marked().into_iter();
        marked
            .filter_map(|sublist| Some((sublist, level.index_of(sublist)?)))
            .collect()
    }

    /// Writes the number of a tree's level, and the code that says what its tips hold.
    fn draw_heading(&self, scene: &mut Scene, layout: &TreeLayout) {
        let k = layout.shape.k();
        let at = point(HEADING_LEFT, layout.top - HEADING + 9.0);
        let title = text(format!("level {k}"), at, 13.0, Ink::Level(k)).bold().starting();
        let after_title = at + (title.bounds().width() + 12.0, 0.0);
        scene.label(title);

        let below = k - 1;
        let code = if self.context.is_computed(k) {
            code!("B h (ch {k} " (self.context.xs()) ")")
        } else {
            code!("up (level {below})")
        };
        let code = code.text(self.context.notation);
        scene.label(text(code, after_title, 12.0, Ink::Muted).starting());
    }

    fn draw_arrow(&self, scene: &mut Scene, top: f64, height: f64) {
        let middle = scene.size.width / 2.0;
        scene.add(Mark::arrow(point(middle, top + height), point(middle, top + height / 4.0)));

        let font = if middle < 240.0 { 12.0 } else { 14.0 };
        let caption = self.arrow_caption().text(self.context.notation);
        let caption = elide(&caption, (middle - 16.0) / font);
        let at = point(middle + 12.0, top + height / 2.0 + 3.0);
        scene.label(text(caption, at, font, Ink::Text).bold().starting());
    }

    fn arrow_caption(&self) -> Code {
        let context = &self.context;
        if let Some(FollowedTip { tip, destinations }) = context.followed() {
            let lists = counted(destinations.len(), "list");
            code!("up copies " (context.name(tip)) " into {lists}")
        } else if context.level == 1 {
            Code::first_level()
        } else if context.half {
            code!("up")
        } else if context.phase == Some(Phase::Combine) {
            code!("B g")
        } else {
            Code::next_level()
        }
    }

    /// Draws the list itself at height `y`, with each element under its tip of level 1.
    fn draw_elements(&self, scene: &mut Scene, level_one: &TreeLayout, y: f64, font: f64) {
        let heading = text("the list", point(HEADING_LEFT, y - 30.0), 13.0, Ink::Muted);
        scene.label(heading.bold().starting());

        let room = size(level_one.narrowest_column(), 40.0);
        let format = ChipFormat::stacked(self.context.names.ems(1), 1, room, font);
        for (index, name) in self.context.names.short().iter().enumerate() {
            let at = point(level_one.tip(index).x, y);
            let chip = Chip::plain(name.clone(), 0, Look::Done);
            chip.draw(scene, at, format, level_one.column(index));
        }
    }
}

impl Figure for Trees<'_> {
    fn natural_size(&self) -> Size {
        let k = self.context.level;
        let widest = self.context.natural_width(k).max(self.context.natural_width(k - 1));
        let height_per_level = if k > 5 { 76.0 } else { 104.0 };
        let height = 260.0 + k as f64 * height_per_level + 2.0 * self.array_height();
        size(60.0 + widest.max(400.0), height)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let Some(arrangement) = self.arrange(area) else {
            return;
        };
        let Arrangement {
            new,
            old,
            list_format,
            new_bottom,
            old_bottom,
            arrow_height,
            font,
        } = arrangement;
        let context = &self.context;

        // As a step starts, the old level slides down from the top, and then the rest appears.
        let is_gathering = context.phase == Some(Phase::Gather);
        let slide = is_gathering.then(|| slide_down(old.layout.top - new.layout.top));
        let appear = is_gathering.then(with_departure);

        scene.layer(Vec::new(), appear);
        self.draw_arrow(scene, new_bottom + self.array_height(), arrow_height);
        if self.array {
            let new_array = LevelArray { layout: &new.layout, top: new_bottom };
            let old_array = LevelArray { layout: &old.layout, top: old_bottom };
            array::draw(scene, context, &new_array, &old_array);
        }

        if context.level == 1 {
            self.draw_elements(scene, &new.layout, old.layout.top - 10.0, font);
        } else {
            scene.layer(level_attributes(context.level - 1), slide);
            self.draw_tree(scene, &old, font, &|scene, index, at| {
                old.draw_value(scene, context, index, at);
            });
        }

        scene.layer(level_attributes(context.level), appear);
        let tips = NewTips::new(context, &new, &old, list_format);
        self.draw_tree(scene, &new, font, &|scene, index, at| tips.draw(scene, index, at));
        tips.draw_routes(scene);
    }
}

fn slide_down(distance: f64) -> Motion {
    Effect::Slide.during(0.0, DEPARTURE).from(Vec2::new(0.0, -distance))
}

/// The attributes by which the SVG names the layer of a level's tree.
fn level_attributes(k: usize) -> Attributes {
    vec![("level", k.to_string())]
}
