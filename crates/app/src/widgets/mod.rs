//! What a view is, and the parts that it describes its screen with.

mod block;
mod controls;
pub mod editor;
mod obstacle;
mod panel;
pub mod picture;
pub mod reference;
pub mod selection;

use std::any::Any;
use std::fmt::Debug;

use dyn_clone::DynClone;
use sublists_worker::Request;

pub use self::block::{Block, Button, ButtonStyle, CodeLine, Field, SidePanel, TextStyle};
pub use self::controls::{Controls, LevelSteps, Timeline};
pub use self::obstacle::Obstacle;
pub use self::panel::{Body, Panel, Place};
use crate::action::Move;
use crate::draw::Context;
use crate::link::{Keys, Pair};
use crate::prose::Prose;
use crate::session::Session;

/// A tab of the page, with the state that only it needs.
pub trait View: Any + Debug + DynClone {
    fn info(&self) -> Info;

    /// Takes those of its keys that are there. They come from a link, or from one of its buttons.
    fn read(&mut self, _keys: &mut Keys, _session: &mut Session) {}

    fn write(&self, _session: &Session) -> Vec<Pair> {
        Vec::new()
    }

    /// Forgets how far it has stepped, but not how it is set up.
    fn rewind(&mut self) {}

    /// Makes a move that its controls allow. After [`Move::ToLevel`], the session is there already.
    fn go(&mut self, _movement: Move, _session: &mut Session) {}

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

dyn_clone::clone_trait_object!(View);

#[derive(Clone, Copy, Debug)]
pub struct Info {
    /// Its name in links.
    pub id: &'static str,
    pub title: &'static str,
    /// The id of every panel that it ever has.
    pub panels: &'static [&'static str],
    /// Whether it starts over when the list is edited.
    pub restarts_on_edit: bool,
}

impl dyn View {
    pub fn downcast<V: View>(&self) -> Option<&V> {
        (self as &dyn Any).downcast_ref()
    }
}
