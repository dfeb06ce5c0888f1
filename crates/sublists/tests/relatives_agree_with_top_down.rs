mod common;

use std::rc::Rc;

use common::{hash, id, lists, lists_and_levels};
use sublists::scheme::{Scheme, Segments, Sublists};
use sublists::{Nexus, Result, Tree, binomial, cons, subs, td};

#[test]
fn the_cons_version() -> Result<()> {
    for (xs, k) in lists_and_levels(8) {
        assert_eq!(cons::up(&cons::ch(k, &xs)?)?, cons::ch(k + 1, &xs)?.map(|ys| subs(ys)));
    }
    for xs in lists(7) {
        assert_eq!(cons::levels(&xs, id, hash)?.last(), Some(Tree::T(td(&xs, id, hash)?)));
    }
    Ok(())
}

#[test]
fn birds_scheme() -> Result<()> {
    for xs in lists(7) {
        assert_eq!(Segments::bu(&xs, id, hash)?, Segments::td(&xs, id, hash)?);
        assert_eq!(Sublists::bu(&xs, id, hash)?, td(&xs, id, hash)?);
        assert_eq!(Sublists::td(&xs, id, hash)?, td(&xs, id, hash)?);
    }
    Ok(())
}

#[test]
fn segments_compute_binomial_coefficients() {
    for n in 0..12 {
        for k in 0..=n {
            let mut xs = vec![0; n + 1];
            xs[k] = 1;
            assert_eq!(Segments::bu(&xs, |&x| x, |ys| ys[0] + ys[1]).ok(), binomial(n, k));
        }
    }
}

/// `sublists (x:xs) = L (x:) (sublists xs) ++ sublists xs`, which ends with the empty list.
fn all_sublists(xs: &[u64]) -> Vec<Vec<u64>> {
    let [x, rest @ ..] = xs else { return vec![vec![]] };
    let keeping = all_sublists(rest).into_iter().map(|ys| [vec![*x], ys].concat());
    keeping.chain(all_sublists(rest)).collect()
}

#[test]
fn the_nexus_holds_every_sublist_once_and_shares_it() -> Result<()> {
    for xs in lists(6) {
        let nexus = Nexus::new(&xs, id, hash)?;
        assert_eq!(nexus.nodes().count(), (1 << xs.len()) - 1);
        for (node, ys) in nexus.nodes().zip(all_sublists(&xs)) {
            assert!(node.sublist().pick(&xs).eq(&ys));
            assert_eq!(*node.value(), td(&ys, id, hash)?);
            for link in node.links() {
                assert!(nexus.nodes().any(|other| std::ptr::eq(other, Rc::as_ptr(link))));
            }
        }
    }
    Ok(())
}
