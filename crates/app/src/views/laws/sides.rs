//! The laws as equations between two pictures, each above what it was computed from.
//! `xs` is the list of positions, so that the core computes with the very things that are drawn.

use sublists::{Tree, bu, ch, choose, cost, levels, subs, td, up, upgrade};

use crate::draw::board::{Board, Flight, Relation};
use crate::draw::chip::{Cell, CellStyle, Chip, Look};
use crate::draw::framed_tree::{FramedTree, Title};
use crate::draw::{Context, Names};
use crate::prose::{Code, Notation, code, counted};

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

fn equation(notation: Notation, left: Side, right: Side, equal: bool) -> Board {
    let relations = vec![
        Relation::Compare(1, 3, equal),
        Relation::Arrow(0, 1, left.1),
        Relation::Arrow(2, 3, right.1),
    ];
    let board = Board::new(
        notation,
        vec![left.0, left.2, right.0, right.2],
        &[&[1, 3], &[0, 2]],
        relations,
    );
    Board { narrow: &[&[0], &[1], &[3], &[2]], ..board }
}

fn numbers(name: Code, level: usize, tree: &Tree<usize>) -> Option<FramedTree> {
    FramedTree::new(Title::new(name, level), tree, |y| {
        Chip::plain(y.to_string(), level, Look::Done)
    })
}

/// Level `k`: its name, its tree, and its picture.
fn level(
    context: &Context,
    k: usize,
    xs: &[usize],
) -> Option<(Code, Tree<Vec<usize>>, FramedTree)> {
    let (name, tree) = (code!("ch {k} "(context.xs())), ch(k, xs).ok()?);
    let picture = context.sublists(name.clone(), &tree)?;
    Some((name, tree, picture))
}

fn whole_list(context: &Context, xs: &[usize]) -> Option<FramedTree> {
    context.sublists(context.xs().into(), &Tree::T(xs.to_vec()))
}

pub fn specification(context: &Context, xs: &[usize]) -> Option<Board> {
    let (old_name, old, old_picture) = level(context, context.level, xs)?;
    let (new_name, new, new_picture) = level(context, context.level + 1, xs)?;
    let (raised, split) = (up(&old).ok()?, new.map(|ys| subs(ys)));
    let left = (old_picture, code!("up"), context.lists(code!("up (" (old_name) ")"), &raised)?);
    let right =
        (new_picture, code!("B subs"), context.lists(code!("B subs (" (new_name) ")"), &split)?);
    Some(equation(context.notation, left, right, raised == split))
}

pub fn on_lists(context: &Context, xs: &[usize]) -> Option<Board> {
    /// Puts a list's elements at the tips of `tree`, to be drawn in the same columns.
    fn at_tips<A, B: Clone + Default>(tree: &Tree<A>, list: &[B]) -> Tree<B> {
        let mut list = list.iter().cloned();
        tree.map(|_| list.next().unwrap_or_default())
    }
    let (k, next) = (context.level, context.level + 1);
    let ((_, old, picture), new, row) =
        (level(context, k, xs)?, ch(next, xs).ok()?, choose(k, xs).ok()?);
    let left = upgrade(context.shape(k)?, &row).ok()?;
    let right = Vec::from_iter(choose(next, xs).ok()?.iter().map(|ys| subs(ys)));
    let rows = [
        context.sublists(code!("choose {k} "(context.xs())), &at_tips(&old, &row))?,
        context.lists(code!("upgrade (choose {k} " (context.xs()) ")"), &at_tips(&new, &left))?,
        context
            .lists(code!("L subs (choose {next} " (context.xs()) ")"), &at_tips(&new, &right))?,
    ];
    let trees =
        [picture].into_iter().chain(rows.map(|row| FramedTree { as_list: true, ..row })).collect();
    let relations = vec![
        Relation::Arrow(0, 1, code!("the tips drop")),
        Relation::Arrow(1, 2, code!("upgrade")),
        Relation::Compare(2, 3, left == right),
    ];
    let dropping = (0..row.len()).filter(|_| context.phase.is_some());
    let flights = dropping.map(|tip| Flight { from: (0, tip), to: (1, tip), cell: 0 }).collect();
    Some(Board {
        flights,
        ..Board::new(context.notation, trees, &[&[0], &[1], &[2], &[3]], relations)
    })
}

pub fn naturality(context: &Context, xs: &[usize]) -> Option<Board> {
    let (k, shape, t) = (context.level, context.shape(context.level)?, ch(context.level, xs).ok()?);
    let number =
        |ys: &Vec<usize>| shape.index_of(ys.iter().copied().collect()).map_or(0, |index| index + 1);
    let (mapped, raised) = (t.map(number), up(&t).ok()?);
    let (before, after) =
        (up(&mapped).ok()?, raised.map(|list| Vec::from_iter(list.iter().map(number))));
    let cell = |y: &usize| Cell::new(y.to_string(), CellStyle::Entry(k));
    let chip = |list: &Vec<usize>| Chip::new(list.iter().map(cell).collect(), k + 1, Look::Open);
    let result = |name, tree| FramedTree::new(Title::new(name, k + 1), tree, chip);
    let left =
        (numbers(code!("B f t"), k, &mapped)?, code!("up"), result(code!("up (B f t)"), &before)?);
    let right = (
        context.lists(code!("up t"), &raised)?,
        code!("B (L f)"),
        result(code!("B (L f) (up t)"), &after)?,
    );
    Some(equation(context.notation, left, right, before == after))
}

pub fn last_step(context: &Context, xs: &[usize]) -> Option<Board> {
    let (name, tree, picture) = level(context, xs.len() - 1, xs)?;
    let (split, raised) = (Tree::T(subs(xs)), Tree::T(up(&tree).and_then(Tree::un_t).ok()?));
    let left = (
        whole_list(context, xs)?,
        code!("subs"),
        context.lists(code!("subs "(context.xs())), &split)?,
    );
    let right =
        (picture, code!("up, then unT"), context.lists(code!("unT (up (" (name) "))"), &raised)?);
    Some(equation(context.notation, left, right, split == raised))
}

pub fn lemma(context: &Context, xs: &[usize]) -> Option<Board> {
    let (k, n, (_, tree, picture)) =
        (context.level, context.level - 1, level(context, context.level, xs)?);
    let top_down = tree.map(|ys| td(ys, f, g).unwrap_or_default());
    let run = Vec::from_iter(levels(xs, f, g).ok()?.take(k));
    let left = (picture, code!("B (td {n})"), numbers(code!("each tip top-down"), k, &top_down)?);
    let steps = code!("{n} × "(Code::next_level()));
    let right = (
        numbers(code!("level 1"), 1, run.first()?)?,
        steps,
        numbers(code!("level {k}"), k, run.last()?)?,
    );
    Some(equation(context.notation, left, right, Some(&top_down) == run.last()))
}

pub fn theorem(context: &Context, xs: &[usize]) -> Option<Board> {
    let (len, n, top_down, bottom_up) =
        (xs.len(), xs.len() - 1, td(xs, f, g).ok()?, bu(xs, f, g).ok()?);
    let side = |name: &str, calls: u128, value| {
        let (calls, name) = (counted(calls as usize, "call"), code!("{name} {n} "(context.xs())));
        Some((
            whole_list(context, xs)?,
            code!("{calls} of g"),
            numbers(name, len, &Tree::T(value))?,
        ))
    };
    let (left, right) = (
        side("td", cost::top_down_calls(len)?, top_down)?,
        side("bu", cost::bottom_up_calls(len)?, bottom_up)?,
    );
    Some(equation(context.notation, left, right, top_down == bottom_up))
}

pub fn level_zero(notation: Notation) -> Option<Board> {
    let names = Names::letters("abc");
    let context = Context::new(&names, 1);
    let side = |word: &str| {
        let xs = Vec::from_iter(0..word.len());
        let (given, owed) = (ch(0, &xs).ok()?, ch(1, &xs).ok()?.map(|ys| subs(ys)));
        let side = (
            context.sublists(code!("ch 0 {word}"), &given)?,
            code!("up?"),
            context.lists(code!("B subs (ch 1 {word})"), &owed)?,
        );
        Some((given, owed, side))
    };
    let (left, right) = (side("ab")?, side("abc")?);
    let mut board = equation(notation, left.2, right.2, left.1 == right.1);
    board.relations.push(Relation::Compare(0, 2, left.0 == right.0));
    Some(Board { narrow: board.wide, ..board })
}
