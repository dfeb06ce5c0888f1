//! Types, and errors in them, in a student's words.

use std::collections::{HashMap, HashSet};

use super::unify::{Clash, Unifier};
use crate::environment::Environment;
use crate::error::{Error, Span, shortened};
use crate::limits::{MAX_NESTING, MAX_TYPE_STEPS};
use crate::types::{Type, TypeId, TypeVariable};

/// What a term is to the term around it.
#[derive(Clone, Copy)]
pub enum Role<'a> {
    /// With the function's name, if it has one, and a position from 0.
    Argument(&'a str, usize),
    /// A whole definition, with its name if it has one.
    Definition(&'a str),
    Item,
    Condition,
    Result,
    Pattern,
    Other,
}

pub fn too_large(span: Span) -> Error {
    span.error(format!(
        "The types here grow past the limit of {MAX_NESTING} levels or {MAX_TYPE_STEPS} steps."
    ))
}

pub fn mismatch(
    environment: &Environment,
    unifier: &Unifier,
    types: &[Type; 2],
    clash: &Clash,
    role: Role,
) -> String {
    let [expected, found] = describe_together(environment, unifier, types);
    let place = match role {
        Role::Argument("", _) | Role::Definition("") | Role::Other => String::new(),
        Role::Definition(name) => format!(" as the type of `{name}`"),
        Role::Argument(function, index) => format!(" as argument {} of `{function}`", index + 1),
        Role::Item => " as an item of this list".into(),
        Role::Condition => " as a condition".into(),
        Role::Result => " as the result".into(),
        Role::Pattern => " as the type of this pattern".into(),
    };
    let hint = match clash {
        Clash::Rigid(name) => format!(" Its signature promises that `{name}` can be any type."),
        Clash::Infinite => " No type contains itself: check for a list or a tree where one of its \
            values belongs, or for a missing argument."
            .into(),
        _ if expected == found || are_namesakes(environment, types) => {
            " These are two types with one name: yours and ours.".into()
        }
        _ => hint(types).map(|hint| format!(" {hint}")).unwrap_or_default(),
    };
    format!("Expected `{expected}`{place}, but found `{found}`.{hint}")
}

fn are_namesakes(environment: &Environment, types: &[Type; 2]) -> bool {
    let [Type::Apply(first, _), Type::Apply(second, _)] = *types else {
        return false;
    };
    let name = |id| &environment.data_type(id).name;
    first != second && !first.is_tuple() && name(first) == name(second)
}

fn hint([expected, found]: &[Type; 2]) -> Option<&'static str> {
    let is_list_of =
        |list: &Type, item: &Type| list.is(TypeId::LIST) && list.arguments()[0] == *item;
    Some(if found.is(TypeId::FUNCTION) && !expected.is(TypeId::FUNCTION) {
        "An argument may be missing."
    } else if expected.is(TypeId::FUNCTION) && !found.is(TypeId::FUNCTION) {
        "A function belongs here, without its last argument."
    } else if expected.is(TypeId::CHAR) && found.is_string() {
        "A character is written in single quotes."
    } else if expected.is_string() && found.is(TypeId::INTEGER) {
        "`show` turns a number into a string."
    } else if is_list_of(expected, found) {
        "`[x]` is the list of just `x`."
    } else if is_list_of(found, expected) {
        "One value belongs here, not a list of them."
    } else {
        return None;
    })
}

/// A type whose inference is over.
pub fn describe(environment: &Environment, it: &Type) -> String {
    shortened(&Printer::new(environment).print(it, Position::Free))
}

/// Solved types, in which a variable has the same name throughout.
pub fn describe_together<const N: usize>(
    environment: &Environment,
    unifier: &Unifier,
    types: &[Type; N],
) -> [String; N] {
    let mut printer = Printer::new(environment);
    let mut parts: Vec<_> = types.iter().collect();
    while let Some(part) = parts.pop() {
        if let Type::Variable(variable) = part
            && let Some(name) = unifier.name(*variable)
            && !printer.names.contains_key(variable)
        {
            printer.name(*variable, name.to_string());
        }
        parts.extend(part.arguments().iter().rev());
    }
    types
        .each_ref()
        .map(|it| shortened(&printer.print(it, Position::Free)))
}

struct Printer<'a> {
    environment: &'a Environment,
    names: HashMap<TypeVariable, String>,
    taken: HashSet<String>,
    /// A message shows only the start of a type, so the rest is not worth printing.
    parts_left: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Position {
    Free,
    BeforeArrow,
    Argument,
}

impl<'a> Printer<'a> {
    fn new(environment: &'a Environment) -> Self {
        Self {
            environment,
            names: HashMap::new(),
            taken: HashSet::new(),
            parts_left: 500,
        }
    }

    fn name(&mut self, variable: TypeVariable, mut name: String) -> String {
        while !self.taken.insert(name.clone()) {
            name.push('\'');
        }
        self.names.insert(variable, name.clone());
        name
    }

    fn variable(&mut self, variable: TypeVariable) -> String {
        self.names.get(&variable).cloned().unwrap_or_else(|| {
            let free = ('a'..='z').map(String::from).find(|name| !self.taken.contains(name));
            self.name(variable, free.unwrap_or_else(|| format!("t{}", self.names.len())))
        })
    }

    fn print(&mut self, it: &Type, position: Position) -> String {
        if self.parts_left == 0 {
            return "…".into();
        }
        self.parts_left -= 1;
        let (id, parts) = match it {
            _ if it.is_string() => return "String".into(),
            Type::Variable(variable) => return self.variable(*variable),
            Type::Parameter(index) => return self.variable(TypeVariable(*index)),
            Type::Apply(id, parts) => (*id, &parts[..]),
        };
        let name = &self.environment.data_type(id).name;
        let (text, needs_brackets) = match (id, parts) {
            (TypeId::FUNCTION, [from, to]) => {
                let from = self.print(from, Position::BeforeArrow);
                (
                    format!("{from} -> {}", self.print(to, Position::Free)),
                    position != Position::Free,
                )
            }
            (TypeId::LIST, [item]) => (format!("[{}]", self.print(item, Position::Free)), false),
            _ if id.is_tuple() => (self.print_all(parts, Position::Free).join(", "), true),
            (_, []) => (name.to_string(), false),
            _ => {
                let arguments = self.print_all(parts, Position::Argument).join(" ");
                (format!("{name} {arguments}"), position == Position::Argument)
            }
        };
        if needs_brackets { format!("({text})") } else { text }
    }

    fn print_all(&mut self, types: &[Type], position: Position) -> Vec<String> {
        types.iter().map(|it| self.print(it, position)).collect()
    }
}
