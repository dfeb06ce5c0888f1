// Parcels of these weights go into vans that carry 10 each.
// In which order do they need the fewest vans?
const ROOM = 10;

// The vans so far, and the load of the last one.
fn start() { [1, 0] }

// Arrays are compared from the left: fewer vans, then less load.
fn least(rest, x, xs) {
    if x > ROOM { return (); }
    if rest[1] + x <= ROOM { [rest[0], rest[1] + x] }
    else { [rest[0] + 1, x] }
}
