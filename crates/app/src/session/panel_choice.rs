use crate::link::{Keys, Pair, optional};

/// Which of a view's panels are shown, by their ids.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PanelChoice {
    /// If the view has none of these, all that it has are shown.
    chosen: Vec<&'static str>,
    pub maximised: Option<&'static str>,
}

impl PanelChoice {
    /// Shows these panels and no others.
    pub fn only(ids: &[&'static str]) -> Self {
        Self { chosen: ids.to_vec(), maximised: None }
    }

    /// Takes its keys from a link. `known` are the panels of every view.
    pub fn read(&mut self, keys: &mut Keys, known: &[&'static str]) {
        let chosen = keys.parsed("panels", "names of panels such as lattice,trees", |names| {
            names.split(',').map(|name| known_id(name, known)).collect()
        });
        if let Some(chosen) = chosen {
            self.chosen = chosen;
        }
        let maximised = keys.parsed("max", "the name of a panel", |name| known_id(name, known));
        self.maximised = maximised.or(self.maximised);
    }

    pub fn write(&self) -> [Pair; 2] {
        let chosen = (!self.chosen.is_empty()).then(|| self.chosen.join(","));
        [optional("panels", chosen), optional("max", self.maximised)]
    }

    /// Which of a view's panels are shown, given `all` that it has.
    pub fn shown_among(&self, all: &[&'static str]) -> Vec<&'static str> {
        if let Some(id) = self.maximised
            && all.contains(&id)
        {
            return vec![id];
        }
        let chosen: Vec<_> = all.iter().copied().filter(|id| self.chosen.contains(id)).collect();
        if chosen.is_empty() { all.to_vec() } else { chosen }
    }

    /// Switches one of `all` the view's panels on or off.
    pub fn toggle(&mut self, toggled: &str, all: &[&'static str]) {
        let shown = self.shown_among(all);
        self.chosen = all.to_vec();
        self.chosen.retain(|id| {
            let was_shown = shown.contains(id);
            if *id == toggled { !was_shown } else { was_shown }
        });
        self.maximised = None;
    }

    pub fn toggle_maximised(&mut self, id: &'static str) {
        self.maximised = if self.maximised == Some(id) { None } else { Some(id) };
    }
}

fn known_id(name: &str, known: &[&'static str]) -> Option<&'static str> {
    known.iter().copied().find(|&id| id == name)
}
