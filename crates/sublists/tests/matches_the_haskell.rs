//! `golden/` holds the output of Shin-Cheng Mu's Haskell programs (github.com/scmu/sublists).

mod common;

use common::hash;
use serde::Deserialize;
use sublists::{Tree, bu, ch, choose, cons, levels, subs, td, up};

const SNOC: &str = include_str!("golden/snoc.jsonl");
const CONS: &str = include_str!("golden/cons.jsonl");
const CASES_IN_A_FILE: usize = 46;

/// One line of a golden file: a list, a level, and what each Haskell function gave for them.
#[derive(Deserialize)]
struct GoldenCase {
    xs: String,
    k: usize,
    subs: Vec<String>,
    choose: Vec<String>,
    ch: Tree<String>,
    /// It is `None` where `up` is undefined.
    up: Option<Tree<Vec<String>>>,
    /// It is `None` for `k = 0`, since the levels start at 1.
    level: Option<Tree<u64>>,
    td: u64,
}

fn golden_cases(file: &str) -> Vec<GoldenCase> {
    let cases: Vec<GoldenCase> = file
        .lines()
        .map(|line| serde_json::from_str(line).expect("a golden case"))
        .collect();
    assert_eq!(cases.len(), CASES_IN_A_FILE);
    cases
}

fn word(letters: &[char]) -> String {
    letters.iter().collect()
}

fn words(lists: &[Vec<char>]) -> Vec<String> {
    lists.iter().map(|letters| word(letters)).collect()
}

/// The `f` of the golden files.
fn code(x: &char) -> u64 {
    u64::from(*x)
}

/// Level `k` of a run's levels, which start at level 1.
fn level(levels: &[Tree<u64>], k: usize) -> Option<&Tree<u64>> {
    k.checked_sub(1).map(|index| &levels[index])
}

#[test]
fn the_papers_version() {
    for case in golden_cases(SNOC) {
        let xs: Vec<char> = case.xs.chars().collect();
        assert_eq!(words(&subs(&xs)), case.subs);
        assert_eq!(words(&choose(case.k, &xs).unwrap()), case.choose);
        assert_eq!(ch(case.k, &xs).unwrap().map(|ys| word(ys)), case.ch);
        assert_eq!(up(&case.ch).ok(), case.up);

        let run: Vec<_> = levels(&xs, code, hash).unwrap().collect();
        assert_eq!(level(&run, case.k), case.level.as_ref());
        assert_eq!(td(&xs, code, hash), Ok(case.td));
        assert_eq!(bu(&xs, code, hash), Ok(case.td));
    }
}

#[test]
fn the_cons_version() {
    for case in golden_cases(CONS) {
        let xs: Vec<char> = case.xs.chars().collect();
        let tree = cons::ch(case.k, &xs).unwrap().map(|ys| word(ys));
        assert_eq!(tree.flatten(), case.choose);
        assert_eq!(tree, case.ch);
        assert_eq!(cons::up(&tree).ok(), case.up);

        let run: Vec<_> = cons::levels(&xs, code, hash).unwrap().collect();
        assert_eq!(level(&run, case.k), case.level.as_ref());
        assert_eq!(run.last(), Some(&Tree::T(case.td)));
    }
}

#[test]
fn trees_are_written_as_the_haskell_writes_them() {
    for (line, case) in SNOC.lines().zip(golden_cases(SNOC)) {
        let json = serde_json::to_string(&case.ch).unwrap();
        assert!(line.contains(&format!("\"ch\":{json},")));
    }
}
