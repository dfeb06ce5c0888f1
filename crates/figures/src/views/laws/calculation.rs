//! How the paper calculates the left subtree of clause 4. The list is `x:xs`, and the level is `k`.

use sublists::{ch, subs, up};

use super::Drawer;
use crate::draw::board::{Board, Link};

/// The reason for each line, and the line.
pub const LINES: [(&str, &str); 5] = [
    ("The goal", "B (subs ∘ (x:)) (ch k xs)"),
    ("Definition of subs", "zipBW snoc (B (L (x:) ∘ subs) (ch k xs)) (ch k xs)"),
    ("Induction", "zipBW snoc (B (L (x:)) (up (ch (k-1) xs))) (ch k xs)"),
    ("Naturality", "zipBW snoc (up (B (x:) (ch (k-1) xs))) (ch k xs)"),
    ("These are t and u", "zipBW snoc (up t) u"),
];

impl Drawer<'_> {
    pub(super) fn calculation(&self, line: usize) -> Option<Board> {
        let (k, (x, xs)) = (self.k, self.xs.split_first()?);
        let with_x = |ys: &Vec<usize>| [&[*x], &ys[..]].concat();
        let each_with_x = |lists: &Vec<Vec<usize>>| Vec::from_iter(lists.iter().map(with_x));
        let (lower, u) = (ch(k - 1, xs).ok()?, ch(k, xs).ok()?);
        let goal = u.map(|ys| subs(&with_x(ys)));
        let (goal_picture, u_name) = (self.lists("the goal".into(), &goal)?, format!("ch {k} xs"));

        let (source, step, left) = match line {
            0 => {
                let links = vec![Link::Arrow(0, 1, "B (subs ∘ (x:))".into())];
                let exhibits = vec![self.sublists(u_name, &u)?, goal_picture];
                return Some(Board::new(self.context.notation, exhibits, &[&[1], &[0]], links));
            }
            1 => (
                self.sublists(u_name.clone(), &u)?,
                "B (L (x:) ∘ subs)",
                u.map(|ys| each_with_x(&subs(ys))),
            ),
            2 => {
                let raised = up(&lower).ok()?;
                (
                    self.lists(format!("up (ch {} xs)", k - 1), &raised)?,
                    "B (L (x:))",
                    raised.map(each_with_x),
                )
            }
            3 => {
                let t = lower.map(with_x);
                (self.sublists(format!("B (x:) (ch {} xs)", k - 1), &t)?, "up", up(&t).ok()?)
            }
            _ => {
                let sublists::Tree::N(t, _) = ch(k, &self.xs).ok()? else { return None };
                (self.sublists("t".into(), &t)?, "up", up(&t).ok()?)
            }
        };
        let value = left.clone().zip_with(&u, |ys, z| [ys, vec![z.clone()]].concat()).ok()?;
        let last = line + 1 == LINES.len();
        let exhibits = vec![
            source,
            self.lists(if last { "up t" } else { "first argument" }.into(), &left)?,
            self.sublists(if last { "u".into() } else { u_name }, &u)?,
            self.lists("this line".into(), &value)?,
            goal_picture,
        ];
        let links = vec![
            Link::Compare(3, 4, value == goal),
            Link::Arrow(0, 1, step.into()),
            Link::Arrow(1, 3, "zipBW snoc".into()),
        ];
        let board = Board::new(self.context.notation, exhibits, &[&[3, 4], &[1, 2], &[0]], links);
        Some(Board { narrow: &[&[4], &[3], &[1, 2], &[0]], ..board })
    }
}
