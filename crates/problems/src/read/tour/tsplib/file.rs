//! The keywords of a TSPLIB file, each with the words that follow it.

use crate::Fault;
use crate::read::fault::{in_text, on_line};
use crate::read::text::TextLine;
use crate::words::quote;

const FIELDS: [&str; 10] = [
    "NAME",
    "TYPE",
    "COMMENT",
    "DIMENSION",
    "CAPACITY",
    "EDGE_WEIGHT_TYPE",
    "EDGE_WEIGHT_FORMAT",
    "EDGE_DATA_FORMAT",
    "NODE_COORD_TYPE",
    "DISPLAY_DATA_TYPE",
];
const SECTIONS: [&str; 3] = ["NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION"];

/// A word and its line.
pub(super) type Word<'a> = (usize, &'a str);

pub(super) struct Part<'a> {
    pub keyword: String,
    pub line: usize,
    pub words: Vec<Word<'a>>,
}

impl Part<'_> {
    /// The first word: files add remarks after it.
    pub fn value(&self) -> String {
        self.words
            .first()
            .map(|(_, word)| word.to_uppercase())
            .unwrap_or_default()
    }

    pub fn unsupported(&self, supported: &str) -> Fault {
        let cause =
            format!("{} {} is not supported. Use {supported}.", self.keyword, quote(&self.value()));
        on_line(self.line, cause)
    }
}

pub(super) struct File<'a>(Vec<Part<'a>>);

impl<'a> File<'a> {
    pub fn new(lines: &'a [TextLine]) -> Result<Self, Fault> {
        let mut file = Self(Vec::new());
        for TextLine { number: line, text } in lines {
            let words = |text: &'a str| text.split_whitespace().map(|word| (*line, word));
            let (keyword, rest) = keyword(text);
            let known = FIELDS.contains(&&*keyword) || SECTIONS.contains(&&*keyword);
            if keyword == "EOF" {
                break;
            } else if known && keyword != "COMMENT" && file.get(&keyword).is_some() {
                return Err(on_line(*line, format!("{keyword} appears twice.")));
            } else if known || keyword.ends_with("_SECTION") {
                file.0
                    .push(Part { keyword, line: *line, words: words(rest).collect() });
            } else if let Some(section) = file.0.last_mut().filter(|part| part.is_section()) {
                section.words.extend(words(text));
            } else if text.trim_start().starts_with(|c: char| c.is_ascii_digit()) {
                let cause = "numbers come before NODE_COORD_SECTION or EDGE_WEIGHT_SECTION.";
                return Err(on_line(*line, cause));
            }
        }
        Ok(file)
    }

    pub fn get(&self, keyword: &str) -> Option<&Part<'a>> {
        self.0.iter().find(|part| part.keyword == keyword)
    }

    pub fn require(&self, keyword: &str) -> Result<&Part<'a>, Fault> {
        self.get(keyword)
            .ok_or_else(|| in_text(format!("This TSPLIB file has no {keyword}.")))
    }

    /// Sections such as fixed edges would change the answer, so they cannot be passed over.
    pub fn check_sections(&self) -> Result<(), Fault> {
        let is_foreign = |part: &&Part| part.is_section() && !SECTIONS.contains(&&*part.keyword);
        self.0.iter().find(is_foreign).map_or(Ok(()), |part| {
            Err(on_line(part.line, format!("{} is not supported.", quote(&part.keyword))))
        })
    }
}

impl Part<'_> {
    fn is_section(&self) -> bool {
        self.keyword.ends_with("_SECTION")
    }
}

/// A line's first word in capitals, and what follows it and its colon.
pub(super) fn keyword(line: &str) -> (String, &str) {
    let line = line.trim();
    let (keyword, rest) = line
        .split_once(|c: char| c == ':' || c.is_whitespace())
        .unwrap_or((line, ""));
    (keyword.to_uppercase(), rest.trim_start().trim_start_matches(':'))
}
