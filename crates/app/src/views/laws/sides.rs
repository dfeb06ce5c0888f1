//! The laws and the calculation as equations between pictures, each above what it came from.
//! `xs` is the list of positions, so that the core computes with the very things that are drawn.

use itertools::chain;
use sublists::{Tree, bu, ch, choose, cost, levels, subs, td, up, upgrade};

use super::law::{subs_with_x, x_with_subs};
use crate::draw::Relation::{Arrow, Compare};
use crate::draw::{Board, Cell, CellStyle, Chip, Context, Flight, FramedTree, Look, Names, Title};
use crate::prose::{Code, code, counted};

/// The `f` of the lemma and the theorem numbers the elements.
fn f(position: &usize) -> usize {
    position + 1
}

/// Their `g` depends on the order of its arguments, so that a misplaced value would show.
fn g(ys: &[usize]) -> usize {
    ys.iter().fold(0, |sum, y| (3 * sum + y) % 97)
}

/// What one side starts from, what is done to it, and the result.
type Side = (FramedTree, Code, FramedTree);

fn equation(left: Side, right: Side, equal: bool) -> Board {
    let relations = vec![Compare(1, 3, equal), Arrow(0, 1, left.1), Arrow(2, 3, right.1)];
    let board = Board::new(vec![left.0, left.2, right.0, right.2], &[&[1, 3], &[0, 2]], relations);
    Board { narrow: &[&[0], &[1], &[3], &[2]], ..board }
}

fn numbers(name: Code, level: usize, tree: &Tree<usize>) -> Option<FramedTree> {
    let chip = |y: &usize| Chip::plain(y.to_string(), level, Look::Done);
    FramedTree::new(Title::new(name, level), tree, chip)
}

/// Level `k` as the core computes it, and its picture.
fn level(context: &Context, k: usize, xs: &[usize]) -> Option<(Tree<Vec<usize>>, FramedTree)> {
    let tree = ch(k, xs).ok()?;
    let picture = context.sublists(code!("ch {k} "(context.xs())), &tree)?;
    Some((tree, picture))
}

fn whole_list(context: &Context, xs: &[usize]) -> Option<FramedTree> {
    context.sublists(context.xs().into(), &Tree::T(xs.to_vec()))
}

pub fn specification(context: &Context, xs: &[usize]) -> Option<Board> {
    let (k, next) = (context.level, context.level + 1);
    let (old, old_picture) = level(context, k, xs)?;
    let (new, new_picture) = level(context, next, xs)?;
    let (raised, split) = (up(&old).ok()?, new.map(|ys| subs(ys)));
    let left = context.lists(code!("up (ch {k} " (context.xs()) ")"), &raised)?;
    let right = context.lists(code!("B subs (ch {next} " (context.xs()) ")"), &split)?;
    let (left, right) = ((old_picture, code!("up"), left), (new_picture, code!("B subs"), right));
    Some(equation(left, right, raised == split))
}

pub fn on_lists(context: &Context, xs: &[usize]) -> Option<Board> {
    /// Puts a list's elements at the tips of `tree`, to be drawn in the same columns.
    fn at_tips<A, B: Clone + Default>(tree: &Tree<A>, list: &[B]) -> Tree<B> {
        let mut list = list.iter().cloned();
        tree.map(|_| list.next().unwrap_or_default())
    }
    let (k, next) = (context.level, context.level + 1);
    let (old, picture) = level(context, k, xs)?;
    let (new, row) = (ch(next, xs).ok()?, choose(k, xs).ok()?);
    let left = upgrade(context.shape(k)?, &row).ok()?;
    let right = Vec::from_iter(choose(next, xs).ok()?.iter().map(|ys| subs(ys)));
    let chosen = |k| code!("choose {k} "(context.xs()));
    let rows = [
        context.sublists(chosen(k), &at_tips(&old, &row))?,
        context.lists(code!("upgrade (" (chosen(k)) ")"), &at_tips(&new, &left))?,
        context.lists(code!("L subs (" (chosen(next)) ")"), &at_tips(&new, &right))?,
    ];
    let trees = chain!([picture], rows.map(|row| FramedTree { as_list: true, ..row })).collect();
    let arrows = [Arrow(0, 1, code!("the tips drop")), Arrow(1, 2, code!("upgrade"))];
    let relations = chain!(arrows, [Compare(2, 3, left == right)]).collect();
    let dropping = (0..row.len()).filter(|_| context.phase.is_some());
    let flights = dropping.map(|tip| Flight { from: (0, tip), to: (1, tip), cell: 0 }).collect();
    Some(Board { flights, ..Board::new(trees, &[&[0], &[1], &[2], &[3]], relations) })
}

pub fn naturality(context: &Context, xs: &[usize]) -> Option<Board> {
    let (k, shape, t) = (context.level, context.shape(context.level)?, ch(context.level, xs).ok()?);
    let number =
        |ys: &Vec<usize>| shape.index_of(ys.iter().copied().collect()).map_or(0, |index| index + 1);
    let (mapped, raised) = (t.map(number), up(&t).ok()?);
    let before = up(&mapped).ok()?;
    let after = raised.map(|list| Vec::from_iter(list.iter().map(number)));
    let cell = |y: &usize| Cell::new(y.to_string(), CellStyle::Entry(k));
    let chip = |list: &Vec<usize>| Chip::new(list.iter().map(cell).collect(), k + 1, Look::Open);
    let result = |name, tree| FramedTree::new(Title::new(name, k + 1), tree, chip);
    let left =
        (numbers(code!("B f t"), k, &mapped)?, code!("up"), result(code!("up (B f t)"), &before)?);
    let lists = context.lists(code!("up t"), &raised)?;
    let right = (lists, code!("B (L f)"), result(code!("B (L f) (up t)"), &after)?);
    Some(equation(left, right, before == after))
}

pub fn last_step(context: &Context, xs: &[usize]) -> Option<Board> {
    let k = xs.len() - 1;
    let (tree, picture) = level(context, k, xs)?;
    let (split, raised) = (Tree::T(subs(xs)), Tree::T(up(&tree).and_then(Tree::un_t).ok()?));
    let by_subs = context.lists(code!("subs "(context.xs())), &split)?;
    let by_up = context.lists(code!("unT (up (ch {k} " (context.xs()) "))"), &raised)?;
    let left = (whole_list(context, xs)?, code!("subs"), by_subs);
    let right = (picture, code!("up, then unT"), by_up);
    Some(equation(left, right, split == raised))
}

pub fn lemma(context: &Context, xs: &[usize]) -> Option<Board> {
    let (k, n) = (context.level, context.level - 1);
    let (tree, picture) = level(context, k, xs)?;
    let top_down = tree.map(|ys| td(ys, f, g).unwrap_or_default());
    let run = Vec::from_iter(levels(xs, f, g).ok()?.take(k));
    let left = (picture, code!("B (td {n})"), numbers(code!("each tip top-down"), k, &top_down)?);
    let first = numbers(code!("level 1"), 1, run.first()?)?;
    let last = numbers(code!("level {k}"), k, run.last()?)?;
    let right = (first, code!("{n} × "(Code::next_level())), last);
    Some(equation(left, right, Some(&top_down) == run.last()))
}

pub fn theorem(context: &Context, xs: &[usize]) -> Option<Board> {
    let (len, n) = (xs.len(), xs.len() - 1);
    let (top_down, bottom_up) = (td(xs, f, g).ok()?, bu(xs, f, g).ok()?);
    let side = |name: &str, calls: u128, value| {
        let calls = counted(calls as usize, "call");
        let answer = numbers(code!("{name} {n} "(context.xs())), len, &Tree::T(value))?;
        Some((whole_list(context, xs)?, code!("{calls} of g"), answer))
    };
    let left = side("td", cost::top_down_calls(len)?, top_down)?;
    let right = side("bu", cost::bottom_up_calls(len)?, bottom_up)?;
    Some(equation(left, right, top_down == bottom_up))
}

pub fn level_zero() -> Option<Board> {
    let names = Names::new(&["a", "b", "c"], true);
    let context = Context::new(&names, 1);
    let side = |word: &str| {
        let xs = Vec::from_iter(0..word.len());
        let (given, owed) = (ch(0, &xs).ok()?, ch(1, &xs).ok()?.map(|ys| subs(ys)));
        let from = context.sublists(code!("ch 0 {word}"), &given)?;
        let to = context.lists(code!("B subs (ch 1 {word})"), &owed)?;
        Some((given, owed, (from, code!("up?"), to)))
    };
    let (left, right) = (side("ab")?, side("abc")?);
    let mut board = equation(left.2, right.2, left.1 == right.1);
    board.relations.push(Compare(0, 2, left.0 == right.0));
    Some(Board { narrow: board.wide, ..board })
}

/// How the paper calculates the left subtree of clause 4. The list is `x:xs`, and the level is `k`.
pub fn calculation(context: &Context, list: &[usize], line: usize) -> Option<Board> {
    let (k, below, (x, xs)) = (context.level, context.level - 1, list.split_first()?);
    let with_x = |ys: &Vec<usize>| [&[*x], &ys[..]].concat();
    let each_with_x = |lists: &Vec<Vec<usize>>| Vec::from_iter(lists.iter().map(with_x));
    let (lower, u) = (ch(below, xs).ok()?, ch(k, xs).ok()?);
    let goal = u.map(|ys| subs(&with_x(ys)));
    let goal_tree = context.lists(code!("the goal"), &goal)?;
    let u_tree = context.sublists(code!("ch {k} xs"), &u)?;

    let (source, step, left) = match line {
        0 => return Some(Board::step(u_tree, subs_with_x(), goal_tree)),
        1 => (u_tree.clone(), x_with_subs(), u.map(|ys| each_with_x(&subs(ys)))),
        2 => {
            let raised = up(&lower).ok()?;
            let source = context.lists(code!("up (ch {below} xs)"), &raised)?;
            (source, code!("B (L (x:))"), raised.map(each_with_x))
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
    let this_line = context.lists(code!("this line"), &value)?;
    let trees = vec![source, context.lists(first, &left)?, second, this_line, goal_tree];
    let relations =
        vec![Compare(3, 4, value == goal), Arrow(0, 1, step), Arrow(1, 3, code!("zipBW snoc"))];
    let board = Board::new(trees, &[&[3, 4], &[1, 2], &[0]], relations);
    Some(Board { narrow: &[&[4], &[3], &[1, 2], &[0]], ..board })
}
