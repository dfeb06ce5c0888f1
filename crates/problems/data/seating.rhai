// Guests fill a row from the left, but some refuse some seats.
// In how many ways can they all sit?
const REFUSED = #{ Ada: [1, 5], Ben: [2], Dev: [1, 2, 3] };

fn start() { 1 }

fn total(rest, x, xs) {
    let seat = xs.len();
    if x in REFUSED && seat in REFUSED[x] { return (); }
    rest
}
