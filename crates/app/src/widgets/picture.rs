//! An input or a witness in the problem's own terms. Some kinds of picture are figures.

use std::borrow::Cow;

use sublists_problems::output::Picture;

use super::block::Block;
use super::panel::Panel;
use crate::draw::gantt::Gantt;
use crate::draw::map::Map;

/// The ids that [`panel`] gives.
pub const PANELS: [&str; 2] = ["map", "gantt"];

/// The figure that a picture is, if it is one. It has no place, since [`block`] shows it.
pub fn panel(picture: Option<&Picture>) -> Option<Panel<'_>> {
    let panel = match picture? {
        Picture::Map { places, tour } => Panel::figure("map", "Map", || Some(Map { places, tour })),
        Picture::Gantt(jobs) => Panel::figure("gantt", "Gantt chart", || Some(Gantt(jobs))),
        _ => return None,
    };
    Some(Panel { shows_elements: false, ..panel })
}

/// The block that shows a picture of any kind.
pub fn block(picture: Option<&Picture>) -> Option<Block<'_>> {
    match panel(picture) {
        Some(panel) => Some(Block::Figure(panel.id)),
        None => Some(Block::Picture(Cow::Borrowed(picture?))),
    }
}
