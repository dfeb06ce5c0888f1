//! The document, as a function of the state. It knows no view: each describes its own panels.

mod blocks;
mod button;
mod copy_link;
mod dialog;
mod editor;
mod field;
mod figure;
mod footer;
mod frame;
mod header;
mod help;
mod icons;
mod index;
mod menu;
mod prose;
mod screen;
mod share;
mod side_panel;
mod stage;
mod teach;

pub use screen::Screen;
