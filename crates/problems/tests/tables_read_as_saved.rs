//! However a table was saved, it is read as the clean table would be. If it cannot be, it is
//! refused with its line and the cause.

mod common;

use common::{Page, assert_refused, input, value};
use sublists_problems::output::Picture;
use sublists_problems::{Format, Input, decode, solve};

/// The cells as they were understood, written as `1 2; 3 4`.
#[track_caller]
fn cells(problem: &str, text: &str) -> String {
    let picture = Page::new(input(problem, text)).reading().picture;
    let Some(Picture::Grid { cells, .. }) = picture else {
        panic!("{text:?} gave {picture:?}");
    };
    let rows: Vec<String> = cells.iter().map(|row| row.join(" ")).collect();
    rows.join("; ")
}

#[test]
fn separators_titles_and_names_do_not_change_a_matrix() {
    for text in [
        "1.5,2\n-3,4",
        "1.5\t2\r\n-3\t4\r\n",
        "\u{FEFF}1,5;2\r-3;4",
        "  1.5    2\n\n −3  4e0  ",
        "1,5 2\n-3 4,0",
        "\"1,5\",\"2\"\n\"-3\",\"4\"",
        "1.5,2,\n-3,4,\n,,\n",
        "[[1.5,2],[-3,4]]",
        "m = [\n  [1.5, 2],\n  [-3, 4],\n];",
        "array([[ 1.5,  2. ],\n       [-3. ,  4. ]])",
        "[[ 1.5  2. ]\n [-3.   4. ]]",
        "[1.5 2; -3 4]",
        "1.5, 2;\n-3, 4;",
        "1.5,\t2\n-3,\t4",
        "```csv\n1.5,2\n-3,4\n```",
        "{{1.5, 2}, {-3, 4}}",
        "2\n1.5 2\n-3 4",
        "sep=;\n1.5;2\n-3;4",
        "# costs\n1.5 2 # first\n// more\n-3 4",
        "Costs for 2024\n1.5 2\n-3 4",
        "Costs\n\n,soup,tart\nAda,1.5,2\nBen,-3,4",
        "Costs,,\ncook,soup,tart\n\"Lee, Ada\",1.5,2\nBen,-3,4",
        "soup tart\nAda Lee 1.5 2\nBen -3 4",
        "soup,tart\n1.5,2\n-3,4",
        "Ada,1.5,2\nBen,-3,4",
        ",0,1\n0,1.5,2\n1,-3,4",
        "   0  1\n0  1.5  2\n1  -3  4",
        ",2023,2024\nAda,1.5,2\nBen,-3,4",
        "id,soup,tart\n1,1.5,2\n2,-3,4",
        ",,,\n,,soup,tart\n,Ada,1.5,2\n,Ben,-3,4",
        "| | soup | tart |\n|---|---|---|\n| Ada | 1.5 | 2 |\n| Ben | -3 | 4 |",
        "import numpy as np\nm = np.array([[1.5, 2],\n [-3, 4]], dtype=float)",
        "double m[2][2] =\n{{1.5, 2}, {-3, 4}};",
        "var m = new double[][]{{1.5, 2}, {-3, 4}};",
        "vec![vec![1.5, 2.0], vec![-3.0, 4.0]]",
        "((1.5, 2), (-3, 4))",
        "[1.5, 2]\n[-3, 4]",
        "[1.5, 2,\n -3, 4]",
        "[1.5 2\n -3 4]",
        "[[np.float64(1.5), float('2')], [-3, 4]]",
        "m <- matrix(c(1.5, -3, 2, 4), nrow = 2)",
        "matrix(c(1.5, 2,\n -3, 4), ncol=2, byrow=TRUE)",
        "rbind(c(1.5, 2), c(-3, 4))",
        "cbind(c(1.5, -3), c(2, 4))",
        "     [,1] [,2]\n[1,]  1.5    2\n[2,] -3.0    4",
        "A =\n\n   1.5000   2.0000\n  -3.0000   4.0000",
        "2×2 Matrix{Float64}:\n  1.5  2.0\n -3.0  4.0",
        "{\"costs\": [[1.5, 2], [-3, 4]], \"depot\": 0}",
        "{'Ada': [1.5, 2], 'Ben': [-3, 4]}",
        "{\"Ada\": {\"soup\": 1.5, \"tart\": 2}, \"Ben\": {\"tart\": 4, \"soup\": -3}}",
        "[{\"name\": \"Ada\", \"soup\": 1.5, \"tart\": 2}, \
        {\"name\": \"Ben\", \"soup\": -3, \"tart\": 4}]",
        "$$A = \\begin{pmatrix} 1.5 & 2 \\\\ -3 & 4 \\end{pmatrix}$$",
        "\\begin{tabular}{l|rr}\n & soup & tart \\\\ \\hline\n\
        \\textbf{Ada} & $1.5$ & 2 \\\\\nBen & -3 & 4 \\\\\n\\end{tabular}",
        "┌─────┬───┐\n│ 1.5 │ 2 │\n├─────┼───┤\n│ -3  │ 4 │\n└─────┴───┘\n(2 rows)",
        "1.5 km 2 km\n-3 km 4 km",
        "1,50 €;2,00 €\n-3,00 €;4,00 €",
        "$1.50\t$2\n($3.00)\t$4",
        ",100m,200m\nAda,1.5 s,2 s\nBen,-3 s,4 s",
        ",EU,NA\nEU,1.5,2\nNA,-3,4",
        "id,soup,tart\n101,1.5,2\n102,-3,4",
        "7,Ada,1.5,2\n9,Ben,-3,4",
        "Ada,north,1.5,2\nBen,south,-3,4",
        "1.5,2,Ada\n-3,4,Ben",
        "2\n1.5 2 -3 4",
        "１．５，２\n－３，４",
        ",\"hot\nsoup\",tart\nAda,1.5,2\nBen,-3,4",
    ] {
        for problem in ["assignment", "determinant"] {
            assert_eq!(cells(problem, text), "1.5 2; -3 4", "{text:?}");
        }
    }
}

fn utf16(text: &str, byte_order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(byte_order).collect()
}

#[test]
fn every_encoding_gives_the_same_text() {
    let text = ",Köln,€\nZoë,1,2\nÅsa,3,4\n";
    for byte_order_mark in ["", "\u{FEFF}"] {
        let saved = format!("{byte_order_mark}{text}");
        assert_eq!(decode(saved.as_bytes()).unwrap(), text);
        assert_eq!(decode(&utf16(&saved, u16::to_le_bytes)).unwrap(), text);
        assert_eq!(decode(&utf16(&saved, u16::to_be_bytes)).unwrap(), text);
    }
    let windows_1252 = b",K\xF6ln,\x80\nZo\xEB,1,2\n\xC5sa,3,4\n";
    assert_eq!(decode(windows_1252).unwrap(), text);
}

#[test]
fn a_binary_file_is_not_decoded_as_text() {
    let broken_archive = decode(b"PK\x03\x04").unwrap_err();
    assert!(broken_archive.message.contains("CSV"));
    let image = decode(b"\x89PNG\r\n\x1A\n\0\0\0\r").unwrap_err();
    assert!(image.message.contains("not text"));
}

#[test]
fn numbers_stay_exact() {
    assert_eq!(value("assignment", "0.3 9\n9 0.4"), "0.7");
    assert_eq!(value("assignment", "1/3 9\n9 1/6"), "1/2");
    assert_eq!(value("determinant", "0.1 0.2\n0.3 0.4"), "-0.02");
    assert_eq!(cells("permanent", "1.234,5;2\n1.000;1 000"), "1234.5 2; 1000 1000");
    assert_eq!(cells("permanent", "1,234.5\t2\n1,000\t1e-3"), "1234.5 2; 1000 0.001");
}

#[test]
fn gaps_forbid_choices() {
    for text in ["inf,2\n3,∞", "-,2\n3,-", ",2\n3,", "\t2\n3\t", "[[Infinity,2],[3,inf]]"] {
        assert_eq!(cells("assignment", text), "∞ 2; 3 ∞", "{text:?}");
    }
    assert_eq!(cells("assignment", ",a,b\nAda,,\nBen,1,2"), "∞ ∞; 1 2");
    assert_eq!(cells("assignment", "1,\n3,4"), "1 ∞; 3 4");
}

#[test]
fn one_triangle_is_a_symmetric_table() {
    for text in [
        "0\n1 0\n2 3 0",
        "0 1 2\n0 3\n0",
        "1\n2 3",
        "1 2\n3",
        "0,,\n1,0,\n2,3,0",
        "0,1,2\n,0,3\n,,0",
        ",,\n1,,\n2,3,",
        ",1,2\n,,3\n,,",
        ",1,2\n1,,3\n2,3,",
        "-\n1 -\n2 3 -",
        "x 1 2\n1 x 3\n2 3 x",
        "999,,\n1,999,\n2,3,999",
        "Distances\nA 0\nB 1 0\nC 2 3 0",
        "A\nB 1\nC 2 3",
        ",A,B,C\nA,,,\nB,1,,\nC,2,3,",
        ",A,B,C\nA,,1,2\nB,,,3\nC,,,",
        ",A,B\nB,1,\nC,2,3",
        ",B,C\nA,1,2\nB,,3",
        "A,B,C\n,,\n1,,\n2,3,",
    ] {
        assert_eq!(cells("tsp", text), "0 1 2; 1 0 3; 2 3 0", "{text:?}");
    }
    assert_eq!(cells("tsp", "0,0,\n1,0,3\n2,,0"), "0 0 ∞; 1 0 3; 2 ∞ 0");
}

#[test]
fn points_are_read_in_every_layout() {
    for text in [
        "A,0,0\nB,3,0\nC,3,4\nD,0,4",
        "name;x;y\nA;0;0\nB;3,0;0\nC;3;4\nD;0;4",
        "Our shops\nOld Town 0 0\nB 3 0\nC 3 4\nD 0 4",
        "x,y,name\n0,0,A\n3,0,B\n3,4,C\n0,4,D",
        "1 0 0\n2 3 0\n3 3 4\n4 0 4",
        "0 0\n3 0\n3 4\n0 4",
    ] {
        assert_eq!(value("tsp", text), "14", "{text:?}");
    }
    assert_eq!(value("tsp", "A,0,0\nB,0.003,0\nC,0.003,0.004"), "0.012");
    // A quarter of the equator, and back.
    assert_eq!(value("tsp", "city,Longitude (°E),Latitude (°N)\nA,135,0\nB,-135,0"), "20016");
}

#[test]
fn a_table_that_reads_both_ways_can_be_switched() {
    let both = input("tsp", "1,0,0\n2,3,0\n3,3,4");
    let offered = Page::new(both.clone()).reading().remarks.other_formats;
    assert!(offered.contains(&Format::Points));
    assert_eq!(solve(&both).unwrap().value, "3");
    assert_eq!(solve(&Input { format: Some(Format::Points), ..both }).unwrap().value, "12");
    assert_eq!(value("tsp", "name,x,y\nA,0,0\nB,3,4"), "10");
    assert_eq!(value("tsp", ",x,y\nx,0,1\ny,2,0"), "3");
}

#[test]
fn an_unclear_table_is_refused_with_its_line() {
    for (problem, text, line, cause) in [
        ("assignment", "1 2 3\n\n4 5\n7 8 9", 3, "2 entries"),
        ("permanent", "1 2\n3 4\n5 7\n6 8", 1, "square"),
        ("permanent", "a,1,2\nb,3,4\nc,5,6", 1, "square"),
        ("assignment", "Ada,soup,3\nAda,tart,4\nBen,soup,5", 1, "list of pairs"),
        ("assignment", ",a,b,Total\nAda,1,2,3\nBen,3,4,7", 1, "totals"),
        ("assignment", "$1 2\n3 €4", 2, "units"),
        ("schedule", "name,time,due\na,2 h,30 min\nb,1 h,5 min", 2, "units"),
        ("schedule", "name,time,due\na,-2,3", 2, "below 0"),
        ("schedule", "name,time,weight\na,2,3", 1, "“due”"),
        ("permanent", "1,2\n3,NA", 2, "“NA”"),
        ("permanent", "2 \\begin{pmatrix}1&2\\\\3&4\\end{pmatrix}", 1, "factor"),
        ("permanent", "np.array([1,2,3,4]).reshape(2,2)", 1, "reshape"),
        ("tsp", "{\"a\": [[1]],\n\"b\": [[2]]}", 1, "several tables"),
        ("tsp", "from,to,km\nA,B,3\nB,C,x", 3, "not a number"),
        ("tsp", "from,to,km\nA,B,far\nB,C,3\nC,A,4", 2, "not a number"),
        ("tsp", "A,B,far\nB,C,3\nC,A,4\nC,D,4", 1, "not a number"),
        ("orders", "graph TD\nA --> B", 1, "Mermaid"),
        ("orders", "a b\nb a", 2, "one task"),
        ("assignment", "1,2\n3,4o", 2, "“4o” is not a number"),
        ("assignment", "1,2\n#N/A,4", 2, "“#N/A” is not a number"),
        ("assignment", "1\t2\n1,234\t4", 2, "add a zero: 1,2340"),
        ("assignment", "1.5;2\n2,5;4", 2, "decimal marks"),
        ("assignment", "1,2\n3,\"4", 2, "never closed"),
        ("assignment", "[[1,2],\n[3,4]", 1, "never closed"),
        ("assignment", ",a,Total\nAda,1,1\nTotal,1,1", 3, "totals"),
        ("permanent", "1,2\n,4", 2, "empty"),
        ("permanent", "1,2\n3,inf", 2, "not a number"),
        ("permanent", "1,2\n3,1/0", 2, "not a number"),
        ("permanent", "1,2\n3,1e999999999", 2, "limits"),
        ("tsp", "9\n1 9\n2 3 9", 1, "diagonal"),
        ("tsp", "0 7 2\n7 0 3\n2 3 0\n4 5 6", 1, "square"),
        ("tsp", ",A,B\nA,0,1\nB,1,0\nC,2,3", 2, "square"),
        ("tsp", ",B,A\nA,1,0\nB,0,2", 2, "different orders"),
        ("tsp", "A,0,0\nB,3\nC,3,4\nD,0,4", 2, "2 cells"),
        ("tsp", "A,0,o\nB,3,0\nC,3,4\nD,0,4", 1, "not a number"),
        ("tsp", "city,lat,lon\nA,,\nB,5,0\nC,6,1\nD,7,1", 2, "no coordinates"),
        ("tsp", "A,0,0\nB,3,0\nC,3,4\nTotal,6,4", 4, "totals"),
        ("tsp", "city,lat,lon\nA,0,0\nB,95,0", 3, "latitude"),
        ("tsp", "name,x,y,z\nA,0,0,0\nB,1,1,1", 1, "EUC_3D"),
    ] {
        assert_refused(&input(problem, text), Some(line), cause);
    }
}
