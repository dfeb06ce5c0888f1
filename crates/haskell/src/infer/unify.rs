//! Making types equal. Types can double with each definition, so every walk over one is counted.

use std::cell::Cell;
use std::iter;

use crate::limits::{MAX_NESTING, MAX_TYPE_STEPS};
use crate::tree::Name;
use crate::types::{Type, TypeVariable};

#[derive(Default)]
pub struct Unifier {
    variables: Vec<State>,
    /// How many definitions are being checked, one inside another. A variable's level is that of
    /// the outermost one that knows it, which is the only one that may generalise it.
    pub level: usize,
    steps: Cell<usize>,
}

enum State {
    Free {
        level: usize,
    },
    /// A variable of a signature, which stands for every type and so equals no other.
    Rigid {
        level: usize,
        name: Name,
    },
    Bound(Type),
}

pub enum Clash {
    Different,
    Rigid(Name),
    Infinite,
    TooLarge,
}

impl Unifier {
    pub fn fresh(&mut self) -> Type {
        Type::Variable(self.add(State::Free { level: self.level }))
    }

    pub fn rigid(&mut self, name: Name) -> TypeVariable {
        self.add(State::Rigid { level: self.level + 1, name })
    }

    fn add(&mut self, state: State) -> TypeVariable {
        self.variables.push(state);
        TypeVariable(self.variables.len() - 1)
    }

    pub fn name(&self, variable: TypeVariable) -> Option<&Name> {
        match &self.variables[variable.0] {
            State::Rigid { name, .. } => Some(name),
            _ => None,
        }
    }

    pub fn can_generalise(&self, variable: TypeVariable) -> bool {
        matches!(self.variables[variable.0], State::Free { level } if level > self.level)
    }

    pub fn spend(&self, steps: usize) -> Result<(), Clash> {
        self.steps.set(self.steps.get().saturating_add(steps));
        if self.steps.get() > MAX_TYPE_STEPS {
            Err(Clash::TooLarge)
        } else {
            Ok(())
        }
    }

    /// Follows bound variables, to see what `it` is on the outside.
    pub fn outside<'a>(&'a self, mut it: &'a Type) -> Result<Type, Clash> {
        loop {
            self.spend(1)?;
            match it {
                Type::Variable(variable) => match &self.variables[variable.0] {
                    State::Bound(next) => it = next,
                    _ => return Ok(it.clone()),
                },
                _ => return Ok(it.clone()),
            }
        }
    }

    fn outside_at(&self, it: &Type, depth: usize) -> Result<Type, Clash> {
        if depth > MAX_NESTING {
            Err(Clash::TooLarge)
        } else {
            self.outside(it)
        }
    }

    /// A copy with all that is known filled in, and `replace` applied to the variables left.
    pub fn solved(
        &self,
        it: &Type,
        replace: &mut dyn FnMut(TypeVariable) -> Type,
    ) -> Result<Type, Clash> {
        self.solved_at(it, replace, 0)
    }

    fn solved_at(
        &self,
        it: &Type,
        replace: &mut dyn FnMut(TypeVariable) -> Type,
        depth: usize,
    ) -> Result<Type, Clash> {
        Ok(match self.outside_at(it, depth)? {
            Type::Variable(variable) => replace(variable),
            Type::Apply(id, parts) if !parts.is_empty() => {
                let parts = parts.iter().map(|part| self.solved_at(part, replace, depth + 1));
                Type::Apply(id, parts.collect::<Result<_, _>>()?)
            }
            other => other,
        })
    }

    pub fn unify(&mut self, first: &Type, second: &Type) -> Result<(), Clash> {
        self.unify_at(first, second, 0)
    }

    fn unify_at(&mut self, first: &Type, second: &Type, depth: usize) -> Result<(), Clash> {
        let (first, second) = (self.outside_at(first, depth)?, self.outside_at(second, depth)?);
        match (&first, &second) {
            (Type::Variable(a), Type::Variable(b)) if a == b => Ok(()),
            (Type::Apply(a, these), Type::Apply(b, those)) if a == b => {
                iter::zip(&**these, &**those)
                    .try_for_each(|(this, that)| self.unify_at(this, that, depth + 1))
            }
            _ => {
                // Binding the second, which is usually the newer, keeps chains of variables short.
                let pairs = [(&second, &first), (&first, &second)];
                let free = pairs.iter().find_map(|(it, other)| Some((self.free(it)?, *other)));
                let Some(((variable, level), other)) = free else {
                    return Err(self.clash_of([&first, &second]));
                };
                self.prepare_to_bind(variable, level, other, 0)?;
                self.variables[variable.0] = State::Bound(other.clone());
                Ok(())
            }
        }
    }

    fn free(&self, it: &Type) -> Option<(TypeVariable, usize)> {
        let Type::Variable(variable) = *it else { return None };
        let State::Free { level } = self.variables[variable.0] else {
            return None;
        };
        Some((variable, level))
    }

    fn clash_of(&self, types: [&Type; 2]) -> Clash {
        let rigid = types.into_iter().find_map(|it| match it {
            Type::Variable(variable) => self.name(*variable),
            _ => None,
        });
        rigid.cloned().map_or(Clash::Different, Clash::Rigid)
    }

    /// Checks that `variable` may become `it`, and brings the variables in that out to its level.
    fn prepare_to_bind(
        &mut self,
        variable: TypeVariable,
        outer: usize,
        it: &Type,
        depth: usize,
    ) -> Result<(), Clash> {
        match self.outside_at(it, depth)? {
            Type::Variable(other) if other == variable => return Err(Clash::Infinite),
            Type::Variable(other) => match &mut self.variables[other.0] {
                State::Free { level } => *level = outer.min(*level),
                State::Rigid { level, name } if *level > outer => {
                    return Err(Clash::Rigid(name.clone()));
                }
                _ => {}
            },
            applied => {
                for part in applied.arguments() {
                    self.prepare_to_bind(variable, outer, part, depth + 1)?;
                }
            }
        }
        Ok(())
    }
}
