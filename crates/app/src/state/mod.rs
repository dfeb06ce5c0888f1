//! The whole page: a session, the views, and the course that may lead through them.

mod address;
mod apply;
mod parts;
mod screen;

pub use parts::State;
pub use screen::Drawing;
