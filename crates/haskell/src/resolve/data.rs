//! Declarations of data types and synonyms.

use std::collections::{HashMap, HashSet};

use super::order::components;
use super::types::part_of_declaration;
use crate::environment::{Environment, NamedType};
use crate::error::Result;
use crate::tree::{
    ConstructorDeclaration, Identifier, TypeDeclaration, TypeDefinition, WrittenType,
};
use crate::types::{DataType, Type, TypeId, Variant};

/// A `data` or `newtype` declaration.
struct Data<'t> {
    declaration: &'t TypeDeclaration,
    constructors: &'t [ConstructorDeclaration],
    is_newtype: bool,
}

/// A `type` declaration.
struct Synonym<'t> {
    declaration: &'t TypeDeclaration,
    body: &'t WrittenType,
}

/// Adds a module's data types and synonyms to the environment. They may use one another.
pub fn declare_types(environment: &mut Environment, module: &[TypeDeclaration]) -> Result<()> {
    let mut data_types = vec![];
    let mut synonyms = vec![];
    for declaration in module {
        check_distinct(&declaration.parameters)?;
        match &declaration.definition {
            TypeDefinition::Synonym(body) => synonyms.push(Synonym { declaration, body }),
            TypeDefinition::Data { constructors, is_newtype } => {
                data_types.push(Data { declaration, constructors, is_newtype: *is_newtype });
            }
        }
    }
    check_distinct(module.iter().map(|declaration| &declaration.name))?;
    let constructors = data_types.iter().flat_map(|data| data.constructors);
    check_distinct(constructors.map(|constructor| &constructor.name))?;

    // A copy of the library's `data B` means that same type, so that the library's functions still
    // work on its values.
    data_types.retain(|data| !data.repeats_known_type(environment, module));

    // Synonyms may mention data types, and fields may mention synonyms. So the data types get their
    // names first, with the ids that they will have, and their fields last.
    for (Data { declaration, .. }, id) in data_types.iter().zip(environment.next_type_id().0..) {
        let named = NamedType::data(TypeId(id), declaration.parameters.len());
        environment.types.insert(declaration.name.name.clone(), named);
    }
    declare_synonyms(environment, &synonyms)?;
    for data in data_types {
        environment.add_data_type(data.read(environment)?);
    }
    Ok(())
}

impl Data<'_> {
    fn read(&self, environment: &Environment) -> Result<DataType> {
        let TypeDeclaration { name, parameters, .. } = self.declaration;
        let mut variants = vec![];
        for constructor in self.constructors {
            let fields = constructor
                .fields
                .iter()
                .map(|field| part_of_declaration(environment, parameters, field))
                .collect::<Result<_>>()?;
            variants.push(Variant { name: constructor.name.name.clone(), fields });
        }
        Ok(DataType {
            name: name.name.clone(),
            parameters: parameters.len(),
            variants,
            is_newtype: self.is_newtype,
        })
    }

    /// Whether this declares exactly the data type that the environment has under its name.
    fn repeats_known_type(&self, environment: &Environment, module: &[TypeDeclaration]) -> bool {
        let name = &self.declaration.name.name;
        let Some(NamedType { body: Type::Apply(id, _), .. }) = environment.types.get(name) else {
            return false;
        };
        // The module's types are not declared yet, so `read` would mistake one for its namesake.
        if self.mentions_another_of(module) {
            return false;
        }
        self.read(environment)
            .is_ok_and(|read| read == *environment.data_type(*id))
    }

    /// Whether a field mentions one of the types that `module` declares, other than this one.
    fn mentions_another_of(&self, module: &[TypeDeclaration]) -> bool {
        self.constructors
            .iter()
            .flat_map(|constructor| &constructor.fields)
            .flat_map(WrittenType::names)
            .filter(|used| **used != self.declaration.name.name)
            .any(|used| module.iter().any(|declared| declared.name.name == *used))
    }
}

/// A synonym is expanded where it is used, so each is declared after those that it mentions.
fn declare_synonyms(environment: &mut Environment, synonyms: &[Synonym]) -> Result<()> {
    let uses = uses_among(synonyms);
    for component in components(&uses) {
        let index = component[0];
        let Synonym { declaration, body } = synonyms[index];
        let Identifier { name, span } = &declaration.name;
        if component.len() > 1 || uses[index].contains(&index) {
            return Err(span.error(format!("The synonym `{name}` contains itself. Use `data`.")));
        }

        let named = NamedType {
            parameters: declaration.parameters.len(),
            body: part_of_declaration(environment, &declaration.parameters, body)?,
        };
        environment.types.insert(name.clone(), named);
    }
    Ok(())
}

/// For each synonym, the positions of those that it mentions.
fn uses_among(synonyms: &[Synonym]) -> Vec<Vec<usize>> {
    let names = synonyms.iter().map(|synonym| &synonym.declaration.name.name);
    let positions: HashMap<_, _> = names.zip(0..).collect();

    let mut uses = vec![];
    for synonym in synonyms {
        let mentioned = synonym.body.names().into_iter();
        uses.push(mentioned.filter_map(|name| positions.get(name)).copied().collect());
    }
    uses
}

fn check_distinct<'t>(names: impl IntoIterator<Item = &'t Identifier>) -> Result<()> {
    let mut seen = HashSet::new();
    for Identifier { name, span } in names {
        if !seen.insert(name) {
            return Err(span.error(format!("`{name}` is declared twice.")));
        }
    }
    Ok(())
}
