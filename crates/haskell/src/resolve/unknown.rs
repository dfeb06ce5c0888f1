//! What to say about a name that is not defined.

use crate::error::{Error, Span};
use crate::tree::Name;

/// Names that GHC knows, and the part of Haskell that they belong to.
const UNSUPPORTED: [(&str, &str); 7] = [
    ("/", "fractions. For whole numbers, use `div`"),
    (
        "** ^^ pi exp log logBase sqrt sin cos tan floor ceiling round truncate recip realToFrac \
        fromRational toRational Double Float Rational Fractional Floating RealFrac RealFloat",
        "floating-point numbers or fractions, only integers",
    ),
    (
        "print putStr putStrLn putChar getLine getChar getContents interact readFile writeFile \
        readLn IO",
        "input or output. Evaluate the expression itself",
    ),
    ("fmap <$> <$", "functors. Use `map` for a list, and `mapB` for a tree"),
    (
        ">>= >> =<< <*> return pure mapM mapM_ forM forM_ sequence sequence_ traverse guard when \
        replicateM filterM foldM",
        "monads. For lists, use a comprehension",
    ),
    ("<> mempty mappend mconcat foldMap", "monoids. For lists, use `++` and `concat`"),
    ("read reads readMaybe", "`Read` class. For digits, there is `digitToInt`"),
];

/// Names from other languages, each with the name that Haskell has for it.
const SPELLINGS: [(&str, &str); 8] = [
    ("!=", "/="),
    ("%", "mod"),
    ("//", "div"),
    ("true", "True"),
    ("false", "False"),
    ("len", "length"),
    ("=<", "<="),
    ("Boolean", "Bool"),
];

pub fn value<'a>(name: &str, span: Span, known: impl Iterator<Item = &'a Name>) -> Error {
    unsupported(name, span)
        .unwrap_or_else(|| span.error(format!("`{name}` is not defined.{}", advice(name, known))))
}

pub fn type_name<'a>(name: &str, span: Span, known: impl Iterator<Item = &'a Name>) -> Error {
    unsupported(name, span)
        .unwrap_or_else(|| span.error(format!("There is no type `{name}`.{}", advice(name, known))))
}

/// The error for `name`, if it belongs to a part of Haskell that is missing here.
pub fn unsupported(name: &str, span: Span) -> Option<Error> {
    let (_, feature) = UNSUPPORTED
        .iter()
        .find(|(names, _)| names.split(' ').any(|known| known == name))?;
    Some(span.error(format!("`{name}` is not available: this small Haskell has no {feature}.")))
}

/// A guess at what was meant, from among the `known` names. Any guess begins with a space.
fn advice<'a>(name: &str, known: impl Iterator<Item = &'a Name>) -> String {
    let spelling = SPELLINGS
        .iter()
        .find(|(foreign, _)| *foreign == name)
        .map(|(_, ours)| *ours);
    if let Some(meant) = spelling.or_else(|| nearest(name, known)) {
        format!(" Did you mean `{meant}`?")
    } else if name.starts_with("--") {
        " A comment needs a space after its dashes.".into()
    } else if name.len() > 1 && name.ends_with(['-', '\\']) {
        // Symbols that touch are read as one operator, as in `x*-1` or `f$\x -> x`.
        " If it is two signs, put a space between them.".into()
    } else {
        String::new()
    }
}

/// The known name that is nearest to `name`, if a slip in typing could explain the difference. Of
/// several that are equally near, this is the first.
fn nearest<'a>(name: &str, known: impl Iterator<Item = &'a Name>) -> Option<&'a str> {
    if !is_short_word(name) {
        return None;
    }
    // About one letter in four may be wrong. A name of one letter may differ only in its case.
    let most_slips = match name.len() {
        2 => 1,
        length => (length + 1) / 4,
    };
    let name = name.to_lowercase();
    known
        .filter(|other| is_short_word(other))
        .map(|other| (strsim::osa_distance(&name, &other.to_lowercase()), &**other))
        .filter(|(slips, _)| *slips <= most_slips)
        .min_by_key(|(slips, _)| *slips)
        .map(|(_, other)| other)
}

/// Whether `name` is worth comparing with others. Most operators are one slip from another, and the
/// time to compare two words grows with the product of their lengths.
fn is_short_word(name: &str) -> bool {
    const MAX_LENGTH: usize = 40;
    name.starts_with(char::is_alphabetic) && name.len() <= MAX_LENGTH
}
