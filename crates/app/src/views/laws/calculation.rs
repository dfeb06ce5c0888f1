//! How the paper calculates the left subtree of clause 4. The list is `x:xs`, and the level is `k`.

use sublists::{Tree, ch, subs, up};

use super::law::{subs_with_x, x_with_subs};
use crate::draw::Context;
use crate::draw::board::{Board, Relation};
use crate::prose::code;

pub fn board(context: &Context, list: &[usize], line: usize) -> Option<Board> {
    let (k, below, (x, xs)) = (context.level, context.level - 1, list.split_first()?);
    let with_x = |ys: &Vec<usize>| [&[*x], &ys[..]].concat();
    let each_with_x = |lists: &Vec<Vec<usize>>| Vec::from_iter(lists.iter().map(with_x));
    let (lower, u) = (ch(below, xs).ok()?, ch(k, xs).ok()?);
    let goal = u.map(|ys| subs(&with_x(ys)));
    let (goal_tree, u_tree) =
        (context.lists(code!("the goal"), &goal)?, context.sublists(code!("ch {k} xs"), &u)?);

    let (source, step, left) = match line {
        0 => {
            let relations = vec![Relation::Arrow(0, 1, subs_with_x())];
            return Some(Board::new(
                context.notation,
                vec![u_tree, goal_tree],
                &[&[1], &[0]],
                relations,
            ));
        }
        1 => (u_tree.clone(), x_with_subs(), u.map(|ys| each_with_x(&subs(ys)))),
        2 => {
            let raised = up(&lower).ok()?;
            (
                context.lists(code!("up (ch {below} xs)"), &raised)?,
                code!("B (L (x:))"),
                raised.map(each_with_x),
            )
        }
        3 => {
            let t = lower.map(with_x);
            (context.sublists(code!("B (x:) (ch {below} xs)"), &t)?, code!("up"), up(&t).ok()?)
        }
        _ => {
            let Tree::N(t, _) = ch(k, list).ok()? else { return None };
            (context.sublists(code!("t"), &t)?, code!("up"), up(&t).ok()?)
        }
    };
    let value = left.clone().zip_with(&u, |ys, z| [ys, vec![z.clone()]].concat()).ok()?;
    let (first, second) = match line {
        ..4 => (code!("first argument"), u_tree),
        _ => (code!("up t"), context.sublists(code!("u"), &u)?),
    };
    let trees = vec![
        source,
        context.lists(first, &left)?,
        second,
        context.lists(code!("this line"), &value)?,
        goal_tree,
    ];
    let relations = vec![
        Relation::Compare(3, 4, value == goal),
        Relation::Arrow(0, 1, step),
        Relation::Arrow(1, 3, code!("zipBW snoc")),
    ];
    let board = Board::new(context.notation, trees, &[&[3, 4], &[1, 2], &[0]], relations);
    Some(Board { narrow: &[&[4], &[3], &[1, 2], &[0]], ..board })
}
