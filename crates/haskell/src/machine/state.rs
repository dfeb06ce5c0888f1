//! What the machine consists of, and its limits.

use std::mem;

use super::collect::Collection;
use super::heap::{Address, Heap, Node};
use crate::code::{Code, Comparison, Match, Operation, Test};
use crate::environment::Environment;
use crate::error::Error;
use crate::limits::{MAX_MEMORY, MAX_STACK};
use crate::types::Constructor;

/// The error is boxed because every step returns one of these.
pub type MachineResult<T> = Result<T, Box<Error>>;

pub fn failure<T>(message: impl Into<String>) -> MachineResult<T> {
    Err(Box::new(Error::new(message)))
}

/// The least that is allocated between two collections.
const COLLECTION_INTERVAL: usize = 1 << 20;

pub struct Machine<'p> {
    pub environment: &'p Environment,
    pub heap: Heap<'p>,
    /// What the next collection copies to.
    spare: Heap<'p>,
    collect_at: usize,
    /// Those that have been used.
    pub globals: Vec<Option<Address>>,
    pub frames: Vec<Frame<'p>>,
    /// The addresses that frames work on. Each frame says how many of them are its own.
    pub operands: Vec<Address>,
    pub steps: u64,
    max_steps: u64,
}

/// What the machine does next.
#[derive(Clone, Copy)]
pub enum Control<'p> {
    /// Evaluates code in a scope, as far as its outermost constructor.
    Evaluate(&'p Code, Address),
    /// Hands a value to the top frame.
    Return(Node<'p>),
}

/// Something that waits for a value.
pub enum Frame<'p> {
    /// Puts it in the place of this thunk.
    Update(Address),
    /// Calls it with so many operands, of which the first is on top.
    Call(usize),
    Test(&'p Match, &'p Test, Address),
    /// Ignores it, and goes on to this code.
    Then(&'p Code, Address),
    /// Goes on evaluating the operation's operands.
    Operate(Operation),
    /// Goes on with so many pairs of operands, until one differs.
    Compare(Comparison, usize),
    /// Goes on evaluating so many operands and all their parts, having `seen` so many.
    Complete {
        pending: usize,
        seen: usize,
    },
}

impl<'p> Machine<'p> {
    pub fn new(environment: &'p Environment, max_steps: u64) -> Self {
        let mut heap = Heap::default();
        heap.reset();
        Self {
            environment,
            heap,
            spare: Heap::default(),
            collect_at: COLLECTION_INTERVAL,
            globals: vec![None; environment.globals.len()],
            frames: vec![],
            operands: vec![],
            steps: 0,
            max_steps,
        }
    }

    /// Counts a step, and checks every limit. Only here do addresses change.
    #[inline]
    pub fn begin_step(&mut self, control: &mut Control<'p>) -> MachineResult<()> {
        self.steps += 1;
        let is_due = self.steps > self.max_steps
            || self.frames.len() + self.operands.len() > MAX_STACK
            || self.heap.bytes() > self.collect_at;
        if is_due { self.enforce_limits(control) } else { Ok(()) }
    }

    /// For work within one step, where nothing can be collected.
    pub fn check_within_step(&self) -> MachineResult<()> {
        self.check_steps()?;
        if self.heap.bytes() > 2 * MAX_MEMORY {
            out_of_memory()
        } else {
            Ok(())
        }
    }

    fn check_steps(&self) -> MachineResult<()> {
        if self.steps <= self.max_steps {
            return Ok(());
        }
        failure(format!(
            "This went past the limit of {} steps. It may never end: look for an endless list, \
            or a recursion that gets no smaller.",
            self.max_steps
        ))
    }

    #[cold]
    fn enforce_limits(&mut self, control: &mut Control<'p>) -> MachineResult<()> {
        self.check_steps()?;
        if self.frames.len() + self.operands.len() > MAX_STACK {
            return failure(format!(
                "The recursion went past the limit of {MAX_STACK} entries on the stack. \
                It may never reach its base case."
            ));
        }
        self.collect(control);
        let in_use = self.heap.bytes();
        if in_use > MAX_MEMORY {
            return out_of_memory();
        }
        // A collection costs as much as it finds, so the next one waits until that has doubled.
        let found = in_use + size_of_val(&self.frames[..]);
        self.collect_at = in_use + found.clamp(COLLECTION_INTERVAL, MAX_MEMORY / 3);
        Ok(())
    }

    fn collect(&mut self, control: &mut Control<'p>) {
        let mut collection = Collection::new(&mut self.heap, &mut self.spare);
        match control {
            Control::Evaluate(_, scope) => collection.keep(scope),
            Control::Return(value) => collection.keep_parts(value),
        }
        let in_frames = self.frames.iter_mut().filter_map(|frame| match frame {
            Frame::Update(address) | Frame::Test(.., address) | Frame::Then(_, address) => {
                Some(address)
            }
            Frame::Call(_) | Frame::Operate(_) | Frame::Compare(..) | Frame::Complete { .. } => {
                None
            }
        });
        for address in in_frames
            .chain(&mut self.operands)
            .chain(self.globals.iter_mut().flatten())
        {
            collection.keep(address);
        }
        collection.finish();
        mem::swap(&mut self.heap, &mut self.spare);
        // Copying is work too, so a program that keeps much gets fewer steps.
        self.steps += self.heap.nodes.len() as u64;
    }

    pub fn string(&mut self, text: &str) -> Node<'p> {
        self.steps += text.len() as u64;
        text.chars().rfold(Node::constant(Constructor::NIL), |rest, letter| {
            let letter = self.heap.add(Node::Char(letter));
            self.heap.cons(letter, rest)
        })
    }

    /// The top `count` operands.
    pub fn top(&self, count: usize) -> &[Address] {
        &self.operands[self.operands.len() - count..]
    }

    pub fn drop_operands(&mut self, count: usize) {
        self.operands.truncate(self.operands.len() - count);
    }
}

fn out_of_memory() -> MachineResult<()> {
    failure(format!("This needs more than the limit of {} MiB of memory.", MAX_MEMORY >> 20))
}
