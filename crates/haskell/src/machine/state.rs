//! What the machine consists of, and its limits.

use std::mem;

use super::collect::Collection;
use super::heap::{Address, Heap, Node};
use crate::code::{Code, Comparison, Match, Operation, Test};
use crate::environment::Environment;
use crate::error::Error;
use crate::limits::{MAX_MEMORY, MAX_STACK};
use crate::types::Constructor;

/// The result of some of the machine's work. Every step returns one, so the error is boxed to keep
/// it small.
pub type MachineResult<T> = Result<T, Box<Error>>;

pub fn failure<T>(message: impl Into<String>) -> MachineResult<T> {
    Err(Box::new(Error::new(message)))
}

/// The fewest bytes that are allocated between two collections.
const MIN_COLLECTION_INTERVAL: usize = 1 << 20;
/// The most bytes that are allocated between two collections. This bounds how far the heap can
/// grow past [`MAX_MEMORY`] before that is noticed.
const MAX_COLLECTION_INTERVAL: usize = MAX_MEMORY / 3;

pub struct Machine<'p> {
    pub environment: &'p Environment,
    pub heap: Heap<'p>,
    /// The heap that the next collection copies to. It is kept so that its room is reused.
    spare_heap: Heap<'p>,
    /// The size of the heap, in bytes, past which the next collection starts.
    collect_at: usize,
    /// The address of each global that has been used so far.
    pub globals: Vec<Option<Address>>,
    /// The work that waits for a value, with the innermost last.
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

/// Work that waits for a value.
pub enum Frame<'p> {
    /// Puts the value in the place of this thunk, so that the thunk runs only once.
    Update(Address),
    /// Calls the value with this many operands, of which the first is on top.
    Call { arguments: usize },
    /// Applies the test to the value, and goes on with the match in this scope.
    Test(&'p Match, &'p Test, Address),
    /// Ignores the value, and evaluates this code in this scope, as `seq` does.
    Then(&'p Code, Address),
    /// Goes on evaluating the operation's operands.
    Operate(Operation),
    /// Goes on comparing this many pairs of operands, until one pair differs.
    Compare { comparison: Comparison, pairs: usize },
    /// Goes on evaluating `pending` operands and all their parts. `seen` parts are done.
    EvaluateFully { pending: usize, seen: usize },
}

impl Frame<'_> {
    /// The address in this frame, if it has one, for a collection to keep and correct.
    fn address_mut(&mut self) -> Option<&mut Address> {
        match self {
            Self::Update(address) | Self::Test(.., address) | Self::Then(_, address) => {
                Some(address)
            }
            Self::Call { .. }
            | Self::Operate(_)
            | Self::Compare { .. }
            | Self::EvaluateFully { .. } => None,
        }
    }
}

impl<'p> Machine<'p> {
    pub fn new(environment: &'p Environment, max_steps: u64) -> Self {
        let mut heap = Heap::default();
        heap.reset();
        Self {
            environment,
            heap,
            spare_heap: Heap::default(),
            collect_at: MIN_COLLECTION_INTERVAL,
            globals: vec![None; environment.globals.len()],
            frames: vec![],
            operands: vec![],
            steps: 0,
            max_steps,
        }
    }

    /// Counts a step, checks every limit, and collects garbage if that is due.
    ///
    /// A collection changes addresses, and this is the only place where one runs. So an address in
    /// a Rust variable stays valid until the end of its step, and no longer.
    #[inline]
    pub fn begin_step(&mut self, control: &mut Control<'p>) -> MachineResult<()> {
        self.steps += 1;
        // This runs at every step, so telling the three cases apart is left to a cold function.
        let needs_attention = self.steps > self.max_steps
            || self.stack_size() > MAX_STACK
            || self.heap.bytes() > self.collect_at;
        if needs_attention {
            self.enforce_limits(control)
        } else {
            Ok(())
        }
    }

    /// Checks the limits during long work within one step, where nothing can be collected.
    pub fn check_within_step(&self) -> MachineResult<()> {
        self.check_steps()?;
        // The heap's size includes garbage here, so it may pass the limit by a wide margin.
        if self.heap.bytes() > 2 * MAX_MEMORY {
            return out_of_memory();
        }
        Ok(())
    }

    #[inline]
    fn stack_size(&self) -> usize {
        self.frames.len() + self.operands.len()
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
        if self.stack_size() > MAX_STACK {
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

        // A collection takes time in proportion to what it visits. The next one waits until as
        // much again has been allocated, so that collecting stays a fixed share of the work.
        let visited = in_use + size_of_val(&self.frames[..]);
        self.collect_at = in_use + visited.clamp(MIN_COLLECTION_INTERVAL, MAX_COLLECTION_INTERVAL);
        Ok(())
    }

    /// Keeps what `control`, the frames, the operands and the globals can reach, and no more.
    fn collect(&mut self, control: &mut Control<'p>) {
        let mut collection = Collection::new(&mut self.heap, &mut self.spare_heap);
        match control {
            Control::Evaluate(_, scope) => collection.keep(scope),
            Control::Return(value) => collection.keep_parts(value),
        }
        let in_frames = self.frames.iter_mut().filter_map(Frame::address_mut);
        let in_globals = self.globals.iter_mut().flatten();
        for address in in_frames.chain(&mut self.operands).chain(in_globals) {
            collection.keep(address);
        }
        collection.finish();

        mem::swap(&mut self.heap, &mut self.spare_heap);
        // Copying is work too, so a program that keeps much gets fewer steps.
        self.steps += self.heap.nodes.len() as u64;
    }

    /// Builds `text` as a list of characters.
    pub fn string(&mut self, text: &str) -> Node<'p> {
        self.steps += text.len() as u64;
        let mut list = Node::constant(Constructor::NIL);
        for letter in text.chars().rev() {
            let letter = self.heap.add(Node::Char(letter));
            list = self.heap.cons(letter, list);
        }
        list
    }

    /// The top `count` operands, with the topmost last.
    pub fn top_operands(&self, count: usize) -> &[Address] {
        &self.operands[self.operands.len() - count..]
    }

    pub fn drop_operands(&mut self, count: usize) {
        self.operands.truncate(self.operands.len() - count);
    }
}

fn out_of_memory() -> MachineResult<()> {
    failure(format!("This needs more than the limit of {} MiB of memory.", MAX_MEMORY >> 20))
}
