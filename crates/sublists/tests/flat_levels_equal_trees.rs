mod common;

use common::{hash, id, lists};
use sublists::flat::{self, Level};
use sublists::{Error, MAX_LEN, Result, Shape, Sublist, Tree, ch, levels_with_sublists, td, up};

/// This is well past the 10 elements up to which subtrees are looked up in a table.
const LONGEST: usize = 14;

/// A `g` that depends on its values, on their order and on its sublist.
fn g(ys: &[u64], sublist: Sublist) -> u64 {
    hash(&[hash(ys), sublist.bits().into()])
}

#[test]
fn step_gives_the_trees_tips() -> Result<()> {
    for xs in lists(LONGEST).take(2 * LONGEST) {
        let mut level = Level::first(&xs, id)?;
        for tree in levels_with_sublists(&xs, id, g)? {
            assert_eq!(level.to_tree(), tree);
            assert_eq!(Level::from_tree(level.shape(), &tree)?, level);
            let looked_up = level.shape().sublists().map(|sublist| level.get(sublist));
            assert!(looked_up.eq(tree.tips().map(Some)));
            // The top level has no next.
            level = level.step(g).unwrap_or(level);
        }
    }
    Ok(())
}

#[test]
fn fold_meets_what_up_gathers_in_order_and_knows_what_was_dropped() -> Result<()> {
    let short = (2..=LONGEST).flat_map(|n| (1..n).map(move |k| (k, n)));
    // Of the longest list, only the levels at either end are small enough to test.
    let long = [1, 2, MAX_LEN - 2, MAX_LEN - 1].map(|k| (k, MAX_LEN));
    for (k, n) in short.chain(long) {
        let shape = Shape::new(k, n)?;
        let level = Level::from_tree(shape, &shape.tree())?;
        let met = level.fold(vec![], |met, &y, dropped| met.push((y, dropped)))?;
        let gathered = up(&shape.tree())?.flatten();
        assert_eq!(level.step(|ys, _| ys.to_vec())?.tips(), gathered);
        for ((met, ys), sublist) in met.tips().iter().zip(gathered).zip(met.shape().sublists()) {
            assert!(met.iter().map(|(y, _)| *y).eq(ys));
            for (y, dropped) in met {
                assert_eq!(sublist.without(dropped.position), *y);
                assert_eq!(sublist.positions().nth(dropped.rank), Some(dropped.position));
            }
        }
    }
    Ok(())
}

#[test]
fn bu_is_td() {
    for xs in lists(7) {
        assert_eq!(flat::bu(&xs, id, hash), td(&xs, id, hash));
    }
}

#[test]
fn try_step_stops_at_the_first_error() -> Result<()> {
    let mut calls = 0;
    let result = Level::first(&[0; LONGEST], id)?.try_step(|_, sublist| {
        calls += 1;
        if sublist.contains(3) {
            Err(Error::NotATip)
        } else {
            Ok(())
        }
    });
    assert_eq!(result, Err(Error::NotATip));
    assert_eq!(calls, 3);
    Ok(())
}

#[test]
fn bad_input_is_an_error() -> Result<()> {
    assert_eq!(flat::bu(&[], id, hash), Err(Error::EmptyList));
    assert_eq!(Level::first(&[0; MAX_LEN + 1], id), Err(Error::TooLong { n: MAX_LEN + 1 }));

    let top = Level::first(&[1], id)?;
    assert_eq!(top.step(|ys, _| hash(ys)), Err(Error::NoNextLevel));
    assert_eq!(top.fold(0, |sum, y, _| *sum += y), Err(Error::NoNextLevel));
    assert_eq!(top.get(Sublist::whole(2)), None);

    let shape = Shape::new(2, 5)?;
    assert_eq!(Level::new(shape, vec![0; 9]), Err(Error::Misshapen));
    assert_eq!(Level::from_tree(shape, &ch(3, b"abcde")?), Err(Error::Misshapen));
    assert_eq!(Level::from_tree(top.shape(), &ch(1, b"ab")?), Err(Error::Misshapen));
    assert_eq!(Level::from_tree(shape, &Tree::T(0)), Err(Error::Misshapen));
    Ok(())
}
