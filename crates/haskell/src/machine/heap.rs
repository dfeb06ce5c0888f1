//! The heap, which holds values, thunks and scopes.
//!
//! All nodes have the same small size. A node with any number of parts, such as a constructor's
//! fields, keeps their addresses in a separate vector of *slots*.

use std::ops::{Index, IndexMut, Range};
use std::rc::Rc;

use num_bigint::BigInt;

use crate::code::{Code, Lambda};
use crate::types::Constructor;

/// The position of a node in [`Heap::nodes`].
#[derive(Clone, Copy, Default)]
pub struct Address(pub u32);

impl Address {
    /// The scope of globals, which has no variables. It is the first node of every heap.
    pub const NO_SCOPE: Self = Self(0);
}

/// A run of addresses in [`Heap::slots`].
#[derive(Clone, Copy, Default)]
pub struct Slots {
    start: u32,
    length: u32,
}

impl Slots {
    pub fn range(self) -> Range<usize> {
        self.start as usize..(self.start + self.length) as usize
    }

    pub fn is_empty(self) -> bool {
        self.length == 0
    }
}

#[derive(Clone, Copy)]
pub enum Node<'p> {
    Integer(i64),
    /// An integer that `i64` does not hold, by its position in [`Heap::long_integers`].
    LongInteger(u32),
    Char(char),
    /// A constructor with its fields.
    Data(Constructor, Slots),
    /// A function with the scope that it was made in.
    Closure(&'p Lambda, Address),
    /// A closure with fewer arguments than it takes.
    Partial(Address, Slots),
    /// Code with its scope. Once it has run, its value takes its place.
    Thunk(&'p Code, Address),
    /// A thunk whose code is running.
    Running,
    /// The address of the scope around this one, and this scope's variables.
    Scope(Address, Slots),
    /// A node that the running collection has copied, with its address in the new heap.
    Moved(Address),
}

impl Node<'_> {
    pub fn is_evaluated(self) -> bool {
        !matches!(self, Self::Thunk(..) | Self::Running)
    }

    /// The value of a constructor that has no fields.
    pub fn constant(constructor: Constructor) -> Self {
        Self::Data(constructor, Slots::default())
    }
}

#[derive(Default)]
pub struct Heap<'p> {
    pub nodes: Vec<Node<'p>>,
    pub slots: Vec<Address>,
    pub long_integers: Vec<Rc<BigInt>>,
    long_integer_bytes: usize,
}

impl<'p> Heap<'p> {
    /// Forgets all values, and keeps the room that they took.
    pub fn reset(&mut self) {
        self.nodes.clear();
        self.slots.clear();
        self.long_integers.clear();
        self.long_integer_bytes = 0;
        self.add(Node::Scope(Address::NO_SCOPE, Slots::default()));
    }

    /// The size of all that the heap holds, including what is no longer in use.
    pub fn bytes(&self) -> usize {
        size_of_val(&self.nodes[..]) + size_of_val(&self.slots[..]) + self.long_integer_bytes
    }

    pub fn add(&mut self, node: Node<'p>) -> Address {
        self.nodes.push(node);
        Address(self.nodes.len() as u32 - 1)
    }

    pub fn add_slots(&mut self, addresses: impl IntoIterator<Item = Address>) -> Slots {
        let start = self.slots.len();
        self.slots.extend(addresses);
        Slots {
            start: start as u32,
            length: (self.slots.len() - start) as u32,
        }
    }

    pub fn add_long_integer(&mut self, number: Rc<BigInt>) -> u32 {
        /// The bytes that a number takes besides its digits: two allocations, and a pointer.
        const OVERHEAD: usize = 96;
        self.long_integer_bytes += OVERHEAD + (number.bits() / 8) as usize;
        self.long_integers.push(number);
        self.long_integers.len() as u32 - 1
    }

    pub fn data(
        &mut self,
        constructor: Constructor,
        fields: impl IntoIterator<Item = Address>,
    ) -> Node<'p> {
        Node::Data(constructor, self.add_slots(fields))
    }

    /// The list `item : rest`.
    pub fn cons(&mut self, item: Address, rest: Node<'p>) -> Node<'p> {
        let rest = self.add(rest);
        self.data(Constructor::CONS, [item, rest])
    }

    /// The fields of the data at `address`. Any other node has none.
    pub fn fields(&self, address: Address) -> &[Address] {
        match self[address] {
            Node::Data(_, fields) => &self.slots[fields.range()],
            _ => &[],
        }
    }

    /// The scope that is `scopes_out` levels outside `scope`.
    pub fn outer_scope(&self, mut scope: Address, scopes_out: u32) -> Address {
        for _ in 0..scopes_out {
            let (outer, _) = self.scope(scope);
            scope = outer;
        }
        scope
    }

    /// The address of the variable at `index` in the scope `scopes_out` levels outside `scope`.
    pub fn variable(&self, scope: Address, scopes_out: u32, index: u32) -> Address {
        let (_, variables) = self.scope(self.outer_scope(scope, scopes_out));
        self.slots[(variables.start + index) as usize]
    }

    fn scope(&self, address: Address) -> (Address, Slots) {
        match self[address] {
            Node::Scope(outer, variables) => (outer, variables),
            _ => unreachable!("code runs only in scopes"),
        }
    }
}

impl<'p> Index<Address> for Heap<'p> {
    type Output = Node<'p>;

    fn index(&self, address: Address) -> &Node<'p> {
        &self.nodes[address.0 as usize]
    }
}

impl IndexMut<Address> for Heap<'_> {
    fn index_mut(&mut self, address: Address) -> &mut Self::Output {
        &mut self.nodes[address.0 as usize]
    }
}
