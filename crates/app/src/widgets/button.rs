use crate::action::{Action, Change};
use crate::prose::{Notation, Prose};
use crate::session::Settings;

/// A button that sends an action of type `A`. A course has actions of its own.
#[derive(Clone, Debug, PartialEq)]
pub struct Button<A = Action> {
    pub label: Prose,
    pub action: A,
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
    /// The right choice of a question that has been answered.
    Right,
    /// The wrong choice that was made.
    Wrong,
}

impl<A> Button<A> {
    pub fn new(label: impl Into<Prose>, action: A) -> Self {
        Self {
            label: label.into(),
            action,
            style: ButtonStyle::Plain,
            is_pressed: None,
            is_enabled: true,
        }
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

    /// Passes its action through `wrap`.
    pub fn map<B>(self, wrap: fn(A) -> B) -> Button<B> {
        Button {
            label: self.label,
            action: wrap(self.action),
            style: self.style,
            is_pressed: self.is_pressed,
            is_enabled: self.is_enabled,
        }
    }
}

impl Button {
    /// A button that turns the view's switch with this `name` on and off.
    pub fn switch(label: &str, name: &'static str, is_on: bool) -> Self {
        Self::new(label, Change::Switch(name, !is_on).into()).pressed(is_on)
    }

    /// The switch between the paper's notation and plain names.
    pub fn plain_names(settings: Settings) -> Self {
        let is_plain = settings.notation == Notation::Plain;
        let notation = if is_plain { Notation::Paper } else { Notation::Plain };
        Self::new("Plain names", Action::Configure(Settings { notation, ..settings }))
            .styled(ButtonStyle::Small)
            .pressed(is_plain)
    }
}
