//! Types as text, for messages.

use std::collections::{HashMap, HashSet};

use super::unify::Unifier;
use crate::environment::Environment;
use crate::error::shortened;
use crate::types::{Type, TypeId, TypeVariable};

/// A message shows only the start of a type, so parts past this many are not worth printing.
const MAX_PRINTED_PARTS: usize = 500;

/// The text of a type whose inference is over.
pub fn describe(environment: &Environment, of_type: &Type) -> String {
    Printer::new(environment).describe(of_type)
}

/// The texts of solved types, in all of which a variable has the same name.
pub fn describe_together<const N: usize>(
    environment: &Environment,
    unifier: &Unifier,
    types: &[Type; N],
) -> [String; N] {
    let mut printer = Printer::new(environment);
    // The names from signatures are given out first, so that no other variable takes one of them.
    printer.name_rigid_variables(unifier, types);
    types.each_ref().map(|of_type| printer.describe(of_type))
}

struct Printer<'a> {
    environment: &'a Environment,
    names: HashMap<TypeVariable, String>,
    taken_names: HashSet<String>,
    parts_left: usize,
}

/// Where a type stands within another, which decides whether it needs brackets.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// Alone, after an arrow, or in brackets already.
    Free,
    BeforeArrow,
    Argument,
}

impl<'a> Printer<'a> {
    fn new(environment: &'a Environment) -> Self {
        Self {
            environment,
            names: HashMap::new(),
            taken_names: HashSet::new(),
            parts_left: MAX_PRINTED_PARTS,
        }
    }

    fn describe(&mut self, of_type: &Type) -> String {
        shortened(&self.print(of_type, Position::Free))
    }

    fn name_rigid_variables(&mut self, unifier: &Unifier, types: &[Type]) {
        let mut parts: Vec<_> = types.iter().collect();
        while let Some(part) = parts.pop() {
            if let Type::Variable(variable) = part
                && let Some(name) = unifier.rigid_name(*variable)
                && !self.names.contains_key(variable)
            {
                self.give_name(*variable, name.to_string());
            }
            parts.extend(part.arguments().iter().rev());
        }
    }

    fn give_name(&mut self, variable: TypeVariable, mut name: String) -> String {
        // Two signatures may each have an `a` of their own. One of them is then shown as `a'`.
        while !self.taken_names.insert(name.clone()) {
            name.push('\'');
        }
        self.names.insert(variable, name.clone());
        name
    }

    /// The name of `variable`. One that has none yet gets the first unused letter.
    fn name_of(&mut self, variable: TypeVariable) -> String {
        if let Some(name) = self.names.get(&variable) {
            return name.clone();
        }
        let name = ('a'..='z')
            .map(String::from)
            .find(|letter| !self.taken_names.contains(letter))
            .unwrap_or_else(|| format!("t{}", self.names.len()));
        self.give_name(variable, name)
    }

    fn print(&mut self, of_type: &Type, position: Position) -> String {
        if self.parts_left == 0 {
            return "…".into();
        }
        self.parts_left -= 1;
        if of_type.is_string() {
            return "String".into();
        }
        match of_type {
            Type::Variable(variable) => self.name_of(*variable),
            Type::Parameter(index) => self.name_of(TypeVariable(*index)),
            Type::Apply(id, arguments) => self.print_applied(*id, arguments, position),
        }
    }

    fn print_applied(&mut self, id: TypeId, arguments: &[Type], position: Position) -> String {
        let name = &self.environment.data_type(id).name;
        match (id, arguments) {
            (TypeId::FUNCTION, [from, to]) => {
                let from = self.print(from, Position::BeforeArrow);
                let to = self.print(to, Position::Free);
                bracketed_if(position != Position::Free, format!("{from} -> {to}"))
            }
            (TypeId::LIST, [item]) => format!("[{}]", self.print(item, Position::Free)),
            _ if id.is_tuple() => {
                let components = self.print_all(arguments, Position::Free).join(", ");
                format!("({components})")
            }
            (_, []) => name.to_string(),
            _ => {
                let arguments = self.print_all(arguments, Position::Argument).join(" ");
                bracketed_if(position == Position::Argument, format!("{name} {arguments}"))
            }
        }
    }

    fn print_all(&mut self, types: &[Type], position: Position) -> Vec<String> {
        types.iter().map(|of_type| self.print(of_type, position)).collect()
    }
}

fn bracketed_if(needs_brackets: bool, text: String) -> String {
    if needs_brackets { format!("({text})") } else { text }
}
