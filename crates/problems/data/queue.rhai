// Each number is the minutes that a customer takes.
// In the best order, how long do they all spend?
fn f(x) { x }

// Whoever goes last leaves after everyone's minutes.
fn g(ys, xs) {
    let best = ys[0];
    for y in ys { best = min(best, y); }
    for x in xs { best += x; }
    best
}
