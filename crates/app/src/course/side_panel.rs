use crate::widgets::Block;

/// What a course says, beside the view. Its buttons and fields send actions of type `A`.
#[derive(Clone)]
pub struct SidePanel<A> {
    /// What kind of course it is, such as `Lesson`.
    pub name: &'static str,
    pub progress: String,
    pub heading: String,
    pub blocks: Vec<Block<'static, A>>,
}

impl<A: 'static> SidePanel<A> {
    /// Passes its actions through `wrap`.
    pub fn map<B: 'static>(self, wrap: fn(A) -> B) -> SidePanel<B> {
        SidePanel {
            name: self.name,
            progress: self.progress,
            heading: self.heading,
            blocks: Block::map_all(self.blocks, wrap),
        }
    }
}
