//! What panels of text are made of.

use std::borrow::Cow;

use sublists_problems::output::Picture;

use super::button::Button;
use super::field::Field;
use super::reference::Section;
use crate::action::Action;
use crate::prose::{Code, Prose};

/// A piece of a panel of text. Its buttons and fields send actions of type `A`.
#[derive(Clone)]
pub enum Block<'a, A = Action> {
    Text(TextStyle, Prose),
    Listing(Vec<CodeLine>),
    /// Statements to choose from.
    Index(Vec<IndexEntry>),
    Button(Button<A>),
    /// The answers to a question.
    Choices(Vec<Button<A>>),
    /// A message about something that went wrong.
    Alert {
        message: String,
        /// The line of the editor that it is about.
        line: Option<usize>,
        /// A way out.
        remedy: Option<Button<A>>,
    },
    /// A progress bar, with words beside it.
    Progress {
        done: usize,
        total: usize,
        words: String,
    },
    /// A picture that is made of text.
    Picture(Cow<'a, Picture>),
    /// The figure of the panel with this id, with no frame.
    Figure(&'static str),
    Field(Field<A>),
    /// A link to copy.
    Link {
        label: &'static str,
        fragment: String,
    },
    /// The field for the problem's text.
    Editor,
    /// The field for a script's table.
    Table,
    /// Where a message about the text or the table goes.
    EditorAlert,
    FilePicker,
    /// Pieces of code with their meanings, in a box that scrolls.
    Reference(Vec<Section>),
    /// What the selection is made from. If it is the last block, it stays in sight while the others
    /// scroll.
    Selection(Vec<Self>),
    /// Blocks that a screen reader reads out when they change.
    Status(Vec<Self>),
    /// Blocks that the style sheet arranges, by this class.
    Group(&'static str, Vec<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum TextStyle {
    Body,
    /// Text that keeps its line breaks.
    Lines,
    Heading,
    Aside,
    /// Text that says where the page departs from what was asked for.
    Note,
    Value,
    /// A sentence that is mostly names and values.
    Summary,
    Working,
    Task,
    TaskDone,
}

impl<'a, A: 'static> Block<'a, A> {
    pub fn text(prose: impl Into<Prose>) -> Self {
        Self::Text(TextStyle::Body, prose.into())
    }

    pub fn aside(prose: impl Into<Prose>) -> Self {
        Self::Text(TextStyle::Aside, prose.into())
    }

    /// A message that is about no line of the editor.
    pub fn alert(message: &str, remedy: Option<Button<A>>) -> Self {
        Self::Alert { message: message.into(), line: None, remedy }
    }

    pub fn group(class: &'static str, blocks: impl IntoIterator<Item: Into<Self>>) -> Self {
        Self::Group(class, blocks.into_iter().map(Into::into).collect())
    }

    /// Passes the actions of its buttons and fields through `wrap`.
    pub fn map<B: 'static>(self, wrap: fn(A) -> B) -> Block<'a, B> {
        match self {
            Self::Button(button) => Block::Button(button.map(wrap)),
            Self::Choices(buttons) => {
                Block::Choices(buttons.into_iter().map(|button| button.map(wrap)).collect())
            }
            Self::Alert { message, line, remedy } => Block::Alert {
                message,
                line,
                remedy: remedy.map(|button| button.map(wrap)),
            },
            Self::Field(field) => Block::Field(field.map(wrap)),
            Self::Selection(blocks) => Block::Selection(Self::map_all(blocks, wrap)),
            Self::Status(blocks) => Block::Status(Self::map_all(blocks, wrap)),
            Self::Group(class, blocks) => Block::Group(class, Self::map_all(blocks, wrap)),
            Self::Text(style, text) => Block::Text(style, text),
            Self::Listing(lines) => Block::Listing(lines),
            Self::Index(entries) => Block::Index(entries),
            Self::Progress { done, total, words } => Block::Progress { done, total, words },
            Self::Picture(picture) => Block::Picture(picture),
            Self::Figure(id) => Block::Figure(id),
            Self::Link { label, fragment } => Block::Link { label, fragment },
            Self::Editor => Block::Editor,
            Self::Table => Block::Table,
            Self::EditorAlert => Block::EditorAlert,
            Self::FilePicker => Block::FilePicker,
            Self::Reference(sections) => Block::Reference(sections),
        }
    }

    pub fn map_all<B: 'static>(blocks: Vec<Self>, wrap: fn(A) -> B) -> Vec<Block<'a, B>> {
        blocks.into_iter().map(|block| block.map(wrap)).collect()
    }
}

impl<A> From<Button<A>> for Block<'_, A> {
    fn from(button: Button<A>) -> Self {
        Self::Button(button)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct IndexEntry {
    /// The button that leads to it.
    pub button: Button,
    pub statement: Code,
    pub is_shown: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CodeLine {
    pub code: Code,
    pub is_running: bool,
    /// What is written beside the code.
    pub note: String,
}

impl CodeLine {
    pub fn new(code: Code, is_running: bool) -> Self {
        Self { code, is_running, note: String::new() }
    }

    pub fn noted(self, note: impl ToString) -> Self {
        Self { note: note.to_string(), ..self }
    }
}
