/// A linear congruential generator. It is our own, so that a seed in a link keeps its questions
/// whatever a library may change. For the same reason, none of its arithmetic may ever change.
#[derive(Clone, Copy)]
pub struct Dice(u64);

/// Knuth's constants for a state of 64 bits.
const MULTIPLIER: u64 = 6_364_136_223_846_793_005;
const INCREMENT: u64 = 1_442_695_040_888_963_407;

impl Dice {
    /// One seed gives different numbers for each `stream`.
    pub fn new(seed: u32, stream: usize) -> Self {
        let mut dice = Self(u64::from(seed) << 32 | stream as u64);
        // Neighbouring seeds would start alike, so the state is mixed first.
        for _ in 0..3 {
            let random = dice.below(1 << 31);
            dice.0 ^= random as u64;
        }
        dice
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(MULTIPLIER).wrapping_add(INCREMENT);
        // The low bits of such a generator repeat soon, so the high half is scaled to the bound.
        let high_half = self.0 >> 32;
        ((high_half * bound as u64) >> 32) as usize
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    /// A number from `low` to `high`, both included.
    pub fn between(&mut self, low: usize, high: usize) -> usize {
        low + self.below(high - low + 1)
    }
}
