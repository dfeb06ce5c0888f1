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
        let (is_synonym, is_newtype) = (self.at("type"), self.at("newtype"));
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
            let constructors = self.separated("|", Self::constructor_declaration)?;
            if is_newtype && !matches!(&constructors[..], [only] if only.fields.len() == 1) {
                let message = "A `newtype` has one constructor with one field. Use `data`.";
                return Err(name.span.error(message));
            }
            self.deriving()?;
            TypeDefinition::Data { constructors, is_newtype }
        };
        Ok(TypeDeclaration { name, parameters, definition })
    }

    fn constructor_declaration(&mut self) -> Result<ConstructorDeclaration> {
        self.refuse_forall()?;
        let name = self.constructor();
        let fields = self.atomic_types()?;
        if self.at_operator("!") {
            return Err(self.span().unsupported("strict fields. Leave out the `!`"));
        } else if let Some(operator) = self.operator()? {
            return Err(operator.span.unsupported(INFIX_CONSTRUCTORS));
        }
        match (name, fields.first()) {
            (Some(name), _) => Ok(ConstructorDeclaration { name, fields }),
            (None, Some(first)) => Err(first.span.error("A constructor begins in upper case.")),
            (None, None) => Err(self.expected("a constructor")),
        }
    }

    /// Whatever can be derived is built in, so the classes are only checked.
    fn deriving(&mut self) -> Result<()> {
        let class = |parser: &mut Self| match parser.constructor() {
            Some(class) if DERIVABLE.contains(&&*class.name) => Ok(()),
            Some(class) => Err(class.span.unsupported(&format!("`deriving {}`", class.name))),
            None => Err(parser.expected("a class, such as `Show`")),
        };
        if !self.eat("deriving") {
            return Ok(());
        }
        let open = self.span();
        if !self.eat("(") {
            return class(self);
        }
        if !self.at(")") {
            self.separated(",", class)?;
        }
        self.close(")", open)
    }

    pub fn signature(&mut self) -> Result<Signature> {
        let mut signature = Signature { context: vec![], body: self.written_type()? };
        while self.eat("=>") {
            let constraints = match signature.body.head {
                TypeHead::Tuple => signature.body.arguments,
                _ => vec![signature.body],
            };
            signature
                .context
                .extend(constraints.iter().filter_map(class_of_variable));
            signature.body = self.written_type()?;
        }
        Ok(signature)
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
        match self.peek() == &Token::word("forall") || self.at_operator("∀") {
            true => Err(self.span().unsupported("`forall`")),
            false => Ok(()),
        }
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

fn class_of_variable(constraint: &WrittenType) -> Option<Constraint> {
    match (&constraint.head, &constraint.arguments[..]) {
        (TypeHead::Named(class), [WrittenType { head: TypeHead::Variable(variable), .. }]) => {
            let class = Identifier { name: class.clone(), span: constraint.span };
            Some(Constraint { class, variable: variable.clone() })
        }
        _ => None,
    }
}
