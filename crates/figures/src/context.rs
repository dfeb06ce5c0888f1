use serde::{Deserialize, Serialize};
use sublists::{Shape, Sublist};

use crate::Names;
use crate::notation::{Notation, quoted};

/// Something in a picture that can be pointed at.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Target {
    Sublist(Sublist),
    /// Every subtree of this shape, and its number in Pascal's triangle.
    Subtree(Shape),
    /// A call of `h`, by its place in the order that top-down makes them.
    Call(u64, Sublist),
}

impl Target {
    pub fn sublist(self) -> Option<Sublist> {
        match self {
            Self::Sublist(sublist) | Self::Call(_, sublist) => Some(sublist),
            Self::Subtree(_) => None,
        }
    }
}

/// The part of a step that is being animated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Beat {
    /// Copies travel to where they are needed, as `up` sends them.
    Gather,
    /// `B g` turns each list into a value.
    Combine,
}

impl Beat {
    /// How long it takes at normal speed.
    pub fn millis(self) -> f64 {
        match self {
            Self::Gather => 2000.0,
            Self::Combine => 650.0,
        }
    }
}

/// The values of `h` that have arrived.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Values {
    /// Sorted. There are a few thousand at most, and a map would add to the download.
    known: Vec<(Sublist, String)>,
    /// About how many characters the longer ones have.
    pub width: usize,
}

impl Values {
    /// Past this many, the values that have gone out of sight are forgotten.
    const MOST: usize = 4096;

    fn search(&self, sublist: Sublist) -> Result<usize, usize> {
        self.known.binary_search_by_key(&sublist, |&(known, _)| known)
    }

    pub fn get(&self, sublist: Sublist) -> Option<&str> {
        Some(&self.known[self.search(sublist).ok()?].1)
    }

    pub fn learn(&mut self, sublists: &[Sublist], values: Vec<String>) {
        if self.known.len() > Self::MOST {
            self.known.clear();
        }
        for (&sublist, value) in sublists.iter().zip(values) {
            if let Err(place) = self.search(sublist) {
                self.known.insert(place, (sublist, value));
            }
        }
    }
}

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
    pub beat: Option<Beat>,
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
            beat: None,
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
    pub(crate) fn marked(&self) -> Vec<Sublist> {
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

    /// A sublist's label, for use inside code.
    pub fn quote(&self, sublist: Sublist) -> String {
        let label = self.names.label(sublist);
        quoted(&if label.contains(' ') { format!("[{label}]") } else { label })
    }

    /// The whole list for use inside code, or `xs` if it is long.
    pub fn xs(&self) -> String {
        if self.names.ems(self.n()) > 7.5 {
            "xs".into()
        } else {
            self.quote(Sublist::whole(self.n()))
        }
    }
}
