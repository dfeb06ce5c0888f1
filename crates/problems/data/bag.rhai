// Things have these weights, and a bag holds 21.
// What is the heaviest load that it can take?
const LIMIT = 21;

fn f(x) { if x <= LIMIT { x } else { 0 } }

// Take everything if it fits, else leave one out.
fn g(ys, xs) {
    if sum(xs) <= LIMIT { sum(xs) } else { max(ys) }
}
