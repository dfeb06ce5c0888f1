//! What the tips hold: values, or the lists that `up` gathers, and the copies on their way.

use sublists::{Sublist, Tree, up};
use sublists_scene::prelude::*;

use crate::draw::animation::{flight, with_departure};
use crate::draw::{
    Arrival, Cell, CellStyle, Chip, ChipFormat, Context, FollowedTip, Look, Phase, Target,
    TreeLayout,
};

/// Up to this many tips, the lists of a level come from running `up` on all of it.
const MOST_GATHERED: usize = 1000;

/// A level's tree in its place. Without a format its tips are dots.
pub struct LevelTree {
    pub layout: TreeLayout,
    pub format: Option<ChipFormat>,
    /// Whether the two cells of its format are the two halves of a label.
    pub is_wrapped: bool,
}

impl LevelTree {
    pub fn depth(&self) -> f64 {
        self.format.map_or(8.0, ChipFormat::depth)
    }

    fn tip(&self, sublist: Sublist) -> Point {
        self.layout.tip(self.layout.shape.index_of(sublist).unwrap_or(0))
    }

    pub fn draw_value(&self, scene: &mut Scene, context: &Context, index: usize, at: Point) {
        let Some(sublist) = self.layout.shape.sublist(index) else {
            return;
        };
        let mut chip = context.chip(sublist, self.format.map_or(0, |format| format.cells));
        if self.is_wrapped && self.format.is_some() {
            let (positions, half) = (sublist.positions(), sublist.len().div_ceil(2));
            let halves = [positions.clone().take(half).collect(), positions.skip(half).collect()];
            chip.cells = halves
                .map(|half| Cell::new(context.names.label(half), CellStyle::Plain))
                .into();
        }
        chip.draw(scene, at, self.format, self.layout.column(index));
    }
}

pub struct NewTips<'a> {
    context: &'a Context<'a>,
    new: &'a LevelTree,
    old: &'a LevelTree,
    /// `None` while no lists are shown, or where they do not fit.
    format: Option<ChipFormat>,
    gathered: Option<Vec<Vec<Sublist>>>,
}

impl<'a> NewTips<'a> {
    pub fn new(
        context: &'a Context,
        new: &'a LevelTree,
        old: &'a LevelTree,
        lists: Option<ChipFormat>,
    ) -> Self {
        let format = lists.filter(|_| context.half || context.phase.is_some());
        let is_run = format.is_some() && new.layout.shape.size() <= MOST_GATHERED;
        let raised = is_run.then(|| up(&old.layout.shape.tree()).ok()).flatten();
        Self {
            context,
            new,
            old,
            format,
            gathered: raised.as_ref().map(Tree::flatten),
        }
    }

    pub fn draw(&self, scene: &mut Scene, index: usize, at: Point) {
        let list = self.format.and_then(|_| self.list(index));
        if let Some(list) = list.as_ref().filter(|_| self.context.half) {
            return list.draw(scene, at, self.format, 0.0);
        }
        self.new.draw_value(scene, self.context, index, at);
        if let Some(list) = list {
            let vanish = Effect::Vanish.during(100.0, Phase::Combine.millis() - 200.0);
            scene.add_moving(vanish, list.marks(at, self.format));
        }
    }

    fn list(&self, index: usize) -> Option<Chip> {
        let (context, sublist) = (self.context, self.new.layout.shape.sublist(index)?);
        // By the specification of `up`, `subs` gives the same list for one tip of a huge level.
        let gathered = self.gathered.as_ref().map(|all| all[index].clone());
        let parts = gathered.unwrap_or_else(|| sublist.subs().collect());
        let followed = context.followed().map(|followed| followed.tip);
        let entry = |part: Sublist| {
            let cell = Cell::new(context.value(part), CellStyle::Entry(part.len()));
            let flight = (followed == Some(part)).then(|| Arrival::From(self.old.tip(part)));
            Cell {
                arrival: flight.or(followed.map(|_| Arrival::AfterTheOthers)),
                ..cell
            }
        };
        let look = context.marking(sublist).unwrap_or(Look::Open);
        let chip = Chip::new(parts.into_iter().map(entry).collect(), sublist.len(), look);
        Some(chip.pointing_at(Target::Sublist(sublist)))
    }

    /// Shows where the followed tip's copies go. Where no lists take them in, they vanish there.
    pub fn draw_routes(&self, scene: &mut Scene) {
        let Some(FollowedTip { tip, destinations: wholes }) = self.context.followed() else {
            return;
        };
        let (from, ink) = (self.old.tip(tip), Ink::Level(tip.len()));
        let copy = Chip::plain(self.context.value(tip), tip.len(), Look::Selected);
        let format = ChipFormat::stacked(copy.ems(), 1, size(64.0, 30.0), 13.0);
        let outline = self.old.format.map_or(Mark::dot(from, 5.0, ink, None), |format| {
            Mark::rounded(format.bounds(from), 5.0, None, Some(pen(ink, 3.0)))
        });
        let start = from - (0.0, self.old.depth().min(13.0));
        let depth = self.format.map_or(self.new.depth(), ChipFormat::depth);
        let (visible, mut routes) = (scene.visible(), Vec::new());
        for to in wholes
            .iter()
            .map(|&to| self.new.tip(to))
            .filter(|&to| visible.contains(to))
        {
            routes.push([start, to + (0.0, depth)]);
            if self.format.is_none() {
                scene.add_moving(flight(Effect::Pass, from - to), copy.marks(to, format));
            }
        }
        if visible.contains(from) {
            scene.layer(Vec::new(), Some(with_departure()));
            scene.add_item(Vec::new(), vec![Mark::Lines(routes, dashed(ink, 1.4)), outline]);
        }
    }
}
