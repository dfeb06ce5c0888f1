//! The document, as a function of the page. It knows no view: each describes its own panels.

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
mod picture;
mod prose;
mod screen;
mod share;
mod side_panel;
mod stage;
mod teach;
mod timeline;
mod tooltip;

pub use screen::Screen;
