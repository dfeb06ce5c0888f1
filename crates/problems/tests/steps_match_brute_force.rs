//! Scripts in the step form, against every order of the list.

mod common;

use common::{Page, assert_refused, script};
use itertools::Itertools;
use sublists::Sublist;
use sublists_problems::output::Picture;
use sublists_problems::{Input, solve};

fn with_table(text: &str, source: &str) -> Input {
    Input { text: text.into(), ..script("", source) }
}

struct Job {
    time: i64,
    due: i64,
    fine: i64,
    /// A place in the order, counted from 1, that the job will not take.
    refused: i64,
}

fn random_job(random: &mut fastrand::Rng) -> Job {
    Job {
        time: random.i64(1..6),
        due: random.i64(0..12),
        fine: random.i64(0..5),
        refused: random.i64(0..3),
    }
}

/// The total fine for doing the jobs in this order, unless one of them refuses its place.
fn fines(jobs: &[Job], order: &[usize]) -> Option<i64> {
    let mut now = 0;
    let mut total = 0;
    for (place, &index) in (1..).zip(order) {
        let job = &jobs[index];
        if job.refused == place {
            return None;
        }
        now += job.time;
        total += job.fine * (now - job.due).max(0);
    }
    Some(total)
}

/// The jobs as a table, with a script that computes their `least` or their `most` [`fines`].
fn fines_as_script(jobs: &[Job], step: &str) -> Input {
    let mut table = String::from("name,time,due,fine,refused");
    for (index, Job { time, due, fine, refused }) in jobs.iter().enumerate() {
        table += &format!("\nj{index},{time},{due},{fine},{refused}");
    }
    let source = format!(
        "fn start() {{ 0 }}
        fn {step}(rest, x, xs) {{
            if xs.len() == x.refused {{ return (); }}
            let now = 0;
            for job in xs {{ now += job.time; }}
            rest + x.fine * max(0, now - x.due)
        }}"
    );
    with_table(&table, &source)
}

#[test]
fn the_least_and_the_most_of_a_table_and_their_witnesses() {
    let mut random = fastrand::Rng::with_seed(13);
    let mut infeasible = 0;
    for (n, step) in (1..=6).cartesian_product(["least", "most"].repeat(8)) {
        let jobs = (0..n).map(|_| random_job(&mut random)).collect_vec();
        let all = (0..n).permutations(n).filter_map(|order| fines(&jobs, &order));
        let best = if step == "least" { all.min() } else { all.max() };
        let expected = best.map_or("infeasible".into(), |best| best.to_string());
        if best.is_none() {
            infeasible += 1;
        }

        let input = fines_as_script(&jobs, step);
        let answer = solve(&input).unwrap();
        let drawn = Page::new(input.clone()).table().solution;
        for (value, witness) in [(answer.value, answer.witness), (drawn.value, drawn.witness)] {
            assert_eq!(value, expected, "{}", input.text);
            if let Some(order) = &witness {
                assert!(order.iter().copied().sorted().eq(0..n));
            }
            assert_eq!(witness.and_then(|order| fines(&jobs, &order)), best, "{}", input.text);
        }
    }
    assert!((1..60).contains(&infeasible), "both outcomes are tried");
}

#[test]
fn totals_count_orders_in_both_languages() {
    let mut random = fastrand::Rng::with_seed(14);
    for n in (1..=6).cycle().take(36) {
        let numbers = (0..n).map(|_| random.usize(1..7)).collect_vec();
        let is_allowed = |order: &Vec<&usize>| (1..).zip(order).all(|(place, &&x)| x != place);
        let count = numbers.iter().permutations(n).filter(is_allowed).count();
        for source in [
            "fn start() { 1 } fn total(rest, x, xs) { if x != xs.len() { rest } }",
            "start = 1\ntotal rest x xs = if x == length xs then Nothing else Just rest",
        ] {
            let answer = solve(&script(&format!("{},", numbers.iter().join(",")), source)).unwrap();
            assert_eq!((answer.value, answer.witness), (count.to_string(), None), "{numbers:?}");
        }
    }
}

#[test]
fn a_haskell_step_need_not_give_a_maybe() {
    let answer = solve(&script("4,1,7,3", "start = 0\nleast rest x xs = rest + sum xs")).unwrap();
    assert_eq!((&*answer.value, answer.witness), ("28", Some(vec![1, 3, 0, 2])));
    let answer = solve(&script("bca", "start = \"\"\nmost rest x xs = rest ++ [x]")).unwrap();
    assert_eq!(answer.value, "\"cba\"");
}

#[test]
fn the_witness_has_its_running_values_and_a_chip_its_candidates() {
    let page =
        Page::new(script("4,1,7", "fn start() { 0 } fn least(rest, x, xs) { rest + sum(xs) }"));
    let Some(Picture::Grid { rows, cells, .. }) = page.table().solution.picture else {
        panic!("the witness has no grid")
    };
    assert_eq!((rows.join(" "), cells.concat().join(" ")), ("1 4 7".into(), "1 6 18".into()));
    let working = page.working(Sublist::whole(2));
    assert_eq!(working[1..], ["1 last: 4 → 9", "4 last: 1 → 6  ◀ least"]);
}

#[test]
fn no_first_step_gets_a_note() {
    let slip = "fn start() { 0 } fn least(rest, x, xs) { let y = rest + x; }";
    let answer = solve(&script("1,2", slip)).unwrap();
    assert_eq!(answer.value, "infeasible");
    assert!(answer.notes[0].contains("ends in a statement"), "{answer:?}");

    let only_first_steps = "fn start() { 0 } fn least(rest, x, xs) { if xs.len() < 2 { 1 } }";
    let answer = solve(&script("1,2", only_first_steps)).unwrap();
    assert_eq!((&*answer.value, answer.notes), ("infeasible", vec![]));
}

#[test]
fn f_and_g_win_and_two_steps_are_an_error() {
    let steps = "fn start() { 0 }\nfn least(rest, x, xs) { 1 }\nfn most(rest, x, xs) { 2 }\n";
    assert_refused(&script("1,2", steps), Some(3), "both least and most");
    let both = script("1,2", &format!("{steps}fn f(x) {{ x }} fn g(ys) {{ sum(ys) }}"));
    assert_eq!(solve(&Input { text: "no table".into(), ..both }).unwrap().value, "3");
}

#[test]
fn sixteen_elements_are_taken_and_one_more_is_refused() {
    let source = "fn start() { 1 } fn total(rest, x, xs) { if x == xs.len() { rest } }";
    assert_eq!(solve(&script(&(1..=16).join(","), source)).unwrap().value, "1");
    assert_refused(&script(&(1..=17).join(","), source), None, "examples/count_orders.rs");
}

#[test]
fn a_table_does_not_count_toward_the_size_of_a_value() {
    let heading = (0..90).map(|column| format!("c{column}")).join(",");
    let rows = (0..4)
        .map(|row| format!("{}{row},{}", "x".repeat(4000), ["1"; 90].join(",")))
        .join("\n");
    let source =
        "fn start() { 0 } fn most(rest, x, xs) { rest + xs.filter(|row| row.c89 > 0).len() }";
    let input = with_table(&format!("name,{heading}\n{rows}"), source);
    assert_eq!(solve(&input).unwrap().value, "10");
}

#[test]
fn tables_are_read_as_they_were_saved() {
    let source = "fn start() { 0 } fn most(rest, x, xs) { rest + x.size * xs.len() }";
    for text in [
        "id,who,size\n7,Ada,1.5\n8,Ben,4",
        "\u{FEFF}id;who;size\r\n7;Ada;1,5\r\n8;Ben;4\r\n",
        "Guests\n\nwho\tsize\nAda\t1.5\nBen\t4",
        "| who | size |\n|---|---|\n| Ada | 1.5 |\n| Ben | 4 |",
        ",who,size\n0,Ada,1.5\n1,Ben,4",
        "who size\nAda 1.5\nBen 4",
        r#"[{"who": "Ada", "size": 1.5}, {"who": "Ben", "size": 4}]"#,
    ] {
        let input = with_table(text, source);
        assert_eq!(
            solve(&input).map(|answer| (answer.value, answer.notes)),
            Ok(("9.5".into(), vec![])),
            "{text}"
        );
        assert_eq!(Page::new(input).reading().elements, ["Ada", "Ben"], "{text}");
    }
    assert_refused(&with_table("Ada,1\nBen,4", source), Some(1), "needs a heading");
    assert_refused(&with_table("who,size\nAda,1\nBen,4,5", source), Some(3), "3 cells");
    assert_refused(&with_table("who,size\nAda,1\nTotal,1", source), Some(3), "looks like a sum");
    assert_refused(&with_table("size,size\n1,2", source), Some(1), "two columns");
}
