#![allow(dead_code, reason = "each test file uses a part")]

use sublists_figures::{Camera, Figure, Form, Names, Rect, Scene, Size, Target};

pub fn letters(n: usize) -> Names {
    Names::letters(&"abcdefghijklmnopqrst"[..n])
}

pub fn scene(figure: &dyn Figure, (w, h): (f64, f64)) -> Scene {
    Scene::of(figure, Size { w, h }, Camera::default())
}

/// Every text with its font size and its box.
pub fn texts(scene: &Scene) -> Vec<(&str, f64, Rect)> {
    let forms = scene.items().flat_map(|item| &item.marks).map(|mark| &mark.form);
    let texts = forms.filter_map(|form| match form {
        Form::Text(text) => Some((&*text.content, text.font, text.bounds())),
        _ => None,
    });
    texts.collect()
}

pub fn words(scene: &Scene) -> Vec<&str> {
    texts(scene).into_iter().map(|(content, ..)| content).collect()
}

/// The texts inside the chips of level `k`, from left to right.
pub fn labels(scene: &Scene, k: usize) -> Vec<&str> {
    let chips = scene.items().filter(|item| {
        item.target.and_then(Target::sublist).is_some_and(|sublist| sublist.len() == k)
    });
    let labels = chips.flat_map(|item| &item.marks).filter_map(|mark| match &mark.form {
        Form::Text(text) => Some(&*text.content),
        _ => None,
    });
    labels.collect()
}
