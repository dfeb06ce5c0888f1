//! A program as it was written.
//!
//! Patterns are held as expressions, since only what follows one tells which it is. Chains of
//! operators are flat, since a fixity may be declared after its use.

use std::rc::Rc;

use num_bigint::BigInt;

use crate::error::Span;

pub type Name = Rc<str>;

#[derive(Clone)]
pub struct Identifier {
    pub name: Name,
    pub span: Span,
}

pub fn is_constructor(name: &str) -> bool {
    name.starts_with(|first: char| first.is_uppercase() || first == ':')
}

#[derive(Clone, PartialEq)]
pub enum Literal {
    Integer(Rc<BigInt>),
    Char(char),
    String(Rc<str>),
}

#[derive(Default)]
pub struct Module {
    pub types: Vec<TypeDeclaration>,
    pub declarations: Vec<Declaration>,
    /// Whether the text had a `main` that does input or output, which the parser leaves out.
    pub had_main: bool,
}

pub enum Declaration {
    Signature(Vec<Identifier>, Signature),
    Fixity(Vec<Identifier>, Fixity),
    Clause(Identifier, Clause),
    Pattern(Expression, Body),
}

impl Declaration {
    pub fn is_clause_of(&self, name: &str) -> bool {
        matches!(self, Self::Clause(defined, _) if &*defined.name == name)
    }
}

#[derive(Clone, Copy)]
pub struct Fixity {
    pub precedence: u8,
    /// This is `None` for an operator that cannot be chained, such as `==`.
    pub associativity: Option<Side>,
}

impl Default for Fixity {
    fn default() -> Self {
        Self { precedence: 9, associativity: Some(Side::Left) }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Left,
    Right,
}

pub struct Clause {
    pub patterns: Vec<Expression>,
    pub body: Body,
}

/// What follows the patterns of a clause.
pub struct Body {
    pub results: Vec<GuardedResult>,
    /// The declarations after `where`.
    pub locals: Vec<Declaration>,
}

/// A result with its guards, of which there may be none.
pub struct GuardedResult {
    pub guards: Vec<Qualifier>,
    pub result: Expression,
}

impl Body {
    /// A body that has no guards.
    pub fn plain(result: Expression, locals: Vec<Declaration>) -> Self {
        let results = vec![GuardedResult { guards: vec![], result }];
        Self { results, locals }
    }
}

/// A part of a guard or of a comprehension.
pub enum Qualifier {
    Test(Expression),
    Generator { pattern: Expression, from: Expression },
    Let(Vec<Declaration>),
}

pub struct Expression {
    pub form: Form,
    pub span: Span,
}

pub enum Form {
    Name(Name),
    /// The library's function of this name, which no definition shadows.
    Library(&'static str),
    Literal(Literal),
    Wildcard,
    As(Identifier, Box<Expression>),
    Apply(Box<Expression>, Vec<Expression>),
    Chain(Vec<ChainPart>),
    Bracketed(Box<Expression>),
    Tuple(Vec<Expression>),
    /// `(,)` or a longer one such as `(,,)`, with its number of components.
    TupleConstructor(usize),
    List(Vec<Expression>),
    Comprehension(Box<Expression>, Vec<Qualifier>),
    Lambda(Box<Clause>),
    Let(Vec<Declaration>, Box<Expression>),
    /// The condition, the result if it holds, and the result otherwise.
    If(Box<[Expression; 3]>),
    Case(Box<Expression>, Vec<Clause>),
    Annotated(Box<Expression>, Box<Signature>),
}

impl Form {
    pub fn at(self, span: Span) -> Expression {
        Expression { form: self, span }
    }
}

/// A part of a chain of operators.
pub enum ChainPart {
    Operand(Expression),
    Operator(Identifier),
    Negation(Span),
    /// The operand that a section leaves out.
    Gap(Span),
}

pub struct TypeDeclaration {
    pub name: Identifier,
    pub parameters: Vec<Identifier>,
    pub definition: TypeDefinition,
}

pub enum TypeDefinition {
    Synonym(WrittenType),
    Data { constructors: Vec<ConstructorDeclaration>, is_newtype: bool },
}

pub struct ConstructorDeclaration {
    pub name: Identifier,
    pub fields: Vec<WrittenType>,
}

pub struct Signature {
    pub context: Vec<Constraint>,
    pub body: WrittenType,
}

/// A part of a signature's context, such as `Ord a`.
pub struct Constraint {
    pub class: Identifier,
    pub variable: Name,
}

pub struct WrittenType {
    pub head: TypeHead,
    pub arguments: Vec<WrittenType>,
    pub span: Span,
}

pub enum TypeHead {
    Named(Name),
    Variable(Name),
    Function,
    List,
    Tuple,
}

impl WrittenType {
    /// The names of the data types and synonyms that this type mentions.
    pub fn names(&self) -> Vec<&Name> {
        let mut names: Vec<_> = self.arguments.iter().flat_map(Self::names).collect();
        if let TypeHead::Named(name) = &self.head {
            names.push(name);
        }
        names
    }
}
