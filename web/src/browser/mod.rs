//! Everything outside the document's own elements.

pub mod address;
pub mod downloads;
pub mod embed;
pub mod events;
pub mod files;
pub mod js;
pub mod keys;
pub mod screen;
pub mod storage;
pub mod worker;
pub mod workers;
