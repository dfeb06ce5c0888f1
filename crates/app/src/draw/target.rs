//! Pointing at things in a picture, by pointer or by arrow keys.

use itertools::Itertools;
use sublists::{MAX_LEN, Shape, Sublist};
use sublists_scene::Attributes;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Sublist(Sublist),
    /// Every subtree of this shape, and its number in Pascal's triangle.
    Subtree(Shape),
    /// A call of `h`, by its place in the order that top-down makes them.
    Call(u64, Sublist),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
}

impl Target {
    pub fn sublist(self) -> Option<Sublist> {
        match self {
            Self::Sublist(sublist) | Self::Call(_, sublist) => Some(sublist),
            Self::Subtree(_) => None,
        }
    }

    /// How the SVG names it.
    pub fn attributes(self) -> Attributes {
        match self {
            Self::Sublist(sublist) => vec![("sublist", sublist.to_string())],
            Self::Subtree(shape) => vec![("shape", format!("{},{}", shape.k(), shape.n()))],
            Self::Call(index, of) => vec![("sublist", of.to_string()), ("call", index.to_string())],
        }
    }

    /// The inverse of [`attributes`](Self::attributes).
    pub fn from_attributes(get: impl Fn(&str) -> Option<String>) -> Option<Self> {
        let Some(sublist) = get("sublist") else {
            return Self::parse_shape(&get("shape")?);
        };
        let Some(index) = get("call") else {
            return Self::parse_sublist(&sublist);
        };
        Some(Self::Call(index.parse().ok()?, positions(&sublist)?.collect()))
    }

    /// Reads positions such as `0,2`.
    pub fn parse_sublist(text: &str) -> Option<Self> {
        Some(Self::Sublist(positions(text)?.collect()))
    }

    /// Reads `k,n`.
    pub fn parse_shape(text: &str) -> Option<Self> {
        let (k, n) = positions(text)?.collect_tuple()?;
        Shape::new(k, n).ok().map(Self::Subtree)
    }

    /// Where an arrow key leads among the sublists of a list. It starts at the first tip of `level`.
    pub fn next_sublist(from: Option<Self>, direction: Direction, level: Shape) -> Option<Self> {
        let Some(Self::Sublist(from)) = from else {
            return level.sublist(0).map(Self::Sublist);
        };
        let row = Shape::new(from.len(), level.n()).ok()?;
        Some(Self::Sublist(match direction {
            Direction::Left => row.sublist(row.index_of(from)?.checked_sub(1)?)?,
            Direction::Right => row.sublist(row.index_of(from)? + 1)?,
            Direction::Up => from.with((0..level.n()).rfind(|&x| !from.contains(x))?),
            Direction::Down => from.subs().next().filter(|sub| !sub.is_empty())?,
        }))
    }
}

fn positions(text: &str) -> Option<impl Iterator<Item = usize>> {
    let numbers = text
        .split(',')
        .map(|number| number.parse().ok().filter(|&n| n < MAX_LEN));
    Some(numbers.collect::<Option<Vec<_>>>()?.into_iter())
}
