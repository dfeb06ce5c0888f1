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
    /// `g` is given each immediate sublist's value, with the position that it drops.
    fn bu<Y: Clone>(self, n: usize, f: impl Fn(usize) -> Y, g: impl Fn(Ways<Y>) -> Y) -> Result<Y> {
        let positions = Vec::from_iter(0..n);
        let f = |&position: &usize| (Sublist::EMPTY.with(position), f(position));
        let g = |ys: &[(Sublist, Y)]| {
            let sublist = Sublist::from_bits(ys[0].0.bits() | ys[1].0.bits());
            (sublist, g(Ways { sublist, ys }))
        };
        let (_, y) = match self {
            Self::Boxed => sublists::bu(&positions, f, g)?,
            Self::Flat => flat::bu(&positions, f, g)?,
        };
        Ok(y)
    }
}

struct Ways<'a, Y> {
    sublist: Sublist,
    ys: &'a [(Sublist, Y)],
}

impl<Y> Ways<'_, Y> {
    fn least(&self, cost: impl Fn(usize, &Y) -> i32) -> i32 {
        let ways = self.sublist.positions().rev().zip(self.ys);
        ways.map(|(dropped, (_, y))| cost(dropped, y))
            .fold(i32::MAX, i32::min)
    }
}

pub fn assignment(levels: Levels, costs: &[Vec<i32>]) -> Result<i32> {
    let g = |ways: Ways<i32>| ways.least(|row, rest| rest + costs[row][ways.ys.len() - 1]);
    levels.bu(costs.len(), |row| costs[row][0], g)
}

/// The last city is home. A value is the cheapest way through the sublist and on to each city.
pub fn tour(levels: Levels, costs: &[Vec<i32>]) -> Result<i32> {
    let home = costs.len() - 1;
    let f = |city: usize| costs[city].iter().map(|onward| costs[home][city] + onward).collect();
    let g = |ways: Ways<Rc<[i32]>>| {
        (0..=home)
            .map(|to| ways.least(|last, paths| paths[last] + costs[last][to]))
            .collect()
    };
    Ok(levels.bu(home, f, g)?[home])
}
