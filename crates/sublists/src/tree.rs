use crate::{Error, Result, Shape, Sublist};
use Tree::{N, T};

/// The paper's `data B a = T a | N (B a) (B a)`: a binary tree with values at its tips.
///
/// Deserialising accepts only trees of some shape `B k n`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub enum Tree<A> {
    /// A tip.
    T(A),
    /// A node. In a tree from [`ch`](crate::ch), the left keeps an element and the right drops it.
    N(Box<Tree<A>>, Box<Tree<A>>),
}

impl<A> Tree<A> {
    /// `N t u`, without the boxes.
    pub fn node(t: Self, u: Self) -> Self {
        N(Box::new(t), Box::new(u))
    }

    /// `unT`: the value of a tree that is a single tip.
    pub fn un_t(self) -> Result<A> {
        match self {
            T(p) => Ok(p),
            N(..) => Err(Error::NotATip),
        }
    }

    /// `B f`: applies `f` to every tip, from left to right.
    pub fn map<B>(&self, mut f: impl FnMut(&A) -> B) -> Tree<B> {
        fn walk<A, B>(tree: &Tree<A>, f: &mut impl FnMut(&A) -> B) -> Tree<B> {
            match tree {
                T(p) => T(f(p)),
                N(t, u) => Tree::node(walk(t, f), walk(u, f)),
            }
        }
        walk(self, &mut f)
    }

    /// `zipBW f`: combines two trees of the same shape, tip by tip.
    ///
    /// ```
    /// use sublists::Tree::{self, T};
    /// let sums = Tree::node(T(1), T(2)).zip_with(&Tree::node(T(10), T(20)), |p, q| p + q);
    /// assert_eq!(sums, Ok(Tree::node(T(11), T(22))));
    /// ```
    pub fn zip_with<B, C>(self, other: &Tree<B>, mut f: impl FnMut(A, &B) -> C) -> Result<Tree<C>> {
        fn walk<A, B, C>(
            a: Tree<A>,
            b: &Tree<B>,
            f: &mut impl FnMut(A, &B) -> C,
        ) -> Result<Tree<C>> {
            match (a, b) {
                (T(p), T(q)) => Ok(T(f(p, q))),
                (N(t, u), N(v, w)) => Ok(Tree::node(walk(*t, v, f)?, walk(*u, w, f)?)),
                _ => Err(Error::Misshapen),
            }
        }
        walk(self, other, &mut f)
    }

    /// The tips from left to right.
    pub fn tips(&self) -> impl Iterator<Item = &A> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            loop {
                match pending.pop()? {
                    T(p) => return Some(p),
                    // `t` is on top of the stack, so it comes out first.
                    N(t, u) => pending.extend([&**u, &**t]),
                }
            }
        })
    }

    /// The level as a list, which forgets where the tree split.
    pub fn flatten(&self) -> Vec<A>
    where
        A: Clone,
    {
        self.tips().cloned().collect()
    }

    /// The shape `B k n` of this tree. A single tip has the shapes `B 0 n` and `B n n` for every
    /// `n`, and reports `B 0 0`.
    ///
    /// ```
    /// use sublists::{Shape, ch};
    /// assert_eq!(ch(2, b"abcde")?.shape(), Shape::new(2, 5));
    /// # Ok::<(), sublists::Error>(())
    /// ```
    pub fn shape(&self) -> Result<Shape> {
        // In `B k n` the leftmost path keeps `k` elements, and the rightmost drops `n - k`. So only
        // one shape is possible, and the rest of the tree is checked against it.
        let kept = self.depth(|t, _| t);
        let dropped = self.depth(|_, u| u);
        let shape = Shape::new(kept, kept + dropped)?;
        if self.has_shape(shape) {
            Ok(shape)
        } else {
            Err(Error::Misshapen)
        }
    }

    /// How many nodes lie on the path that always takes the subtree which `branch` picks.
    fn depth<'a>(&'a self, branch: fn(&'a Self, &'a Self) -> &'a Self) -> usize {
        let mut depth = 0;
        let mut tree = self;
        while let N(t, u) = tree {
            tree = branch(t, u);
            depth += 1;
        }
        depth
    }

    fn has_shape(&self, shape: Shape) -> bool {
        match (self, shape.split()) {
            (T(_), None) => true,
            (N(t, u), Some((keeps, drops))) => t.has_shape(keeps) && u.has_shape(drops),
            _ => false,
        }
    }
}

impl Shape {
    /// The tree of this shape, with each tip's positions: `ch k [0 .. n-1]`.
    pub fn tree(self) -> Tree<Sublist> {
        self.subtree(self.n(), Sublist::EMPTY)
    }

    /// The subtree that decides on the last `n` of `len` elements, when the path to it has kept
    /// `chosen` of the others.
    fn subtree(self, len: usize, chosen: Sublist) -> Tree<Sublist> {
        let Some((keeps, drops)) = self.split() else {
            // A tip keeps none of the elements that are left, or all of them.
            return T((len - self.k()..len).fold(chosen, Sublist::with));
        };
        let x = len - self.n();
        Tree::node(keeps.subtree(len, chosen.with(x)), drops.subtree(len, chosen))
    }
}

#[cfg(feature = "serde")]
impl<'de, A: serde::Deserialize<'de>> serde::Deserialize<'de> for Tree<A> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // A twin type, so that the shape is checked at the root and not at every node.
        #[derive(serde::Deserialize)]
        #[serde(rename = "Tree")]
        enum Unchecked<A> {
            T(A),
            N(Box<Unchecked<A>>, Box<Unchecked<A>>),
        }
        fn convert<A>(tree: Unchecked<A>) -> Tree<A> {
            match tree {
                Unchecked::T(p) => T(p),
                Unchecked::N(t, u) => Tree::node(convert(*t), convert(*u)),
            }
        }
        let tree = convert(Unchecked::deserialize(deserializer)?);
        tree.shape().map_err(serde::de::Error::custom)?;
        Ok(tree)
    }
}
