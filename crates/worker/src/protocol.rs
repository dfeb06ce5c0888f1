//! The messages between the page and its workers. The two always ship together, so the format may
//! change freely.

use serde::{Deserialize, Serialize};
use sublists_haskell::{Error, Value, Verdict};
use sublists_problems::output::{Progress, Raced, Reading, Solved, Table};
use sublists_problems::{Fault, FullInput, Source, about, is_archive};

use crate::question::{
    Check, Decode, Evaluate, Explain, FileText, Level, Mark, MarkAll, Race, Read, Solve, Tabulate,
    Values,
};

/// Something that a worker can be asked, paired with the type of its reply.
pub trait WorkerQuestion: Into<Request> {
    type Reply;

    /// Packs a reply to this question for the way back to the page.
    fn pack(reply: Self::Reply) -> Reply;

    /// Takes out what [`pack`](Self::pack) put in. A reply to another kind of question is a fault.
    fn unpack(reply: Reply) -> Result<Self::Reply, Fault>;

    /// Borrows what [`pack`](Self::pack) put in, unless it is a reply to another kind of question.
    fn peek(reply: &Reply) -> Option<&Self::Reply>;
}

/// Declares [`Request`] and `AnyReply` with a variant for each question, and implements
/// [`WorkerQuestion`] for each.
macro_rules! questions {
    ($($question:ident => $reply:ty,)*) => {
        /// A question of any kind.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub enum Request {
            $($question($question),)*
        }

        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        enum AnyReply {
            $($question($reply),)*
        }

        $(
            impl From<$question> for Request {
                fn from(question: $question) -> Self {
                    Self::$question(question)
                }
            }

            impl WorkerQuestion for $question {
                type Reply = $reply;

                fn pack(reply: $reply) -> Reply {
                    Reply(Box::new(AnyReply::$question(reply)))
                }

                fn unpack(reply: Reply) -> Result<$reply, Fault> {
                    match *reply.0 {
                        AnyReply::$question(reply) => Ok(reply),
                        _ => Err(unexpected_reply()),
                    }
                }

                fn peek(reply: &Reply) -> Option<&$reply> {
                    match &*reply.0 {
                        AnyReply::$question(reply) => Some(reply),
                        _ => None,
                    }
                }
            }
        )*
    };
}

questions! {
    Read => Reading,
    Tabulate => Table,
    Values => Vec<String>,
    Level => Vec<String>,
    Explain => Vec<String>,
    Solve => Solved,
    Race => Raced,
    Check => String,
    Decode => FileText,
    Evaluate => Vec<Result<Value, Error>>,
    Mark => Verdict,
    MarkAll => Vec<bool>,
}

/// The reply to a question of any kind. [`WorkerQuestion::unpack`] gives it its own type again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reply(Box<AnyReply>);

/// A message from a worker. Each request gets any number of `Progress` messages and then one
/// `Done`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Response {
    Progress(Progress),
    Done(Result<Reply, Fault>),
}

impl Request {
    /// The input of a problem that this is a question about, if it is about one.
    pub fn input(&self) -> Option<&FullInput> {
        match self {
            Self::Read(Read { input })
            | Self::Tabulate(Tabulate { input })
            | Self::Values(Values { input, .. })
            | Self::Level(Level { input, .. })
            | Self::Explain(Explain { input, .. })
            | Self::Solve(Solve { input })
            | Self::Race(Race { input })
            | Self::Check(Check { input }) => Some(input),
            Self::Decode(_) | Self::Evaluate(_) | Self::Mark(_) | Self::MarkAll(_) => None,
        }
    }

    pub fn is_haskell(&self) -> bool {
        matches!(self, Self::Evaluate(_) | Self::Mark(_) | Self::MarkAll(_))
    }

    /// Whether only a [`Host::with_everything`](crate::Host::with_everything) can answer it.
    pub fn needs_everything(&self) -> bool {
        let is_workbook = matches!(self, Self::Decode(file) if is_archive(&file.bytes));
        let problem = self.input().and_then(|input| about(&input.problem));
        let is_script = problem.is_some_and(|problem| problem.source == Source::Script);
        is_workbook || is_script || self.is_haskell()
    }
}

/// The fault for a message from a worker that is not what the page asked for.
pub fn unexpected_reply() -> Fault {
    Fault::new("The worker gave an answer that the page does not understand. Reload the page.")
}
