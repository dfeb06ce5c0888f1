// Some letters are to stand in a row.
// In how many orders can they be put?
fn f(x) { 1 }

// Any element may come last.
fn g(ys) { sum(ys) }
