//! Compiling alternatives to a flat list of tests. A test that fails jumps to the next alternative.

use std::cmp::Ordering;
use std::iter;
use std::rc::Rc;

use num_bigint::BigInt;

use super::compiler::{Compiler, Location};
use crate::code::{Arithmetic, Code, Comparison, Instruction, Match, Operation, Primitive, Test};
use crate::error::Error;
use crate::term::{Alternative, Condition, Consequence, Group, Pattern, PatternKind};
use crate::tree::Literal;
use crate::types::Constructor;

/// A position after every instruction. Jumping there fails the whole match.
const PAST_THE_END: usize = usize::MAX;

impl Compiler<'_> {
    /// The code that gives the result of the first alternative that holds, or else `failure`.
    pub fn alternatives(&mut self, alternatives: &[Alternative], failure: &Error) -> Code {
        let mut builder = MatchBuilder {
            compiler: self,
            instructions: vec![],
            open_tests: vec![],
        };
        builder.first_of(alternatives);
        let mut instructions = builder.instructions;

        // A match that returns at once, as in `f x = x + 1`, is just its result.
        if matches!(instructions.first(), Some(Instruction::Return(_)))
            && let Instruction::Return(result) = instructions.swap_remove(0)
        {
            return result;
        }
        Code::Match(Box::new(Match { instructions, failure: failure.clone() }))
    }
}

struct MatchBuilder<'c, 'a> {
    compiler: &'c mut Compiler<'a>,
    instructions: Vec<Instruction>,
    open_tests: Vec<OpenTest>,
}

/// A test that does not know yet where to jump on failure, since that code is still to come.
struct OpenTest {
    /// Its position among the instructions.
    position: usize,
    /// How many scopes are open when it runs.
    depth: u32,
}

impl MatchBuilder<'_, '_> {
    /// Adds alternatives that are tried in turn. The tests of the last one stay open, so that they
    /// fail to whatever follows the enclosing alternative. That is how guards fall through to the
    /// next clause.
    fn first_of(&mut self, alternatives: &[Alternative]) {
        let depth = self.compiler.depth;
        let first_own_test = self.open_tests.len();
        for Alternative { conditions, consequence } in alternatives {
            self.send_failures_here(first_own_test);
            for condition in conditions {
                self.condition(condition);
            }
            match consequence {
                Consequence::Result(result) => {
                    let result = self.compiler.term(result);
                    self.instructions.push(Instruction::Return(result));
                }
                Consequence::FirstOf(inner) => self.first_of(inner),
            }
            // The scopes that this alternative opened do not exist for the next one.
            self.compiler.depth = depth;
        }
    }

    /// Makes the open tests from `first` on jump to the next instruction when they fail, and close
    /// the scopes that are not open here.
    fn send_failures_here(&mut self, first: usize) {
        let here = self.instructions.len();
        for OpenTest { position, depth } in self.open_tests.drain(first..) {
            if let Instruction::Test(test) = &mut self.instructions[position] {
                test.on_failure = here;
                test.scopes_to_close = depth - self.compiler.depth;
            }
        }
    }

    fn condition(&mut self, condition: &Condition) {
        match condition {
            Condition::Holds(test) => {
                let test = self.compiler.term(test);
                self.test(test, Constructor::TRUE);
            }
            Condition::Matches(subject, pattern) => {
                // A pattern may test and name its subject several times, so that needs a location.
                let location = match self.compiler.location_of(subject) {
                    Some(location) => location,
                    None => self.store(|compiler| compiler.term(subject)),
                };
                self.pattern(pattern, location);
            }
            Condition::Let(groups) => self.bindings(groups),
        }
    }

    /// Adds one scope for all the bindings. Their division into groups mattered only for types.
    fn bindings(&mut self, groups: &[Group]) {
        let scope = self.compiler.open_scope();
        // All get their locations before any is compiled, since they may use one another.
        let variables = groups.iter().flatten().map(|binding| binding.variable);
        self.compiler.locate(variables, scope);

        let values = groups.iter().flatten().map(|binding| self.compiler.binding(binding));
        self.instructions.push(Instruction::Let(values.collect()));
    }

    /// Puts one value in a scope of its own. The value's code runs inside that scope, so `compile`
    /// is called only once the scope is open.
    fn store(&mut self, compile: impl FnOnce(&mut Compiler) -> Code) -> Location {
        let location = self.compiler.open_scope().at(0);
        let value = compile(self.compiler);
        self.instructions.push(Instruction::Let(vec![value]));
        location
    }

    /// Adds an open test. If it is never sent anywhere else, its failure fails the whole match.
    fn test(&mut self, subject: Code, constructor: Constructor) {
        let position = self.instructions.len();
        self.open_tests
            .push(OpenTest { position, depth: self.compiler.depth });
        self.instructions.push(Instruction::Test(Test {
            subject,
            constructor,
            on_success: position + 1,
            on_failure: PAST_THE_END,
            scopes_to_close: 0,
        }));
    }

    /// Adds a test that `subject` stands in the relation `comparison` to a literal.
    fn compare(&mut self, subject: Location, comparison: Comparison, literal: &Literal) {
        let operands = vec![self.compiler.load(subject), Code::literal(literal)];
        self.test(Code::Primitive(Primitive::Compare(comparison), operands), Constructor::TRUE);
    }

    fn pattern(&mut self, pattern: &Pattern, subject: Location) {
        match &pattern.kind {
            PatternKind::Anything => {}
            // The variable is only another name for the subject, and costs nothing at run time.
            PatternKind::Named(variable, inner) => {
                self.compiler.locals.insert(*variable, subject);
                self.pattern(inner, subject);
            }
            PatternKind::Literal(value) => {
                self.compare(subject, Comparison::Is(Ordering::Equal), value);
            }
            PatternKind::Plus(rest, number) => self.plus_pattern(rest, number, subject),
            PatternKind::Constructor(constructor, fields) => {
                self.constructor_pattern(*constructor, fields, subject);
            }
            PatternKind::List(items) => self.list_pattern(items, subject),
        }
    }

    /// Tests that `subject >= number`, and matches `rest` against their difference.
    fn plus_pattern(&mut self, rest: &Pattern, number: &Rc<BigInt>, subject: Location) {
        const SUBTRACT: Primitive = Primitive::Strict(Operation::Arithmetic(Arithmetic::Subtract));

        let number = Literal::Integer(number.clone());
        self.compare(subject, Comparison::IsNot(Ordering::Less), &number);
        let difference = self.store(|compiler| {
            Code::Primitive(SUBTRACT, vec![compiler.load(subject), Code::literal(&number)])
        });
        self.pattern(rest, difference);
    }

    fn constructor_pattern(
        &mut self,
        constructor: Constructor,
        fields: &[Pattern],
        subject: Location,
    ) {
        // A newtype's constructor does not exist at run time, so there is nothing to test.
        if self.compiler.environment.data_type(constructor.data_type).is_newtype {
            return self.pattern(&fields[0], subject);
        }
        self.test(self.compiler.load(subject), constructor);

        // The machine opens a scope only for a constructor that has fields.
        if !fields.is_empty() {
            let scope = self.compiler.open_scope();
            for (field, location) in iter::zip(fields, scope.locations()) {
                self.pattern(field, location);
            }
        }
    }

    /// Matches `[p, q]` as `p : q : []`. This is a loop because the list may be very long.
    fn list_pattern(&mut self, items: &[Pattern], subject: Location) {
        let mut rest = subject;
        for item in items {
            self.test(self.compiler.load(rest), Constructor::CONS);
            let fields = self.compiler.open_scope();
            self.pattern(item, fields.at(0));
            rest = fields.at(1);
        }
        self.test(self.compiler.load(rest), Constructor::NIL);
    }
}
