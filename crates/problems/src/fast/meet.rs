//! Running a recurrence from both ends, in two buffers.
//!
//! A table can be walked back for a witness, but two levels cannot. Instead, levels run forward
//! from the first choice and backward from the last until they meet. That is each level once, and
//! the best pair of tips says which elements come before the meeting and which after.

use std::mem::swap;

use bytemuck::Zeroable;

use super::{Progress, TooLarge, try_vec};

/// A way to compute each level from the one below.
pub trait FillLevel {
    type Item: Copy + Zeroable;

    /// Writes all of level `k`. For level 0, `below` is empty.
    fn fill(&self, k: usize, below: &[Self::Item], level: &mut [Self::Item]);
}

/// The sizes of a run, whose level `k` has `scale · C(depth, k)` items.
#[derive(Clone, Copy)]
pub struct Plan {
    pub depth: usize,
    pub scale: usize,
}

/// Level `k` of the forward run, and level `depth - k` of the backward run.
pub struct Meeting<'a, T> {
    pub k: usize,
    pub forward: &'a [T],
    pub backward: &'a [T],
}

impl Plan {
    /// The bytes in the two buffers, saturating.
    pub fn memory<T>(self) -> u64 {
        self.buffer_len().saturating_mul(2 * size_of::<T>() as u64)
    }

    /// Runs `forward` and `backward` until they meet, and returns what `join` makes of that.
    /// With no `backward` the problem is its own mirror image, and half a run serves for both.
    pub fn meet<R: FillLevel, T>(
        self,
        forward: &R,
        backward: Option<&R>,
        progress: Progress,
        join: impl FnOnce(Meeting<R::Item>) -> T,
    ) -> Result<T, TooLarge> {
        let buffer = || try_vec(R::Item::zeroed(), self.buffer_len());
        let (mut one, mut other) = (buffer()?, buffer()?);

        let back = if backward.is_some() { self.backward_levels() } else { self.depth / 2 };
        let k = self.depth - back;
        let levels = k + 1 + backward.map_or(0, |_| back + 1);
        let mut done = 0;
        let mut level_done = || {
            done += 1;
            progress(done, levels);
        };

        let (forward, spare) = self.run(forward, k, (&mut one, &mut other), &mut level_done);
        let backward = match backward {
            Some(backward) => {
                let halves = spare.split_at_mut(spare.len() / 2);
                self.run(backward, back, halves, &mut level_done).0
            }
            None if back == k => forward,
            None => &spare[..self.len(back) as usize],
        };
        Ok(join(Meeting { k, forward, backward }))
    }

    /// Returns level `last`, and the buffer that holds the level before it.
    fn run<'a, R: FillLevel>(
        self,
        recurrence: &R,
        last: usize,
        (mut level, mut below): (&'a mut [R::Item], &'a mut [R::Item]),
        level_done: &mut dyn FnMut(),
    ) -> (&'a [R::Item], &'a mut [R::Item]) {
        let mut len = 0;
        for k in 0..=last {
            swap(&mut level, &mut below);
            let len_below = std::mem::replace(&mut len, self.len(k) as usize);
            recurrence.fill(k, &below[..len_below], &mut level[..len]);
            level_done();
        }
        (&level[..len], below)
    }

    /// The runs meet off centre, where two backward levels fit in the one buffer left free.
    fn backward_levels(self) -> usize {
        (self.depth / 3).max(1).min(self.depth)
    }

    fn buffer_len(self) -> u64 {
        self.len(self.depth / 2).max(self.len(self.backward_levels()).saturating_mul(2))
    }

    /// Works for any depth, saturating, so that a refusal can say what the run would take.
    fn len(self, k: usize) -> u64 {
        let times_next =
            |len: u128, i| Some(len.checked_mul((self.depth - i) as u128)? / (i as u128 + 1));
        let len = (0..k).try_fold(self.scale as u128, times_next);
        len.and_then(|len| len.try_into().ok()).unwrap_or(u64::MAX)
    }
}
