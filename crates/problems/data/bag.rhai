// The heaviest load that the bag can hold.
const LIMIT = 21;

fn f(x) { if x <= LIMIT { x } else { 0 } }

// Take everything if it fits, else leave one out.
fn g(ys, xs) {
    let all = xs.reduce(|sum, x| sum + x, 0);
    if all <= LIMIT { return all; }
    ys.reduce(|best, y| max(best, y), 0)
}
