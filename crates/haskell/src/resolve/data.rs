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

pub fn declare_types(environment: &mut Environment, all: &[TypeDeclaration]) -> Result<()> {
    let (mut data, mut synonyms) = (vec![], vec![]);
    for declaration in all {
        check_distinct(&declaration.parameters)?;
        match &declaration.definition {
            TypeDefinition::Synonym(body) => synonyms.push((declaration, body)),
            TypeDefinition::Data { constructors, is_newtype } => {
                data.push(Data { declaration, constructors, is_newtype: *is_newtype });
            }
        }
    }
    check_distinct(all.iter().map(|declaration| &declaration.name))?;
    check_distinct(
        data.iter()
            .flat_map(|it| it.constructors)
            .map(|constructor| &constructor.name),
    )?;

    data.retain(|data| !data.repeats_one_in(environment, all));
    for (Data { declaration, .. }, id) in data.iter().zip(environment.next_type_id().0..) {
        let named = NamedType::data(TypeId(id), declaration.parameters.len());
        environment.types.insert(declaration.name.name.clone(), named);
    }
    declare_synonyms(environment, &synonyms)?;
    for data in data {
        environment.add_data_type(data.read(environment)?);
    }
    Ok(())
}

impl Data<'_> {
    fn read(&self, environment: &Environment) -> Result<DataType> {
        let TypeDeclaration { name, parameters, .. } = self.declaration;
        let variants =
            self.constructors
                .iter()
                .map(|ConstructorDeclaration { name: constructor, fields }| {
                    let fields = fields
                        .iter()
                        .map(|it| part_of_declaration(environment, parameters, it));
                    Ok(Variant {
                        name: constructor.name.clone(),
                        fields: fields.collect::<Result<_>>()?,
                    })
                });
        Ok(DataType {
            name: name.name.clone(),
            parameters: parameters.len(),
            variants: variants.collect::<Result<_>>()?,
            is_newtype: self.is_newtype,
        })
    }

    /// A copy of our `data B` means our type, so that our functions still work on its values.
    fn repeats_one_in(&self, environment: &Environment, module: &[TypeDeclaration]) -> bool {
        let name = &self.declaration.name.name;
        let Some(NamedType { body: Type::Apply(id, _), .. }) = environment.types.get(name) else {
            return false;
        };
        let fields = self.constructors.iter().flat_map(|constructor| &constructor.fields);
        let mut others = fields.flat_map(WrittenType::names).filter(|used| *used != name);
        !others.any(|used| module.iter().any(|declared| declared.name.name == *used))
            && self
                .read(environment)
                .is_ok_and(|read| read == *environment.data_type(*id))
    }
}

fn declare_synonyms(
    environment: &mut Environment,
    synonyms: &[(&TypeDeclaration, &WrittenType)],
) -> Result<()> {
    let indices: HashMap<_, _> = synonyms.iter().map(|(it, _)| &it.name.name).zip(0..).collect();
    let uses: Vec<Vec<usize>> = synonyms
        .iter()
        .map(|(_, body)| {
            body.names()
                .iter()
                .filter_map(|it| indices.get(it))
                .copied()
                .collect()
        })
        .collect();
    for component in components(&uses) {
        let index = component[0];
        let (TypeDeclaration { name: Identifier { name, span }, parameters, .. }, body) =
            synonyms[index];
        if component.len() > 1 || uses[index].contains(&index) {
            return Err(span.error(format!("The synonym `{name}` contains itself. Use `data`.")));
        }
        let body = part_of_declaration(environment, parameters, body)?;
        environment
            .types
            .insert(name.clone(), NamedType { parameters: parameters.len(), body });
    }
    Ok(())
}

fn check_distinct<'t>(names: impl IntoIterator<Item = &'t Identifier>) -> Result<()> {
    let mut seen = HashSet::new();
    match names.into_iter().find(|it| !seen.insert(&it.name)) {
        Some(Identifier { name, span }) => Err(span.error(format!("`{name}` is declared twice."))),
        None => Ok(()),
    }
}
