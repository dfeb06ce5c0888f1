//! The views, a folder each.

pub mod inside_up;
pub mod laws;
pub mod levels;
pub mod relatives;
pub mod solve;
pub mod top_down;
mod view;

use itertools::Itertools;
use strum::VariantArray;

use self::inside_up::InsideUp;
use self::laws::Laws;
use self::levels::Levels;
use self::relatives::Relatives;
use self::solve::Solve;
use self::top_down::TopDown;
pub use self::view::{View, ViewInfo};
use crate::link::Keys;
use crate::widgets::picture;

/// The views in the order of their tabs. The page opens on the default one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, VariantArray)]
pub enum ViewId {
    #[default]
    Levels,
    InsideUp,
    TopDown,
    Laws,
    Relatives,
    Solve,
}

/// All the views, and which of them is shown. Each remembers how it is set up while another is.
#[derive(Clone, Debug, Default)]
pub struct Views {
    pub shown: ViewId,
    pub levels: Levels,
    pub inside_up: InsideUp,
    pub top_down: TopDown,
    pub laws: Laws,
    pub relatives: Relatives,
    pub solve: Solve,
}

impl Views {
    pub fn get(&self, id: ViewId) -> &dyn View {
        match id {
            ViewId::Levels => &self.levels,
            ViewId::InsideUp => &self.inside_up,
            ViewId::TopDown => &self.top_down,
            ViewId::Laws => &self.laws,
            ViewId::Relatives => &self.relatives,
            ViewId::Solve => &self.solve,
        }
    }

    pub fn get_mut(&mut self, id: ViewId) -> &mut dyn View {
        match id {
            ViewId::Levels => &mut self.levels,
            ViewId::InsideUp => &mut self.inside_up,
            ViewId::TopDown => &mut self.top_down,
            ViewId::Laws => &mut self.laws,
            ViewId::Relatives => &mut self.relatives,
            ViewId::Solve => &mut self.solve,
        }
    }

    /// Every view, in the order of the tabs.
    pub fn all(&self) -> impl Iterator<Item = &dyn View> {
        ViewId::VARIANTS.iter().map(|&id| self.get(id))
    }

    /// The view that has this name in links.
    pub fn named(&self, name: &str) -> Option<ViewId> {
        ViewId::VARIANTS
            .iter()
            .copied()
            .find(|&id| self.get(id).info().id == name)
    }

    /// The id of every panel that any view can have.
    pub fn panel_ids(&self) -> Vec<&'static str> {
        let own = self.all().flat_map(|view| view.info().panels);
        own.chain(&picture::PANELS).copied().collect()
    }

    /// Takes from a link which view is shown, and the keys of each.
    pub fn read(&mut self, keys: &mut Keys) {
        let names = self.all().map(|view| view.info().id).collect_vec();
        if let Some(index) = keys.word("view", &names) {
            self.shown = ViewId::VARIANTS[index];
        }
        // Some keys, such as `step`, belong to several views, so the one on show reads first.
        self.get_mut(self.shown).read(keys);
        for id in self.hidden() {
            self.get_mut(id).read(keys);
        }
    }

    /// Makes each view that is not shown ready to start from its beginning.
    pub fn rewind_hidden(&mut self) {
        for id in self.hidden() {
            self.get_mut(id).rewind();
        }
    }

    fn hidden(&self) -> Vec<ViewId> {
        ViewId::VARIANTS
            .iter()
            .copied()
            .filter(|&id| id != self.shown)
            .collect()
    }
}

impl From<Levels> for Views {
    fn from(levels: Levels) -> Self {
        Self { shown: ViewId::Levels, levels, ..Self::default() }
    }
}

impl From<InsideUp> for Views {
    fn from(inside_up: InsideUp) -> Self {
        Self {
            shown: ViewId::InsideUp,
            inside_up,
            ..Self::default()
        }
    }
}

impl From<TopDown> for Views {
    fn from(top_down: TopDown) -> Self {
        Self {
            shown: ViewId::TopDown,
            top_down,
            ..Self::default()
        }
    }
}

impl From<Laws> for Views {
    fn from(laws: Laws) -> Self {
        Self { shown: ViewId::Laws, laws, ..Self::default() }
    }
}

impl From<Relatives> for Views {
    fn from(relatives: Relatives) -> Self {
        Self {
            shown: ViewId::Relatives,
            relatives,
            ..Self::default()
        }
    }
}
