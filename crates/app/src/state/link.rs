//! The state as a link. Each part writes its own keys.

use itertools::chain;
use sublists::MAX_LEN;

use super::State;
use crate::draw::Target;
use crate::link::{self, Pair, pair};

impl State {
    /// The fragment, without its `#`, that restores the input, the place and the settings.
    pub fn link(&self) -> String {
        self.link_with(self.session.settings.write())
    }

    /// The fragment that has the input, the place and these other pairs.
    pub fn link_with(&self, others: impl IntoIterator<Item = Pair>) -> String {
        let input = self.session.input();
        let place = self.place_pairs();
        link::write(chain!(link::naming_pairs(input), place, others, link::data_pairs(input)))
    }

    /// What [`link_with`](Self::link_with) gives, but with the size of the input in place of the
    /// input. There is none unless the input is too long for an address bar.
    pub fn abridged_link_with(&self, others: impl IntoIterator<Item = Pair>) -> Option<String> {
        let input = self.session.input();
        let size = link::size_pair(input)?;
        let problem = pair("problem", &input.problem);
        Some(link::write(chain!([problem], self.place_pairs(), others, [size])))
    }

    /// What is wrong with a link that led here, if it names a level that the list does not have.
    pub fn level_fault(&self) -> Option<String> {
        let n = self.session.own_run()?.names.count();
        let level = self.session.asked_level;
        (level > n).then(|| format!("it asks for level {level}, but the list has only {n}"))
    }

    fn place_pairs(&self) -> impl Iterator<Item = Pair> {
        chain!(
            [pair("level", self.level_for_link()), pair("view", self.view().info().id)],
            self.view().write(&self.session),
            self.session.pinned.map(selection_pair),
            self.session.panels.write(),
        )
    }

    fn level_for_link(&self) -> usize {
        if self.session.own_run().is_some() {
            self.session.level()
        } else {
            // Until the input has been read, a level beyond the old list may still be meant.
            self.session.asked_level.clamp(1, MAX_LEN)
        }
    }
}

fn selection_pair(target: Target) -> Pair {
    match target {
        Target::Subtree(shape) => pair("shape", format!("{},{}", shape.k(), shape.n())),
        Target::Sublist(sublist) | Target::Call(_, sublist) => pair("select", sublist),
    }
}
