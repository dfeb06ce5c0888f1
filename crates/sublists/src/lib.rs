#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

mod ch;
pub mod cons;
pub mod cost;
mod error;
pub mod flat;
mod limit;
mod list;
mod nexus;
pub mod recurrence;
mod run;
pub mod scheme;
mod shape;
mod sublist;
mod trace;
mod tree;
mod up;

pub use ch::ch;
pub use error::{Error, Result};
pub use limit::MAX_LEN;
pub use list::{choose, subs, upgrade};
pub use nexus::Nexus;
pub use run::{bu, levels, levels_with_sublists, td};
pub use shape::{Shape, binomial};
pub use sublist::Sublist;
pub use trace::{Call, trace_up};
pub use tree::Tree;
pub use up::{Clause, up};
