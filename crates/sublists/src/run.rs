//! Computing `h`, from the top down and from the bottom up.

use crate::{Error, Result, Shape, Sublist, Tree, ch, subs, up};

/// `h` as specified: `h [x] = f x` and `h xs = g (L h (subs xs))`.
/// It calls `g` about `n!` times; see [`cost`](crate::cost).
pub fn td<X, Y>(xs: &[X], mut f: impl FnMut(&X) -> Y, mut g: impl FnMut(&[Y]) -> Y) -> Result<Y> {
    fn h<X, Y>(xs: &[&X], f: &mut impl FnMut(&X) -> Y, g: &mut impl FnMut(&[Y]) -> Y) -> Y {
        match xs {
            [x] => f(x),
            _ => {
                let ys: Vec<Y> = subs(xs).iter().map(|ys| h(ys, f, g)).collect();
                g(&ys)
            }
        }
    }
    first_shape(xs)?;
    // `subs` clones elements, so it is given references, and `X` need not be `Clone`.
    let elements: Vec<&X> = xs.iter().collect();
    Ok(h(&elements, &mut f, &mut g))
}

/// `bu n = unT ∘ (B g ∘ up)ⁿ ∘ B ex ∘ ch 1 ∘ L f`: the same result as [`td`],
/// with one call of `g` for each sublist of two or more elements.
///
/// This is the paper's program, which allocates for every tip of every level. It is far slower than
/// [`recurrence`](crate::recurrence), which is the one to use for a large problem.
///
/// ```
/// let longest = sublists::bu(&["a", "ccc", "bb"], |x| x.len(), |ys| ys[0].max(ys[1]));
/// assert_eq!(longest, Ok(3));
/// ```
pub fn bu<X, Y: Clone>(
    xs: &[X],
    f: impl FnMut(&X) -> Y,
    mut g: impl FnMut(&[Y]) -> Y,
) -> Result<Y> {
    let mut level = first_level(xs, f)?;
    for _ in 1..xs.len() {
        level = up(&level)?.map(|ys| g(ys));
    }
    level.un_t()
}

/// The levels `1..=n` that [`bu`] goes through, each computed when it is asked for.
/// Level `k` is `B h (ch k xs)`.
///
/// ```
/// let levels = sublists::levels(&[1, 2, 4], |&x| x, |ys| ys[0] | ys[1])?;
/// let rows: Vec<_> = levels.map(|level| level.flatten()).collect();
/// assert_eq!(rows, [vec![1, 2, 4], vec![3, 5, 6], vec![7]]);
/// # Ok::<(), sublists::Error>(())
/// ```
pub fn levels<X, Y: Clone>(
    xs: &[X],
    f: impl FnMut(&X) -> Y,
    mut g: impl FnMut(&[Y]) -> Y,
) -> Result<impl Iterator<Item = Tree<Y>>> {
    levels_with_sublists(xs, f, move |ys, _| g(ys))
}

/// [`levels`] for a `g` that also asks which sublist it is computing.
pub fn levels_with_sublists<X, Y: Clone>(
    xs: &[X],
    f: impl FnMut(&X) -> Y,
    mut g: impl FnMut(&[Y], Sublist) -> Y,
) -> Result<impl Iterator<Item = Tree<Y>>> {
    let mut level = first_level(xs, f)?;
    let shapes = std::iter::successors(Some(first_shape(xs)?), |shape| shape.up());
    Ok(shapes.map_while(move |shape| {
        if shape.k() > 1 {
            // Neither can fail: `up` is defined below the top level, and its result has this shape.
            let lists = up(&level).ok()?;
            level = lists.zip_with(&shape.tree(), |ys, &sublist| g(&ys, sublist)).ok()?;
        }
        Some(level.clone())
    }))
}

/// Level 1, which is `B ex ∘ ch 1 ∘ L f`.
fn first_level<X, Y>(xs: &[X], mut f: impl FnMut(&X) -> Y) -> Result<Tree<Y>> {
    first_shape(xs)?;
    // `ch` clones elements, so it is given references, and `f` is applied afterwards.
    let elements: Vec<&X> = xs.iter().collect();
    Ok(ch(1, &elements)?.map(|singleton| f(singleton[0])))
}

/// The shape of level 1. This is also the check that `h` is defined on `xs`.
pub(crate) fn first_shape<X>(xs: &[X]) -> Result<Shape> {
    match xs.len() {
        0 => Err(Error::EmptyList),
        n => Shape::new(1, n),
    }
}
