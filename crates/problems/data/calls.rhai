// Which values does g get, and in which order?
// Here each value spells out how it was made.
fn f(x) { `${x}` }

fn g(ys) {
    "(" + ys.reduce(|all, y| all + " " + y, "").sub_string(1) + ")"
}
