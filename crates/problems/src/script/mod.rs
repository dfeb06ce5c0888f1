//! The user's own recurrence, in Rhai or in Haskell. A script may come from a stranger's link.

mod failure;
mod form;
mod haskell;
mod interpreter;
mod kept;
mod language;
mod loaded;
mod paper_form;
mod rhai;
mod step_form;

pub(crate) use self::form::{Combination, Form};
pub(crate) use self::haskell::Haskell;
pub(crate) use self::interpreter::Interpreter;
pub use self::language::looks_like_haskell;
pub(crate) use self::loaded::Script;
pub(crate) use self::paper_form::PaperForm;
pub(crate) use self::rhai::Rhai;
pub(crate) use self::step_form::StepForm;
