use sublists::Tree::T;
use sublists::*;

/// Every binary tree with this many tips.
fn trees(tips: usize) -> Vec<Tree<u8>> {
    if tips == 1 {
        return vec![T(0)];
    }
    let mut all = Vec::new();
    for left in 1..tips {
        for t in trees(left) {
            all.extend(trees(tips - left).into_iter().map(|u| Tree::node(t.clone(), u)));
        }
    }
    all
}

#[test]
fn a_wrong_k() {
    let error = Some(Error::TooFewElements { k: 4, n: 3 });
    assert_eq!(ch(4, b"abc").err(), error);
    assert_eq!(choose(4, b"abc").err(), error);
    assert_eq!(cons::ch(4, b"abc").err(), error);
    assert_eq!(up(&T(1)), Err(Error::NoNextLevel));
    assert!(serde_json::from_str::<Shape>("[4, 3]").is_err());
}

#[test]
fn an_empty_or_overlong_list() {
    for (xs, error) in [(vec![], Error::EmptyList), (vec![0; 33], Error::TooLong { n: 33 })] {
        assert_eq!(td(&xs, |&x| x, |ys| ys[0]), Err(error));
        assert_eq!(bu(&xs, |&x| x, |ys| ys[0]), Err(error));
        assert_eq!(levels(&xs, |&x| x, |ys| ys[0]).err(), Some(error));
        assert_eq!(Nexus::new(&xs, |&x| x, |ys| ys[0]).err(), Some(error));
    }
}

#[test]
fn every_small_tree_that_ch_does_not_build() {
    let shapes = (2..=8).flat_map(|n| (1..n).map(move |k| Shape::new(k, n).unwrap()));
    let binomial: Vec<_> = shapes.map(|shape| shape.tree().map(|_| 0)).collect();
    for tree in (2..=8).flat_map(trees) {
        let is_binomial = binomial.contains(&tree);
        let error = if is_binomial { None } else { Some(Error::Misshapen) };
        assert_eq!(up(&tree).err(), error);
        assert_eq!(cons::up(&tree).err(), error);
        assert_eq!(trace_up(&tree).err(), error);

        let json = serde_json::to_string(&tree).unwrap();
        let read = serde_json::from_str::<Tree<u8>>(&json);
        assert_eq!(read.ok(), is_binomial.then_some(tree));
    }
}

#[test]
fn mismatched_arguments() {
    let pair = Tree::node(T(1), T(2));
    let shape = Shape::new(2, 4).unwrap();
    assert_eq!(T(1).zip_with(&pair, |p, q| p + q), Err(Error::Misshapen));
    assert_eq!(pair.un_t(), Err(Error::NotATip));
    assert_eq!(upgrade(shape, &[1, 2, 3]), Err(Error::Misshapen));
    assert_eq!(shape.sublist(6), None);
    assert_eq!(shape.index_of([0, 4].into_iter().collect()), None);
    assert_eq!(shape.index_of(Sublist::EMPTY.with(0)), None);
}
