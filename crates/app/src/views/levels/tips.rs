//! What the tips hold: values, or the lists that `up` gathers, and the copies on their way.

use sublists::{Shape, Sublist, up};
use sublists_scene::prelude::*;

use crate::draw::animation::{flight, with_departure};
use crate::draw::{
    Arrival, Cell, CellStyle, Chip, ChipFormat, Context, FollowedTip, Look, Phase, Target,
    TreeLayout,
};

/// Up to this many tips, the lists of a level come from running `up` on all of it.
const MOST_GATHERED: usize = 1000;

/// A level's tree in its place.
pub struct LevelTree {
    pub layout: TreeLayout,
    /// `None` where the tips are dots.
    pub format: Option<ChipFormat>,
    /// Whether the two cells of its format are the two halves of a label.
    pub is_wrapped: bool,
}

impl LevelTree {
    /// Puts the spine at `top`, and makes each edge that goes down `row` long.
    pub fn placed(self, top: f64, row: f64) -> Self {
        Self { layout: self.layout.placed(top, row), ..self }
    }

    /// How far a chip or a dot reaches below its tip.
    pub fn chip_depth(&self) -> f64 {
        self.format.map_or(8.0, ChipFormat::depth)
    }

    /// Where a sublist of this level is.
    fn tip(&self, sublist: Sublist) -> Point {
        self.layout.tip(self.layout.shape.index_of(sublist).unwrap_or(0))
    }

    /// Draws the chip of the tip at `index`, with its label and, if there is room, its value.
    pub fn draw_value(&self, scene: &mut Scene, context: &Context, index: usize, at: Point) {
        let Some(sublist) = self.layout.shape.sublist(index) else {
            return;
        };
        let mut chip = context.chip(sublist, self.format.map_or(0, |format| format.cells));
        if self.is_wrapped {
            chip.cells = wrapped_label(context, sublist);
        }
        chip.draw(scene, at, self.format, self.layout.column(index));
    }
}

/// A sublist's label on two lines, the longer first.
fn wrapped_label(context: &Context, sublist: Sublist) -> Vec<Cell> {
    let half = sublist.len().div_ceil(2);
    let first_line = sublist.positions().take(half).collect();
    let second_line = sublist.positions().skip(half).collect();
    vec![
        Cell::new(context.names.label(first_line), CellStyle::Plain),
        Cell::new(context.names.label(second_line), CellStyle::Plain),
    ]
}

/// The tips of the current level, which hold lists until `g` has combined them.
pub struct NewTips<'a> {
    context: &'a Context<'a>,
    new: &'a LevelTree,
    old: &'a LevelTree,
    /// `None` while no lists are shown, or where they do not fit.
    list_format: Option<ChipFormat>,
    /// The list at each tip, if lists are shown and the level is small enough to run `up` on.
    gathered: Option<Vec<Vec<Sublist>>>,
}

impl<'a> NewTips<'a> {
    pub fn new(
        context: &'a Context,
        new: &'a LevelTree,
        old: &'a LevelTree,
        list_format: Option<ChipFormat>,
    ) -> Self {
        let shows_lists = context.half || context.phase.is_some();
        let list_format = if shows_lists { list_format } else { None };
        let gathered = if list_format.is_some() && new.layout.shape.size() <= MOST_GATHERED {
            gather(old.layout.shape)
        } else {
            None
        };
        Self { context, new, old, list_format, gathered }
    }

    /// Draws the tip at `index`.
    pub fn draw(&self, scene: &mut Scene, index: usize, at: Point) {
        match self.list_chip(index) {
            None => self.new.draw_value(scene, self.context, index, at),
            Some(list) if self.context.half => list.draw(scene, at, self.list_format, 0.0),
            // `g` is being animated, so the list fades away in front of its value.
            Some(list) => {
                self.new.draw_value(scene, self.context, index, at);
                let vanish = Effect::Vanish.during(100.0, Phase::Combine.millis() - 200.0);
                scene.add_moving(vanish, list.marks(at, self.list_format));
            }
        }
    }

    /// The chip of the list at the tip at `index`, if lists are shown.
    fn list_chip(&self, index: usize) -> Option<Chip> {
        self.list_format?;
        let sublist = self.new.layout.shape.sublist(index)?;
        let entries = match &self.gathered {
            Some(lists) => lists[index].clone(),
            // By the specification of `up`, `subs` gives the same list for one tip of a huge level.
            None => sublist.subs().collect(),
        };
        let followed = self.context.followed().map(|followed| followed.tip);
        let cells = entries.into_iter().map(|entry| self.entry_cell(entry, followed));
        let look = self.context.marking(sublist).unwrap_or(Look::Open);
        let chip = Chip::new(cells.collect(), sublist.len(), look);
        Some(chip.pointing_at(Target::Sublist(sublist)))
    }

    fn entry_cell(&self, entry: Sublist, followed: Option<Sublist>) -> Cell {
        let arrival = match followed {
            Some(tip) if tip == entry => Some(Arrival::From(self.old.tip(entry))),
            Some(_) => Some(Arrival::AfterTheOthers),
            None => None,
        };
        Cell {
            text: self.context.value(entry),
            style: CellStyle::Entry(entry.len()),
            arrival,
        }
    }

    /// Shows where the copies of the followed tip go, if `up` is being animated.
    pub fn draw_routes(&self, scene: &mut Scene) {
        let Some(FollowedTip { tip, destinations }) = self.context.followed() else {
            return;
        };
        let from = self.old.tip(tip);
        let visible = scene.visible();
        let ends: Vec<Point> = destinations
            .into_iter()
            .map(|destination| self.new.tip(destination))
            .filter(|&to| visible.contains(to))
            .collect();

        // Where lists are shown, their entries travel. Elsewhere, copies travel and then vanish.
        let copy = Chip::plain(self.context.value(tip), tip.len(), Look::Selected);
        if self.list_format.is_none() {
            let format = ChipFormat::stacked(copy.ems(), 1, size(64.0, 30.0), 13.0);
            for &to in &ends {
                scene.add_moving(flight(Effect::Pass, from - to), copy.marks(to, format));
            }
        }

        if visible.contains(from) {
            let ink = Ink::Level(tip.len());
            scene.layer(Vec::new(), Some(with_departure()));
            let marks = vec![self.routes(from, &ends, ink), self.source_outline(from, ink)];
            scene.add_item(Vec::new(), marks);
        }
    }

    /// Dashed lines from the top of the chip at `from` to the foot of the chip at each end.
    fn routes(&self, from: Point, ends: &[Point], ink: Ink) -> Mark {
        let start = from - (0.0, self.old.chip_depth().min(13.0));
        let depth = self.list_format.map_or(self.new.chip_depth(), ChipFormat::depth);
        let lines = ends.iter().map(|&to| [start, to + (0.0, depth)]);
        Mark::Lines(lines.collect(), dashed(ink, 1.4))
    }

    /// The mark that picks out the followed tip, which is at `at`.
    fn source_outline(&self, at: Point, ink: Ink) -> Mark {
        match self.old.format {
            Some(format) => Mark::rounded(format.bounds(at), 5.0, None, Some(pen(ink, 3.0))),
            None => Mark::dot(at, 5.0, ink, None),
        }
    }
}

/// The lists that `up` makes of a level, from left to right.
fn gather(level: Shape) -> Option<Vec<Vec<Sublist>>> {
    let lists = up(&level.tree()).ok()?;
    Some(lists.flatten())
}
