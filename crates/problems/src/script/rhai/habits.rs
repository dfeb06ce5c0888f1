//! Habits from Python and JavaScript, and how Rhai says the same.

/// Each habit has the marks that give it away, and then the advice. A mark is a word, with a sign
/// or two around it where that matters.
const HABITS: [(&[&str], &str); 18] = [
    (&["def"], "write fn f(x) { x } in place of def, with braces round the body"),
    (&["function"], "write fn in place of function"),
    (&["lambda"], "write |y| y + 1 in place of lambda"),
    (&["True", "False"], "write true and false in lower case"),
    (&["None", "null", "undefined"], "write () for nothing"),
    (&[".length", ".size"], "write ys.len() for a length"),
    (&["elif"], "write else if in place of elif"),
    (&["and", "or", "not"], "write &&, || and ! in place of and, or and not"),
    (&["===", "!=="], "write == and != to compare"),
    (&["var"], "write let in place of var"),
    (&["Math.", "math."], "write min(a, b), max(ys) and abs(a) with no Math before them"),
    (
        &["Infinity", "inf"],
        "there is no infinity, so use a large number, or return () to forbid a step",
    ),
    (&["of", "for (let", "for (const"], "write a loop as for y in ys { … } or for i in 0..n { … }"),
    (&["++", "--"], "write n += 1 or n -= 1"),
    (&[".includes"], "write xs.contains(x)"),
    (&["=>"], "write a closure as |y| y + 1"),
    (&["?"], "write a choice as if a { b } else { c }"),
    (&["#"], "start a comment with //"),
];

/// The advice for the first habit that has a mark for which `is_found` holds.
pub(super) fn advice(is_found: impl Fn(&str) -> bool) -> Option<&'static str> {
    let (_, advice) = HABITS
        .iter()
        .find(|(marks, _)| marks.iter().any(|mark| is_found(mark)))?;
    Some(advice)
}

/// The advice for a variable such as `None` or `Math`.
pub(super) fn advice_on_variable(name: &str) -> Option<&'static str> {
    advice(|mark| mark.trim_end_matches('.') == name)
}

/// The advice for a property or a method such as `.length`, whose `name` is given without the dot.
pub(super) fn advice_on_member(name: &str) -> Option<&'static str> {
    advice(|mark| mark.strip_prefix('.') == Some(name))
}
