//! The types of bindings, which is where polymorphism comes from.

use std::collections::HashMap;
use std::iter;
use std::rc::Rc;

use super::checker::{Checker, Local};
use super::wording::{Role, too_large};
use crate::error::Result;
use crate::term::{Binding, Group};
use crate::types::{Type, TypeVariable};

impl Checker<'_> {
    pub fn groups(&mut self, groups: &[Group]) -> Result<()> {
        for Binding { variable, signature, .. } in groups.iter().flatten() {
            let Some(declared) = signature else { continue };
            let rigid = declared.names.iter().map(|name| self.unifier.rigid(name.clone()));
            let local = Local {
                generalised: rigid.collect(),
                body: declared.scheme.body.clone(),
            };
            self.locals.insert(*variable, local);
        }
        groups.iter().try_for_each(|group| match &group[..] {
            [binding @ Binding { signature: Some(_), .. }] => self.check_declared(binding),
            _ => self.infer_together(group),
        })
    }

    fn check_declared(&mut self, binding: &Binding) -> Result<()> {
        let Local { generalised, body } = &self.locals[&binding.variable];
        let rigid: Vec<_> = generalised.iter().copied().map(Type::Variable).collect();
        let expected = body.substitute(&rigid);
        self.unifier.level += 1;
        self.check(&binding.term, &expected, Role::Other)?;
        self.unifier.level -= 1;
        Ok(())
    }

    fn infer_together(&mut self, group: &Group) -> Result<()> {
        self.unifier.level += 1;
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

    /// The members share their parameters, so that each can pass any of them on to another.
    fn generalise(&mut self, group: &Group, types: &[Type]) -> Result<()> {
        let (mut generalised, mut indices) = (vec![], HashMap::new());
        let mut parameter = |variable: TypeVariable| match self.unifier.can_generalise(variable) {
            true => Type::Parameter(*indices.entry(variable).or_insert_with(|| {
                generalised.push(variable);
                generalised.len() - 1
            })),
            false => Type::Variable(variable),
        };
        let bodies = iter::zip(group, types).map(|(binding, it)| {
            self.unifier
                .solved(it, &mut parameter)
                .map_err(|_| too_large(binding.term.span))
        });
        let bodies = bodies.collect::<Result<Vec<_>>>()?;
        let generalised: Rc<[_]> = generalised.into();
        for (binding, body) in iter::zip(group, bodies) {
            self.spend(generalised.len(), binding.term.span)?;
            self.locals
                .insert(binding.variable, Local { generalised: generalised.clone(), body });
        }
        Ok(())
    }
}
