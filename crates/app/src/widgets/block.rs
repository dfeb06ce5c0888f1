//! What panels of text are made of.

use sublists_problems::output::Picture;

use super::reference::Row;
use crate::action::Action;
use crate::prose::{Code, Notation, Prose};
use crate::session::Settings;

#[derive(Clone, Debug, PartialEq)]
pub enum Block<'a> {
    Text(TextStyle, Prose),
    Listing(Vec<CodeLine>),
    /// Statements to choose from: the button that leads to each, and whether it is on show.
    Index(Vec<(Button, Code, bool)>),
    Button(Button),
    /// The answers to a question.
    Choices(Vec<Button>),
    /// A message about bad input, with the line of the editor that it is about and a way out.
    Alert(String, Option<usize>, Option<Button>),
    /// So much done of so much, in numbers and in words.
    Progress(usize, usize, String),
    /// A picture that is made of text.
    Picture(std::borrow::Cow<'a, Picture>),
    /// The figure of the panel with this id, with no frame.
    Figure(&'static str),
    Field(Field),
    /// A label, and the fragment of a link to copy.
    Link(&'static str, String),
    /// The field for the problem's text.
    Editor,
    /// The field for a script's table.
    Table,
    /// Where a message about either goes.
    EditorAlert,
    FilePicker,
    /// Headings over rows of code and its meaning, in a box that scrolls.
    Reference(Vec<(String, Vec<Row>)>),
    /// What the selection is made from. As the last block, it stays in sight while the others scroll.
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
    /// It keeps its line breaks.
    Lines,
    Heading,
    Aside,
    /// Says where the page departs from what was asked for.
    Note,
    Value,
    /// A sentence that is mostly names and values.
    Summary,
    Working,
    Task,
    TaskDone,
}

impl Block<'_> {
    pub fn text(prose: impl Into<Prose>) -> Self {
        Self::Text(TextStyle::Body, prose.into())
    }

    pub fn aside(prose: impl Into<Prose>) -> Self {
        Self::Text(TextStyle::Aside, prose.into())
    }

    pub fn group(class: &'static str, blocks: impl IntoIterator<Item: Into<Self>>) -> Self {
        Self::Group(class, blocks.into_iter().map(Into::into).collect())
    }
}

impl From<Button> for Block<'_> {
    fn from(button: Button) -> Self {
        Self::Button(button)
    }
}

/// Text that the user types, which is one of the view's link keys.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub key: &'static str,
    pub label: &'static str,
    pub text: String,
    pub placeholder: &'static str,
    /// For a text of several lines: the name under which it is kept between visits.
    pub draft: Option<&'static str>,
    pub on_enter: Option<Action>,
}

impl Field {
    /// The key of a field in the side panel, which belongs to no view.
    pub const IN_SIDE_PANEL: &str = "side";
}

/// What a course says, beside the view.
#[derive(Clone, Debug, PartialEq)]
pub struct SidePanel {
    pub name: &'static str,
    pub progress: String,
    pub heading: String,
    pub blocks: Vec<Block<'static>>,
    pub leave: Action,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CodeLine {
    pub code: Code,
    pub is_running: bool,
    /// Stands beside it.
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

#[derive(Clone, Debug, PartialEq)]
pub struct Button {
    pub label: Prose,
    pub action: Action,
    pub style: ButtonStyle,
    /// `None` unless it is a switch.
    pub is_pressed: Option<bool>,
    pub is_enabled: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum ButtonStyle {
    Plain,
    Primary,
    Small,
    Link,
    Right,
    Wrong,
}

impl Button {
    pub fn new(label: impl Into<Prose>, action: Action) -> Self {
        let label = label.into();
        Self {
            label,
            action,
            style: ButtonStyle::Plain,
            is_pressed: None,
            is_enabled: true,
        }
    }

    /// A switch for one of a view's flags.
    pub fn flag(label: &str, key: &'static str, is_set: bool) -> Self {
        Self::new(label, Action::Set(key, if is_set { "0" } else { "1" })).pressed(is_set)
    }

    pub fn plain_names(settings: Settings) -> Self {
        let is_plain = settings.notation == Notation::Plain;
        let notation = if is_plain { Notation::Paper } else { Notation::Plain };
        let switch = Action::Configure(Settings { notation, ..settings });
        Self::new("Plain names", switch)
            .styled(ButtonStyle::Small)
            .pressed(is_plain)
    }

    /// One of the answers to a question. Once that is answered, `marked` says whether this one is
    /// right, and whether it was chosen.
    pub fn as_choice(self, marked: Option<(bool, bool)>) -> Self {
        let style = match marked {
            Some((true, _)) => ButtonStyle::Right,
            Some((false, true)) => ButtonStyle::Wrong,
            _ => ButtonStyle::Plain,
        };
        self.styled(style).enabled(marked.is_none())
    }

    pub fn styled(self, style: ButtonStyle) -> Self {
        Self { style, ..self }
    }

    pub fn pressed(self, is_pressed: bool) -> Self {
        Self { is_pressed: Some(is_pressed), ..self }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }
}
