//! Where reading and running stop with an error.
//!
//! Each constant is the most that is allowed. Every recursion on Rust's own stack is bounded by one
//! of the three limits on nesting, and the deepest of those recursions fits in half a megabyte.

/// The characters in a program or an expression.
pub const MAX_SOURCE_LENGTH: usize = 50_000;
/// Brackets and blocks inside one another.
pub const MAX_BRACKET_NESTING: usize = 80;
/// The depth of an expression or a type, in which each operator of a chain is a level.
pub const MAX_NESTING: usize = 200;
/// The depth of a result. A list is one level, however long.
pub const MAX_VALUE_NESTING: usize = 200;
/// The arguments in one call, and the variables of one pattern binding.
pub const MAX_ARGUMENTS: usize = 64;
/// The components of a tuple.
pub const MAX_TUPLE: usize = 15;
/// The parts of a written type, once its synonyms are expanded.
pub const MAX_TYPE_SIZE: usize = 400;
/// The parts of types that inference may visit.
pub const MAX_TYPE_STEPS: usize = 1_000_000;

/// The machine's steps in one evaluation. Arithmetic on long integers counts by their length.
pub const MAX_STEPS: u64 = 100_000_000;
/// The steps of an exercise's answer on one case.
pub const MAX_CASE_STEPS: u64 = 5_000_000;
/// The entries on the machine's stack. A call that waits for another takes about four.
pub const MAX_STACK: usize = 2_000_000;
/// The bytes of the values that are in use at one time.
pub const MAX_MEMORY: usize = 48 << 20;
/// The bits of an integer: about 120,000 digits.
pub const MAX_INTEGER_BITS: u64 = 400_000;
/// The constructors, characters and numbers in a result, or in what `show` is given.
pub const MAX_VALUE_SIZE: usize = 250_000;
/// The digits of all the integers in a result, with the letters of its constructors.
pub const MAX_VALUE_TEXT: usize = 1_000_000;
