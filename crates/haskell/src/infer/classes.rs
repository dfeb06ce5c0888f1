//! Which types are compared, shown or enumerated.
//!
//! A use of `show` needs its type to be in a class, and so must the parts of that type be. If one
//! part is a generalised variable, the need passes to whatever each use of that definition puts in
//! the variable's place. This module follows such demands until none is left.

use std::collections::HashMap;
use std::iter;

use super::checker::{Checker, Use};
use super::wording::{not_in_class, too_large};
use crate::error::Result;
use crate::term::{PassedTypes, Variable};
use crate::types::{Class, Need, Scheme, Type, TypeId, TypeVariable, is_passed};

/// The classes that each type variable must be in.
pub struct Needs<'a> {
    checker: &'a Checker<'a>,
    by_variable: HashMap<TypeVariable, Vec<Need>>,
}

/// A type that the use `by` needs to be in a class.
struct Demand<'a> {
    subject: Type,
    class: Class,
    by: &'a Use,
}

/// A type that the use `by` puts in the place of a generalised variable.
struct Instance<'a> {
    argument: &'a Type,
    by: &'a Use,
}

impl<'a> Needs<'a> {
    /// Finds the needs of all that `checker` has checked, or the first one that cannot be met.
    pub fn of(checker: &'a Checker) -> Result<Self> {
        let instances = instances_of_locals(checker);
        let mut demands = demands_of_globals(checker);
        let mut needs = Self { checker, by_variable: HashMap::new() };

        while let Some(Demand { subject, class, by }) = demands.pop() {
            let outermost = checker.unifier.outermost(&subject).map_err(|_| too_large(by.span))?;
            match outermost {
                Type::Variable(variable) => {
                    // Only a new need is passed on, so this ends even for recursive definitions.
                    if !needs.add(variable, Need { class, span: by.span }) {
                        continue;
                    }
                    for &Instance { argument, by } in instances.get(&variable).into_iter().flatten()
                    {
                        demands.push(Demand { subject: argument.clone(), class, by });
                    }
                }
                Type::Apply(id, parts) if needs.is_in_class(id, class) => {
                    for part in parts.iter() {
                        demands.push(Demand { subject: part.clone(), class, by });
                    }
                }
                Type::Apply(..) => {
                    let subject = checker.describe(&subject, by.span)?;
                    return Err(by.span.error(not_in_class(&by.occurrence.name, &subject, class)));
                }
                Type::Parameter(_) => {}
            }
        }
        Ok(needs)
    }

    /// Records a need of `variable`, and returns whether its class is new to that variable.
    fn add(&mut self, variable: TypeVariable, need: Need) -> bool {
        let known = self.by_variable.entry(variable).or_default();
        let is_new = known.iter().all(|other| other.class != need.class);
        if is_new {
            known.push(need);
        }
        is_new
    }

    /// Whether the data type `id` is in `class`, provided that its arguments are.
    fn is_in_class(&self, id: TypeId, class: Class) -> bool {
        if id == TypeId::FUNCTION {
            return false;
        }
        match class {
            Class::Ord | Class::Show => true,
            Class::Enum | Class::Bounded => self.checker.environment.data_type(id).is_enumeration(),
        }
    }

    fn of_variable(&self, variable: &TypeVariable) -> &[Need] {
        self.by_variable.get(variable).map_or(&[], Vec::as_slice)
    }

    /// The type of a definition, with the needs of each of its parameters.
    pub fn scheme(&self, variable: Variable) -> Scheme {
        let local = &self.checker.locals[&variable];
        let parameters = local
            .generalised
            .iter()
            .map(|parameter| self.of_variable(parameter).to_vec())
            .collect();
        Scheme { parameters, body: local.body.clone() }
    }

    /// The types that each definition takes at run time, and those that each use gives it.
    pub fn passed_types(&self) -> Result<PassedTypes> {
        let mut passed = PassedTypes::default();
        for &variable in self.checker.locals.keys() {
            passed.parameters.insert(variable, self.passed_parameters(variable));
        }
        for used in &self.checker.uses {
            let mut arguments = vec![];
            for argument in self.passed_arguments(used, &passed) {
                arguments.push(self.checker.solved(&argument, used.span)?);
            }
            passed.arguments.insert(used.occurrence.id, arguments);
        }
        Ok(passed)
    }

    fn passed_parameters(&self, variable: Variable) -> Vec<TypeVariable> {
        self.checker.locals[&variable]
            .generalised
            .iter()
            .copied()
            .filter(|parameter| is_passed(self.of_variable(parameter)))
            .collect()
    }

    fn passed_arguments(&self, used: &Use, passed: &PassedTypes) -> Vec<Type> {
        let variable = used.occurrence.variable;
        if let Some(global) = self.checker.environment.globals.get(variable.0) {
            let needs = global.scheme.parameters.iter().map(Vec::as_slice);
            return only_passed(&used.arguments, needs);
        }

        // A use inside the definition's own group has no arguments recorded. It hands on the types
        // that the group itself was given.
        if used.arguments.is_empty() {
            let parameters = &passed.parameters[&variable];
            return parameters.iter().copied().map(Type::Variable).collect();
        }

        let generalised = &self.checker.locals[&variable].generalised;
        let needs = generalised.iter().map(|parameter| self.of_variable(parameter));
        only_passed(&used.arguments, needs)
    }
}

/// Keeps the `arguments` that are passed at run time, given the `needs` of each one's parameter.
fn only_passed<'n>(arguments: &[Type], needs: impl Iterator<Item = &'n [Need]>) -> Vec<Type> {
    iter::zip(arguments, needs)
        .filter(|(_, needs)| is_passed(needs))
        .map(|(argument, _)| argument.clone())
        .collect()
}

/// The demands to start from. Only the globals have needs that are known already.
fn demands_of_globals<'a>(checker: &'a Checker) -> Vec<Demand<'a>> {
    let mut demands = vec![];
    // Demands are taken from the end, and an error should name the earliest use that is wrong.
    for by in checker.uses.iter().rev() {
        let Some(global) = checker.environment.globals.get(by.occurrence.variable.0) else {
            continue;
        };
        for (needs, subject) in iter::zip(&global.scheme.parameters, &by.arguments) {
            for need in needs {
                demands.push(Demand { subject: subject.clone(), class: need.class, by });
            }
        }
    }
    demands
}

/// For each generalised variable of a local definition, what the uses put in its place.
fn instances_of_locals<'a>(checker: &'a Checker) -> HashMap<TypeVariable, Vec<Instance<'a>>> {
    let mut instances: HashMap<_, Vec<_>> = HashMap::new();
    // These will become demands, so the earliest use comes last here too.
    for by in checker.uses.iter().rev() {
        let Some(local) = checker.locals.get(&by.occurrence.variable) else {
            continue;
        };
        for (variable, argument) in iter::zip(local.generalised.iter(), &by.arguments) {
            instances
                .entry(*variable)
                .or_default()
                .push(Instance { argument, by });
        }
    }
    instances
}
