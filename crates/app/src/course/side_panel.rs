use crate::action::Action;
use crate::view::Block;

#[derive(Clone, Debug, PartialEq)]
pub struct SidePanel {
    pub name: &'static str,
    pub progress: String,
    pub heading: String,
    pub blocks: Vec<Block<'static>>,
    pub leave: Action,
}
