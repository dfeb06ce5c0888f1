//! Errors in types, in a student's words.

use super::printer::describe_together;
use super::unify::{Clash, Unifier};
use crate::environment::Environment;
use crate::error::{Error, Span, argument_count};
use crate::limits::{MAX_NESTING, MAX_TYPE_STEPS};
use crate::types::{Class, Type, TypeId};

/// The part that a term plays in the term around it. A message uses it to say where the error is.
#[derive(Clone, Copy)]
pub enum Role<'a> {
    /// An argument, with its position from 0. The function's name is empty if it has none.
    Argument(&'a str, usize),
    /// A whole definition. Its name is empty if it has none.
    Definition(&'a str),
    Item,
    Condition,
    Result,
    Pattern,
    Other,
}

impl Role<'_> {
    /// The words that follow the expected type in a message. Any words begin with a space.
    fn phrase(self) -> String {
        match self {
            Self::Argument("", _) | Self::Definition("") | Self::Other => String::new(),
            Self::Definition(name) => format!(" as the type of `{name}`"),
            Self::Argument(function, index) => {
                format!(" as argument {} of `{function}`", index + 1)
            }
            Self::Item => " as an item of this list".into(),
            Self::Condition => " as a condition".into(),
            Self::Result => " as the result".into(),
            Self::Pattern => " as the type of this pattern".into(),
        }
    }
}

pub fn too_large(span: Span) -> Error {
    span.error(format!(
        "The types here grow past the limit of {MAX_NESTING} levels or {MAX_TYPE_STEPS} steps."
    ))
}

/// The message for two solved types that clash: first the one expected, and then the one found.
pub fn mismatch(
    environment: &Environment,
    unifier: &Unifier,
    types: &[Type; 2],
    clash: &Clash,
    role: Role,
) -> String {
    let [expected, found] = describe_together(environment, unifier, types);
    let hint = match clash {
        Clash::Rigid(name) => format!(" Its signature promises that `{name}` can be any type."),
        Clash::Infinite => " No type contains itself: check for a list or a tree where one of its \
            values belongs, or for a missing argument."
            .into(),
        // Types that print alike and still clash have two data types of one name somewhere inside.
        _ if expected == found || are_namesakes(environment, types) => {
            " These are two types with one name: yours and ours.".into()
        }
        _ => match common_mistake(types) {
            Some(hint) => format!(" {hint}"),
            None => String::new(),
        },
    };
    format!("Expected `{expected}`{}, but found `{found}`.{hint}", role.phrase())
}

/// Whether these are two data types of one name, as when a program declares a `B` of its own.
fn are_namesakes(environment: &Environment, types: &[Type; 2]) -> bool {
    let [Type::Apply(first, _), Type::Apply(second, _)] = *types else {
        return false;
    };
    // Tuples of all sizes are named `()`, so they do not count.
    if first == second || first.is_tuple() {
        return false;
    }
    environment.data_type(first).name == environment.data_type(second).name
}

/// A hint, if the two types differ in the way that a common mistake leads to.
fn common_mistake([expected, found]: &[Type; 2]) -> Option<&'static str> {
    if found.is(TypeId::FUNCTION) && !expected.is(TypeId::FUNCTION) {
        Some("An argument may be missing.")
    } else if expected.is(TypeId::FUNCTION) && !found.is(TypeId::FUNCTION) {
        Some("A function belongs here, without its last argument.")
    } else if expected.is(TypeId::CHAR) && found.is_string() {
        Some("A character is written in single quotes.")
    } else if expected.is_string() && found.is(TypeId::INTEGER) {
        Some("`show` turns a number into a string.")
    } else if is_list_of(expected, found) {
        Some("`[x]` is the list of just `x`.")
    } else if is_list_of(found, expected) {
        Some("One value belongs here, not a list of them.")
    } else {
        None
    }
}

fn is_list_of(list: &Type, item: &Type) -> bool {
    list.is(TypeId::LIST) && list.arguments()[0] == *item
}

/// The message for an argument after the `taken` ones that the function `name` has room for.
pub fn too_many_arguments(name: &str, function_type: &str, taken: usize) -> String {
    let subject = quoted_or(name, "what comes before it");
    let takes = if taken == 0 {
        "is no function".into()
    } else {
        format!("takes {}", argument_count(taken))
    };
    format!(
        "This is one argument too many: {subject} has type `{function_type}`, and {takes}. \
        Brackets, a comma or an operator may be missing."
    )
}

/// The message for a use of `name` that needs the type `subject` to be in `class`.
pub fn not_in_class(name: &str, subject: &str, class: Class) -> String {
    let user = quoted_or(name, "This");
    let verb = match class {
        Class::Ord => "compare",
        Class::Show => "show",
        Class::Enum | Class::Bounded => {
            return format!(
                "{user} needs integers, characters or a type whose constructors have no fields, \
                but found `{subject}`."
            );
        }
    };
    // Only functions are outside `Ord` and `Show`.
    format!(
        "{user} would have to {verb} a function, of type `{subject}`. An argument may be missing."
    )
}

/// `name` in backticks, or `unnamed` if the name is empty.
fn quoted_or(name: &str, unnamed: &str) -> String {
    if name.is_empty() {
        unnamed.into()
    } else {
        format!("`{name}`")
    }
}
