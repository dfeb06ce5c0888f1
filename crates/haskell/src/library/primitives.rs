//! The functions that the machine itself provides.

use std::cmp::Ordering::{Equal, Greater, Less};
use std::rc::Rc;

use crate::code::Arithmetic::{self, Add, Div, Mod, Multiply, Quot, Rem, Subtract};
use crate::code::Comparison::{self, Is, IsNot, Order};
use crate::code::{Code, Operation, Primitive};
use crate::environment::{Environment, Global, Meaning};
use crate::error::{Result, Span};
use crate::term::Variable;
use crate::types::{Class, Need};
use crate::{resolve, syntax};

/// One of the machine's functions, as a program sees it.
struct PrimitiveFunction {
    name: &'static str,
    signature: &'static str,
    /// The class that the signature's variable `a` must be in.
    class: Option<Class>,
    primitive: Primitive,
}

const ALL: [PrimitiveFunction; 22] = [
    arithmetic("+", Add),
    arithmetic("-", Subtract),
    arithmetic("*", Multiply),
    arithmetic("quot", Quot),
    arithmetic("rem", Rem),
    arithmetic("div", Div),
    arithmetic("mod", Mod),
    relation("==", Is(Equal)),
    relation("/=", IsNot(Equal)),
    relation("<", Is(Less)),
    relation(">=", IsNot(Less)),
    relation(">", Is(Greater)),
    relation("<=", IsNot(Greater)),
    PrimitiveFunction {
        name: "compare",
        signature: "a -> a -> Ordering",
        class: Some(Class::Ord),
        primitive: Primitive::Compare(Order),
    },
    PrimitiveFunction {
        name: "seq",
        signature: "a -> b -> b",
        class: None,
        primitive: Primitive::Seq,
    },
    PrimitiveFunction {
        name: "error",
        signature: "[Char] -> a",
        class: None,
        primitive: Primitive::Strict(Operation::Error),
    },
    method("show", "a -> [Char]", Class::Show, Operation::Show),
    method("fromEnum", "a -> Integer", Class::Enum, Operation::FromEnum),
    method("toEnum", "Integer -> a", Class::Enum, Operation::ToEnum),
    method("advance", "Integer -> a -> [a]", Class::Enum, Operation::Advance),
    method("minBound", "a", Class::Bounded, Operation::MinBound),
    method("maxBound", "a", Class::Bounded, Operation::MaxBound),
];

const fn arithmetic(name: &'static str, arithmetic: Arithmetic) -> PrimitiveFunction {
    PrimitiveFunction {
        name,
        signature: "Integer -> Integer -> Integer",
        class: None,
        primitive: Primitive::Strict(Operation::Arithmetic(arithmetic)),
    }
}

const fn relation(name: &'static str, comparison: Comparison) -> PrimitiveFunction {
    PrimitiveFunction {
        name,
        signature: "a -> a -> Bool",
        class: Some(Class::Ord),
        primitive: Primitive::Compare(comparison),
    }
}

const fn method(
    name: &'static str,
    signature: &'static str,
    class: Class,
    operation: Operation,
) -> PrimitiveFunction {
    PrimitiveFunction {
        name,
        signature,
        class: Some(class),
        primitive: Primitive::Strict(operation),
    }
}

/// Defines every primitive as a global.
pub fn add_all(environment: &mut Environment) -> Result<()> {
    for function in &ALL {
        let global = function.as_global(environment)?;
        let meaning = Meaning::Variable(Variable(environment.globals.len()));
        environment.values.insert(global.name.clone(), meaning.into());
        environment.globals.push(Rc::new(global));
    }
    Ok(())
}

impl PrimitiveFunction {
    fn as_global(&self, environment: &Environment) -> Result<Global> {
        let Self { name, signature, class, primitive } = *self;
        let span = Span::default();

        let signature = syntax::signature(signature)?;
        let mut scheme = resolve::signature(environment, &signature)?.scheme;
        // A context in the signature would be ignored, so the class is added here. Every need that
        // inference finds goes back to one of these.
        if let Some(class) = class {
            scheme.parameters[0].push(Need { class, span });
        }

        // This code serves the uses that do not give all the operands, as in `foldr (+) 0`.
        let code =
            Code::forwarding(primitive.arity(), |operands| Code::Primitive(primitive, operands));
        Ok(Global {
            name: name.into(),
            span,
            scheme,
            code,
            primitive: Some(primitive),
        })
    }
}
