//! What the page may ask a worker, and the [`Host`] that answers it.
//!
//! Each kind of [`question`] is a struct, and [`WorkerQuestion::Reply`] is the type of its reply.
//! On the way to a worker a question is a [`Request`], and on the way back its reply is a
//! [`Reply`]. Only the question can unpack that.
//!
//! ```
//! use sublists_problems::FullInput;
//! use sublists_worker::{Host, WorkerQuestion, question::Level};
//!
//! let input = FullInput { problem: "letters".into(), xs: "abc".into(), ..FullInput::default() };
//! let request = Level { input, k: 2 }.into();
//! let reply = Host::new(|| 0.0).answer(&request, &mut |_| {})?;
//! assert_eq!(Level::unpack(reply)?, ["ab", "ac", "bc"]);
//! # Ok::<(), sublists_problems::Fault>(())
//! ```

mod host;
mod protocol;
pub mod question;

pub use host::Host;
pub use protocol::{Reply, Request, Response, WorkerQuestion, unexpected_reply};
