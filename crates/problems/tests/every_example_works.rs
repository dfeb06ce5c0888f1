//! Walks the registry, so a new problem is tested by being listed.

mod common;

use std::collections::HashSet;

use common::{Page, example, input};
use sublists::{Shape, Sublist};
use sublists_problems::{Input, about, catalogue};

fn examples() -> impl Iterator<Item = Input> {
    catalogue()
        .iter()
        .flat_map(|about| about.examples.iter().map(|one| example(about, one)))
}

#[test]
fn descriptions_fit_the_page() {
    assert_eq!(catalogue()[0].id, "letters");
    for &problem in catalogue() {
        assert_eq!(about(problem.id), Some(problem), "ids are distinct");
        assert!(problem.f.chars().count() <= 40, "{problem:?}");
        assert!(problem.g.chars().count() <= 40, "{problem:?}");

        let names = Page::new(example(problem, &problem.examples[0])).reading().elements;
        let initials: HashSet<_> = names.iter().map(|name| name.chars().next()).collect();
        assert!((4..=6).contains(&names.len()), "{names:?}");
        assert_eq!(initials.len(), names.len(), "{names:?}");
    }
}

#[test]
fn table_solve_and_top_down_agree() {
    for input in examples() {
        let page = Page::new(input.clone());
        let n = page.reading().elements.len();
        let table = page.table();
        let solved = page.solve().unwrap_or_else(|fault| panic!("{input:?}: {fault}"));
        assert_eq!(solved.value, table.solution.value);
        assert_eq!(solved.witness.is_none(), table.trail.is_empty());
        assert!(table.trail.first().is_none_or(|&top| top == Sublist::whole(n)));
        for pair in table.trail.windows(2) {
            assert!(pair[0].subs().any(|sub| sub == pair[1]));
        }
        assert!(page.check().contains("td and bu both give"));
    }
}

#[test]
fn every_chip_has_working_that_ends_in_its_value() {
    for problem in catalogue() {
        let page = Page::new(example(problem, &problem.examples[0]));
        let n = page.reading().elements.len();
        for k in 1..=n {
            let sublists: Vec<_> = Shape::new(k, n).unwrap().sublists().collect();
            let chips = page.level(k);
            assert_eq!(chips, page.values().unwrap().values(&sublists).unwrap());
            for (chip, xs) in chips.iter().zip(sublists) {
                let working = page.working(xs);
                let ending = format!("= {chip}");
                assert!(working.iter().any(|line| line.ends_with(&ending)), "{chip}: {working:?}");
            }
        }
    }
}

#[test]
fn a_tour_of_one_city_has_no_elements_but_an_answer() {
    let page = Page::new(input("tsp", "Oslo, 1, 2"));
    assert!(page.reading().elements.is_empty());
    let solution = page.table().solution;
    assert_eq!((&*solution.value, solution.witness.as_deref()), ("0", Some(&[0][..])));
    assert_eq!(page.solve(), Ok(solution));
}
