/// The longest list this crate accepts. Its middle level has 601,080,390 tips.
pub const MAX_LEN: usize = 32;
