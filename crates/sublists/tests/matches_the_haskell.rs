//! `golden/` holds the output of Shin-Cheng Mu's Haskell programs (github.com/scmu/sublists).

mod common;

use common::hash;
use serde::Deserialize;
use sublists::{Tree, bu, ch, choose, cons, levels, subs, td, up};

#[derive(Deserialize)]
struct Row {
    xs: String,
    k: usize,
    subs: Vec<String>,
    choose: Vec<String>,
    ch: Tree<String>,
    up: Option<Tree<Vec<String>>>,
    level: Option<Tree<u64>>,
    td: u64,
}

fn rows(file: &str) -> Vec<(Vec<char>, Row)> {
    let rows = file
        .lines()
        .map(|line| serde_json::from_str::<Row>(line).expect("a golden row"));
    let rows: Vec<_> = rows.map(|row| (row.xs.chars().collect(), row)).collect();
    assert_eq!(rows.len(), 46);
    rows
}

fn words(lists: Vec<Vec<char>>) -> Vec<String> {
    lists.into_iter().map(String::from_iter).collect()
}

fn code(x: &char) -> u64 {
    u64::from(*x)
}

#[test]
fn the_papers_version() {
    for (xs, row) in rows(include_str!("golden/snoc.jsonl")) {
        assert_eq!(words(subs(&xs)), row.subs);
        assert_eq!(words(choose(row.k, &xs).unwrap()), row.choose);
        assert_eq!(ch(row.k, &xs).unwrap().map(|ys| String::from_iter(ys)), row.ch);
        assert_eq!(up(&row.ch).ok(), row.up);
        let mut run = levels(&xs, code, hash).unwrap();
        assert_eq!(row.k.checked_sub(1).and_then(|steps| run.nth(steps)), row.level);
        assert_eq!(td(&xs, code, hash), Ok(row.td));
        assert_eq!(bu(&xs, code, hash), Ok(row.td));
    }
}

#[test]
fn the_cons_version() {
    for (xs, row) in rows(include_str!("golden/cons.jsonl")) {
        let tree = cons::ch(row.k, &xs).unwrap().map(|ys| String::from_iter(ys));
        assert_eq!((tree.flatten(), &tree), (row.choose, &row.ch));
        assert_eq!(cons::up(&tree).ok(), row.up);
        let run: Vec<_> = cons::levels(&xs, code, hash).unwrap().collect();
        assert_eq!(row.k.checked_sub(1).map(|steps| &run[steps]), row.level.as_ref());
        assert_eq!(run.last(), Some(&Tree::T(row.td)));
    }
}

#[test]
fn trees_are_written_as_the_haskell_writes_them() {
    for line in include_str!("golden/snoc.jsonl").lines() {
        let row: Row = serde_json::from_str(line).unwrap();
        assert!(line.contains(&format!("\"ch\":{},", serde_json::to_string(&row.ch).unwrap())));
    }
}
