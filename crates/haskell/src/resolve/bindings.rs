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
use crate::term::{Alternative, Binding, Condition, DeclaredType, Group, Term, TermKind, Variable};
use crate::tree::{Body, Clause, Declaration, Expression, Fixity, Identifier, Name};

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
    /// Brings the names into scope. Their variables are numbered without gaps, as globals must be.
    pub fn declare<'t>(&mut self, declarations: &'t [Declaration]) -> Result<Vec<Definition<'t>>> {
        let since = self.scope.len();
        let mut definitions = vec![];
        for run in declarations.chunk_by(are_clauses_of_one_function) {
            match &run[0] {
                Declaration::Clause(name, _) => {
                    let value = RightSide::Clauses(clauses(run)?);
                    definitions.push(self.definition(name.clone(), value, since)?);
                }
                Declaration::Pattern(pattern, body) => {
                    definitions.extend(self.declare_pattern(pattern, body, since)?);
                }
                Declaration::Signature(..) | Declaration::Fixity(..) => {}
            }
        }
        for declaration in declarations {
            match declaration {
                Declaration::Signature(names, written) => {
                    let declared = signature(self.environment, written)?;
                    names
                        .iter()
                        .try_for_each(|name| attach(&mut definitions, name, &declared))?;
                }
                Declaration::Fixity(names, fixity) => {
                    names.iter().try_for_each(|name| self.set_fixity(name, *fixity))?;
                }
                Declaration::Clause(..) | Declaration::Pattern(..) => {}
            }
        }
        Ok(definitions)
    }

    fn definition<'t>(
        &mut self,
        name: Identifier,
        value: RightSide<'t>,
        since: usize,
    ) -> Result<Definition<'t>> {
        let variable = self.bind(&name.name, since).ok_or_else(|| defined_twice(&name))?;
        Ok(Definition { variable, name, signature: None, value })
    }

    fn declare_pattern<'t>(
        &mut self,
        pattern: &'t Expression,
        body: &'t Body,
        since: usize,
    ) -> Result<Vec<Definition<'t>>> {
        let span = pattern.span;
        let names = self.names_in(pattern)?;
        if names.len() > MAX_ARGUMENTS {
            return Err(span.error(format!("This is past the limit of {MAX_ARGUMENTS} variables.")));
        }
        let (whole, name) = (self.fresh(), Identifier { name: "".into(), span });
        let value = RightSide::Whole(body);
        let first = Definition { variable: whole, name, signature: None, value };
        let parts = names.into_iter().map(|name| {
            self.definition(Identifier { name, span }, RightSide::Part { pattern, whole }, since)
        });
        [Ok(first)].into_iter().chain(parts).collect()
    }

    /// A resolver of its own finds them, so that none of this one's variables are used up.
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

    pub fn define(&mut self, definitions: Vec<Definition>) -> Result<Vec<Group>> {
        // A signature gives the type, so nothing has to wait for that definition.
        let inferred = definitions
            .iter()
            .enumerate()
            .filter(|(_, it)| it.signature.is_none());
        let inferred: HashMap<_, _> = inferred.map(|(index, it)| (it.variable, index)).collect();
        let (mut bindings, mut uses) = (vec![], vec![]);
        for Definition { variable, name, signature, value } in definitions {
            let before = self.used.len();
            let term = self.scoped(name.span, |this| this.right_side(&name, &value))?;
            uses.push(
                self.used[before..]
                    .iter()
                    .filter_map(|it| inferred.get(it))
                    .copied()
                    .collect(),
            );
            bindings.push(Some(Binding { variable, name: name.name, signature, term }));
        }
        let group =
            |members: Vec<usize>| members.iter().filter_map(|it| bindings[*it].take()).collect();
        Ok(components(&uses).into_iter().map(group).collect())
    }

    fn right_side(&mut self, identifier: &Identifier, value: &RightSide) -> Result<Term> {
        let Identifier { name, span } = identifier;
        let only = |alternative, failure: &str| {
            TermKind::Match(vec![alternative], Box::new(span.error(failure))).at(*span)
        };
        Ok(match value {
            RightSide::Clauses(clauses) => {
                let failure = format!("No clause of `{name}` matches. A case may be missing.");
                self.function(clauses, *span, &failure)?
            }
            RightSide::Whole(body) => only(self.body(vec![], body)?, "None of the guards holds."),
            RightSide::Part { pattern, whole } => {
                let matches =
                    Condition::Matches(self.hidden(*whole, *span), self.pattern(pattern)?);
                let alternative = Alternative::new(vec![matches], self.named(identifier)?);
                only(alternative, "This pattern does not match its value.")
            }
        })
    }
}

fn are_clauses_of_one_function(first: &Declaration, second: &Declaration) -> bool {
    matches!((first, second), (Declaration::Clause(a, _), Declaration::Clause(b, _)) if a.name == b.name)
}

fn clauses(run: &[Declaration]) -> Result<Vec<&Clause>> {
    let mut clauses: Vec<&Clause> = vec![];
    for declaration in run {
        let Declaration::Clause(identifier, clause) = declaration else {
            continue;
        };
        let found = clause.patterns.len();
        match clauses.first().map(|first| first.patterns.len()) {
            Some(0) if found == 0 => return Err(defined_twice(identifier)),
            Some(wanted) if wanted != found => {
                return Err(identifier.span.error(format!(
                    "This clause of `{}` has {}, but the first has {wanted}. A pattern of several \
                    parts needs brackets.",
                    identifier.name,
                    argument_count(found)
                )));
            }
            _ => clauses.push(clause),
        }
    }
    Ok(clauses)
}

fn attach(definitions: &mut [Definition], to: &Identifier, declared: &DeclaredType) -> Result<()> {
    let Identifier { name, span } = to;
    let definition = definitions
        .iter_mut()
        .find(|it| it.name.name == *name)
        .ok_or_else(|| {
            span.error(format!("`{name}` has a signature, but no definition beside it."))
        })?;
    match definition.signature.replace(declared.clone()) {
        Some(_) => Err(span.error(format!("`{name}` has a signature already."))),
        None => Ok(()),
    }
}

fn defined_twice(Identifier { name, span }: &Identifier) -> Error {
    span.error(format!(
        "`{name}` is defined twice. A name has one value, and a function's clauses stand together."
    ))
}
