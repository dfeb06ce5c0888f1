use std::rc::Rc;

use crate::action::Action;

/// A place where the user types. It sends actions of type `A`.
#[derive(Clone)]
pub struct Field<A = Action> {
    pub label: &'static str,
    pub text: String,
    pub placeholder: &'static str,
    pub is_multiline: bool,
    /// Makes the action for a new text.
    pub on_input: Rc<dyn Fn(String) -> A>,
    pub on_enter: Option<A>,
}

impl<A: 'static> Field<A> {
    /// A field of one line, in which Enter does nothing.
    pub fn new(label: &'static str, text: &str, on_input: fn(String) -> A) -> Self {
        Self {
            label,
            text: text.into(),
            placeholder: "",
            is_multiline: false,
            on_input: Rc::new(on_input),
            on_enter: None,
        }
    }

    pub fn placeholder(self, placeholder: &'static str) -> Self {
        Self { placeholder, ..self }
    }

    pub fn multiline(self) -> Self {
        Self { is_multiline: true, ..self }
    }

    /// Passes its actions through `wrap`.
    pub fn map<B: 'static>(self, wrap: fn(A) -> B) -> Field<B> {
        let on_input = self.on_input;
        Field {
            label: self.label,
            text: self.text,
            placeholder: self.placeholder,
            is_multiline: self.is_multiline,
            on_input: Rc::new(move |text| wrap(on_input(text))),
            on_enter: self.on_enter.map(wrap),
        }
    }
}
