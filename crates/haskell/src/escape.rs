//! What may follow a backslash in a character or a string.

pub const LETTERS: [(char, char); 7] = [
    ('a', '\x07'),
    ('b', '\x08'),
    ('t', '\t'),
    ('n', '\n'),
    ('v', '\x0B'),
    ('f', '\x0C'),
    ('r', '\r'),
];

/// The ASCII characters that have names. `SOH` comes before `SO`, which it begins with.
pub fn names() -> impl Iterator<Item = (&'static str, char)> {
    let controls = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI \
        DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP";
    controls.split(' ').zip('\0'..).chain([("DEL", '\x7F')])
}
