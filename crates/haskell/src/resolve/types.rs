//! Written types as types.

use super::unknown;
use crate::environment::Environment;
use crate::error::{Result, Span, argument_count};
use crate::limits::{MAX_TUPLE, MAX_TYPE_SIZE};
use crate::term::DeclaredType;
use crate::tree::{Constraint, Identifier, Name, Signature, TypeHead, WrittenType};
use crate::types::{Scheme, Type, TypeId};

/// Of the context, only the classes that can mean just one type here have any effect.
pub fn signature(environment: &Environment, written: &Signature) -> Result<DeclaredType> {
    let context = &written.context;
    if let Some(error) = context
        .iter()
        .find_map(|Constraint { class, .. }| unknown::unsupported(&class.name, class.span))
    {
        return Err(error);
    }
    let mut reader = TypeReader {
        environment,
        context,
        parameters: vec![],
        is_open: true,
    };
    let body = reader.read(&written.body)?;
    let parameters = vec![vec![]; reader.parameters.len()];
    Ok(DeclaredType {
        scheme: Scheme { parameters, body },
        names: reader.parameters,
    })
}

/// A type in the declaration of another, whose only variables are the `parameters` of that.
pub fn part_of_declaration(
    environment: &Environment,
    parameters: &[Identifier],
    written: &WrittenType,
) -> Result<Type> {
    let parameters = parameters.iter().map(|parameter| parameter.name.clone()).collect();
    TypeReader {
        environment,
        context: &[],
        parameters,
        is_open: false,
    }
    .read(written)
}

pub fn tuple_type(components: usize, span: Span) -> Result<TypeId> {
    TypeId::tuple(components)
        .ok_or_else(|| span.error(format!("A tuple has at most {MAX_TUPLE} components.")))
}

struct TypeReader<'a> {
    environment: &'a Environment,
    context: &'a [Constraint],
    parameters: Vec<Name>,
    /// A new variable becomes a further parameter.
    is_open: bool,
}

impl TypeReader<'_> {
    fn read(&mut self, WrittenType { head, arguments, span }: &WrittenType) -> Result<Type> {
        let arguments = arguments.iter().map(|it| self.read(it)).collect::<Result<Vec<_>>>()?;
        let read = match head {
            TypeHead::Function => Type::Apply(TypeId::FUNCTION, arguments.into()),
            TypeHead::List => Type::Apply(TypeId::LIST, arguments.into()),
            TypeHead::Tuple => Type::Apply(tuple_type(arguments.len(), *span)?, arguments.into()),
            TypeHead::Named(name) => self.named(name, &arguments, *span)?,
            TypeHead::Variable(name) => self.variable(name, &arguments, *span)?,
        };
        if read.size(MAX_TYPE_SIZE) > MAX_TYPE_SIZE {
            return Err(
                span.error(format!("This type is past the limit of {MAX_TYPE_SIZE} parts."))
            );
        }
        Ok(read)
    }

    fn named(&self, name: &str, given: &[Type], span: Span) -> Result<Type> {
        let types = &self.environment.types;
        let named = types
            .get(name)
            .ok_or_else(|| unknown::type_name(name, span, types.keys()))?;
        if named.parameters != given.len() {
            let (wanted, found) = (argument_count(named.parameters), given.len());
            return Err(
                span.error(format!("The type `{name}` takes {wanted}, but has {found} here."))
            );
        }
        Ok(named.body.substitute(given))
    }

    fn variable(&mut self, name: &Name, given: &[Type], span: Span) -> Result<Type> {
        let is_in = |classes: &[&str]| {
            self.context.iter().any(|Constraint { class, variable }| {
                variable == name && classes.contains(&&*class.name)
            })
        };
        match given {
            [] if is_in(&["Num", "Integral", "Real"]) => Ok(Type::simple(TypeId::INTEGER)),
            [] => self.parameter(name, span).map(Type::Parameter),
            [item] if is_in(&["Foldable"]) => Ok(Type::list(item.clone())),
            _ => Err(span.unsupported("higher-kinded types. A type's name begins in upper case")),
        }
    }

    fn parameter(&mut self, name: &Name, span: Span) -> Result<usize> {
        if self.is_open && !self.parameters.contains(name) {
            self.parameters.push(name.clone());
        }
        self.parameters.iter().position(|it| it == name).ok_or_else(|| {
            span.error(format!("`{name}` is not a parameter of this type. Add it before the `=`."))
        })
    }
}
