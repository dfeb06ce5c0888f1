//! Cheney's garbage collection: what is still in use is copied to an empty heap, breadth first.

use super::heap::{Address, Heap, Node, Slots};

/// One collection. Its caller passes every address that it still needs to [`Self::keep`], and then
/// calls [`Self::finish`].
pub struct Collection<'h, 'p> {
    from: &'h mut Heap<'p>,
    to: &'h mut Heap<'p>,
    /// The new positions of the long integers, which several nodes may share.
    moved_integers: Vec<Option<u32>>,
}

impl<'h, 'p> Collection<'h, 'p> {
    pub fn new(from: &'h mut Heap<'p>, to: &'h mut Heap<'p>) -> Self {
        to.reset();
        // A reset heap has the scope of globals already, so that must not be copied again.
        from[Address::NO_SCOPE] = Node::Moved(Address::NO_SCOPE);
        Self {
            moved_integers: vec![None; from.long_integers.len()],
            from,
            to,
        }
    }

    /// Copies a node if that has not been done, and points `address` at the copy.
    pub fn keep(&mut self, address: &mut Address) {
        let copy = match self.from[*address] {
            Node::Moved(copy) => copy,
            node => self.to.add(node),
        };
        // Whatever else points here is sent to the same copy, which keeps sharing and cycles.
        self.from[*address] = Node::Moved(copy);
        *address = copy;
    }

    /// Keeps what `node` points to, and points it at the copies.
    pub fn keep_parts(&mut self, node: &mut Node<'p>) {
        match node {
            Node::LongInteger(position) => self.keep_long_integer(position),
            Node::Data(_, slots) => self.keep_slots(slots),
            Node::Closure(_, address) | Node::Thunk(_, address) => self.keep(address),
            Node::Partial(address, slots) | Node::Scope(address, slots) => {
                self.keep(address);
                self.keep_slots(slots);
            }
            Node::Integer(_) | Node::Char(_) | Node::Running | Node::Moved(_) => {}
        }
    }

    fn keep_long_integer(&mut self, position: &mut u32) {
        let old = *position as usize;
        let number = &self.from.long_integers[old];
        let moved = &mut self.moved_integers[old];
        *position = *moved.get_or_insert_with(|| self.to.add_long_integer(number.clone()));
    }

    fn keep_slots(&mut self, slots: &mut Slots) {
        let addresses = &self.from.slots[slots.range()];
        *slots = self.to.add_slots(addresses.iter().copied());
        for position in slots.range() {
            let mut address = self.to.slots[position];
            self.keep(&mut address);
            self.to.slots[position] = address;
        }
    }

    /// Keeps everything that the nodes kept so far can reach.
    pub fn finish(mut self) {
        // The new heap is its own queue: the nodes from `next` on still point into the old one. So
        // nothing recurses, however deep a value is. Node 0 is the scope of globals.
        let mut next = 1;
        while let Some(mut node) = self.to.nodes.get(next).copied() {
            self.keep_parts(&mut node);
            self.to.nodes[next] = node;
            next += 1;
        }
    }
}
