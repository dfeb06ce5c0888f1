//! A program written against release 59126eb, with every public item. It may grow, but never
//! change.
#![allow(clippy::disallowed_methods, reason = "this program stays as it was written")]

use std::collections::HashSet;
use std::fmt::Debug;
use std::hash::Hash;
use std::rc::Rc;

use sublists::flat::{self, Dropped, Level};
use sublists::scheme::{Scheme, Segments, Sublists};
use sublists::{
    Call, Clause, Error, MAX_LEN, Nexus, Result, Shape, Sublist, Tree, binomial, bu, ch, choose,
    cons, cost, levels, levels_with_sublists, subs, td, trace_up, up, upgrade,
};

#[test]
fn types_keep_their_traits() {
    fn value<T: Clone + Debug + Eq + Send + Sync + Unpin>() {}
    fn key<T: Clone + Debug + Eq + Hash + Send + Sync + Unpin>() {}
    fn small<T: Copy + Debug + Send + Sync>() {}
    fn error<T: std::error::Error + Copy + Eq + Send + Sync>() {}
    fn ordered<T: Ord + Default>() {}
    fn shown<T: Debug>() {}
    _ = (value::<Call<u8>>, key::<Tree<u8>>, key::<Level<u8>>, shown::<Nexus<u8>>);
    _ = (key::<Shape>, key::<Sublist>, key::<Clause>, key::<Dropped>, ordered::<Sublist>);
    _ = (small::<Shape>, small::<Sublist>, small::<Clause>, small::<Dropped>);
    _ = (small::<Segments>, small::<Sublists>, error::<Error>);
    assert_eq!(HashSet::from([Sublist::EMPTY, Sublist::default()]).len(), 1);
}

#[test]
fn lists_and_trees() -> Result<()> {
    assert_eq!(subs(b"abc"), [b"ab", b"ac", b"bc"]);
    assert_eq!(choose(1, b"ab")?, [b"a", b"b"]);
    assert_eq!(upgrade(Shape::new(1, 2)?, b"ab")?, [b"ab"]);
    assert_eq!(
        ch(1, b"ab")?,
        Tree::N(Box::new(Tree::T(vec![b'a'])), Box::new(Tree::T(vec![b'b'])))
    );

    let pair = Tree::node(Tree::T(1), Tree::T(2));
    assert_eq!(up(&pair)?.un_t()?, [1, 2]);
    assert_eq!(pair.map(|p| p * 10).zip_with(&pair, |p, q| p + q)?.flatten(), [11, 22]);
    assert_eq!((pair.tips().sum::<i32>(), pair.shape()?), (3, Shape::new(1, 2)?));

    let Call { shape, argument, clause, calls, result, .. } = trace_up(&pair)?;
    assert_eq!((shape.n(), argument, calls.len(), result), (2, pair, 0, Tree::T(vec![1, 2])));
    let number = match clause {
        Clause::TwoTips => 1,
        Clause::RightTip => 2,
        Clause::LeftTip => 3,
        Clause::NoTip => 4,
    };
    assert_eq!((number, Clause::NoTip as u8), (1, 4));
    Ok(())
}

#[test]
fn shapes_and_sublists() -> Result<()> {
    let (shape, ac) = (Shape::try_from((2, 3))?, Sublist::from_iter([0, 2]));
    assert_eq!((shape.k(), shape.n(), shape.size(), shape.is_tip()), (2, 3, 3, false));
    assert_eq!((<(usize, usize)>::from(shape), shape.to_string()), ((2, 3), "B 2 3".into()));
    assert_eq!(shape.split(), Some((Shape::new(1, 2)?, Shape::new(2, 2)?)));
    assert_eq!((shape.up(), shape.spine().count()), (Some(Shape::new(3, 3)?), 2));
    assert_eq!((shape.sublist(1), shape.index_of(ac)), (Some(ac), Some(1)));
    assert_eq!(Vec::from_iter(shape.sublists().map(Sublist::bits)), [3, 5, 6]);
    assert_eq!(shape.tree().map(|tip| tip.bits()).flatten(), [3, 5, 6]);

    assert_eq!((ac.len(), ac.is_empty(), ac.contains(2), ac.contains(99)), (2, false, true, false));
    assert_eq!((ac.with(1), ac.without(0)), (Sublist::whole(3), Sublist::from_bits(4)));
    assert_eq!(Vec::from_iter(ac.positions().clone().rev()), [2, 0]);
    assert_eq!(Vec::from_iter(ac.subs().clone().rev().map(|sub| sub.to_string())), ["2", "0"]);
    assert_eq!(String::from_iter(ac.pick(&['a', 'b', 'c'])), "ac");
    assert_eq!((MAX_LEN, binomial(5, 2)), (32, Some(10)));
    Ok(())
}

/// The closures are `FnMut`, and the values are not `Send`.
#[test]
fn every_way_to_run() -> Result<()> {
    let (xs, mut calls) = ([(); 4], 0);
    let f = |(): &()| Rc::new(1);
    let sum = |ys: &[Rc<u32>]| Rc::new(ys.iter().map(|y| **y).sum::<u32>());
    let mut g = |ys: &[Rc<u32>]| {
        calls += 1;
        sum(ys)
    };
    let by_levels = levels(&xs, f, &mut g)?.last().unwrap();
    let with_sublists = levels_with_sublists(&xs, f, |ys, _: Sublist| g(ys))?.last().unwrap();
    let by_cons = cons::levels(&xs, f, &mut g)?.last().unwrap();
    let answers = [
        td(&xs, f, &mut g)?,
        bu(&xs, f, &mut g)?,
        flat::bu(&xs, f, &mut g)?,
        by_levels.un_t()?,
        with_sublists.un_t()?,
        by_cons.un_t()?,
        Nexus::new(&xs, f, &mut g)?.value().clone(),
        Sublists::td(&xs, f, sum)?,
        Sublists::bu(&xs, f, sum)?,
    ];
    assert_eq!((answers.map(|y| *y), calls), ([24; 9], 17 + 6 * 11));
    let costs =
        [cost::top_down_calls, cost::bottom_up_calls, cost::table_values, cost::two_level_values];
    assert_eq!(costs.map(|cost| cost(4)), [17u128, 11, 15, 10].map(Some));
    Ok(())
}

#[test]
fn flat_levels() -> Result<()> {
    let (level, shape) = (Level::first(&[1, 2, 4], |&x| Rc::new(x))?, Shape::new(1, 3)?);
    assert_eq!(Level::from_tree(shape, &level.to_tree())?, level);
    assert_eq!(Level::new(level.shape(), level.tips().to_vec())?, level);
    assert_eq!(level.get(Sublist::from_bits(4)), Some(&Rc::new(4)));
    assert_eq!(level.step(|ys, _: Sublist| *ys[0] + *ys[1])?.into_tips(), [3, 5, 6]);
    assert_eq!(level.try_step(|_, _| Err::<u8, _>(Error::NotATip)), Err(Error::NotATip));
    let mut seen = Vec::new();
    let sums = level.fold(Rc::new(0), |sum, y, Dropped { position, rank, .. }| {
        seen.push((position, rank));
        *sum = Rc::new(**sum + **y);
    })?;
    seen.sort_unstable();
    assert_eq!(sums.tips(), [3, 5, 6].map(Rc::new));
    assert_eq!(seen, [(0, 0), (0, 0), (1, 0), (1, 1), (2, 1), (2, 1)]);
    Ok(())
}

#[test]
fn relatives() -> Result<()> {
    struct Mine;
    impl Scheme for Mine {
        fn dc<A: Clone>(xs: &[A]) -> Vec<Vec<A>> {
            Segments::dc(xs)
        }

        fn cd<A: Clone>(shape: Shape, level: &[A]) -> Result<Vec<Vec<A>>> {
            Segments::cd(shape, level)
        }
    }
    assert_eq!(Mine::bu(&[0, 1, 0], |&x| x, |ys| ys[0] + ys[1]), Ok(2));
    assert_eq!(cons::up(&cons::ch(1, b"ab")?)?, Tree::T(vec![vec![b'a'], vec![b'b']]));
    let nexus: Rc<Nexus<()>> = Nexus::new(b"abc", |_| (), |_| ())?;
    let counts = (nexus.children().len(), nexus.links().len(), nexus.nodes().count());
    assert_eq!((nexus.sublist().bits(), counts), (7, (3, 0, 7)));
    Ok(())
}

#[test]
fn errors() {
    assert_eq!(bu(&[0; 0], |&x| x, |ys| ys[0]), Err(Error::EmptyList));
    assert_eq!(Shape::new(0, 33), Err(Error::TooLong { n: 33 }));
    assert_eq!(Shape::new(2, 1), Err(Error::TooFewElements { k: 2, n: 1 }));
    assert_eq!(up(&Tree::T(0)), Err(Error::NoNextLevel));
    assert_eq!(Level::new(Shape::new(1, 2).unwrap(), vec![0]), Err(Error::Misshapen));
    assert_eq!(Tree::node(Tree::T(0), Tree::T(0)).un_t(), Err::<_, Error>(Error::NotATip));
}

/// The text is what the release wrote.
#[cfg(feature = "serde")]
#[test]
fn what_was_serialised() -> Result<()> {
    let text =
        r#"[{"N":[{"N":[{"T":["a","b"]},{"T":["a","c"]}]},{"T":["b","c"]}]},{"T":7},[2,3],5]"#;
    let values = (ch(2, &['a', 'b', 'c'])?, Tree::T(7), Shape::new(2, 3)?, Sublist::from_bits(5));
    assert_eq!(serde_json::to_string(&values).unwrap(), text);
    assert_eq!(serde_json::from_str(text).ok(), Some(values));
    Ok(())
}
