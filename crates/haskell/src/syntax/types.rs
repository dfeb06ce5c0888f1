//! Types, signatures, and the declarations of types.

use std::iter;

use super::parser::Parser;
use super::token::Token;
use crate::error::Result;
use crate::limits::MAX_ARGUMENTS;
use crate::tree::{
    Constraint, ConstructorDeclaration, Identifier, Signature, TypeDeclaration, TypeDefinition,
    TypeHead, WrittenType,
};

const DERIVABLE: [&str; 6] = ["Eq", "Ord", "Show", "Read", "Enum", "Bounded"];
const INFIX_CONSTRUCTORS: &str =
    "infix constructors. Give the constructor a name, and put it first";

impl Parser {
    pub fn type_declaration(&mut self) -> Result<TypeDeclaration> {
        let is_synonym = self.at("type");
        let is_newtype = self.at("newtype");
        self.advance();
        let name = self
            .constructor()
            .ok_or_else(|| self.expected("a name in upper case"))?;
        let parameters = iter::from_fn(|| self.variable()).collect();
        if self.at("where") {
            return Err(self.span().unsupported("GADTs"));
        }
        self.expect("=")?;

        let definition = if is_synonym {
            TypeDefinition::Synonym(self.written_type()?)
        } else {
            self.data_definition(&name, is_newtype)?
        };
        Ok(TypeDeclaration { name, parameters, definition })
    }

    /// Reads what follows the `=` of a `data` or `newtype` declaration.
    fn data_definition(&mut self, name: &Identifier, is_newtype: bool) -> Result<TypeDefinition> {
        let constructors = self.separated("|", Self::constructor_declaration)?;
        let wraps_one_field = matches!(&constructors[..], [only] if only.fields.len() == 1);
        if is_newtype && !wraps_one_field {
            let message = "A `newtype` has one constructor with one field. Use `data`.";
            return Err(name.span.error(message));
        }
        self.deriving()?;
        Ok(TypeDefinition::Data { constructors, is_newtype })
    }

    fn constructor_declaration(&mut self) -> Result<ConstructorDeclaration> {
        self.refuse_forall()?;
        // A missing name is reported last, so that `a :+ b` is refused as an infix constructor.
        let name = self.constructor();
        let fields = self.atomic_types()?;
        if self.at_operator("!") {
            return Err(self.span().unsupported("strict fields. Leave out the `!`"));
        }
        if let Some(operator) = self.operator()? {
            return Err(operator.span.unsupported(INFIX_CONSTRUCTORS));
        }
        match (name, fields.first()) {
            (Some(name), _) => Ok(ConstructorDeclaration { name, fields }),
            (None, Some(first)) => Err(first.span.error("A constructor begins in upper case.")),
            (None, None) => Err(self.expected("a constructor")),
        }
    }

    /// Reads a `deriving` clause, if there is one. Every class that can be derived is built in, so
    /// the names are only checked.
    fn deriving(&mut self) -> Result<()> {
        if !self.eat("deriving") {
            return Ok(());
        }
        let open = self.span();
        if !self.eat("(") {
            return self.derived_class();
        }
        if !self.at(")") {
            self.separated(",", Self::derived_class)?;
        }
        self.close(")", open)
    }

    fn derived_class(&mut self) -> Result<()> {
        match self.constructor() {
            Some(class) if DERIVABLE.contains(&&*class.name) => Ok(()),
            Some(class) => Err(class.span.unsupported(&format!("`deriving {}`", class.name))),
            None => Err(self.expected("a class, such as `Show`")),
        }
    }

    pub fn signature(&mut self) -> Result<Signature> {
        let mut context = vec![];
        let mut body = self.written_type()?;
        // A context looks like a type, until the `=>` after it shows what it was.
        while self.eat("=>") {
            let constraints = match body.head {
                TypeHead::Tuple => body.arguments,
                _ => vec![body],
            };
            context.extend(constraints.iter().filter_map(as_constraint));
            body = self.written_type()?;
        }
        Ok(Signature { context, body })
    }

    fn written_type(&mut self) -> Result<WrittenType> {
        let from = self.nested(Self::applied_type)?;
        if !self.eat("->") {
            return Ok(from);
        }
        let to = self.nested(Self::written_type)?;
        let span = from.span.to(to.span);
        Ok(WrittenType {
            head: TypeHead::Function,
            arguments: vec![from, to],
            span,
        })
    }

    fn applied_type(&mut self) -> Result<WrittenType> {
        self.refuse_forall()?;
        let mut applied = self.atomic_type()?.ok_or_else(|| self.expected("a type"))?;
        if matches!(applied.head, TypeHead::Named(_) | TypeHead::Variable(_)) {
            applied.arguments.extend(self.atomic_types()?);
            applied.span = self.since(applied.span);
        }
        Ok(applied)
    }

    fn refuse_forall(&self) -> Result<()> {
        if self.peek() == &Token::word("forall") || self.at_operator("∀") {
            return Err(self.span().unsupported("`forall`"));
        }
        Ok(())
    }

    fn atomic_types(&mut self) -> Result<Vec<WrittenType>> {
        let mut types = vec![];
        while let Some(next) = self.atomic_type()? {
            if types.len() == MAX_ARGUMENTS {
                let message = format!("This is past the limit of {MAX_ARGUMENTS} arguments.");
                return Err(next.span.error(message));
            }
            types.push(next);
        }
        Ok(types)
    }

    /// Reads a type that can be an argument without further brackets, if one comes next.
    fn atomic_type(&mut self) -> Result<Option<WrittenType>> {
        let start = self.span();
        let (head, arguments) = if let Some(variable) = self.variable() {
            (TypeHead::Variable(variable.name), vec![])
        } else if let Some(constructor) = self.constructor() {
            (TypeHead::Named(constructor.name), vec![])
        } else if self.eat("[") {
            let item = self.written_type()?;
            self.close("]", start)?;
            (TypeHead::List, vec![item])
        } else if self.eat("(") {
            let mut items = if self.at(")") {
                vec![]
            } else {
                self.separated(",", Self::written_type)?
            };
            self.close(")", start)?;
            // Brackets around one type only group it.
            if items.len() == 1 {
                return Ok(items.pop());
            }
            (TypeHead::Tuple, items)
        } else {
            return Ok(None);
        };
        Ok(Some(WrittenType { head, arguments, span: self.since(start) }))
    }
}

/// The constraint that was read as a type, if it is a class applied to one variable.
fn as_constraint(constraint: &WrittenType) -> Option<Constraint> {
    match (&constraint.head, &constraint.arguments[..]) {
        (TypeHead::Named(class), [WrittenType { head: TypeHead::Variable(variable), .. }]) => {
            let class = Identifier { name: class.clone(), span: constraint.span };
            Some(Constraint { class, variable: variable.clone() })
        }
        _ => None,
    }
}
