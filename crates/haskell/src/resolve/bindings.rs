//! The declarations of a module, a `let` or a `where`, as groups of bindings.
//!
//! They may all use one another, so every name is declared before any is defined.

use std::collections::HashMap;

use super::order::components;
use super::resolver::Resolver;
use super::types::signature;
use crate::environment::Entry;
use crate::error::{Error, Result, argument_count};
use crate::limits::MAX_ARGUMENTS;
use crate::term::{Alternative, Binding, Condition, DeclaredType, Group, Term, Variable};
use crate::tree::{Body, Clause, Declaration, Expression, Fixity, Identifier, Name};

/// A name that has been declared, and whose right side is still to be resolved.
pub struct Definition<'t> {
    variable: Variable,
    name: Identifier,
    signature: Option<DeclaredType>,
    value: RightSide<'t>,
}

enum RightSide<'t> {
    Clauses(Vec<&'t Clause>),
    /// The right side of a pattern binding, which has no name.
    Whole(&'t Body),
    /// What the pattern binds to the definition's name, when it is matched against `whole`.
    Part {
        pattern: &'t Expression,
        whole: Variable,
    },
}

impl Resolver<'_> {
    /// Brings the declared names into scope.
    ///
    /// Their variables get consecutive numbers. At the top level that is essential, because a
    /// global's number is its position in the environment.
    pub fn declare<'t>(&mut self, declarations: &'t [Declaration]) -> Result<Vec<Definition<'t>>> {
        let since = self.scope.len();
        let mut definitions = vec![];
        for run in declarations.chunk_by(are_clauses_of_one_function) {
            match &run[0] {
                Declaration::Clause(name, _) => {
                    let value = RightSide::Clauses(checked_clauses(run)?);
                    definitions.push(self.definition(name.clone(), value, since)?);
                }
                Declaration::Pattern(pattern, body) => {
                    definitions.extend(self.declare_pattern(pattern, body, since)?);
                }
                Declaration::Signature(..) | Declaration::Fixity(..) => {}
            }
        }

        // This is a second pass because a signature or a fixity may come before its definition.
        for declaration in declarations {
            match declaration {
                Declaration::Signature(names, written) => {
                    let declared = signature(self.environment, written)?;
                    for name in names {
                        attach_signature(&mut definitions, name, &declared)?;
                    }
                }
                Declaration::Fixity(names, fixity) => {
                    for name in names {
                        self.set_fixity(name, *fixity)?;
                    }
                }
                Declaration::Clause(..) | Declaration::Pattern(..) => {}
            }
        }
        Ok(definitions)
    }

    /// Declares one name, which must not be in the scope from position `since` on.
    fn definition<'t>(
        &mut self,
        name: Identifier,
        value: RightSide<'t>,
        since: usize,
    ) -> Result<Definition<'t>> {
        let variable = self.bind(&name.name, since).ok_or_else(|| defined_twice(&name))?;
        Ok(Definition { variable, name, signature: None, value })
    }

    /// Declares a pattern binding. `(a, b) = e` becomes a nameless definition of `e`, and one each
    /// for `a` and `b` that matches the pattern against it. So nothing is matched until it is used.
    fn declare_pattern<'t>(
        &mut self,
        pattern: &'t Expression,
        body: &'t Body,
        since: usize,
    ) -> Result<Vec<Definition<'t>>> {
        let span = pattern.span;
        let names = self.names_in(pattern)?;
        // Each variable gets its own copy of the whole pattern, so the code grows quadratically.
        if names.len() > MAX_ARGUMENTS {
            return Err(span.error(format!("This is past the limit of {MAX_ARGUMENTS} variables.")));
        }

        let whole = self.fresh();
        let mut definitions = vec![Definition {
            variable: whole,
            name: Identifier { name: "".into(), span },
            signature: None,
            value: RightSide::Whole(body),
        }];
        for name in names {
            let value = RightSide::Part { pattern, whole };
            definitions.push(self.definition(Identifier { name, span }, value, since)?);
        }
        Ok(definitions)
    }

    /// The names that `pattern` binds. A separate resolver finds them, so that this one's variables
    /// stay consecutive.
    fn names_in(&self, pattern: &Expression) -> Result<Vec<Name>> {
        let mut trial = Resolver::new(self.environment);
        trial.pattern(pattern)?;
        Ok(trial.scope.into_iter().map(|(name, _)| name).collect())
    }

    fn set_fixity(&mut self, operator: &Identifier, fixity: Fixity) -> Result<()> {
        let meaning = self.look_up(operator)?.meaning.clone();
        self.scope.push((operator.name.clone(), Entry { meaning, fixity }));
        Ok(())
    }

    /// Resolves the right sides, and groups the bindings in the order that inference needs.
    pub fn define(&mut self, definitions: Vec<Definition>) -> Result<Vec<Group>> {
        // A signature gives the type, so nothing has to wait for a definition that has one.
        let to_wait_for: HashMap<Variable, usize> = definitions
            .iter()
            .enumerate()
            .filter(|(_, definition)| definition.signature.is_none())
            .map(|(index, definition)| (definition.variable, index))
            .collect();

        let mut bindings = vec![];
        let mut uses = vec![];
        for Definition { variable, name, signature, value } in definitions {
            let first_use = self.used.len();
            let term = self.scoped(name.span, |this| this.right_side(&name, &value))?;
            bindings.push(Binding { variable, name: name.name, signature, term });

            let used = &self.used[first_use..];
            uses.push(
                used.iter()
                    .filter_map(|other| to_wait_for.get(other))
                    .copied()
                    .collect(),
            );
        }
        Ok(grouped(bindings, &uses))
    }

    fn right_side(&mut self, identifier: &Identifier, value: &RightSide) -> Result<Term> {
        let span = identifier.span;
        match value {
            RightSide::Clauses(clauses) => {
                let name = &identifier.name;
                let failure = format!("No clause of `{name}` matches. A case may be missing.");
                self.function(clauses, span, &failure)
            }
            RightSide::Whole(body) => {
                let alternative = self.body(vec![], body)?;
                Ok(Term::first_of(vec![alternative], "None of the guards holds.", span))
            }
            RightSide::Part { pattern, whole } => {
                let matches = Condition::Matches(self.hidden(*whole, span), self.pattern(pattern)?);
                // The name now means the pattern's variable, which shadows this definition.
                let alternative = Alternative::new(vec![matches], self.named(identifier)?);
                let failure = "This pattern does not match its value.";
                Ok(Term::first_of(vec![alternative], failure, span))
            }
        }
    }
}

/// Moves `bindings` into their groups, given the positions of those that each one `uses`.
fn grouped(bindings: Vec<Binding>, uses: &[Vec<usize>]) -> Vec<Group> {
    let mut bindings: Vec<_> = bindings.into_iter().map(Some).collect();
    let mut groups = vec![];
    for members in components(uses) {
        groups.push(members.iter().filter_map(|&index| bindings[index].take()).collect());
    }
    groups
}

fn are_clauses_of_one_function(first: &Declaration, second: &Declaration) -> bool {
    matches!(first, Declaration::Clause(defined, _) if second.is_clause_of(&defined.name))
}

/// The clauses of one function, which must all have the same number of patterns.
fn checked_clauses(run: &[Declaration]) -> Result<Vec<&Clause>> {
    let mut clauses: Vec<&Clause> = vec![];
    for declaration in run {
        let Declaration::Clause(identifier, clause) = declaration else {
            continue;
        };
        if let Some(first) = clauses.first() {
            check_later_clause(identifier, clause, first)?;
        }
        clauses.push(clause);
    }
    Ok(clauses)
}

fn check_later_clause(identifier: &Identifier, clause: &Clause, first: &Clause) -> Result<()> {
    let wanted = first.patterns.len();
    if clause.patterns.len() != wanted {
        let name = &identifier.name;
        let found = argument_count(clause.patterns.len());
        return Err(identifier.span.error(format!(
            "This clause of `{name}` has {found}, but the first has {wanted}. A pattern of several \
            parts needs brackets."
        )));
    }
    // With no patterns, as in `x = 1; x = 2`, these are two definitions and not two cases.
    if wanted == 0 {
        return Err(defined_twice(identifier));
    }
    Ok(())
}

fn attach_signature(
    definitions: &mut [Definition],
    Identifier { name, span }: &Identifier,
    declared: &DeclaredType,
) -> Result<()> {
    let definition = definitions
        .iter_mut()
        .find(|definition| definition.name.name == *name);
    let Some(definition) = definition else {
        return Err(span.error(format!("`{name}` has a signature, but no definition beside it.")));
    };
    if definition.signature.is_some() {
        return Err(span.error(format!("`{name}` has a signature already.")));
    }
    definition.signature = Some(declared.clone());
    Ok(())
}

fn defined_twice(Identifier { name, span }: &Identifier) -> Error {
    span.error(format!(
        "`{name}` is defined twice. A name has one value, and a function's clauses stand together."
    ))
}
