// In how many orders can a sublist be put?
fn f(x) { 1 }

// Any element may come last.
fn g(ys) {
    let sum = 0;
    for y in ys { sum += y; }
    sum
}
