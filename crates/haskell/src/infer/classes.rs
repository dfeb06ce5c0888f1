//! Which types are compared, shown or enumerated.
//!
//! A use of `show` needs its type to be in a class. So do the parts of that type; and if one is a
//! generalised variable, so does whatever any use of that definition puts in its place.

use std::collections::HashMap;
use std::iter;

use super::checker::{Checker, Use};
use super::wording::too_large;
use crate::error::{Error, Result};
use crate::term::{PassedTypes, Variable};
use crate::types::{Class, Need, Scheme, Type, TypeId, TypeVariable, is_passed};

pub struct Needs<'a> {
    checker: &'a Checker<'a>,
    found: HashMap<TypeVariable, Vec<Need>>,
}

/// A type that `by` needs to be in a class.
struct Demand<'a> {
    subject: Type,
    class: Class,
    by: &'a Use,
}

impl<'a> Needs<'a> {
    pub fn of(checker: &'a Checker) -> Result<Self> {
        let mut instances: HashMap<TypeVariable, Vec<(&Type, &Use)>> = HashMap::new();
        let mut demands = vec![];
        // The last demand is met first, and errors should come in the order of the text.
        for by in checker.uses.iter().rev() {
            let variable = by.occurrence.variable;
            if let Some(global) = checker.environment.globals.get(variable.0) {
                for (needs, subject) in iter::zip(&global.scheme.parameters, &by.arguments) {
                    let demand =
                        |it: &Need| Demand { subject: subject.clone(), class: it.class, by };
                    demands.extend(needs.iter().map(demand));
                }
            } else {
                let generalised = &*checker.locals[&variable].generalised;
                for (variable, instance) in iter::zip(generalised, &by.arguments) {
                    instances.entry(*variable).or_default().push((instance, by));
                }
            }
        }

        let mut needs = Self { checker, found: HashMap::new() };
        while let Some(Demand { subject, class, by }) = demands.pop() {
            let demand = |subject: &Type, by| Demand { subject: subject.clone(), class, by };
            match checker.unifier.outside(&subject).map_err(|_| too_large(by.span))? {
                Type::Variable(variable) if needs.add(variable, Need { class, span: by.span }) => {
                    let instances = instances.get(&variable).into_iter().flatten();
                    demands.extend(instances.map(|(instance, by)| demand(instance, *by)));
                }
                Type::Apply(id, parts) if needs.has_instance(class, id) => {
                    demands.extend(parts.iter().map(|part| demand(part, by)));
                }
                Type::Apply(..) => return Err(needs.no_instance(&demand(&subject, by))?),
                Type::Variable(_) | Type::Parameter(_) => {}
            }
        }
        Ok(needs)
    }

    /// Says whether the need is new.
    fn add(&mut self, variable: TypeVariable, need: Need) -> bool {
        let known = self.found.entry(variable).or_default();
        let is_new = known.iter().all(|it| it.class != need.class);
        if is_new {
            known.push(need);
        }
        is_new
    }

    fn has_instance(&self, class: Class, id: TypeId) -> bool {
        let is_enumeration = self.checker.environment.data_type(id).is_enumeration();
        id != TypeId::FUNCTION && (is_enumeration || matches!(class, Class::Ord | Class::Show))
    }

    fn no_instance(&self, Demand { subject, class, by }: &Demand) -> Result<Error> {
        let user = match &*by.occurrence.name {
            "" => "This".into(),
            name => format!("`{name}`"),
        };
        let subject = self.checker.describe(subject, by.span)?;
        let function = |verb| {
            format!(
                "{user} would have to {verb} a function, of type `{subject}`. An argument may be missing."
            )
        };
        Ok(by.span.error(match class {
            Class::Ord => function("compare"),
            Class::Show => function("show"),
            Class::Enum | Class::Bounded => format!(
                "{user} needs integers, characters or a type whose constructors have no fields, \
                but found `{subject}`."
            ),
        }))
    }

    fn of_variable(&self, variable: &TypeVariable) -> &[Need] {
        self.found.get(variable).map_or(&[], Vec::as_slice)
    }

    pub fn scheme(&self, variable: Variable) -> Scheme {
        let local = &self.checker.locals[&variable];
        let parameters = local.generalised.iter().map(|it| self.of_variable(it).to_vec());
        Scheme {
            parameters: parameters.collect(),
            body: local.body.clone(),
        }
    }

    pub fn passed_types(&self) -> Result<PassedTypes> {
        let mut passed = PassedTypes::default();
        for (variable, local) in &self.checker.locals {
            let parameters = local.generalised.iter().filter(|it| is_passed(self.of_variable(it)));
            passed.parameters.insert(*variable, parameters.copied().collect());
        }
        for it in &self.checker.uses {
            let arguments = self.passed_by(it, &passed).into_iter();
            let arguments = arguments.map(|argument| self.checker.solved(&argument, it.span));
            passed
                .arguments
                .insert(it.occurrence.id, arguments.collect::<Result<_>>()?);
        }
        Ok(passed)
    }

    fn passed_by(
        &self,
        Use { occurrence, arguments, .. }: &Use,
        passed: &PassedTypes,
    ) -> Vec<Type> {
        let variable = occurrence.variable;
        let needs: Vec<&[Need]> = match self.checker.environment.globals.get(variable.0) {
            Some(global) => global.scheme.parameters.iter().map(Vec::as_slice).collect(),
            // Within its group, a definition is given the types that the group was.
            None if arguments.is_empty() => {
                return passed.parameters[&variable]
                    .iter()
                    .copied()
                    .map(Type::Variable)
                    .collect();
            }
            None => self.checker.locals[&variable]
                .generalised
                .iter()
                .map(|it| self.of_variable(it))
                .collect(),
        };
        let passed = iter::zip(needs, arguments).filter(|(needs, _)| is_passed(needs));
        passed.map(|(_, argument)| argument.clone()).collect()
    }
}
