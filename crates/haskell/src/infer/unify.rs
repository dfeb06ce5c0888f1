//! Making types equal, by binding their variables.
//!
//! Types can double in size with each definition, so every walk over one is counted.
//!
//! Generalisation goes by *levels*, which saves searching all the types in scope. The level of a
//! place in the program is the number of definitions around it. The level of a type variable is
//! the lowest level at which it occurs in some type. So once a definition is checked, any variable
//! whose level is still above that of the surroundings belongs to that definition alone.

use std::cell::Cell;
use std::iter;

use crate::limits::{MAX_NESTING, MAX_TYPE_STEPS};
use crate::tree::Name;
use crate::types::{Type, TypeVariable};

#[derive(Default)]
pub struct Unifier {
    /// What is known about each [`TypeVariable`], by its number.
    variables: Vec<VariableState>,
    /// How many definitions are being checked, one inside another.
    pub level: usize,
    /// This is a `Cell` because walks that only read a type are counted too.
    steps: Cell<usize>,
}

enum VariableState {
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

/// Why two types cannot be made equal.
pub enum Clash {
    Different,
    /// The variable of a signature that has this name would have to be one particular type.
    Rigid(Name),
    /// A type would have to contain itself.
    Infinite,
    /// A limit was reached before the answer was known.
    TooLarge,
}

/// A variable that may still be bound.
#[derive(Clone, Copy)]
struct FreeVariable {
    variable: TypeVariable,
    level: usize,
}

impl Unifier {
    /// A new variable, which may become any type.
    pub fn fresh(&mut self) -> Type {
        Type::Variable(self.add(VariableState::Free { level: self.level }))
    }

    /// A new variable for the signature of a definition at the current level.
    pub fn rigid(&mut self, name: Name) -> TypeVariable {
        // The variable belongs to the inside of the definition, which has not been entered yet.
        self.add(VariableState::Rigid { level: self.level + 1, name })
    }

    fn add(&mut self, state: VariableState) -> TypeVariable {
        self.variables.push(state);
        TypeVariable(self.variables.len() - 1)
    }

    /// The name that a signature gives to `variable`, if it is rigid.
    pub fn rigid_name(&self, variable: TypeVariable) -> Option<&Name> {
        match &self.variables[variable.0] {
            VariableState::Rigid { name, .. } => Some(name),
            _ => None,
        }
    }

    /// Whether `variable` is free, and occurs only in the definition that was just left.
    pub fn can_generalise(&self, variable: TypeVariable) -> bool {
        matches!(self.variables[variable.0], VariableState::Free { level } if level > self.level)
    }

    /// Counts `steps` towards the limit on inference.
    pub fn spend(&self, steps: usize) -> Result<(), Clash> {
        self.steps.set(self.steps.get().saturating_add(steps));
        if self.steps.get() > MAX_TYPE_STEPS {
            return Err(Clash::TooLarge);
        }
        Ok(())
    }

    /// Follows bound variables until the outermost part of `of_type` shows. The parts inside the
    /// result may still be bound variables.
    pub fn outermost<'a>(&'a self, mut of_type: &'a Type) -> Result<Type, Clash> {
        self.spend(1)?;
        while let Type::Variable(variable) = of_type
            && let VariableState::Bound(next) = &self.variables[variable.0]
        {
            self.spend(1)?;
            of_type = next;
        }
        Ok(of_type.clone())
    }

    /// [`Self::outermost`] for a recursive walk that has reached `depth`. Every such walk looks at
    /// each part through this, which bounds both its time and its use of the stack.
    fn outermost_at(&self, of_type: &Type, depth: usize) -> Result<Type, Clash> {
        if depth > MAX_NESTING {
            return Err(Clash::TooLarge);
        }
        self.outermost(of_type)
    }

    /// A copy of `of_type` with all that is known filled in, and with `replace` applied to the
    /// variables that are left.
    pub fn solved(
        &self,
        of_type: &Type,
        replace: &mut dyn FnMut(TypeVariable) -> Type,
    ) -> Result<Type, Clash> {
        self.solved_at(of_type, replace, 0)
    }

    fn solved_at(
        &self,
        of_type: &Type,
        replace: &mut dyn FnMut(TypeVariable) -> Type,
        depth: usize,
    ) -> Result<Type, Clash> {
        Ok(match self.outermost_at(of_type, depth)? {
            Type::Variable(variable) => replace(variable),
            Type::Apply(id, parts) if !parts.is_empty() => {
                let parts = parts.iter().map(|part| self.solved_at(part, replace, depth + 1));
                Type::Apply(id, parts.collect::<Result<_, _>>()?)
            }
            other => other,
        })
    }

    /// Binds variables so that the two types are equal. A clash does not undo the earlier bindings.
    pub fn unify(&mut self, first: &Type, second: &Type) -> Result<(), Clash> {
        self.unify_at(first, second, 0)
    }

    fn unify_at(&mut self, first: &Type, second: &Type, depth: usize) -> Result<(), Clash> {
        let first = self.outermost_at(first, depth)?;
        let second = self.outermost_at(second, depth)?;
        match (&first, &second) {
            (Type::Variable(a), Type::Variable(b)) if a == b => Ok(()),
            (Type::Apply(a, these), Type::Apply(b, those)) if a == b => {
                for (this, that) in iter::zip(these.iter(), those.iter()) {
                    self.unify_at(this, that, depth + 1)?;
                }
                Ok(())
            }
            _ => self.bind_either(&first, &second),
        }
    }

    /// Binds whichever of two different types is a free variable to the other one.
    fn bind_either(&mut self, first: &Type, second: &Type) -> Result<(), Clash> {
        // Binding the second, which is usually the newer, keeps chains of variables short.
        if let Some(free) = self.as_free(second) {
            self.bind(free, first)
        } else if let Some(free) = self.as_free(first) {
            self.bind(free, second)
        } else {
            Err(self.clash_between(first, second))
        }
    }

    fn as_free(&self, of_type: &Type) -> Option<FreeVariable> {
        let Type::Variable(variable) = *of_type else {
            return None;
        };
        match self.variables[variable.0] {
            VariableState::Free { level } => Some(FreeVariable { variable, level }),
            _ => None,
        }
    }

    fn clash_between(&self, first: &Type, second: &Type) -> Clash {
        for of_type in [first, second] {
            if let Type::Variable(variable) = of_type
                && let Some(name) = self.rigid_name(*variable)
            {
                return Clash::Rigid(name.clone());
            }
        }
        Clash::Different
    }

    fn bind(&mut self, free: FreeVariable, target: &Type) -> Result<(), Clash> {
        self.prepare_to_bind(free, target, 0)?;
        self.variables[free.variable.0] = VariableState::Bound(target.clone());
        Ok(())
    }

    /// Checks that `free` may become `target`, and lowers the levels of the variables in that.
    fn prepare_to_bind(
        &mut self,
        free: FreeVariable,
        target: &Type,
        depth: usize,
    ) -> Result<(), Clash> {
        let target = self.outermost_at(target, depth)?;
        let Type::Variable(other) = target else {
            for part in target.arguments() {
                self.prepare_to_bind(free, part, depth + 1)?;
            }
            return Ok(());
        };
        if other == free.variable {
            return Err(Clash::Infinite);
        }
        match &mut self.variables[other.0] {
            // From now on `other` occurs wherever `free` does.
            VariableState::Free { level } => *level = free.level.min(*level),
            // A signature's variable would escape into a type from outside its definition.
            VariableState::Rigid { level, name } if *level > free.level => {
                return Err(Clash::Rigid(name.clone()));
            }
            VariableState::Rigid { .. } | VariableState::Bound(_) => {}
        }
        Ok(())
    }
}
