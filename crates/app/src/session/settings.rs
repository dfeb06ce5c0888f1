use itertools::Itertools;
use strum::{IntoStaticStr, VariantArray};

use crate::link::{Keys, Pair, flag};
use crate::prose::Notation;

/// How things are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub notation: Notation,
    /// `None` follows the system.
    pub theme: Option<Theme>,
    /// As a percentage of normal.
    pub speed: u32,
    pub present: bool,
    pub embed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Theme {
    Light,
    Dark,
}

impl Default for Settings {
    fn default() -> Self {
        Self::read(&mut Keys::new(""))
    }
}

impl Settings {
    pub fn read(keys: &mut Keys) -> Self {
        Self {
            notation: keys.variant("names").unwrap_or_default(),
            theme: keys.variant("theme"),
            speed: keys.number("speed", 25..=400).unwrap_or(100),
            present: keys.flag("present").unwrap_or_default(),
            embed: keys.flag("embed").unwrap_or_default(),
        }
    }

    pub fn write(self) -> [Pair; 5] {
        [
            ("names", (self.notation == Notation::Plain).then(|| "plain".into())),
            ("theme", self.theme.map(|theme| <&str>::from(theme).into())),
            ("speed", (self.speed != 100).then(|| self.speed.to_string())),
            flag("present", self.present),
            flag("embed", self.embed),
        ]
    }
}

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
        let chosen = (!self.chosen.is_empty()).then(|| self.chosen.iter().join(","));
        [("panels", chosen), ("max", self.maximised.map(String::from))]
    }

    pub fn shown_among(&self, all: &[&'static str]) -> Vec<&'static str> {
        let choices = [self.maximised.as_slice(), &self.chosen, all];
        let among = |ids: &[&str]| all.iter().copied().filter(|id| ids.contains(id)).collect_vec();
        choices
            .into_iter()
            .map(among)
            .find(|shown| !shown.is_empty())
            .unwrap_or_default()
    }

    pub fn toggle(&mut self, toggled: &str, all: &[&'static str]) {
        let shown = self.shown_among(all);
        let chosen = all
            .iter()
            .copied()
            .filter(|id| shown.contains(id) != (*id == toggled));
        *self = Self { chosen: chosen.collect(), maximised: None };
    }

    pub fn toggle_maximised(&mut self, id: &'static str) {
        self.maximised = Some(id).filter(|_| self.maximised != Some(id));
    }
}

fn known_id(name: &str, known: &[&'static str]) -> Option<&'static str> {
    known.iter().copied().find(|&id| id == name)
}
