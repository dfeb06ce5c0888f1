//! An input gives its answer, and a note wherever something else may have been meant.

mod common;

use common::{Page, assert_refused, cases, example, input, value};
use regex_lite::Regex;
use serde_json::Value;
use sublists_problems::{
    Answer, Fault, Format, Goal, Input, Options, catalogue, solve, solve_with,
};

/// How far an answer may be from a case's `near`, as a share of it.
const TOLERANCE: f64 = 0.003;

/// Whether a case's pattern, in which capitals do not matter, is found in the text.
fn matches(pattern: &str, text: &str) -> bool {
    let regex = Regex::new(&format!("(?i){pattern}")).expect("a valid pattern");
    regex.is_match(text)
}

fn is_near(value: &str, expected: f64) -> bool {
    let value: f64 = value.parse().expect("a number");
    (value / expected - 1.0).abs() < TOLERANCE
}

/// A case accepts a `refusal`, or a `value` or one `near` it. It may also ask for a `note`.
fn is_accepted(case: &Value, result: &Result<Answer, Fault>) -> bool {
    match result {
        Err(fault) => case["refusal"]
            .as_str()
            .is_some_and(|words| matches(words, &fault.message)),
        Ok(Answer { value, notes, .. }) => {
            let has_value = case["value"] == *value
                || case["near"].as_f64().is_some_and(|near| is_near(value, near));
            let has_note = case["note"]
                .as_str()
                .is_none_or(|note| matches(note, &notes.join(" ")));
            has_value && has_note
        }
    }
}

#[test]
fn every_collected_case_is_right() {
    let cases = cases();
    assert_eq!(cases.len(), 69);

    let mut wrong = Vec::new();
    for (input, options, case) in cases {
        let result = solve_with(&input, &options);
        if !is_accepted(&case, &result) {
            wrong.push(format!("{}: {result:?}", case["name"]));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_plain_input_has_no_notes() {
    let examples = catalogue().iter().map(|about| example(about, &about.examples[0]));
    let plain = [
        ("tsp", "0 1 2\n1 0 3\n2 3 0"),
        ("tsp", "A,0,0\nB,3,0\nC,3,4\nD,0,4"),
        ("tsp", "from,to,km\nA,B,3\nB,C,4\nC,A,5"),
        ("tsp", "NA,1,2\n1,NA,3\n2,3,NA"),
        ("assignment", "1 2 3\n2 5 6\n3 8 9"),
        ("orders", "a -> b\nc"),
    ];
    for input in examples.chain(plain.map(|(problem, text)| input(problem, text))) {
        assert_eq!(solve(&input).unwrap().notes, [""; 0], "{input:?}");
    }
}

#[test]
fn each_doubt_offers_the_other_reading() {
    use Format::*;
    for (problem, text, first_value, format, other_value) in [
        ("tsp", "1,0,0\n2,3,0\n3,3,4", "3", Points, "12"),
        ("tsp", "1 2 3\n2 3 4\n3 1 5", "6", Roads, "12"),
        ("tsp", "A,B,1\nB,A,5\nC,B,1\nC,A,1", "3", Directed, "infeasible"),
        ("tsp", "0 0 1 1\n0 0 1 1\n1 1 0 0\n1 1 0 0", "2", Gaps, "4"),
        ("tsp", "A,0.5,10.5\nB,1.5,10.5\nC,2.5,10.5", "4", Degrees, "444.8"),
        ("assignment", "1,5,9\n2,9,6", "11", Numbers, "7"),
        ("assignment", "1,5,9,7\n2,9,6,7", "7", Names, "11"),
        ("orders", "a b\nb c", "1", Tasks, "2"),
        ("orders", "wash car\nwash dog\nwalk dog", "6", Pairs, "5"),
        ("shapley", "0.6; 2 1", "1, 0", Votes, "1/2, 1/2"),
        ("lcs", "'ab'\n'ba'", "1", Verbatim, "3"),
        ("lcs", "12 3\n21 3", "3", List, "1"),
        ("lcs", "a b c\na x c", "4", List, "2"),
        ("lcs", "s1: ab\ns2: ba", "1", Verbatim, "4"),
        ("lcs", "char x[] = \"ab\";\nchar y[] = \"ba\";", "1", Verbatim, "14"),
        ("lcs", "X = <A, B>\nY = <B, A>", "1", Verbatim, "7"),
    ] {
        let input = input(problem, text);
        let answer = solve(&input).unwrap();
        assert_eq!(answer.value, first_value, "{text}");
        assert!(!answer.notes.is_empty(), "{text}");

        let offered = Page::new(input.clone()).reading().remarks.other_formats;
        assert!(offered.contains(&format), "{text}");
        let other_answer = solve(&Input { format: Some(format), ..input }).unwrap();
        assert_eq!(other_answer.value, other_value, "{text}");
    }
}

#[test]
fn names_that_look_alike_get_a_note() {
    for (problem, text) in
        [("orders", "Shop < fry\nshop < eat"), ("tsp", "é,B,1\nB,C,1\nC,e\u{301},1")]
    {
        let notes = solve(&input(problem, text)).unwrap().notes;
        assert!(notes.concat().contains("look alike"), "{text}");
    }
}

#[test]
fn a_table_for_another_problem_is_named() {
    for (problem, text, cause) in [
        ("assignment", ",a,b,Supply\nx,1,2,30\ny,3,4,20\nDemand,25,25,50", "“Supply” is taken"),
        ("assignment", "worker,job,cost\n1,1,9\n1,2,2\n2,1,6\n2,2,4", "pairs with their cost"),
        ("tsp", "0 0 0\n3 0 0\n4 5 0", "One triangle is all zeros"),
        ("schedule", "job,time (hours),due (days)\na,3,1", "different units"),
        ("schedule", "job,a,b\ntime,3,1\ndue,2,2", "seem to be columns"),
        ("shapley", "4; A 3, B 2, Total 5", "looks like a sum"),
    ] {
        let said = match solve(&input(problem, text)) {
            Ok(answer) => answer.notes.concat(),
            Err(fault) => fault.message,
        };
        assert!(said.contains(cause), "{said}");
    }
}

#[test]
fn numbered_names_and_markdown_rules_are_not_read_as_costs() {
    for text in ["Worker 1 9 2\nWorker 2 6 4", "|a|b|\n|-|-|\n|9|2|\n|6|4|"] {
        let Answer { value, notes, .. } = solve(&input("assignment", text)).unwrap();
        assert_eq!(value, "8", "{text}");
        assert!(notes.is_empty(), "{text}: {notes:?}");
    }
}

fn with_goal(goal: Goal) -> Options {
    let mut options = Options::default();
    options.goal = Some(goal);
    options
}

#[test]
fn a_rectangle_leaves_out_rows_or_columns() {
    for (text, goal, value, witness) in [
        ("9 4 7\n3 8 5", Goal::Min, "7", vec![1, 0]),
        ("9 4 7.5\n3 - 5", Goal::Max, "14", vec![0, 2]),
        (",a,b\nAda,9,3\nBen,4,8\nCleo,7,5", Goal::Min, "7", vec![1, 0, 2]),
        ("   0  1\n0  9  3\n1  4  8\n2  7  5", Goal::Max, "17", vec![0, 1, 2]),
        ("2 3\n9 3 5\n4 8 6", Goal::Max, "17", vec![0, 1]),
    ] {
        let answer = solve_with(&input("assignment", text), &with_goal(goal)).unwrap();
        assert_eq!(answer.value, value, "{text}");
        assert_eq!(answer.witness, Some(witness), "{text}");
        assert!(answer.notes.concat().contains("leaves out 1"), "{:?}", answer.notes);
    }
}

#[test]
fn a_tour_takes_no_goal() {
    let fault = solve_with(&input("tsp", "0 1\n1 0"), &with_goal(Goal::Min)).unwrap_err();
    assert!(fault.message.contains("goal"));
}

#[test]
fn rules_in_every_form_keep_their_direction() {
    for text in [
        "b <- a\nb --> c;",
        "a → b → c",
        "a\tb\nb\tc",
        "after,before\nb,a\nc,b",
        "task,days,depends on\na,1,\nb,2,a\nc,3,\"a, b\"",
        "Our plan\nMade in May\n\nbefore;after\na;b\nb;c",
        "task,next\na,b\nb,c",
        "c: a b\n\tcc -o c\nb: a",
        "{\"c\": [\"b\"], \"b\": [\"a\"]}",
        "[('a', 'b'), ('b', 'c')]",
        "[{\"from\": \"a\", \"to\": \"b\"}, {\"from\": \"b\", \"to\": \"c\"}]",
        ",a,b,c\na,0,1,0\nb,0,0,1\nc,0,0,0",
        ",c,b,a\na,0,1,0\nb,1,0,0\nc,0,0,0",
    ] {
        let summary = Page::new(input("orders", text)).table().solution.summary;
        assert_eq!(summary, "There is one order: a, b, c.", "{text}");
    }
    assert_eq!(value("orders", "4 2\n1 2\n2 3"), "4");
    assert_eq!(value("orders", "-2<-1"), "1");
    assert_eq!(value("orders", "Van # 1 < Van # 2\nVan # 3\nhat # warm"), "12");
}

#[test]
fn places_and_roads_in_every_form() {
    for text in [
        "{'A': (0, 0), 'B': (3, 0), 'C': (3, 4), 'D': (0, 4)}",
        "[('A', (0, 0)), ('B', (3, 0)), ('C', (3, 4)), ('D', (0, 4))]",
        "A: (0, 0)\nB: (3, 0)\nC: (3, 4)\nD: (0, 4)",
        "{\"x\": [0, 3, 3, 0], \"y\": [0, 0, 4, 4]}",
        "id,posX,posY\n7,0,0\n8,3,0\n9,3,4\n5,0,4",
        "1,A,0,0\n2,B,3,0\n3,C,3,4\n4,D,0,4",
        "A B 3\nB C 4\nC D 3\nD A 4\nA C 5",
        "A-B: 3 km\nB-C: 4 km\nC-D: 3 km\nD-A: 4 km",
        "A to B 3\nB to C 4\nC to D 3\nD to A 4",
        "4 4\n0 1 3\n1 2 4\n2 3 3\n3 0 4",
        "[('A', 'B', 3), ('B', 'C', 4), ('C', 'D', 3), ('D', 'A', 4)]",
        "{('A', 'B'): 3, ('B', 'C'): 4, ('C', 'D'): 3, ('D', 'A'): 4}",
        "km;source;target\n3;A;B\n4;B;C\n3;C;D\n4;D;A",
        "{'A': {'B': 3, 'D': 4}, 'B': {'C': 4, 'A': 3}, \
        'C': {'B': 4, 'D': 3}, 'D': {'A': 4, 'C': 3}}",
    ] {
        assert_eq!(value("tsp", text), "14", "{text}");
    }
    // A quarter of the equator, and back.
    for text in [
        "A 0°N 45°W\nB 0°N 45°E",
        "A 0.0 N 45.0 W\nB 0.0 N 45.0 E",
        "A 45.0° W 0.0° N\nB 45.0° E 0.0° N",
        "A;N 0°00.0′;W 44°60′\nB;S 0°;E 45°",
        "[{\"location\": {\"lat\": 0, \"lng\": -45}}, {\"location\": {\"lat\": 0, \"lng\": 45}}]",
        "<kml><Placemark><name>A &amp; B</name>\
        <Point><coordinates>-45,0,7</coordinates></Point></Placemark>\
        <Placemark><Point><coordinates>45,0</coordinates></Point></Placemark></kml>",
    ] {
        assert_eq!(value("tsp", text), "20016", "{text}");
    }
    assert_refused(&input("tsp", "<table><tr><td>1</td></tr></table>"), None, "HTML");
}

#[test]
fn a_route_keeps_its_order_among_names_that_run_from_the_right() {
    let text = "חיפה,0,0\nאילת,3,0\nOslo,3,4";
    let summary = Page::new(input("tsp", text)).table().solution.summary;
    assert!(summary.contains("\u{2068}חיפה\u{2069} → ") && summary.contains(" Oslo "), "{summary}");
}
