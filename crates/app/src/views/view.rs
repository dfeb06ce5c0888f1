//! What a view is.

use sublists_worker::Request;

use crate::action::{Change, Move};
use crate::draw::Context;
use crate::link::{Keys, Pair};
use crate::prose::Prose;
use crate::session::Session;
use crate::widgets::{Controls, Obstacle, Panel};

/// A tab of the page, with the state that only it needs.
pub trait View {
    fn info(&self) -> ViewInfo;

    /// Takes its own keys from a link. What the link does not mention stays as it is.
    fn read(&mut self, _keys: &mut Keys) {}

    fn write(&self, _session: &Session) -> Vec<Pair> {
        Vec::new()
    }

    /// Does what one of its own controls asks for.
    fn change(&mut self, _change: Change, _session: &mut Session) {}

    /// Forgets how far it has stepped, but not how it is set up.
    fn rewind(&mut self) {}

    /// Makes a move that its controls allow. After [`Move::ToLevel`], the session is there already.
    fn go(&mut self, _movement: Move, _session: &mut Session) {}

    /// Shows the editor of the input, if it has one that can be put away.
    fn open_editor(&mut self) {}

    /// Puts that editor away, and says whether it could.
    fn close_editor(&mut self) -> bool {
        false
    }

    /// `None` for a view that draws no run, and so has no steps and no footer.
    fn controls(&self, _session: &Session) -> Option<Controls> {
        None
    }

    /// The Haskell that it wants run, the most urgent first. Replies go to [`Session::results`].
    fn needs(&self, _session: &Session) -> Vec<Request> {
        Vec::new()
    }

    /// All its panels, in the order that a phone stacks them.
    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle>;

    /// What just happened. It is asked only where there are panels.
    fn sentence(&self, _session: &Session, _context: &Context) -> Prose {
        Prose::default()
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ViewInfo {
    /// Its name in links.
    pub id: &'static str,
    pub title: &'static str,
    /// The id of every panel that it ever has.
    pub panels: &'static [&'static str],
    /// Whether it starts over when the list is edited.
    pub restarts_on_edit: bool,
}
