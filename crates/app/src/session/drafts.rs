use std::rc::Rc;

/// What the user last typed into each field that is kept between visits, by the field's name.
#[derive(Clone, Debug, Default)]
pub struct Drafts(Vec<(String, Rc<str>)>);

impl Drafts {
    pub fn get(&self, name: &str) -> &str {
        self.0.iter().find(|(own, _)| own == name).map_or("", |(_, text)| text)
    }

    pub fn set(&mut self, name: &str, text: &str) {
        self.0.retain(|(own, _)| own != name);
        self.0.push((name.into(), text.into()));
    }
}
