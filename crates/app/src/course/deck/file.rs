//! A deck as plain text, for a file, a link and the browser's storage. `docs/links.md` has the
//! format.
//!
//! Each error here is a clause, which the caller puts into a sentence of its own.

use sublists_scene::text::elide;

use crate::course::slide::Slide;
use crate::link::Keys;
use crate::session::Settings;
use crate::state::{Destination, State};

const HEADER: &str = "Sublists deck, version ";
const BYTE_ORDER_MARK: char = '\u{FEFF}';
const MAX_SLIDES: usize = 200;
pub const MAX_STEPS: usize = 999;
/// Every browser takes a link that holds so much.
const MAX_KIBIBYTES: usize = 256;

/// A slide as a lecturer writes it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OwnSlide {
    pub title: String,
    pub text: String,
    /// The fragment of a link to its picture. It stays as it was written, so saving loses nothing.
    pub link: String,
    pub steps: usize,
}

impl OwnSlide {
    /// A slide of what is on show, with no words of the lecturer's yet.
    pub fn of(state: &State) -> Self {
        Self {
            title: format!("{}: {}", state.view().info().title, state.session.about().name),
            text: String::new(),
            link: state.link_with([]),
            steps: 0,
        }
    }

    pub(super) fn to_slide(&self) -> Slide {
        let mut keys = Keys::new(&self.link);
        let destination = Destination::read(&mut keys);
        // A pasted link may have settings. They are no fault, but the lecturer's own stay in force.
        Settings::read(&mut keys);
        let slide = Slide::new(&self.title, self.text.as_str(), destination).steps(self.steps);
        Slide { link_faults: keys.into_faults(), ..slide }
    }
}

pub fn is_deck(text: &str) -> bool {
    text.trim_start_matches(BYTE_ORDER_MARK)
        .trim_start()
        .starts_with(HEADER)
}

pub fn write(slides: &[OwnSlide]) -> String {
    let mut lines = vec![format!("{HEADER}1")];
    for OwnSlide { title, text, link, steps } in slides {
        lines.push(String::new());
        lines.push(format!("slide: {title}"));
        lines.push(format!("link: #{link}"));
        lines.push(format!("steps: {steps}"));
        if !text.is_empty() {
            lines.extend(text.split('\n').map(|line| format!("text: {line}")));
        }
    }
    lines.join("\n") + "\n"
}

pub fn check_size(slides: usize, bytes: usize) -> Result<(), String> {
    if slides > MAX_SLIDES || bytes > MAX_KIBIBYTES << 10 {
        return Err(format!("a deck holds at most {MAX_SLIDES} slides and {MAX_KIBIBYTES} KiB"));
    }
    Ok(())
}

pub fn read(text: &str) -> Result<Vec<OwnSlide>, String> {
    let text = text.trim_start_matches(BYTE_ORDER_MARK).replace("\r\n", "\n");
    // The length is checked first, so that a huge file is refused before it is read.
    check_size(0, text.len())?;
    let mut lines = (1..)
        .zip(text.split(['\n', '\r']))
        .filter(|(_, line)| !line.trim().is_empty());
    let (_, header) = lines.next().unwrap_or_default();
    check_header(header)?;

    let mut reader = DeckReader::default();
    for (number, line) in lines {
        reader
            .read_line(line)
            .map_err(|cause| format!("line {number} {cause}"))?;
    }
    check_size(reader.slides.len(), text.len())?;
    Ok(reader.slides)
}

fn check_header(line: &str) -> Result<(), String> {
    match line.trim().strip_prefix(HEADER) {
        Some("1") => Ok(()),
        Some(other) => {
            Err(format!("it has version {}, and this page reads version 1", elide(other, 6.0)))
        }
        None => Err(format!("its first line is not “{HEADER}1”")),
    }
}

#[derive(Default)]
struct DeckReader {
    slides: Vec<OwnSlide>,
    /// Whether the last slide has had a `text:` line. Its text cannot tell, as a line may be empty.
    has_text: bool,
}

impl DeckReader {
    fn read_line(&mut self, line: &str) -> Result<(), String> {
        let (key, value) = line.trim_start().split_once(':').unwrap_or_default();
        let value = value.strip_prefix(' ').unwrap_or(value);
        if key == "slide" {
            self.slides
                .push(OwnSlide { title: value.into(), ..OwnSlide::default() });
            self.has_text = false;
            return Ok(());
        }

        let slide = self.slides.last_mut().ok_or("comes before the first “slide:”")?;
        match key {
            "link" => {
                slide.link = fragment(value).ok_or("is not a link to a state of this page")?;
            }
            "steps" => slide.steps = steps(value)?,
            "text" => {
                if self.has_text {
                    slide.text.push('\n');
                }
                slide.text.push_str(value);
                self.has_text = true;
            }
            _ => return Err("starts with none of “slide:”, “link:”, “steps:” and “text:”".into()),
        }
        Ok(())
    }
}

/// Only the part after `#` is kept, so a slide can never lead to another page.
fn fragment(link: &str) -> Option<String> {
    let (_, fragment) = link.trim().split_once('#')?;
    Keys::new(fragment).faults.is_empty().then(|| fragment.into())
}

fn steps(value: &str) -> Result<usize, String> {
    match value.trim().parse() {
        Ok(steps @ 0..=MAX_STEPS) => Ok(steps),
        _ => Err(format!("must give from 0 to {MAX_STEPS} steps")),
    }
}
