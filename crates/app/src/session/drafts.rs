use std::rc::Rc;

/// The user's own work that is kept between visits, by name. `docs/links.md` lists the names.
#[derive(Clone, Debug, Default)]
pub struct Drafts(Vec<NamedText>);

#[derive(Clone, Debug)]
struct NamedText {
    name: String,
    text: Rc<str>,
}

impl Drafts {
    /// What the name of an exercise's answer begins with.
    pub const ANSWER_PREFIX: &str = "answer.";

    pub fn answer_name(exercise: &str) -> String {
        format!("{}{exercise}", Self::ANSWER_PREFIX)
    }

    /// The text that has this name, which is empty if there is none.
    pub fn get(&self, name: &str) -> &str {
        self.0
            .iter()
            .find(|draft| draft.name == name)
            .map_or("", |draft| &draft.text)
    }

    pub fn set(&mut self, name: &str, text: &str) {
        self.0.retain(|draft| draft.name != name);
        self.0.push(NamedText { name: name.into(), text: text.into() });
    }

    /// The name and the text of each draft that has been set since `earlier` was cloned.
    pub fn changed_since<'a>(
        &'a self,
        earlier: &'a Self,
    ) -> impl Iterator<Item = (&'a str, &'a str)> {
        // A clone shares its texts, and `set` makes a new one, so no text need be compared.
        self.0
            .iter()
            .filter(|draft| !earlier.0.iter().any(|old| Rc::ptr_eq(&old.text, &draft.text)))
            .map(|draft| (draft.name.as_str(), &*draft.text))
    }
}
