//! Pointing at things in a picture, by pointer or by arrow keys.

use sublists::{MAX_LEN, Shape, Sublist};
use sublists_scene::Attributes;

/// Something in a picture that can be selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Sublist(Sublist),
    /// Every subtree of this shape, and its number in Pascal's triangle.
    Subtree(Shape),
    /// A call of `h`: its place in the order in which top-down makes the calls, and its argument.
    Call(u64, Sublist),
}

/// An arrow key.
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

    /// The `data-` attributes by which the SVG names it.
    pub fn attributes(self) -> Attributes {
        match self {
            Self::Sublist(sublist) => vec![("sublist", sublist.to_string())],
            Self::Subtree(shape) => vec![("shape", format!("{},{}", shape.k(), shape.n()))],
            Self::Call(index, sublist) => {
                vec![("sublist", sublist.to_string()), ("call", index.to_string())]
            }
        }
    }

    /// The inverse of [`Self::attributes`]. `get` looks an attribute up by its name.
    pub fn from_attributes(get: impl Fn(&str) -> Option<String>) -> Option<Self> {
        let Some(positions) = get("sublist") else {
            return Self::parse_shape(&get("shape")?);
        };
        let sublist = parse_positions(&positions)?;
        match get("call") {
            Some(index) => Some(Self::Call(index.parse().ok()?, sublist)),
            None => Some(Self::Sublist(sublist)),
        }
    }

    /// Reads positions such as `0,2`.
    pub fn parse_sublist(text: &str) -> Option<Self> {
        parse_positions(text).map(Self::Sublist)
    }

    /// Reads `k,n`.
    pub fn parse_shape(text: &str) -> Option<Self> {
        let (k, n) = text.split_once(',')?;
        let shape = Shape::new(parse_number(k)?, parse_number(n)?).ok()?;
        Some(Self::Subtree(shape))
    }

    /// Where an arrow key leads among the sublists of a list. If no sublist is selected yet, any
    /// key leads to the first tip of `level`.
    pub fn next_sublist(from: Option<Self>, direction: Direction, level: Shape) -> Option<Self> {
        let Some(Self::Sublist(from)) = from else {
            return level.sublist(0).map(Self::Sublist);
        };
        let row = Shape::new(from.len(), level.n()).ok()?;
        let next = match direction {
            Direction::Left => row.sublist(row.index_of(from)?.checked_sub(1)?)?,
            Direction::Right => row.sublist(row.index_of(from)? + 1)?,
            Direction::Up => {
                let last_missing = (0..level.n()).rfind(|&x| !from.contains(x))?;
                from.with(last_missing)
            }
            Direction::Down => from.subs().next().filter(|sub| !sub.is_empty())?,
        };
        Some(Self::Sublist(next))
    }
}

fn parse_positions(text: &str) -> Option<Sublist> {
    text.split(',').map(parse_number).collect()
}

/// Reads a number that is small enough to be a position in a [`Sublist`].
fn parse_number(text: &str) -> Option<usize> {
    text.parse().ok().filter(|&number| number < MAX_LEN)
}
