//! The quiz with an end, from the link that sets it to the result that comes back.

use itertools::Itertools;
use sublists::Sublist;
use sublists_app::course::quiz::homework::{
    Assignment, AssignmentForm, Submission, answer_key, worksheet,
};
use sublists_app::course::quiz::{Illustration, Key, Question, QuizAction, Topic};
use sublists_app::draw::Target;
use sublists_app::prose::Notation::Paper;
use sublists_app::{Action, Destination, Page, State};

use crate::common::{
    act_on_page, host, numbers_in, open, open_page, reload, settle, spine_by_counting,
};

pub fn on_every_topic(seed: u32, count: usize) -> Assignment {
    Assignment { seed, count, topics: Topic::ALL.into() }
}

/// The right answer, as a result holds it.
pub fn key(question: &Question) -> String {
    match question.key {
        Key::Choice { right, .. } => (right + 1).to_string(),
        _ => question.right_answer().text(Paper),
    }
}

fn typing(text: &str) -> QuizAction {
    QuizAction::Type(text.into())
}

fn marks(page: &Page) -> Vec<bool> {
    page.homework().unwrap().marks(&page.state.session).ready().unwrap()
}

fn showing(question: &Question, picture: Illustration) -> State {
    let mut state = open("");
    state.go_to(picture.destination(Destination::new(question.input.clone()), None));
    settle(&mut state, &mut host());
    state
}

/// How many of the calls that top-down makes for `xs` are of interest.
fn count_calls(xs: &str, is_counted: &dyn Fn(&str) -> bool) -> usize {
    let mut count = usize::from(is_counted(xs));
    if xs.len() > 1 {
        for dropped in xs.chars() {
            count += count_calls(&xs.replace(dropped, ""), is_counted);
        }
    }
    count
}

/// The `k` letters that a path keeps. Past its end, all the rest must be kept.
fn kept_along(words: &[&str], letters: &str, k: usize) -> String {
    let turns = words.iter().copied().filter(|word| ["down", "right"].contains(word));
    letters
        .chars()
        .zip(turns.chain(std::iter::repeat("down")))
        .filter(|&(_, turn)| turn == "down")
        .map(|(letter, _)| letter)
        .take(k)
        .collect()
}

/// Answers as a student would, from the question's words or from the run that the page computes.
fn worked_out(question: &Question) -> Option<String> {
    let text = question.prompt.text(Paper);
    let numbers = numbers_in(&text);
    let words = text.trim_end_matches('?').split([' ', ',', '.']).collect_vec();
    let last = words[words.len() - 1];
    Some(match question.topic() {
        Topic::Ingredients => last
            .chars()
            .map(|dropped| last.replace(dropped, "").to_uppercase())
            .join(" "),
        Topic::Spine => spine_by_counting(numbers[numbers.len() - 1], numbers[0]),
        Topic::Place => kept_along(&words, &question.input.xs, numbers[0]),
        Topic::Clause => match (numbers[0], numbers[1]) {
            (1, 2) => "1".into(),
            (k, n) if k + 1 == n => "2".into(),
            (1, _) => "3".into(),
            _ => "4".into(),
        },
        Topic::Shape => {
            let k = if last == "t" { numbers[0] - 1 } else { numbers[0] };
            let k = if text.contains("of up") { k + 1 } else { k };
            format!("{k},{}", numbers[1] - 1)
        }
        Topic::Cost if last == "g" && text.ends_with("call g?") => {
            count_calls(words[3], &|xs| xs.len() > 1).to_string()
        }
        Topic::Cost => count_calls(words[3], &|xs| xs == last).to_string(),
        Topic::Value | Topic::Problem => {
            let session = showing(question, question.before).session;
            session.run().unwrap().value(session.selected().unwrap()).unwrap()
        }
        Topic::Line | Topic::Exercise => return None,
    })
}

#[test]
fn the_key_is_what_a_student_would_work_out() {
    for question in (0..8).flat_map(|seed| on_every_topic(seed, 30).questions()) {
        if let Some(answer) = worked_out(&question) {
            let prompt = question.prompt.text(Paper);
            assert_eq!(question.is_right(&answer), Some(true), "{answer}: {prompt}");
            assert_eq!(question.is_right(&format!("{answer} 1")), Some(false), "{prompt}");
            assert_eq!(question.is_right(""), Some(false), "{prompt}");
        }
    }
}

#[test]
fn every_topic_alone_has_enough_questions_that_differ_and_can_be_drawn() {
    for &topic in Topic::ALL {
        let questions = Assignment { seed: 3, count: 12, topics: vec![topic] }.questions();
        let enough = if topic == Topic::Exercise { 6 } else { 10 };
        assert!(questions.len() >= enough, "{topic:?}: {}", questions.len());
        assert!(
            questions
                .iter()
                .tuple_windows()
                .all(|(one, next)| one.key != next.key)
        );
        for question in &questions {
            for picture in [question.before, question.after] {
                let state = showing(question, picture);
                assert_eq!(state.level_fault(), None);
                assert_eq!(open(&state.link()).notice, None);
                assert!(state.refusal().is_none(), "{}", state.link());
                assert!(state.shown_panels().is_ok(), "{}", state.link());
            }
        }
    }
}

#[test]
fn a_quiz_survives_reloads_and_its_result_is_marked_afresh() {
    const WRONG: usize = 2;
    let assignment = on_every_topic(5, 10);
    let link = assignment.link();
    let mut page = open_page(&link);
    for (index, question) in assignment.questions().iter().enumerate() {
        assert!(page.state.session.is_asking());
        assert_eq!(page.homework().unwrap().index, index);
        let answer = if index == WRONG {
            "no idea".into()
        } else {
            key(question)
        };
        act_on_page(&mut page, [typing(&answer)]);
        page = reload(&page, &page.link());
        act_on_page(&mut page, [QuizAction::HandIn, typing("too late"), QuizAction::HandIn]);
        page = reload(&page, &link);
    }

    act_on_page(&mut page, [typing("Zoë")]);
    let result = open_page(&page.homework().unwrap().submission.link());
    assert_eq!(marks(&result), (0..10).map(|index| index != WRONG).collect_vec());
    assert_eq!(result.homework().unwrap().submission.name, "Zoë");

    act_on_page(&mut page, [QuizAction::Clear]);
    assert_eq!(reload(&page, &link).homework().unwrap().index, 0);
}

#[test]
fn pointing_answers_and_a_wrong_tip_is_crossed_out() {
    let mut page = open_page("practice=1&count=2&topics=ingredients");
    let asked = page.state.session.selected().unwrap();
    let stranger = Sublist::EMPTY.with(0);
    let pointed_at = asked.subs().chain([stranger]);
    act_on_page(&mut page, pointed_at.map(|tip| Action::Pin(Some(Target::Sublist(tip)))));
    let mut corrected = page.clone();

    act_on_page(&mut page, [QuizAction::HandIn]);
    assert_eq!(page.state.session.context().unwrap().mistaken, [stranger]);

    act_on_page(&mut corrected, [Action::Pin(Some(Target::Sublist(stranger)))]);
    act_on_page(&mut corrected, [QuizAction::HandIn]);
    assert!(marks(&corrected)[0]);
}

/// The token was written by Python's `base64.b32encode`, from the format in `docs/links.md`.
#[test]
fn a_result_of_version_1_opens() {
    let token = "1g4xdeltdnrqxk43ffrzxa2lomupvu36dvmptihzrgawcanbmeay6ivg6fq";
    let submission = Submission::decode(token).unwrap();
    assert_eq!(submission.assignment.link(), "practice=7&count=2&topics=clause,spine");
    assert_eq!(submission.name, "Zoë");
    assert_eq!(submission.answers, ["4", "10, 4, 1"]);
    assert_eq!(submission.encode(), token);
    assert_eq!(Submission::decode(&token.to_uppercase()), Ok(submission));
    assert!((0..token.len()).all(|len| Submission::decode(&token[..len]).is_err()));
}

#[test]
fn the_form_sets_topics_in_their_own_order_and_names_what_is_wrong() {
    let mut form = AssignmentForm::usual(7);
    form.toggle(Topic::Ingredients);
    form.toggle(Topic::Ingredients);
    assert_eq!(form.assignment(), Ok(Assignment::usual(7)));

    form.count = "51".into();
    assert!(form.assignment().unwrap_err().contains("from 1 to 50 questions"));
    form.seed = "-1".into();
    assert!(form.assignment().unwrap_err().contains("The seed"));
    for topic in Assignment::usual(7).topics {
        form.toggle(topic);
    }
    assert!(form.assignment().unwrap_err().contains("at least one topic"));
}

#[test]
fn a_worksheet_has_blank_trees_and_a_key() {
    let assignment = Assignment { seed: 4, count: 3, topics: vec![Topic::Spine] };
    let tasks = worksheet(&assignment);
    assert_eq!(tasks.matches("<svg").count(), 3);
    assert_eq!(tasks.matches("<text").count(), 0);
    let answers = answer_key(&assignment);
    assert!(
        assignment
            .questions()
            .iter()
            .all(|question| answers.contains(&key(question)))
    );
}
