use itertools::Itertools;

use crate::link::{Keys, Pair};

/// Which of a view's panels are shown, by their ids.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PanelChoice {
    /// If the view has none of these, all that it has are shown.
    chosen: Vec<&'static str>,
    pub maximised: Option<&'static str>,
}

impl PanelChoice {
    /// `known` are the panels of every view.
    pub fn read(keys: &mut Keys, known: &[&'static str]) -> Self {
        let id = |name: &str| known.iter().copied().find(|&id| id == name);
        let ids = |names: &str| names.split(',').map(id).collect();
        Self {
            chosen: keys
                .parsed("panels", "names of panels such as lattice,trees", ids)
                .unwrap_or_default(),
            maximised: keys.parsed("max", "the name of a panel", id),
        }
    }

    pub fn write(&self) -> [Pair; 2] {
        let chosen = (!self.chosen.is_empty()).then(|| self.chosen.iter().join(","));
        [("panels", chosen), ("max", self.maximised.map(String::from))]
    }

    pub fn shown_among(&self, all: &[&'static str]) -> Vec<&'static str> {
        let choices = [self.maximised.as_slice(), &self.chosen, all];
        let mut shown = choices
            .into_iter()
            .map(|ids| all.iter().copied().filter(|id| ids.contains(id)).collect_vec());
        shown.find(|shown| !shown.is_empty()).unwrap_or_default()
    }

    pub fn toggle(&mut self, toggled: &str, all: &[&'static str]) {
        let shown = self.shown_among(all);
        let chosen = all.iter().copied().filter(|id| shown.contains(id) != (*id == toggled));
        *self = Self { chosen: chosen.collect(), maximised: None };
    }

    pub fn toggle_maximised(&mut self, id: &'static str) {
        self.maximised = Some(id).filter(|_| self.maximised != Some(id));
    }
}
