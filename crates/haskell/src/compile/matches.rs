//! Alternatives as a flat list of tests. A test that fails jumps to the next alternative.

use std::cmp::Ordering;
use std::iter;

use super::compiler::{Compiler, Location, literal};
use crate::code::{Arithmetic, Code, Comparison, Instruction, Match, Operation, Primitive, Test};
use crate::error::Error;
use crate::term::{Alternative, Condition, Consequence, Group, Pattern, PatternKind};
use crate::tree::Literal;
use crate::types::Constructor;

impl Compiler<'_> {
    pub fn alternatives(&mut self, alternatives: &[Alternative], failure: &Error) -> Code {
        let mut builder = Builder {
            compiler: self,
            instructions: vec![],
            failing: vec![],
        };
        builder.first_of(alternatives);
        let mut instructions = builder.instructions;
        if let [Instruction::Return(_), ..] = instructions[..]
            && let Instruction::Return(result) = instructions.swap_remove(0)
        {
            return result;
        }
        Code::Match(Box::new(Match { instructions, failure: failure.clone() }))
    }
}

struct Builder<'c, 'a> {
    compiler: &'c mut Compiler<'a>,
    instructions: Vec<Instruction>,
    /// The tests that have yet to learn where to go on failure, each with the depth of its scope.
    failing: Vec<(usize, u32)>,
}

impl Builder<'_, '_> {
    /// The last one's failures are left for the caller to land.
    fn first_of(&mut self, alternatives: &[Alternative]) {
        let (depth, earlier) = (self.compiler.depth, self.failing.len());
        for (index, Alternative { conditions, consequence }) in alternatives.iter().enumerate() {
            if index > 0 {
                self.land_failures(earlier, depth);
            }
            for condition in conditions {
                self.condition(condition);
            }
            match consequence {
                Consequence::Result(result) => {
                    self.instructions
                        .push(Instruction::Return(self.compiler.term(result)));
                }
                Consequence::FirstOf(inner) => self.first_of(inner),
            }
            self.compiler.depth = depth;
        }
    }

    /// Makes the failing tests from `first` on come here, to a scope at `depth`.
    fn land_failures(&mut self, first: usize, depth: u32) {
        let here = self.instructions.len();
        for (position, tested_at) in self.failing.drain(first..) {
            if let Instruction::Test(test) = &mut self.instructions[position] {
                (test.on_failure, test.scopes_to_close) = (here, tested_at - depth);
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
                let location = self.compiler.location_of(subject);
                let location = location.unwrap_or_else(|| self.keep(|it| it.term(subject)));
                self.pattern(pattern, location);
            }
            Condition::Let(groups) => self.bindings(groups),
        }
    }

    fn bindings(&mut self, groups: &[Group]) {
        let (bindings, scope) = (groups.iter().flatten(), self.compiler.open_scope());
        self.compiler
            .locals
            .extend(bindings.clone().map(|it| it.variable).zip(scope.locations()));
        let values = bindings.map(|binding| self.compiler.binding(binding));
        self.instructions.push(Instruction::Let(values.collect()));
    }

    /// Puts one value in a scope of its own.
    fn keep(&mut self, value: impl FnOnce(&mut Compiler) -> Code) -> Location {
        let location = self.compiler.open_scope().at(0);
        self.instructions.push(Instruction::Let(vec![value(self.compiler)]));
        location
    }

    /// Until its failure is landed, a test fails the whole match.
    fn test(&mut self, subject: Code, constructor: Constructor) {
        let position = self.instructions.len();
        self.failing.push((position, self.compiler.depth));
        let (on_success, on_failure, scopes_to_close) = (position + 1, usize::MAX, 0);
        let test = Test {
            subject,
            constructor,
            on_success,
            on_failure,
            scopes_to_close,
        };
        self.instructions.push(Instruction::Test(test));
    }

    fn compare(&mut self, subject: Location, comparison: Comparison, with: &Literal) {
        let operands = vec![self.compiler.load(subject), literal(with)];
        self.test(Code::Primitive(Primitive::Compare(comparison), operands), Constructor::TRUE);
    }

    fn pattern(&mut self, pattern: &Pattern, subject: Location) {
        match &pattern.kind {
            PatternKind::Anything => {}
            PatternKind::Named(variable, inner) => {
                self.compiler.locals.insert(*variable, subject);
                self.pattern(inner, subject);
            }
            PatternKind::Literal(value) => {
                self.compare(subject, Comparison::Is(Ordering::Equal), value)
            }
            PatternKind::Plus(rest, number) => {
                let number = Literal::Integer(number.clone());
                self.compare(subject, Comparison::IsNot(Ordering::Less), &number);
                let subtract = Primitive::Strict(Operation::Arithmetic(Arithmetic::Subtract));
                let difference = self
                    .keep(|it| Code::Primitive(subtract, vec![it.load(subject), literal(&number)]));
                self.pattern(rest, difference);
            }
            PatternKind::Constructor(constructor, fields) => {
                self.constructor(*constructor, fields, subject);
            }
            PatternKind::List(items) => {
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
    }

    fn constructor(&mut self, constructor: Constructor, fields: &[Pattern], subject: Location) {
        if self.compiler.environment.data_type(constructor.data_type).is_newtype {
            return self.pattern(&fields[0], subject);
        }
        self.test(self.compiler.load(subject), constructor);
        if !fields.is_empty() {
            let scope = self.compiler.open_scope();
            for (field, location) in iter::zip(fields, scope.locations()) {
                self.pattern(field, location);
            }
        }
    }
}
