//! The laws as equations between two pictures, each above what it was computed from.

use sublists::{Tree, bu, ch, choose, levels, subs, td, up, upgrade};

use super::Drawer;
use crate::draw::board::{Board, Flight, Link};
use crate::draw::chip::{Cell, CellStyle, Chip, Look};
use crate::draw::exhibit::{Exhibit, Title};
use crate::notation::Notation;
use crate::{Context, Names};

/// The `f` of the lemma and the theorem numbers the elements.
fn f(position: &usize) -> usize {
    position + 1
}

/// Their `g` depends on the order of its arguments, so that a misplaced value would show.
fn g(ys: &[usize]) -> usize {
    ys.iter().fold(0, |sum, y| (3 * sum + y) % 97)
}

/// What one side starts from, what is done to it, and the result.
type Side = (Exhibit, String, Exhibit);

fn equation(notation: Notation, left: Side, right: Side, equal: bool) -> Board {
    let links =
        vec![Link::Compare(1, 3, equal), Link::Arrow(0, 1, left.1), Link::Arrow(2, 3, right.1)];
    let board =
        Board::new(notation, vec![left.0, left.2, right.0, right.2], &[&[1, 3], &[0, 2]], links);
    Board { narrow: &[&[0], &[1], &[3], &[2]], ..board }
}

fn numbers(title: String, level: usize, tree: &Tree<usize>) -> Option<Exhibit> {
    Exhibit::new(Title(title, level), tree, |y| Chip::plain(y.to_string(), level, Look::Done))
}

/// Puts a list's elements at the tips of `tree`, to be drawn in the same columns.
fn at_tips<A, B: Clone + Default>(tree: &Tree<A>, list: &[B]) -> Tree<B> {
    let mut list = list.iter().cloned();
    tree.map(|_| list.next().unwrap_or_default())
}

fn in_a_row(exhibit: Exhibit) -> Exhibit {
    Exhibit { as_list: true, ..exhibit }
}

impl Drawer<'_> {
    fn ch(&self, k: usize) -> Option<(String, Tree<Vec<usize>>)> {
        Some((format!("ch {k} {}", self.context.xs()), ch(k, &self.xs).ok()?))
    }

    pub(super) fn specification(&self) -> Option<Board> {
        let ((old_name, old), (new_name, new)) = (self.ch(self.k)?, self.ch(self.k + 1)?);
        let (left, right) = (up(&old).ok()?, new.map(|ys| subs(ys)));
        Some(equation(
            self.context.notation,
            (
                self.sublists(old_name.clone(), &old)?,
                "up".into(),
                self.lists(format!("up ({old_name})"), &left)?,
            ),
            (
                self.sublists(new_name.clone(), &new)?,
                "B subs".into(),
                self.lists(format!("B subs ({new_name})"), &right)?,
            ),
            left == right,
        ))
    }

    pub(super) fn on_lists(&self) -> Option<Board> {
        let (k, xs) = (self.k, self.context.xs());
        let ((name, old), (_, new)) = (self.ch(k)?, self.ch(k + 1)?);
        let row = choose(k, &self.xs).ok()?;
        let left = upgrade(self.context.shape(k)?, &row).ok()?;
        let right = Vec::from_iter(choose(k + 1, &self.xs).ok()?.iter().map(|ys| subs(ys)));
        let exhibits = vec![
            self.sublists(name, &old)?,
            in_a_row(self.sublists(format!("choose {k} {xs}"), &at_tips(&old, &row))?),
            in_a_row(self.lists(format!("upgrade (choose {k} {xs})"), &at_tips(&new, &left))?),
            in_a_row(
                self.lists(format!("L subs (choose {} {xs})", k + 1), &at_tips(&new, &right))?,
            ),
        ];
        let links = vec![
            Link::Arrow(0, 1, "the tips drop".into()),
            Link::Arrow(1, 2, "upgrade".into()),
            Link::Compare(2, 3, left == right),
        ];
        let dropping = (0..row.len()).filter(|_| self.context.beat.is_some());
        let flights =
            dropping.map(|tip| Flight { from: (0, tip), to: (1, tip), cell: 0 }).collect();
        Some(Board {
            flights,
            ..Board::new(self.context.notation, exhibits, &[&[0], &[1], &[2], &[3]], links)
        })
    }

    pub(super) fn naturality(&self) -> Option<Board> {
        let (k, shape, (_, t)) = (self.k, self.context.shape(self.k)?, self.ch(self.k)?);
        let number = |ys: &Vec<usize>| {
            shape.index_of(ys.iter().copied().collect()).map_or(0, |index| index + 1)
        };
        let (mapped, raised) = (t.map(number), up(&t).ok()?);
        let (left, right) =
            (up(&mapped).ok()?, raised.map(|list| Vec::from_iter(list.iter().map(number))));
        let result = |title: &str, tree: &Tree<Vec<usize>>| {
            Exhibit::new(Title(title.into(), k + 1), tree, |list| {
                Chip::new(
                    list.iter().map(|y| Cell::new(y.to_string(), CellStyle::Entry(k))).collect(),
                    k + 1,
                    Look::Open,
                )
            })
        };
        Some(equation(
            self.context.notation,
            (numbers("B f t".into(), k, &mapped)?, "up".into(), result("up (B f t)", &left)?),
            (
                self.lists("up t".into(), &raised)?,
                "B (L f)".into(),
                result("B (L f) (up t)", &right)?,
            ),
            left == right,
        ))
    }

    pub(super) fn last_step(&self) -> Option<Board> {
        let (xs, (name, tree)) = (self.context.xs(), self.ch(self.xs.len() - 1)?);
        let (left, right) = (subs(&self.xs), up(&tree).and_then(Tree::un_t).ok()?);
        let equal = left == right;
        Some(equation(
            self.context.notation,
            (
                self.sublists(xs.clone(), &Tree::T(self.xs.clone()))?,
                "subs".into(),
                self.lists(format!("subs {xs}"), &Tree::T(left))?,
            ),
            (
                self.sublists(name.clone(), &tree)?,
                "up, then unT".into(),
                self.lists(format!("unT (up ({name}))"), &Tree::T(right))?,
            ),
            equal,
        ))
    }

    pub(super) fn lemma(&self) -> Option<Board> {
        let (k, (name, tree)) = (self.k, self.ch(self.k)?);
        let left = tree.map(|ys| td(ys, f, g).unwrap_or_default());
        let run = Vec::from_iter(levels(&self.xs, f, g).ok()?.take(k));
        let steps = format!("{} × B g ∘ up", k - 1);
        Some(equation(
            self.context.notation,
            (
                self.sublists(name, &tree)?,
                format!("B (td' {})", k - 1),
                numbers("each tip top-down".into(), k, &left)?,
            ),
            (
                numbers("level 1".into(), 1, run.first()?)?,
                steps,
                numbers(format!("level {k}"), k, run.last()?)?,
            ),
            Some(&left) == run.last(),
        ))
    }

    pub(super) fn theorem(&self) -> Option<Board> {
        let (n, xs) = (self.xs.len(), self.context.xs());
        let (left, right) = (td(&self.xs, f, g).ok()?, bu(&self.xs, f, g).ok()?);
        let side = |name: &str, calls: Option<u128>, value| {
            let list = self.sublists(xs.clone(), &Tree::T(self.xs.clone()))?;
            let caption = crate::text::counted(calls? as usize, "call") + " of g";
            Some((list, caption, numbers(format!("{name} {} {xs}", n - 1), n, &Tree::T(value))?))
        };
        let (top_down, bottom_up) =
            (sublists::cost::top_down_calls(n), sublists::cost::bottom_up_calls(n));
        Some(equation(
            self.context.notation,
            side("td", top_down, left)?,
            side("bu", bottom_up, right)?,
            left == right,
        ))
    }
}

pub(super) fn level_zero(notation: Notation) -> Option<Board> {
    let names = Names::letters("abc");
    let drawer = Drawer { context: &Context::new(&names, 1), xs: Vec::new(), k: 0 };
    let side = |word: &str| {
        let xs = Vec::from_iter(0..word.len());
        let (given, owed) = (ch(0, &xs).ok()?, ch(1, &xs).ok()?.map(|ys| subs(ys)));
        let pictures = (
            drawer.sublists(format!("ch 0 {word}"), &given)?,
            "up?".into(),
            drawer.lists(format!("B subs (ch 1 {word})"), &owed)?,
        );
        Some((given, owed, pictures))
    };
    let (left, right) = (side("ab")?, side("abc")?);
    let mut board = equation(notation, left.2, right.2, left.1 == right.1);
    board.links.push(Link::Compare(0, 2, left.0 == right.0));
    Some(Board { narrow: board.wide, ..board })
}
