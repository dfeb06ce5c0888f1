//! The types of bindings, which is where polymorphism comes from.

use std::collections::HashMap;
use std::iter;
use std::rc::Rc;

use super::checker::{Checker, LocalType};
use super::wording::{Role, too_large};
use crate::error::Result;
use crate::term::{Binding, DeclaredType, Group, Variable};
use crate::types::{Type, TypeVariable};

impl Checker<'_> {
    /// Checks the bindings of a module, a `let` or a `where`.
    pub fn check_groups(&mut self, groups: &[Group]) -> Result<()> {
        // Signatures come first, because a binding that has one may be used by an earlier group.
        for binding in groups.iter().flatten() {
            if let Some(declared) = &binding.signature {
                self.declare(binding.variable, declared);
            }
        }
        for group in groups {
            match &group[..] {
                // No binding waits for one with a signature, so that is always alone in its group.
                [binding] if binding.signature.is_some() => self.check_declared(binding)?,
                _ => self.infer_together(group)?,
            }
        }
        Ok(())
    }

    /// Gives `variable` the type of its signature.
    fn declare(&mut self, variable: Variable, declared: &DeclaredType) {
        let generalised = declared
            .names
            .iter()
            .map(|name| self.unifier.rigid(name.clone()))
            .collect();
        let body = declared.scheme.body.clone();
        self.locals.insert(variable, LocalType { generalised, body });
    }

    /// Checks a binding against its signature. The signature's variables are rigid meanwhile, so a
    /// definition that works for only some types is refused.
    fn check_declared(&mut self, binding: &Binding) -> Result<()> {
        let LocalType { generalised, body } = &self.locals[&binding.variable];
        let rigid: Vec<_> = generalised.iter().copied().map(Type::Variable).collect();
        let expected = body.substitute(&rigid);

        self.unifier.level += 1;
        self.check(&binding.term, &expected, Role::Other)?;
        self.unifier.level -= 1;
        Ok(())
    }

    /// Infers the types of bindings that have no signatures, and may use one another.
    fn infer_together(&mut self, group: &Group) -> Result<()> {
        self.unifier.level += 1;
        // Inside the group each member has just one type, since polymorphic recursion cannot be
        // inferred. The members become polymorphic afterwards.
        let types: Vec<_> = group.iter().map(|_| self.unifier.fresh()).collect();
        for (binding, assumed) in iter::zip(group, &types) {
            self.assume(binding.variable, assumed.clone());
        }
        for (binding, assumed) in iter::zip(group, &types) {
            self.check(&binding.term, assumed, Role::Other)?;
        }
        self.unifier.level -= 1;

        self.generalise(group, &types)
    }

    /// Makes the group polymorphic in the type variables that nothing outside it knows.
    ///
    /// The members share one list of parameters, so that at run time each can pass the types that
    /// it was given on to any other.
    fn generalise(&mut self, group: &Group, types: &[Type]) -> Result<()> {
        let mut parameters = Parameters::default();
        let mut bodies = vec![];
        for (binding, inferred) in iter::zip(group, types) {
            let body = self.unifier.solved(inferred, &mut |variable| {
                if self.unifier.can_generalise(variable) {
                    Type::Parameter(parameters.index_of(variable))
                } else {
                    Type::Variable(variable)
                }
            });
            bodies.push(body.map_err(|_| too_large(binding.term.span))?);
        }

        let generalised: Rc<[_]> = parameters.variables.into();
        for (binding, body) in iter::zip(group, bodies) {
            // The list is shared, but the pass for classes walks it once for each member.
            self.spend(generalised.len(), binding.term.span)?;
            let local = LocalType { generalised: generalised.clone(), body };
            self.locals.insert(binding.variable, local);
        }
        Ok(())
    }
}

/// The type variables that become a group's parameters, in the order in which they are met.
#[derive(Default)]
struct Parameters {
    variables: Vec<TypeVariable>,
    indices: HashMap<TypeVariable, usize>,
}

impl Parameters {
    /// The position of `variable`, which is added if it is new.
    fn index_of(&mut self, variable: TypeVariable) -> usize {
        *self.indices.entry(variable).or_insert_with(|| {
            self.variables.push(variable);
            self.variables.len() - 1
        })
    }
}
