use sublists::{Shape, Sublist};

use super::animation::Phase;
use super::names::Names;
use super::target::Target;
use super::values::Values;
use crate::prose::{Notation, Verbatim};

/// What every figure knows about the run and the reader.
#[derive(Clone, Copy, Debug)]
pub struct Context<'a> {
    pub names: &'a Names,
    /// `None` where a sublist's value is its own label.
    pub values: Option<&'a Values>,
    pub notation: Notation,
    pub level: usize,
    /// Whether `up` has gathered the lists of `level`, but `g` has not yet combined them.
    pub half: bool,
    pub phase: Option<Phase>,
    pub selection: Option<Target>,
    /// Whether to keep back what the selection is made from, because the reader is being asked.
    pub asking: bool,
    /// Sublists that the reader wrongly took for ingredients.
    pub mistaken: &'a [Sublist],
    /// The sublists that the witness comes through.
    pub trail: &'a [Sublist],
}

impl<'a> Context<'a> {
    /// A still picture of `level`, with nothing marked.
    pub fn new(names: &'a Names, level: usize) -> Self {
        Self {
            names,
            values: None,
            notation: Notation::Paper,
            level,
            half: false,
            phase: None,
            selection: None,
            asking: false,
            mistaken: &[],
            trail: &[],
        }
    }

    pub fn n(&self) -> usize {
        self.names.count()
    }

    /// The shape of level `k`, if the list has one.
    pub fn shape(&self, k: usize) -> Option<Shape> {
        Shape::new(k, self.n()).ok()
    }

    pub fn selected(&self) -> Option<Sublist> {
        self.selection?.sublist()
    }

    /// What the selected sublist is made from.
    pub fn ingredients(&self) -> Vec<Sublist> {
        let made = self.selected().filter(|sublist| sublist.len() > 1 && !self.asking);
        made.into_iter().flat_map(Sublist::subs).collect()
    }

    /// The sublists that keep their labels however crowded the picture is, the foremost first.
    pub fn marked(&self) -> Vec<Sublist> {
        let mut marked = Vec::from_iter(self.selected());
        for sublist in [&self.ingredients(), self.mistaken, self.trail].concat() {
            if !marked.contains(&sublist) {
                marked.push(sublist);
            }
        }
        marked
    }

    /// Whether the run has reached the values of level `k`.
    pub fn is_computed(&self, k: usize) -> bool {
        k + usize::from(self.half) <= self.level
    }

    /// While `up` is animated: the tip of the level below whose copies are followed, and their places.
    pub fn followed(&self) -> Option<(Sublist, Vec<Sublist>)> {
        let below = self.shape(self.level - 1).filter(|_| self.phase == Some(Phase::Gather))?;
        let tip = below.sublist(below.size() / 2)?;
        Some((tip, (0..self.n()).filter(|&x| !tip.contains(x)).map(|x| tip.with(x)).collect()))
    }

    /// A sublist's label, for use inside code.
    pub fn name(&self, sublist: Sublist) -> Verbatim {
        let label = self.names.label(sublist);
        Verbatim(if label.contains(' ') { format!("[{label}]") } else { label })
    }

    /// The whole list for use inside code, or `xs` if it is long.
    pub fn xs(&self) -> Verbatim {
        let is_long = self.names.ems(self.n()) > 7.5;
        if is_long { Verbatim("xs".into()) } else { self.name(Sublist::whole(self.n())) }
    }
}
