/// A linear congruential generator. It is ours so that a seed in a link keeps its questions,
/// whatever a library may change.
#[derive(Clone, Copy)]
pub struct Dice(u64);

impl Dice {
    pub fn new(seed: u32, question: usize) -> Self {
        let mut dice = Self(u64::from(seed) << 32 | question as u64);
        // Neighbouring seeds start alike.
        for _ in 0..3 {
            dice.0 ^= dice.below(1 << 31) as u64;
        }
        dice
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (((self.0 >> 32) * bound as u64) >> 32) as usize
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    /// From `low` to `high`, both included.
    pub fn between(&mut self, low: usize, high: usize) -> usize {
        low + self.below(high - low + 1)
    }
}
