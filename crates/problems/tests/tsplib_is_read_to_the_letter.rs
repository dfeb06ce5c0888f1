//! TSPLIB files are read as their specification says, and broken ones are refused.

mod common;

use common::{Page, assert_refused, input, value};
use sublists_problems::output::Picture;

/// A file of four cities that lists its weights, which start on line 6.
fn explicit(format: &str, weights: &str) -> String {
    format!(
        "EDGE_WEIGHT_FORMAT : {format}\nTYPE: TSP (a remark)\nDIMENSION:4\n\
        EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n{weights}\n"
    )
}

/// A file with the coordinates of two cities, on lines 4 and 5.
fn two_cities(metric: &str, first: &str, second: &str) -> String {
    format!(
        "DIMENSION: 2\nEDGE_WEIGHT_TYPE: {metric}\nNODE_COORD_SECTION\n1 {first}\n2 {second}\n EOF"
    )
}

#[test]
fn every_layout_gives_the_same_matrix_however_its_lines_break() {
    for (format, weights) in [
        ("FULL_MATRIX", "0 1 2 8 1 0 4 16 2 4 0 32 8 16 32 0"),
        ("LOWER_DIAG_ROW", "0 1 0 2 4 0 8 16 32 0"),
        ("UPPER_DIAG_COL", "0 1 0 2 4 0 8 16 32 0"),
        ("UPPER_DIAG_ROW", "0 1 2 8 0 4 16 0 32 0"),
        ("LOWER_DIAG_COL", "0 1 2 8 0 4 16 0 32 0"),
        ("LOWER_ROW", "1 2 4 8 16 32"),
        ("UPPER_COL", "1 2 4 8 16 32"),
        ("UPPER_ROW", "1 2 8 4 16 32"),
        ("LOWER_COL", "1 2 8 4 16 32"),
    ] {
        for weights in [weights.to_owned(), weights.replace(' ', "\r\n")] {
            let picture = Page::new(input("tsp", &explicit(format, &weights))).reading().picture;
            let Some(Picture::Grid { cells, .. }) = picture else {
                panic!("{format}")
            };
            assert_eq!(cells.concat().join(" "), "0 1 2 8 1 0 4 16 2 4 0 32 8 16 32 0", "{format}");
        }
    }
}

#[test]
fn every_metric_rounds_as_specified() {
    for (metric, first, second, distance) in [
        ("ATT", "0 0", "10 0", 4),
        ("ATT", "0 0", "30 10", 10),
        ("GEO", "0 0", "0 0.50", 93),
        ("EUC_2D", "0 0", "1.5 2", 3),
        ("EUC_2D", "0 0", "1e0 1", 1),
        ("CEIL_2D", "0 0", "1 1", 2),
        ("EUC_3D", "0 0 0", "2 3 6", 7),
        ("MAN_2D", "0 0", "1.3 -2.3", 4),
        ("MAX_2D", "0 0", "1.3 -2.3", 2),
    ] {
        let there_and_back = value("tsp", &two_cities(metric, first, second));
        assert_eq!(there_and_back, (2 * distance).to_string(), "{metric}");
    }
}

#[test]
fn broken_files_are_refused_with_their_line() {
    let good = two_cities("EUC_2D", "0 0", "3 4");
    for (text, line, cause) in [
        (explicit("UPPER_ROW", "1 2 3\n4 5"), 7, "needs 6 weights"),
        (explicit("UPPER_ROW", "1 2 3 4 5 6\n7\n8"), 7, "there are 8"),
        (explicit("UPPER_ROW", "1 2 3\n4 five 6"), 7, "“five”"),
        (explicit("SPIRAL", "1"), 1, "SPIRAL"),
        (format!("TYPE: CVRP\n{good}"), 1, "CVRP"),
        (good.replace("EUC_2D", "XRAY1"), 2, "XRAY1"),
        (good.replace(": 2", ": 3"), 3, "has 2 cities"),
        (good.replace(": 2", ": 99999999999"), 1, "DIMENSION"),
        (good.replace("2 3 4", "1 3 4"), 5, "repeated"),
        (good.replace("2 3 4", "2 3"), 5, "2 coordinates"),
        (good.replace("2 3 4", "2 3 NaN"), 5, "NaN"),
        (good.replace("EOF", "FIXED_EDGES_SECTION\n1 2\n-1"), 6, "FIXED_EDGES_SECTION"),
    ] {
        assert_refused(&input("tsp", &text), Some(line), cause);
    }
}
