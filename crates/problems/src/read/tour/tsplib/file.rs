//! The keywords of a TSPLIB file, each with the words that follow it.

use strum::{Display, EnumString};

use crate::Fault;
use crate::read::fault::{in_text, on_line};
use crate::read::text::{Excerpt, TextLine, is_digit};
use crate::words::quote;

/// The keywords that are understood, or that can safely be ignored.
#[derive(Clone, Copy, PartialEq, Display, EnumString)]
#[strum(serialize_all = "SCREAMING_SNAKE_CASE")]
pub(super) enum Keyword {
    Name,
    Type,
    Comment,
    Dimension,
    Capacity,
    EdgeWeightType,
    EdgeWeightFormat,
    EdgeDataFormat,
    NodeCoordType,
    DisplayDataType,
    NodeCoordSection,
    EdgeWeightSection,
    DisplayDataSection,
}

/// A field with the rest of its line, or a section with all that stands before the next keyword.
pub(super) struct KeywordBlock<'a> {
    /// The keyword in capitals. That of a section may be unknown.
    name: String,
    pub line: usize,
    pub words: Vec<Excerpt<'a>>,
}

impl<'a> KeywordBlock<'a> {
    /// The first word, in capitals. Some files add remarks after it.
    pub fn value(&self) -> String {
        self.words
            .first()
            .map(|word| word.text.to_uppercase())
            .unwrap_or_default()
    }

    /// The fault of a [`value`](Self::value) that is not one of those that are `supported`.
    pub fn unsupported(&self, supported: &str) -> Fault {
        let value = quote(&self.value());
        on_line(self.line, format!("{} {value} is not supported. Use {supported}.", self.name))
    }

    fn keyword(&self) -> Option<Keyword> {
        self.name.parse().ok()
    }

    fn is_section(&self) -> bool {
        self.name.ends_with("_SECTION")
    }

    fn add_words(&mut self, line: usize, text: &'a str) {
        self.words
            .extend(text.split_whitespace().map(|text| Excerpt { line, text }));
    }
}

pub(super) struct TsplibFile<'a> {
    blocks: Vec<KeywordBlock<'a>>,
}

impl<'a> TsplibFile<'a> {
    pub fn parse(lines: &'a [TextLine]) -> Result<Self, Fault> {
        let mut file = Self { blocks: Vec::new() };
        for line in lines {
            let (name, rest) = split_first_word(&line.text);
            if name == "EOF" {
                break;
            }
            let mut block = KeywordBlock { name, line: line.number, words: Vec::new() };
            if block.keyword().is_some() || block.is_section() {
                block.add_words(line.number, rest);
                file.add_block(block)?;
            } else {
                file.add_other_line(line)?;
            }
        }
        Ok(file)
    }

    fn add_block(&mut self, block: KeywordBlock<'a>) -> Result<(), Fault> {
        if let Some(keyword) = block.keyword()
            && keyword != Keyword::Comment
            && self.get(keyword).is_some()
        {
            return Err(on_line(block.line, format!("{keyword} appears twice.")));
        }
        self.blocks.push(block);
        Ok(())
    }

    /// A line with no keyword belongs to the section that it is in. Outside a section it is
    /// ignored, unless it is data.
    fn add_other_line(&mut self, line: &'a TextLine) -> Result<(), Fault> {
        if let Some(block) = self.blocks.last_mut()
            && block.is_section()
        {
            block.add_words(line.number, &line.text);
        } else if line.text.trim_start().starts_with(is_digit) {
            let cause = "numbers come before NODE_COORD_SECTION or EDGE_WEIGHT_SECTION.";
            return Err(on_line(line.number, cause));
        }
        Ok(())
    }

    pub fn get(&self, keyword: Keyword) -> Option<&KeywordBlock<'a>> {
        self.blocks.iter().find(|block| block.keyword() == Some(keyword))
    }

    pub fn require(&self, keyword: Keyword) -> Result<&KeywordBlock<'a>, Fault> {
        self.get(keyword)
            .ok_or_else(|| in_text(format!("This TSPLIB file has no {keyword}.")))
    }

    /// Sections such as fixed edges would change the answer, so they cannot be passed over.
    pub fn check_sections_are_known(&self) -> Result<(), Fault> {
        let Some(section) = self.blocks.iter().find(|block| block.keyword().is_none()) else {
            return Ok(());
        };
        Err(on_line(section.line, format!("{} is not supported.", quote(&section.name))))
    }
}

/// The known keyword with which a line starts, if there is one.
pub(super) fn leading_keyword(line: &str) -> Option<Keyword> {
    let (name, _) = split_first_word(line);
    name.parse().ok()
}

/// A line's first word in capitals, and what follows that word and its colon.
fn split_first_word(line: &str) -> (String, &str) {
    let line = line.trim();
    let (word, rest) = line
        .split_once(|c: char| c == ':' || c.is_whitespace())
        .unwrap_or((line, ""));
    (word.to_uppercase(), rest.trim_start().trim_start_matches(':'))
}
