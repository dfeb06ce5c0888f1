//! What may follow a backslash in a character or a string.

/// The escapes of one letter, each with the character that it stands for.
const LETTERS: [(char, char); 7] = [
    ('a', '\x07'),
    ('b', '\x08'),
    ('t', '\t'),
    ('n', '\n'),
    ('v', '\x0B'),
    ('f', '\x0C'),
    ('r', '\r'),
];

/// The ASCII characters that have names. `SOH` comes before `SO`, so a reader that takes the first
/// name that fits finds the longer one.
pub fn names() -> impl Iterator<Item = (&'static str, char)> {
    let controls = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI \
        DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP";
    controls.split(' ').zip('\0'..).chain([("DEL", '\x7F')])
}

/// The character that `letter` stands for after a backslash, such as a line feed for `n`.
pub fn character_for(letter: char) -> Option<char> {
    let (_, character) = LETTERS.into_iter().find(|(short, _)| *short == letter)?;
    Some(character)
}

/// The letter that stands for `character` after a backslash, as `n` does for a line feed.
pub fn letter_for(character: char) -> Option<char> {
    let (letter, _) = LETTERS.into_iter().find(|(_, meant)| *meant == character)?;
    Some(letter)
}

/// The name of an ASCII control character, such as `NUL`.
pub fn name_of(character: char) -> Option<&'static str> {
    let (name, _) = names().find(|(_, meant)| *meant == character)?;
    Some(name)
}
