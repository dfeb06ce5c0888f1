//! From a [`term`](crate::term) to [`code`](crate::code): finds where each variable will be, turns
//! patterns into tests, and passes the types that are needed as ordinary values.

mod compiler;
mod matches;

use self::compiler::Compiler;
use crate::code::Code;
use crate::environment::Environment;
use crate::term::{Binding, PassedTypes, Term};

pub fn global(environment: &Environment, passed: &PassedTypes, binding: &Binding) -> Code {
    Compiler::new(environment, passed).binding(binding)
}

pub fn expression(environment: &Environment, passed: &PassedTypes, term: &Term) -> Code {
    Compiler::new(environment, passed).term(term)
}
