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

/// What other languages call things.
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

pub fn unsupported(name: &str, span: Span) -> Option<Error> {
    let (_, feature) = UNSUPPORTED
        .iter()
        .find(|(names, _)| names.split(' ').any(|it| it == name))?;
    Some(span.error(format!("`{name}` is not available: this small Haskell has no {feature}.")))
}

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
        " If it is two signs, put a space between them.".into()
    } else {
        String::new()
    }
}

/// The first of the nearest names, if a slip could explain the difference.
fn nearest<'a>(name: &str, known: impl Iterator<Item = &'a Name>) -> Option<&'a str> {
    const LONGEST: usize = 40;
    let is_word = name.starts_with(char::is_alphabetic) && name.len() <= LONGEST;
    let (slips, name) = ((name.len() + 1) / 4 + usize::from(name.len() == 2), name.to_lowercase());
    known
        .filter(|other| is_word && other.starts_with(char::is_alphabetic) && other.len() <= LONGEST)
        .map(|other| (strsim::osa_distance(&name, &other.to_lowercase()), &**other))
        .filter(|(distance, _)| *distance <= slips)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, other)| other)
}
