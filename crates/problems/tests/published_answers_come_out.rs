//! The ignored tests read public data from the folder named by `SUBLISTS_DATA`.

mod common;

use std::path::Path;

use common::{Page, assert_refused, input, matrix_text, value};
use sublists_problems::{Input, decode, solve};

fn data(path: &str) -> String {
    let folder = std::env::var("SUBLISTS_DATA").expect("SUBLISTS_DATA names the data folder");
    let bytes = std::fs::read(Path::new(&folder).join(path)).expect("the data file exists");
    decode(&bytes).expect("the data file is text")
}

/// The permanent of a matrix with 0 on the diagonal and 1 elsewhere counts derangements.
fn count_derangements(n: usize) -> String {
    value("permanent", &matrix_text(n, |i, j| u8::from(i != j)))
}

#[test]
fn derangements() {
    assert_eq!(count_derangements(10), "1334961");
    assert_eq!(count_derangements(21), "18795307255050944540");
}

#[test]
fn orders_of_a_grid_and_of_a_cube() {
    // Each cell of a 4 × 4 grid comes before the next in its row and the next in its column.
    let mut grid = String::new();
    for i in 0..4 {
        for j in 0..3 {
            let next = j + 1;
            grid += &format!("({i},{j}) < ({i},{next})\n");
            grid += &format!("({j},{i}) < ({next},{i})\n");
        }
    }
    assert_eq!(value("orders", &grid), "24024");

    let cube = "0<a<ab<abc\n0<b<bc<abc\n0<c<ac<abc\na<ac\nb<ab\nc<bc";
    assert_eq!(value("orders", cube), "48");
}

#[test]
fn voting_power_in_1958() {
    assert_eq!(value("shapley", "12; 4 4 4 2 2 1"), "7/30, 7/30, 7/30, 3/20, 3/20, 0");
}

#[test]
#[ignore = "needs SUBLISTS_DATA"]
fn optimal_tours() {
    for (path, length) in [
        ("tsplib/burma14.tsp", "3323"),
        ("tsplib/ulysses16.tsp", "6859"),
        ("tsplib/gr17.tsp", "2085"),
        ("tsplib/br17.atsp", "39"),
        ("matrices/five_d.txt", "19"),
        ("matrices/gr17_d.txt", "2085"),
    ] {
        let text = data(path);
        assert_eq!(value("tsp", &text), length, "{path}");
        assert_eq!(Page::new(input("tsp", &text)).table().solution.value, length, "{path}");
    }

    // These have too many cities for a table.
    assert_eq!(value("tsp", &data("tsplib/gr24.tsp")), "1272");
    assert_eq!(value("tsp", &data("tsplib/fri26.tsp")), "937");
}

#[test]
#[ignore = "needs SUBLISTS_DATA"]
fn large_files_are_read_then_refused_with_an_offer() {
    for (name, n) in [("att48", 48), ("berlin52", 52), ("dantzig42", 42), ("si175", 175)] {
        let whole = input("tsp", &data(&format!("tsplib/{name}.tsp")));
        assert_refused(&whole, None, &format!("{n} cities. The limit is 32"));
        let first = Page::new(whole.clone()).reading().refusal.unwrap().offer_first;
        let answer = solve(&Input { first, ..whole }).unwrap();
        assert_eq!(answer.witness.map(|tour| tour.len()), first);
    }
}
