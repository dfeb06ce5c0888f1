//! A plain `f` and `g` given to the core's `bu`. Each value carries the sublist it belongs to.

use std::rc::Rc;

use sublists::{Result, Sublist, flat};

/// How `bu` holds a level.
#[derive(Clone, Copy)]
pub enum Levels {
    Boxed,
    Flat,
}

impl Levels {
    /// Runs `bu` on the positions `0..n`, for a `g` that needs to know which sublist it is at.
    fn bu<Y: Clone>(
        self,
        n: usize,
        f: impl Fn(usize) -> Y,
        g: impl Fn(ImmediateSublists<Y>) -> Y,
    ) -> Result<Y> {
        let positions: Vec<usize> = (0..n).collect();
        let f = |&position: &usize| (Sublist::EMPTY.with(position), f(position));
        let g = |ys: &[(Sublist, Y)]| {
            // Two immediate sublists lack different elements, so together they have them all.
            let sublist = Sublist::from_bits(ys[0].0.bits() | ys[1].0.bits());
            (sublist, g(ImmediateSublists { sublist, ys }))
        };
        let (_, y) = match self {
            Self::Boxed => sublists::bu(&positions, f, g)?,
            Self::Flat => flat::bu(&positions, f, g)?,
        };
        Ok(y)
    }
}

/// The immediate sublists of `sublist`, each with its value.
struct ImmediateSublists<'a, Y> {
    sublist: Sublist,
    ys: &'a [(Sublist, Y)],
}

impl<Y> ImmediateSublists<'_, Y> {
    /// The least `cost` of any of them, given the position that it drops and its value.
    fn least(&self, cost: impl Fn(usize, &Y) -> i32) -> i32 {
        // The first immediate sublist drops the last position.
        let dropped = self.sublist.positions().rev();
        dropped
            .zip(self.ys)
            .map(|(dropped, (_, y))| cost(dropped, y))
            .fold(i32::MAX, i32::min)
    }
}

/// The least cost of giving each row its own column.
pub fn assignment(levels: Levels, costs: &[Vec<i32>]) -> Result<i32> {
    levels.bu(
        costs.len(),
        |row| costs[row][0],
        |below| below.least(|row, rest| rest + costs[row][below.ys.len() - 1]),
    )
}

/// The length of the shortest tour.
pub fn tour(levels: Levels, costs: &[Vec<i32>]) -> Result<i32> {
    // A value has, for each city, the shortest path from home through the sublist and on to there.
    let home = costs.len() - 1;
    let paths: Rc<[i32]> = levels.bu(
        home,
        |city| costs[city].iter().map(|onward| costs[home][city] + onward).collect(),
        |below: ImmediateSublists<Rc<[i32]>>| {
            (0..=home)
                .map(|to| below.least(|last, paths| paths[last] + costs[last][to]))
                .collect()
        },
    )?;
    Ok(paths[home])
}
