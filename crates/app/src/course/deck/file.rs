//! A deck as plain text, for a file, a link and the browser's storage. `docs/links.md` has the format.

use std::fmt::Write;

use sublists_scene::text::elide;

use super::OwnSlide;
use crate::link::Keys;

const HEADER: &str = "Sublists deck, version ";
pub const MAX_SLIDES: usize = 200;
pub const MAX_STEPS: usize = 999;
/// Every browser takes a link that holds so much.
pub const MAX_BYTES: usize = 256 << 10;

pub fn is_deck(text: &str) -> bool {
    text.trim_start_matches('\u{FEFF}').trim_start().starts_with(HEADER)
}

pub fn write(slides: &[OwnSlide]) -> String {
    let mut file = format!("{HEADER}1\n");
    for OwnSlide { title, text, link, steps } in slides {
        _ = writeln!(file, "\nslide: {title}\nlink: #{link}\nsteps: {steps}");
        for line in text.split('\n').filter(|_| !text.is_empty()) {
            _ = writeln!(file, "text: {line}");
        }
    }
    file
}

/// The error is a clause.
pub fn check_size(slides: usize, bytes: usize) -> Result<(), String> {
    match (slides, bytes) {
        (0..=MAX_SLIDES, 0..=MAX_BYTES) => Ok(()),
        _ => Err(format!("a deck holds at most {MAX_SLIDES} slides and {} KiB", MAX_BYTES >> 10)),
    }
}

/// The error is a clause.
pub fn read(text: &str) -> Result<Vec<OwnSlide>, String> {
    let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n");
    check_size(0, text.len())?;
    let mut lines = (1..)
        .zip(text.split(['\n', '\r']))
        .filter(|(_, line)| !line.trim().is_empty());
    match lines.next().and_then(|(_, line)| line.trim().strip_prefix(HEADER)) {
        Some("1") => {}
        Some(other) => {
            return Err(format!(
                "it has version {}, and this page reads version 1",
                elide(other, 6.0)
            ));
        }
        None => return Err(format!("its first line is not “{HEADER}1”")),
    }
    let (mut slides, mut has_text) = (Vec::<OwnSlide>::new(), false);
    for (number, line) in lines {
        let (key, value) = line.trim_start().split_once(':').unwrap_or_default();
        let value = value.strip_prefix(' ').unwrap_or(value);
        let fault = |cause: &str| format!("line {number} {cause}");
        match (key, slides.last_mut()) {
            ("slide", _) => {
                slides.push(OwnSlide { title: value.into(), ..OwnSlide::default() });
                has_text = false;
            }
            (_, None) => return Err(fault("comes before the first “slide:”")),
            ("link", Some(slide)) => {
                slide.link = fragment(value)
                    .ok_or_else(|| fault("is not a link to a state of this page"))?;
            }
            ("steps", Some(slide)) => {
                let steps = value.trim().parse().ok().filter(|&steps| steps <= MAX_STEPS);
                slide.steps = steps
                    .ok_or_else(|| fault(&format!("must give from 0 to {MAX_STEPS} steps")))?;
            }
            ("text", Some(slide)) => {
                slide
                    .text
                    .extend(std::mem::replace(&mut has_text, true).then_some('\n'));
                slide.text.push_str(value);
            }
            _ => return Err(fault("starts with none of “slide:”, “link:”, “steps:” and “text:”")),
        }
    }
    check_size(slides.len(), 0).map(|()| slides)
}

/// Only the part after `#` is kept, so a slide can never lead to another page.
fn fragment(link: &str) -> Option<String> {
    let (_, fragment) = link.trim().split_once('#')?;
    Keys::new(fragment).faults.is_empty().then(|| fragment.into())
}
