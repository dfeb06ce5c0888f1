use std::rc::Rc;

/// The user's own work that is kept between visits, by name. `docs/links.md` lists the names.
#[derive(Clone, Debug, Default)]
pub struct Drafts(Vec<(String, Rc<str>)>);

impl Drafts {
    /// What the name of an exercise's answer begins with.
    pub const ANSWER_PREFIX: &str = "answer.";

    pub fn answer_name(exercise: &str) -> String {
        format!("{}{exercise}", Self::ANSWER_PREFIX)
    }

    pub fn get(&self, name: &str) -> &str {
        self.0
            .iter()
            .find(|(own, _)| own == name)
            .map_or("", |(_, text)| text)
    }

    pub fn set(&mut self, name: &str, text: &str) {
        self.0.retain(|(own, _)| own != name);
        self.0.push((name.into(), text.into()));
    }

    /// Those that have been set since, with their texts.
    pub fn changed_since<'a>(
        &'a self,
        earlier: &'a Self,
    ) -> impl Iterator<Item = (&'a str, &'a str)> {
        let is_new = |(_, text): &&(String, Rc<str>)| {
            !earlier.0.iter().any(|(_, old)| Rc::ptr_eq(old, text))
        };
        self.0
            .iter()
            .filter(is_new)
            .map(|(name, text)| (name.as_str(), &**text))
    }
}
