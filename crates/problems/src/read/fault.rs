//! Faults in the text of an input.

use std::fmt::Display;

use crate::{Fault, Field};

/// A fault in the text as a whole.
pub(crate) fn in_text(message: impl Into<String>) -> Fault {
    Fault::new(message).about(Field::Text)
}

/// A fault on one line of the text. The cause starts in lower case.
pub(crate) fn on_line(line: usize, cause: impl Display) -> Fault {
    Fault {
        line: Some(line),
        ..in_text(format!("Line {line}: {cause}"))
    }
}
