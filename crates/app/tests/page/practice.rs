//! The quiz with no end, on the user's own input.

use itertools::Itertools;
use sublists::Sublist;
use sublists_app::course::quiz::{Key, Question, Quiz, QuizAction, Score};
use sublists_app::prose::Notation;
use sublists_app::{Page, PageAction};
use sublists_problems::catalogue;

use crate::common::{act_on_page, codes_in, numbers_in, open_page, spine_by_counting};

fn question(page: &Page) -> Question {
    page.quiz().unwrap().question().unwrap().clone()
}

/// The texts of a question's choices, and the index of the right one.
fn choices(question: &Question) -> (Vec<String>, usize) {
    let Key::Choice { choices, right } = &question.key else {
        panic!("every question of practice is a choice");
    };
    (
        choices
            .iter()
            .map(|choice| choice.text.text(Notation::Paper))
            .collect(),
        *right,
    )
}

fn score(page: &Page) -> Score {
    let Some(Quiz::Practice(practice)) = page.quiz() else {
        panic!("practice has ended");
    };
    practice.score
}

fn selected(page: &Page) -> Sublist {
    page.state.session.pinned.unwrap().sublist().unwrap()
}

/// Answers a question about `n` letters as a student would, from its words alone.
fn worked_out(question: &Question, n: usize) -> String {
    let text = question.prompt.text(Notation::Paper);
    let codes = codes_in(&question.prompt);
    let numbers = numbers_in(&text);
    if text.starts_with("Which tips") {
        let tip = &codes[1];
        tip.chars().rev().map(|dropped| tip.replace(dropped, "")).join(", ")
    } else if text.starts_with("The spine") {
        spine_by_counting(numbers[0] + 1, n)
    } else if text.starts_with("up reaches") {
        let left_is_tip = numbers[0] == 1;
        let right_is_tip = numbers[0] + 1 == numbers[1];
        let clause = match (left_is_tip, right_is_tip) {
            (true, true) => "Clause 1: N (T p) (T q)",
            (false, true) => "Clause 2: N t (T q)",
            (true, false) => "Clause 3: N (T p) u",
            (false, false) => "Clause 4: N t u",
        };
        clause.into()
    } else {
        let ingredients = &codes[1];
        ingredients
            .chars()
            .filter(char::is_ascii_lowercase)
            .sorted()
            .dedup()
            .collect()
    }
}

#[test]
fn the_key_is_what_a_student_would_work_out() {
    for (seed, xs) in (0..20).cartesian_product(["abcde", "abcdefg"]) {
        let mut page = open_page(&format!("xs={xs}&practice={seed}"));
        for index in 0..8 {
            let question = question(&page);
            let (texts, _) = choices(&question);
            let answer = worked_out(&question, xs.len());
            let right = texts.iter().position(|text| *text == answer).unwrap();
            // Every second answer is wrong on purpose.
            let choice = (right + index % 2) % texts.len();
            act_on_page(&mut page, [QuizAction::Choose(choice)]);
            let expected = Score { right: index / 2 + 1, answered: index + 1 };
            assert_eq!(score(&page), expected, "{question:?}");
            act_on_page(&mut page, [QuizAction::Next]);
        }
    }
}

#[test]
fn the_key_to_a_value_is_the_value() {
    // With these, the value of a sublist is its own bit mask.
    let input = "problem=custom&xs=1,2,4,8,16&script=fn f(x) { x } fn g(ys) { ys[0] | ys[1] }";
    for seed in 0..10 {
        let page = open_page(&format!("{input}&practice={seed}&question=4"));
        let (texts, right) = choices(&question(&page));
        assert_eq!(texts[right], selected(&page).bits().to_string());
    }
}

#[test]
fn a_question_on_a_long_list_fetches_the_values_that_it_needs() {
    let page = open_page("problem=sumfree&xs=1,2,3,4,5,6,7,8,9,10,11,12&practice=1&question=4");
    let (texts, right) = choices(&question(&page));
    let value = page.state.session.run().unwrap().value(selected(&page)).unwrap();
    assert_eq!(texts[right], value);
}

#[test]
fn every_problem_is_asked_about_from_any_view_and_a_link_repeats_the_question() {
    for about in catalogue() {
        let mut page = open_page(&format!("problem={}&view=solve", about.id));
        act_on_page(&mut page, [PageAction::StartPractice(3)]);
        for _ in 0..8 {
            let (texts, _) = choices(&question(&page));
            assert!(texts.len() >= 2);
            assert_eq!(question(&open_page(&page.link())), question(&page));
            act_on_page(&mut page, [QuizAction::Choose(0), QuizAction::Next]);
        }
    }
}

#[test]
fn a_dozen_questions_on_five_letters_all_differ() {
    for seed in 0..50 {
        let mut prompts = (1..=12)
            .map(|number| open_page(&format!("practice={seed}&question={number}")))
            .map(|page| question(&page).prompt.text(Notation::Paper));
        assert!(prompts.all_unique(), "seed {seed}");
    }
}

#[test]
fn a_wrong_ingredient_is_crossed_out_and_the_right_ones_are_kept_back_until_then() {
    let mut page = open_page("xs=abcde&practice=5");
    let (texts, right) = choices(&question(&page));
    let asked = selected(&page);
    assert_eq!(page.state.session.context().unwrap().ingredients(), []);

    act_on_page(&mut page, [QuizAction::Choose((right + 1) % texts.len())]);
    let context = page.state.session.context().unwrap();
    assert_eq!(context.ingredients(), asked.subs().collect_vec());
    assert_eq!(context.mistaken.len(), 1);
    assert!(!context.ingredients().contains(&context.mistaken[0]));
}
