//! Pointing at things: by mouse, by arrow keys and by name.

use sublists::{Shape, Sublist};
use sublists_figures::Target;
use sublists_figures::views::call_tree::Call;
use sublists_problems::list;

use crate::{Panel, State, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
}

impl State {
    /// What is pointed at, else what was last chosen. A link can name things the list does not have.
    pub fn selection(&self) -> Option<Target> {
        let hovered = self.hovered.filter(|_| self.beat.is_none() && !self.is_asking());
        hovered.or(self.place.pinned).filter(|target| match *target {
            Target::Subtree(shape) => shape.n() <= self.n(),
            Target::Sublist(sublist) | Target::Call(_, sublist) => {
                !sublist.is_empty() && sublist <= Sublist::whole(self.n())
            }
        })
    }

    pub(crate) fn pin(&mut self, target: Option<Target>) {
        if !self.is_asking() {
            (self.place.pinned, self.hovered, self.beat, self.notice) = (target, None, None, None);
        }
    }

    pub(crate) fn walk(&mut self, panel: Panel, direction: Direction) {
        let Some(shape) = self.shape() else { return };
        let target = match (panel, self.place.pinned.and(self.selection())) {
            (Panel::Pascal, Some(Target::Subtree(from))) => {
                next_number(from, direction, self.n()).map(Target::Subtree)
            }
            (Panel::Pascal, _) => Some(Target::Subtree(shape)),
            (Panel::CallTree, from) if !self.place.merged => {
                let call = match from {
                    Some(Target::Call(index, _)) => {
                        next_call(Call::root(self.n()).path_to(index), direction)
                    }
                    _ => Some(self.call()),
                };
                call.map(|call| Target::Call(call.index, call.sublist))
            }
            (_, Some(Target::Sublist(from))) => {
                let in_trees = |to: &Sublist| to.len() == shape.k() || to.len() + 1 == shape.k();
                let to = next_sublist(from, direction, self.n())
                    .filter(|to| panel != Panel::Trees || in_trees(to));
                to.map(Target::Sublist)
            }
            _ => shape.sublist(0).map(Target::Sublist),
        };
        self.pin(target.or(self.place.pinned));
    }

    /// Selects the sublist that `query` spells, and goes to its level.
    pub(crate) fn find(&mut self, query: &str) {
        let Some(names) = self.run().map(|run| &run.names).filter(|_| !self.is_asking()) else {
            return;
        };
        let spell = |pieces: Vec<&str>| {
            pieces.into_iter().try_fold(Sublist::EMPTY, |found, piece| {
                let named = |&i: &usize| names.full()[i] == piece || names.short()[i] == piece;
                match (0..names.count()).filter(named).find(|&i| !found.contains(i)) {
                    Some(position) => Ok(found.with(position)),
                    None if found.is_empty() => Err(format!("The list has no element “{piece}”.")),
                    None => Err(format!("The list has no further element “{piece}”.")),
                }
            })
        };
        match spell(vec![query.trim()]).or_else(|_| spell(list::split(query))) {
            Ok(sublist) if sublist.is_empty() => self.pin(None),
            Ok(sublist) => {
                self.stop();
                if self.place.view == View::Levels {
                    (self.place.level, self.place.half) = (sublist.len(), false);
                }
                self.pin(Some(Target::Sublist(sublist)));
            }
            Err(message) => self.notice = Some(message),
        }
    }
}

fn next_sublist(from: Sublist, direction: Direction, n: usize) -> Option<Sublist> {
    let level = Shape::new(from.len(), n).ok()?;
    match direction {
        Direction::Left => level.sublist(level.index_of(from)?.checked_sub(1)?),
        Direction::Right => level.sublist(level.index_of(from)? + 1),
        Direction::Up => (0..n)
            .rev()
            .find(|&position| !from.contains(position))
            .map(|position| from.with(position)),
        Direction::Down => from.subs().next().filter(|sub| !sub.is_empty()),
    }
}

fn next_number(from: Shape, direction: Direction, rows: usize) -> Option<Shape> {
    let (k, n) = match direction {
        Direction::Left => (from.k().checked_sub(1)?, from.n()),
        Direction::Right => (from.k() + 1, from.n()),
        Direction::Up => (from.k().min(from.n().checked_sub(1)?), from.n() - 1),
        Direction::Down => (from.k(), from.n() + 1),
    };
    Shape::new(k, n).ok().filter(|_| n <= rows)
}

fn next_call(mut path: Vec<Call>, direction: Direction) -> Option<Call> {
    let from = path.pop()?;
    match direction {
        Direction::Left => path.last()?.children().find(|sibling| sibling.end() == from.index),
        Direction::Right => path.last()?.children().find(|sibling| sibling.index == from.end()),
        Direction::Up => path.pop(),
        Direction::Down => from.children().next(),
    }
}
