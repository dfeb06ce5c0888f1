//! Written types as types.

use super::unknown;
use crate::environment::Environment;
use crate::error::{Result, Span, argument_count};
use crate::limits::{MAX_TUPLE, MAX_TYPE_SIZE};
use crate::term::DeclaredType;
use crate::tree::{Constraint, Identifier, Name, Signature, TypeHead, WrittenType};
use crate::types::{Scheme, Type, TypeId};

/// The classes of numbers. `Integer` is the only type in them here.
const NUMBER_CLASSES: [&str; 3] = ["Num", "Integral", "Real"];

/// Reads a signature.
///
/// A class that has just one type here, such as `Num`, turns its variable into that type. The rest
/// of the context has no effect, because inference finds the classes that a definition needs.
pub fn signature(environment: &Environment, written: &Signature) -> Result<DeclaredType> {
    for Constraint { class, .. } in &written.context {
        if let Some(error) = unknown::unsupported(&class.name, class.span) {
            return Err(error);
        }
    }

    let mut reader = TypeReader {
        environment,
        context: &written.context,
        parameters: vec![],
        accepts_new_variables: true,
    };
    let body = reader.read(&written.body)?;
    let names = reader.parameters;
    let scheme = Scheme { parameters: vec![vec![]; names.len()], body };
    Ok(DeclaredType { scheme, names })
}

/// Reads a field of a data type or the body of a synonym. Its only variables may be the
/// `parameters` of that declaration.
pub fn part_of_declaration(
    environment: &Environment,
    parameters: &[Identifier],
    written: &WrittenType,
) -> Result<Type> {
    let mut reader = TypeReader {
        environment,
        context: &[],
        parameters: parameters.iter().map(|parameter| parameter.name.clone()).collect(),
        accepts_new_variables: false,
    };
    reader.read(written)
}

pub fn tuple_type(components: usize, span: Span) -> Result<TypeId> {
    TypeId::tuple(components)
        .ok_or_else(|| span.error(format!("A tuple has at most {MAX_TUPLE} components.")))
}

struct TypeReader<'a> {
    environment: &'a Environment,
    context: &'a [Constraint],
    parameters: Vec<Name>,
    /// Whether an unknown variable becomes a further parameter, as in a signature, or is an error.
    accepts_new_variables: bool,
}

impl TypeReader<'_> {
    fn read(&mut self, WrittenType { head, arguments, span }: &WrittenType) -> Result<Type> {
        let arguments = arguments
            .iter()
            .map(|argument| self.read(argument))
            .collect::<Result<Vec<_>>>()?;
        let read = match head {
            TypeHead::Function => Type::Apply(TypeId::FUNCTION, arguments.into()),
            TypeHead::List => Type::Apply(TypeId::LIST, arguments.into()),
            TypeHead::Tuple => Type::Apply(tuple_type(arguments.len(), *span)?, arguments.into()),
            TypeHead::Named(name) => self.named(name, &arguments, *span)?,
            TypeHead::Variable(name) => self.variable(name, &arguments, *span)?,
        };
        // Synonyms can double a type's size at each step, so even a short text needs this check.
        if read.size(MAX_TYPE_SIZE) > MAX_TYPE_SIZE {
            let message = format!("This type is past the limit of {MAX_TYPE_SIZE} parts.");
            return Err(span.error(message));
        }
        Ok(read)
    }

    fn named(&self, name: &str, arguments: &[Type], span: Span) -> Result<Type> {
        let types = &self.environment.types;
        let Some(named) = types.get(name) else {
            return Err(unknown::type_name(name, span, types.keys()));
        };
        if named.parameters != arguments.len() {
            let wanted = argument_count(named.parameters);
            let found = arguments.len();
            let message = format!("The type `{name}` takes {wanted}, but has {found} here.");
            return Err(span.error(message));
        }
        Ok(named.body.substitute(arguments))
    }

    fn variable(&mut self, name: &Name, arguments: &[Type], span: Span) -> Result<Type> {
        match arguments {
            [] if self.is_in_any(name, &NUMBER_CLASSES) => Ok(Type::simple(TypeId::INTEGER)),
            [] => self.parameter(name, span).map(Type::Parameter),
            [item] if self.is_in_any(name, &["Foldable"]) => Ok(Type::list(item.clone())),
            _ => Err(span.unsupported("higher-kinded types. A type's name begins in upper case")),
        }
    }

    /// Whether the context puts the variable `name` in one of `classes`.
    fn is_in_any(&self, name: &Name, classes: &[&str]) -> bool {
        self.context
            .iter()
            .filter(|constraint| constraint.variable == *name)
            .any(|constraint| classes.contains(&&*constraint.class.name))
    }

    /// The position of the variable `name` among the parameters.
    fn parameter(&mut self, name: &Name, span: Span) -> Result<usize> {
        if let Some(index) = self.parameters.iter().position(|known| known == name) {
            return Ok(index);
        }
        if !self.accepts_new_variables {
            let message =
                format!("`{name}` is not a parameter of this type. Add it before the `=`.");
            return Err(span.error(message));
        }
        self.parameters.push(name.clone());
        Ok(self.parameters.len() - 1)
    }
}
