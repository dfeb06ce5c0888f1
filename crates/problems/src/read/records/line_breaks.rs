//! From a position in a text to its line.

/// The offset of every line break in a text.
pub(super) struct LineBreaks(Vec<usize>);

impl LineBreaks {
    pub fn of(text: &str) -> Self {
        Self(text.match_indices('\n').map(|(offset, _)| offset).collect())
    }

    /// The number of the line that holds this byte, counted from 1.
    pub fn line_at(&self, offset: usize) -> usize {
        1 + self.0.partition_point(|&line_break| line_break < offset)
    }
}
