//! An input gives its answer, and a note wherever something else may have been meant.

mod common;

use common::{assert_refused, cases, input};
use regex_lite::Regex;
use sublists_problems::{Answer, Format, Goal, Input, Options, catalogue, solve, solve_with};

#[test]
fn every_collected_case_is_right() {
    let mut wrong = Vec::new();
    for (input, options, case) in cases() {
        let matches = |key: &str, text: &str| {
            case[key]
                .as_str()
                .map(|pattern| Regex::new(&format!("(?i){pattern}")).unwrap().is_match(text))
        };
        let outcome = solve_with(&input, &options);
        let is_right = match &outcome {
            Err(fault) => matches("refusal", &fault.message) == Some(true),
            Ok(Answer { value, notes, .. }) => {
                let is_near =
                    |near: f64| (value.parse::<f64>().unwrap() / near - 1.0).abs() < 0.003;
                (case["value"] == **value || case["near"].as_f64().is_some_and(is_near))
                    && matches("note", &notes.join(" ")) != Some(false)
            }
        };
        wrong.extend((!is_right).then(|| format!("{}: {outcome:?}", case["name"])));
    }
    assert!(wrong.is_empty() && cases().len() == 69, "{wrong:#?}");
}

#[test]
fn a_plain_input_has_no_notes() {
    let examples = catalogue()
        .iter()
        .map(|about| common::example(about, &about.examples[0]));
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
    for (problem, text, first, format, second) in [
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
        let (answer, reading) =
            (solve(&input).unwrap(), common::Page::new(input.clone()).reading());
        assert_eq!((&*answer.value, answer.notes.is_empty()), (first, false), "{text}");
        assert!(reading.remarks.other_formats.contains(&format), "{text}");
        assert_eq!(
            solve(&Input { format: Some(format), ..input }).unwrap().value,
            second,
            "{text}"
        );
    }
}

#[test]
fn names_that_look_alike_get_a_note() {
    for (problem, text) in
        [("orders", "Shop < fry\nshop < eat"), ("tsp", "é,B,1\nB,C,1\nC,e\u{301},1")]
    {
        assert!(
            solve(&input(problem, text))
                .unwrap()
                .notes
                .concat()
                .contains("look alike"),
            "{text}"
        );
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
        let said = solve(&input(problem, text))
            .map_or_else(|fault| fault.message, |answer| answer.notes.concat());
        assert!(said.contains(cause), "{said}");
    }
}

#[test]
fn names_and_rules_are_no_costs() {
    for text in ["Worker 1 9 2\nWorker 2 6 4", "|a|b|\n|-|-|\n|9|2|\n|6|4|"] {
        let Answer { value, notes, .. } = solve(&input("assignment", text)).unwrap();
        assert_eq!((&*value, notes.len()), ("8", 0), "{text}");
    }
}

#[test]
fn a_rectangle_leaves_out_rows_or_columns() {
    let solved = |text, goal| {
        let mut options = Options::default();
        options.goal = Some(goal);
        let Answer { value, witness, notes, .. } =
            solve_with(&input("assignment", text), &options).unwrap();
        assert!(notes.concat().contains("leaves out 1"), "{notes:?}");
        (value, witness.unwrap())
    };
    assert_eq!(solved("9 4 7\n3 8 5", Goal::Min), ("7".into(), vec![1, 0]));
    assert_eq!(solved("9 4 7.5\n3 - 5", Goal::Max), ("14".into(), vec![0, 2]));
    assert_eq!(solved(",a,b\nAda,9,3\nBen,4,8\nCleo,7,5", Goal::Min), ("7".into(), vec![1, 0, 2]));
    assert_eq!(
        solved("   0  1\n0  9  3\n1  4  8\n2  7  5", Goal::Max),
        ("17".into(), vec![0, 1, 2])
    );
    assert_eq!(solved("2 3\n9 3 5\n4 8 6", Goal::Max), ("17".into(), vec![0, 1]));

    let mut options = Options::default();
    options.goal = Some(Goal::Min);
    assert!(
        solve_with(&input("tsp", "0 1\n1 0"), &options)
            .unwrap_err()
            .message
            .contains("goal")
    );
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
        let summary = common::Page::new(input("orders", text)).table().solution.summary;
        assert_eq!(summary, "There is one order: a, b, c.", "{text}");
    }
    assert_eq!(common::value("orders", "4 2\n1 2\n2 3"), "4");
    assert_eq!(common::value("orders", "-2<-1"), "1");
    assert_eq!(common::value("orders", "Van # 1 < Van # 2\nVan # 3\nhat # warm"), "12");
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
        "{'A': {'B': 3, 'D': 4}, 'B': {'C': 4, 'A': 3}, 'C': {'B': 4, 'D': 3}, 'D': {'A': 4, 'C': 3}}",
    ] {
        assert_eq!(common::value("tsp", text), "14", "{text}");
    }
    // A quarter of the equator, and back.
    for text in [
        "A 0°N 45°W\nB 0°N 45°E",
        "A 0.0 N 45.0 W\nB 0.0 N 45.0 E",
        "A 45.0° W 0.0° N\nB 45.0° E 0.0° N",
        "A;N 0°00.0′;W 44°60′\nB;S 0°;E 45°",
        "[{\"location\": {\"lat\": 0, \"lng\": -45}}, {\"location\": {\"lat\": 0, \"lng\": 45}}]",
        "<kml><Placemark><name>A &amp; B</name><Point><coordinates>-45,0,7</coordinates></Point></Placemark>\
        <Placemark><Point><coordinates>45,0</coordinates></Point></Placemark></kml>",
    ] {
        assert_eq!(common::value("tsp", text), "20016", "{text}");
    }
    assert_refused(&input("tsp", "<table><tr><td>1</td></tr></table>"), None, "HTML");
}

#[test]
fn a_route_keeps_its_order_among_names_that_run_from_the_right() {
    let text = "חיפה,0,0\nאילת,3,0\nOslo,3,4";
    let summary = common::Page::new(input("tsp", text)).table().solution.summary;
    assert!(summary.contains("\u{2068}חיפה\u{2069} → ") && summary.contains(" Oslo "), "{summary}");
}
