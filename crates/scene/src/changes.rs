use std::iter::zip;
use std::ops::Range;

/// Stretches of `old`, each with the stretch of `new` that takes its place, from left to right.
///
/// Items that stay lie as far from the start or from the end as they did. A long stretch is
/// quicker to replace than several short ones, so a few unchanged items do not part it.
pub fn changes<T: PartialEq>(old: &[T], new: &[T]) -> Vec<(Range<usize>, Range<usize>)> {
    const FEW: usize = 2;
    let start = zip(old, new).take_while(|(a, b)| a == b).count();
    let from_the_end = zip(old[start..].iter().rev(), new[start..].iter().rev());
    let end = from_the_end.take_while(|(a, b)| a == b).count();
    if old.len() != new.len() {
        return vec![(start..old.len() - end, start..new.len() - end)];
    }
    let changed = Vec::from_iter((start..old.len() - end).filter(|&i| old[i] != new[i]));
    let stretches = changed
        .chunk_by(|a, b| b - a <= FEW)
        .map(|run| run[0]..run[run.len() - 1] + 1);
    stretches.map(|stretch| (stretch.clone(), stretch)).collect()
}

#[cfg(test)]
mod tests {
    use super::changes;

    #[test]
    fn what_stays_is_left_alone() {
        assert_eq!(changes(b"abc", b"abc"), []);
        assert_eq!(changes(b"abcdefgh", b"aXcXefgX"), [(1..4, 1..4), (7..8, 7..8)]);
        assert_eq!(changes(b"abcd", b"aXYZd"), [(1..3, 1..4)]);
        assert_eq!(changes(b"aa", b"aaa"), [(2..2, 2..3)]);
        assert_eq!(changes(b"ab", b""), [(0..2, 0..0)]);
    }
}
