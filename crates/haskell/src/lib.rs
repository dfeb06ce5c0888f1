//! A small lazy, typed Haskell: enough for the paper, and for a first course.
//!
//! ```
//! use sublists_haskell::Program;
//!
//! let program = Program::new("xs = \"abc\"")?;
//! let value = program.evaluate("up (ch 2 xs)")?;
//! assert_eq!(value.to_string(), r#"T ["ab","ac","bc"]"#);
//! # Ok::<(), sublists_haskell::Error>(())
//! ```
//!
//! Source text goes through five stages, each a module that knows none of the others:
//!
//! | Stage | Gives |
//! |---|---|
//! | `syntax` | A tree of what was written |
//! | `resolve` | A `term`, in which each name has its meaning and few constructs are left |
//! | `infer` | Types, and which of them have to be passed at run time |
//! | `compile` | `code` |
//! | `machine` | A [`Value`] |
//!
//! Any text may come from a stranger, so each stage stops at its [`limits`].

mod code;
mod compile;
mod environment;
mod error;
mod escape;
mod exercise;
mod function;
mod infer;
mod library;
pub mod limits;
mod load;
mod machine;
mod program;
mod resolve;
mod syntax;
mod term;
mod tree;
mod types;
mod value;

pub use self::error::{Error, Place, Source};
pub use self::exercise::{Counterexample, Exercise, Verdict};
pub use self::function::{Call, Function};
pub use self::library::PAPER;
pub use self::program::Program;
pub use self::value::Value;
