// Each job in the table costs its fine for every late day.
// In which order do they cost the least?
fn start() { 0 }

// x is done last of xs, and rest is the cost of the others.
fn least(rest, x, xs) {
    let now = sum(xs.map(|job| job.time));
    rest + x.fine * max(0, now - x.due)
}
