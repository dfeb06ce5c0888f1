use super::level::Level;
use crate::Result;

/// [`bu`](crate::bu) on flat levels: the same result, with no trees and no gathered levels.
///
/// ```
/// let orders = sublists::flat::bu(&[(); 10], |()| 1, |ys| ys.iter().sum::<u32>());
/// assert_eq!(orders, Ok(3_628_800));
/// ```
pub fn bu<X, Y: Clone>(
    xs: &[X],
    f: impl FnMut(&X) -> Y,
    mut g: impl FnMut(&[Y]) -> Y,
) -> Result<Y> {
    let mut level = Level::first(xs, f)?;
    for _ in 1..xs.len() {
        level = level.step(|ys, _| g(ys))?;
    }
    // The top level has exactly one tip.
    Ok(level.into_tips().swap_remove(0))
}
