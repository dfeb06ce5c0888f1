mod common;

use common::{hash, lists, lists_and_levels};
use sublists::*;

fn f(x: &u64) -> u64 {
    x * x + 1
}

/// The paper's `td'`, which is `td` on values that `f` has already been applied to.
fn td_prime(ys: &[u64]) -> u64 {
    td(ys, |&y| y, hash).expect("a non-empty list")
}

#[test]
fn specification() -> Result<()> {
    for (xs, k) in lists_and_levels(9) {
        assert_eq!(up(&ch(k, &xs)?)?, ch(k + 1, &xs)?.map(|ys| subs(ys)));
    }
    Ok(())
}

#[test]
fn specification_on_lists() -> Result<()> {
    for (xs, k) in lists_and_levels(9) {
        let expected: Vec<_> = choose(k + 1, &xs)?.iter().map(|ys| subs(ys)).collect();
        assert_eq!(upgrade(Shape::new(k, xs.len())?, &choose(k, &xs)?)?, expected);
        assert_eq!(ch(k, &xs)?.flatten(), choose(k, &xs)?);
    }
    Ok(())
}

#[test]
fn naturality() -> Result<()> {
    for (xs, k) in lists_and_levels(9) {
        let tree = ch(k, &xs)?.map(|ys| hash(ys));
        assert_eq!(up(&tree.map(f))?, up(&tree)?.map(|ys| ys.iter().map(f).collect()));
    }
    Ok(())
}

#[test]
fn last_step() -> Result<()> {
    for xs in lists(12).filter(|xs| xs.len() > 1) {
        assert_eq!(subs(&xs), up(&ch(xs.len() - 1, &xs)?)?.un_t()?);
    }
    Ok(())
}

#[test]
fn lemma() -> Result<()> {
    for xs in lists(7) {
        for (n, level) in levels(&xs, |&x| x, hash)?.enumerate() {
            assert_eq!(ch(1 + n, &xs)?.map(|ys| td_prime(ys)), level);
        }
    }
    Ok(())
}

#[test]
fn theorem() {
    for xs in lists(7) {
        let ys: Vec<u64> = xs.iter().map(f).collect();
        let top_down = td_prime(&ys);
        assert_eq!(td(&xs, f, hash), Ok(top_down));
        assert_eq!(bu(&xs, f, hash), Ok(top_down));
    }
}

#[test]
fn level_zero_forgets_the_length_that_up_would_need() -> Result<()> {
    assert_eq!(ch(0, b"ab")?, ch(0, b"abc")?);
    assert_ne!(ch(1, b"ab")?.shape()?, ch(1, b"abc")?.shape()?);
    Ok(())
}

#[test]
fn shapes_describe_the_trees_of_ch() -> Result<()> {
    for (xs, k) in lists_and_levels(10) {
        let shape = Shape::new(k, xs.len())?;
        let positions: Vec<usize> = (0..xs.len()).collect();
        let tree: Tree<Sublist> = ch(k, &positions)?.map(|ys| ys.iter().copied().collect());
        assert_eq!(tree.shape()?, shape);
        assert_eq!(tree, shape.tree());
        assert_eq!(tree.flatten(), shape.sublists().collect::<Vec<_>>());
        for (index, &sublist) in tree.tips().enumerate() {
            assert_eq!(shape.index_of(sublist), Some(index));
        }

        let mut subtree = Some(&tree);
        for (on_spine, n) in shape.spine().zip((k..=xs.len()).rev()) {
            assert_eq!(subtree.map(|tree| tree.tips().count()), binomial(n, k));
            assert_eq!(Some(on_spine.size()), binomial(n, k));
            subtree = match subtree {
                Some(Tree::N(_, u)) => Some(u),
                _ => None,
            };
        }
        assert_eq!(subtree, None);
    }
    Ok(())
}

#[test]
fn g_is_told_which_sublist_it_computes() -> Result<()> {
    fn g(ys: &[Sublist], sublist: Sublist) -> Sublist {
        assert_eq!(ys, sublist.subs().collect::<Vec<_>>());
        sublist
    }
    let run = levels_with_sublists(&[0, 1, 2, 3, 4, 5], |&i| Sublist::EMPTY.with(i), g)?;
    assert_eq!(run.last(), Some(Tree::T(Sublist::whole(6))));
    Ok(())
}

#[test]
fn every_traced_call_is_a_call_of_up() -> Result<()> {
    for (xs, k) in lists_and_levels(7) {
        let mut pending = vec![trace_up(&ch(k, &xs)?)?];
        while let Some(call) = pending.pop() {
            assert_eq!(call.result, up(&call.argument)?);
            let (t, u) = call.shape.split().unwrap();
            let clause = match (t.is_tip(), u.is_tip()) {
                (true, true) => 1,
                (false, true) => 2,
                (true, false) => 3,
                (false, false) => 4,
            };
            assert_eq!(call.clause as u8, clause);
            let nodes = [t, u].into_iter().filter(|shape| !shape.is_tip());
            assert!(call.calls.iter().map(|inner| inner.shape).eq(nodes));
            pending.extend(call.calls);
        }
    }
    Ok(())
}

#[test]
fn cost_formulas_match_counted_runs() -> Result<()> {
    for n in 1..=8 {
        let xs = vec![(); n];
        let mut top_down = 0;
        let mut bottom_up = 0;
        td(&xs, |()| (), |_| top_down += 1)?;
        bu(&xs, |()| (), |_| bottom_up += 1)?;
        let all_levels = levels(&xs, |()| (), |_| ())?;
        let sizes: Vec<u128> = all_levels.map(|level| level.tips().count() as u128).collect();
        let widest_pair = sizes.windows(2).map(|pair| pair[0] + pair[1]).max();
        assert_eq!(cost::top_down_calls(n), Some(top_down));
        assert_eq!(cost::bottom_up_calls(n), Some(bottom_up));
        assert_eq!(cost::table_values(n), Some(sizes.iter().sum()));
        // A list of one element has one level, and so no pair of them.
        assert_eq!(cost::two_level_values(n), widest_pair.or(Some(1)));
    }
    Ok(())
}
