use std::iter::zip;
use std::ops::Range;

/// Changed items whose indices differ by no more than this are replaced together, with whatever
/// lies between them. One long stretch is quicker to replace than several short ones.
const NEAR: usize = 2;

/// The stretches of `old` that have changed, from left to right, each with the stretch of `new`
/// that takes its place.
///
/// An item counts as unchanged only if it is as far from the start, or from the end, as it was.
pub fn changes<T: PartialEq>(old: &[T], new: &[T]) -> Vec<(Range<usize>, Range<usize>)> {
    let start = common_length(old.iter(), new.iter());
    let same_at_end = common_length(old[start..].iter().rev(), new[start..].iter().rev());
    let old_middle = start..old.len() - same_at_end;
    let new_middle = start..new.len() - same_at_end;
    if old.len() != new.len() {
        return vec![(old_middle, new_middle)];
    }

    let changed: Vec<usize> = old_middle.filter(|&index| old[index] != new[index]).collect();
    let mut stretches = Vec::new();
    for indices in changed.chunk_by(|earlier, later| later - earlier <= NEAR) {
        let stretch = indices[0]..indices[indices.len() - 1] + 1;
        stretches.push((stretch.clone(), stretch));
    }
    stretches
}

/// How many items the two sequences share before their first difference.
fn common_length<T: PartialEq>(a: impl Iterator<Item = T>, b: impl Iterator<Item = T>) -> usize {
    zip(a, b).take_while(|(a, b)| a == b).count()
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
