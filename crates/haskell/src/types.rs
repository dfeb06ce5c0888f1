//! Types, and the data types that they are made of.

use std::cmp::Ordering;
use std::rc::Rc;

use crate::error::Span;
use crate::limits::MAX_TUPLE;
use crate::tree::Name;

#[derive(Clone, PartialEq)]
pub enum Type {
    /// A parameter of the scheme, data type or synonym that this type is part of.
    Parameter(usize),
    Variable(TypeVariable),
    Apply(TypeId, Rc<[Type]>),
}

/// A type that inference has yet to find, or has generalised.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TypeVariable(pub usize);

impl Type {
    /// A type that has no arguments, such as `Bool`.
    pub fn simple(id: TypeId) -> Self {
        Self::Apply(id, Rc::new([]))
    }

    pub fn list(item: Self) -> Self {
        Self::Apply(TypeId::LIST, Rc::new([item]))
    }

    /// The type of a curried function that takes each of `from` in turn, and gives `to`.
    pub fn function(from: impl DoubleEndedIterator<Item = Self>, to: Self) -> Self {
        from.rfold(to, |to, from| Self::Apply(TypeId::FUNCTION, Rc::new([from, to])))
    }

    /// Whether the outermost part of this type is `id`.
    pub fn is(&self, id: TypeId) -> bool {
        matches!(self, Self::Apply(outermost, _) if *outermost == id)
    }

    pub fn arguments(&self) -> &[Self] {
        match self {
            Self::Apply(_, arguments) => arguments,
            _ => &[],
        }
    }

    /// The types of the argument and of the result, if this is a function type.
    pub fn as_function(&self) -> Option<(&Self, &Self)> {
        match self.arguments() {
            [from, to] if self.is(TypeId::FUNCTION) => Some((from, to)),
            _ => None,
        }
    }

    pub fn is_string(&self) -> bool {
        self.is(TypeId::LIST) && self.arguments()[0].is(TypeId::CHAR)
    }

    pub fn contains(&self, id: TypeId) -> bool {
        self.is(id) || self.arguments().iter().any(|argument| argument.contains(id))
    }

    /// Puts `arguments` in place of the parameters.
    pub fn substitute(&self, arguments: &[Self]) -> Self {
        match self {
            Self::Parameter(index) => arguments[*index].clone(),
            Self::Apply(id, parts) if !parts.is_empty() => {
                Self::Apply(*id, parts.iter().map(|part| part.substitute(arguments)).collect())
            }
            _ => self.clone(),
        }
    }

    /// The number of parts in this type, or `limit + 1` if it has more. Parts are shared, so a type
    /// that takes little memory can still have far too many to count.
    pub fn size(&self, limit: usize) -> usize {
        let mut size = 0;
        let mut parts = vec![self];
        while size <= limit
            && let Some(part) = parts.pop()
        {
            size += 1;
            parts.extend(part.arguments());
        }
        size
    }
}

/// A polymorphic type.
#[derive(Clone)]
pub struct Scheme {
    /// For each parameter, the classes that the definition needs it to be in.
    pub parameters: Vec<Vec<Need>>,
    pub body: Type,
}

/// A class that a type must be in, and the code that asks for it.
#[derive(Clone, Copy)]
pub struct Need {
    pub class: Class,
    pub span: Span,
}

/// The classes that are built in. `Ord` stands for `Eq` too.
#[derive(Clone, Copy, PartialEq)]
pub enum Class {
    Ord,
    Show,
    Enum,
    Bounded,
}

/// Whether code with these needs must be passed the type when it runs.
///
/// Values can be compared without their type. But only the type says whether an empty list is
/// shown as `""` or as `[]`, and what `maxBound` is.
pub fn is_passed(needs: &[Need]) -> bool {
    needs.iter().any(|need| need.class != Class::Ord)
}

/// The position of a [`DataType`] among all of a program's.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct TypeId(pub u16);

impl TypeId {
    /// What is passed for a type that the program leaves open.
    pub const OPEN: Self = Self(0);
    pub const FUNCTION: Self = Self(1);
    pub const INTEGER: Self = Self(2);
    pub const CHAR: Self = Self(3);
    pub const LIST: Self = Self(4);
    pub const BOOL: Self = Self(5);
    pub const ORDERING: Self = Self(6);
    /// The empty tuple. The other tuples follow it, in order of size.
    const UNIT: Self = Self(7);

    pub fn tuple(components: usize) -> Option<Self> {
        (components <= MAX_TUPLE).then(|| Self(Self::UNIT.0 + components as u16))
    }

    pub fn is_tuple(self) -> bool {
        (Self::UNIT.0..=Self::UNIT.0 + MAX_TUPLE as u16).contains(&self.0)
    }

    pub const fn constructor(self, index: u16) -> Constructor {
        Constructor { data_type: self, index }
    }
}

/// A constructor, by its position among the variants of its data type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Constructor {
    pub data_type: TypeId,
    pub index: u16,
}

impl Constructor {
    pub const NIL: Self = TypeId::LIST.constructor(0);
    pub const CONS: Self = TypeId::LIST.constructor(1);
    pub const FALSE: Self = TypeId::BOOL.constructor(0);
    pub const TRUE: Self = TypeId::BOOL.constructor(1);
}

impl From<bool> for Constructor {
    #[inline]
    fn from(holds: bool) -> Self {
        if holds { Self::TRUE } else { Self::FALSE }
    }
}

impl From<Ordering> for Constructor {
    /// `LT`, `EQ` or `GT`.
    #[inline]
    fn from(order: Ordering) -> Self {
        let index = match order {
            Ordering::Less => 0,
            Ordering::Equal => 1,
            Ordering::Greater => 2,
        };
        TypeId::ORDERING.constructor(index)
    }
}

#[derive(PartialEq)]
pub struct DataType {
    pub name: Name,
    pub parameters: usize,
    pub variants: Vec<Variant>,
    /// A newtype's constructor does not exist at run time, so matching it evaluates nothing.
    pub is_newtype: bool,
}

#[derive(PartialEq)]
pub struct Variant {
    pub name: Name,
    pub fields: Vec<Type>,
}

impl Variant {
    fn new(name: &str, fields: Vec<Type>) -> Self {
        Self { name: name.into(), fields }
    }
}

impl DataType {
    /// The types that no program declares, in the order of [`TypeId`]'s constants.
    pub fn built_in() -> impl Iterator<Item = Self> {
        let item = Type::Parameter(0);
        let nil = Variant::new("[]", vec![]);
        let cons = Variant::new(":", vec![item.clone(), Type::list(item)]);
        let named = [
            Self::new("_", 0, vec![]),
            Self::new("->", 2, vec![]),
            Self::new("Integer", 0, vec![]),
            Self::new("Char", 0, vec![]),
            Self::new("[]", 1, vec![nil, cons]),
            Self::enumeration("Bool", &["False", "True"]),
            Self::enumeration("Ordering", &["LT", "EQ", "GT"]),
        ];
        named.into_iter().chain((0..=MAX_TUPLE).map(Self::tuple))
    }

    fn new(name: &str, parameters: usize, variants: Vec<Variant>) -> Self {
        Self {
            name: name.into(),
            parameters,
            variants,
            is_newtype: false,
        }
    }

    fn enumeration(name: &str, constructors: &[&str]) -> Self {
        let variants = constructors.iter().map(|name| Variant::new(name, vec![]));
        Self::new(name, 0, variants.collect())
    }

    fn tuple(components: usize) -> Self {
        let fields = (0..components).map(Type::Parameter).collect();
        Self::new("()", components, vec![Variant::new("()", fields)])
    }

    /// Whether no constructor has fields. This holds for `Integer` and `Char` too, which have no
    /// variants at all.
    pub fn is_enumeration(&self) -> bool {
        self.variants.iter().all(|variant| variant.fields.is_empty())
    }
}
