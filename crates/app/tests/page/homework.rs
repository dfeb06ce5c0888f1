use expect_test::expect_file;
use itertools::Itertools;
use sublists::Sublist;
use sublists_app::course::homework::{
    Assignment, HomeworkAction, Key, Question, Submission, Topic, answer_key, worksheet,
};
use sublists_app::draw::Target;
use sublists_app::prose::Notation::Paper;

use sublists_app::{Action, Dialog, State};

use crate::common::{act, open};

const SUBMIT: Action = Action::Homework(HomeworkAction::Submit);

fn everything(seed: u32, count: usize) -> Assignment {
    Assignment { seed, count, topics: Topic::ALL.into() }
}

fn typing(text: &str) -> Action {
    Action::Homework(HomeworkAction::Type(text.into()))
}

fn key(question: &Question) -> String {
    match question.key {
        Key::Choice(_, right) => (right + 1).to_string(),
        _ => question.right_answer().text(Paper),
    }
}

/// Result links hold only answers, so a change here would mark them wrongly.
#[test]
fn the_questions_of_an_assignment_never_change() {
    let line =
        |question: Question| format!("{} => {}\n", question.prompt.text(Paper), key(&question));
    let all = [everything(7, 30), Assignment::usual(u32::MAX)]
        .iter()
        .flat_map(Assignment::questions)
        .map(line)
        .join("");
    expect_file!["../snapshots/homework.txt"].assert_eq(&all);
}

/// Answers as a student would, from the question's words or from the run that the page computes.
fn worked_out(question: &Question) -> Option<String> {
    let text = question.prompt.text(Paper);
    let numbers = text
        .split(|c: char| !c.is_ascii_digit())
        .filter_map(|it| it.parse::<usize>().ok())
        .collect_vec();
    let words = text.trim_end_matches('?').split([' ', ',', '.']).collect_vec();
    let last = words[words.len() - 1];
    Some(match question.topic {
        Topic::Ingredients => last
            .chars()
            .map(|dropped| last.replace(dropped, "").to_uppercase())
            .join(" "),
        Topic::Spine => {
            let k = numbers[numbers.len() - 1];
            (k..=numbers[0])
                .rev()
                .map(|row| (0..row).combinations(k).count())
                .join(" ")
        }
        Topic::Place => {
            let path = words
                .iter()
                .filter(|word| ["down", "right"].contains(word))
                .chain([&"down"].repeat(9));
            question
                .letters
                .chars()
                .zip(path)
                .filter(|(_, turn)| **turn == "down")
                .map(|it| it.0)
                .take(numbers[0])
                .collect()
        }
        Topic::Clause => ["4", "3", "2", "1"]
            [usize::from(numbers[0] == 1) + 2 * usize::from(numbers[0] + 1 == numbers[1])]
        .into(),
        Topic::Shape => format!(
            "{},{}",
            numbers[0] - usize::from(last == "t") + usize::from(text.contains("of up")),
            numbers[1] - 1
        ),
        Topic::Cost => {
            fn calls(xs: &str, counts: &dyn Fn(&str) -> bool) -> usize {
                let below = xs
                    .chars()
                    .filter(|_| xs.len() > 1)
                    .map(|x| calls(&xs.replace(x, ""), counts));
                usize::from(counts(xs)) + below.sum::<usize>()
            }
            calls(words[3], &|xs| {
                if text.ends_with("call g?") {
                    xs.len() > 1
                } else {
                    xs == last
                }
            })
            .to_string()
        }
        Topic::Value | Topic::Problem => {
            let state = open(&question.link());
            state.session.run()?.value(state.session.selected()?)?
        }
        Topic::Line | Topic::Exercise => return None,
    })
}

#[test]
fn the_key_is_what_a_student_would_work_out() {
    for question in (0..8).flat_map(|seed| everything(seed, 30).questions()) {
        if let Some(answer) = worked_out(&question) {
            assert_eq!(
                question.is_right(&answer),
                Some(true),
                "{answer}: {}",
                question.prompt.text(Paper)
            );
            assert_eq!(
                [question.is_right(&format!("{answer} 1")), question.is_right("")],
                [Some(false); 2]
            );
        }
    }
}

#[test]
fn every_topic_alone_has_enough_questions_that_differ_and_can_be_drawn() {
    for &topic in Topic::ALL {
        let questions = Assignment { seed: 3, count: 12, topics: vec![topic] }.questions();
        assert!(
            questions.len() >= if topic == Topic::Exercise { 6 } else { 10 },
            "{topic:?}: {}",
            questions.len()
        );
        assert!(
            questions
                .iter()
                .tuple_windows()
                .all(|(one, next)| one.key != next.key)
        );
        for state in questions
            .iter()
            .flat_map(|it| [it.link(), it.explaining_link("")])
            .map(|link| open(&link))
        {
            assert!(
                state.notice.is_none() && state.refusal().is_none() && state.shown_panels().is_ok(),
                "{}",
                state.link()
            );
        }
    }
}

#[test]
fn a_quiz_survives_reloads_and_its_result_is_marked_afresh() {
    let link = everything(5, 10).link();
    let mut state = open(&link);
    for (index, question) in everything(5, 10).questions().iter().enumerate() {
        assert!(state.session.is_asking() && state.homework().unwrap().index == index);
        act(&mut state, [typing(&if index == 2 { "no idea".into() } else { key(question) })]);
        state = State::open_with(&state.link(), state.session.drafts);
        act(&mut state, [SUBMIT, typing("too late"), SUBMIT]);
        state = State::open_with(&link, state.session.drafts);
    }
    act(&mut state, [typing("Zoë")]);
    let result = open(&format!("result={}", state.homework().unwrap().submission.encode()));
    let homework = result.homework().unwrap();
    assert_eq!(
        homework.marks(&result.session).unwrap(),
        Vec::from_iter((0..10).map(|index| index != 2))
    );
    assert_eq!(homework.submission.name, "Zoë");
    act(&mut state, [Action::Homework(HomeworkAction::Clear)]);
    assert_eq!(
        State::open_with(&link, state.session.drafts)
            .homework()
            .unwrap()
            .index,
        0
    );
}

#[test]
fn pointing_answers_and_a_wrong_tip_is_crossed_out() {
    let mut state = open("practice=1&count=2&topics=ingredients");
    let asked = state.session.selected().unwrap();
    let stranger = Sublist::EMPTY.with(0);
    act(
        &mut state,
        asked
            .subs()
            .chain([stranger])
            .map(|it| Action::Pin(Some(Target::Sublist(it)))),
    );
    let mut corrected = state.clone();
    act(&mut state, [SUBMIT]);
    assert_eq!(state.session.context().unwrap().mistaken, [stranger]);
    act(&mut corrected, [Action::Pin(Some(Target::Sublist(stranger))), SUBMIT]);
    assert!(corrected.homework().unwrap().marks(&corrected.session).unwrap()[0]);
}

/// Written by Python's `base64.b32encode`, from the format in `docs/links.md`.
#[test]
fn a_result_of_version_1_opens() {
    let token = "1g4xdeltdnrqxk43ffrzxa2lomupvu36dvmptihzrgawcanbmeay6ivg6fq";
    let Submission { assignment, name, answers } = Submission::decode(token).unwrap();
    assert_eq!(
        (assignment.link(), &*name),
        ("practice=7&count=2&topics=clause,spine".into(), "Zoë")
    );
    assert_eq!(answers, ["4", "10, 4, 1"]);
    assert_eq!(Submission { assignment, name, answers }.encode(), token);
    assert!((0..token.len()).all(|len| Submission::decode(&token[..len]).is_err()));
}

#[test]
fn a_pile_of_mail_is_marked_and_nothing_in_it_is_dropped() {
    let assignment = Assignment {
        seed: 2,
        count: 2,
        topics: vec![Topic::Cost, Topic::Exercise],
    };
    let keys = assignment.questions().iter().map(key).collect_vec();
    let token = |name: &str, answers: &[&str]| {
        let answers = answers.iter().map(|&answer| answer.into()).collect();
        Submission {
            assignment: assignment.clone(),
            name: name.into(),
            answers,
        }
        .encode()
    };
    let (ada, wrapped) = (token("Ada", &[&keys[0], &keys[1]]), token("=1+\"1\"", &["0", &keys[1]]));
    let other = Submission {
        assignment: everything(9, 1),
        name: "Dev".into(),
        answers: vec![],
    }
    .encode();
    let pasted = [
        format!("Dear all, <https://example.org/#result={ada}>."),
        format!(
            "> https://example.org/#result={}\r\n> {}\r\nThanks",
            &wrapped[..40],
            &wrapped[40..]
        ),
        format!(
            "https://scanner.example/?url=https%3A%2F%2Fexample.org%2F%23result%3D{}&data=1",
            token("Ben", &[&keys[0], "subs = subs"])
        ),
        format!("https://example.org/#result=3D{}=\n{}", &ada[..30], &ada[30..]),
        format!(
            "#result={} #result={other} #result={} #{}",
            &ada[..50],
            token("ada", &[]),
            assignment.link()
        ),
    ];
    let mut state = open("");
    act(&mut state, [Action::ShowDialog(Some(Dialog::Teach)), Action::Mark(pasted.join("\n"))]);
    let book = &state.gradebook;
    assert_eq!(
        book.csv(&book.marks(&state.session.results).unwrap()),
        "\u{FEFF}name,score,out of,1 cost,2 exercise\r\n\"Ada\",2,2,1,1\r\n\"'=1+\"\"1\"\"\",1,2,0,1\r\n\"Ben\",1,2,1,0\r\n\"ada\",0,2,0,0\r\n"
    );
    let causes = [
        "Line 6: the result of “Ada” is here again",
        "Line 8: this result is cut short",
        "another quiz",
        "other answers",
        "no answers",
    ];
    assert!(
        book.remarks
            .iter()
            .zip_eq(causes)
            .all(|(remark, cause)| remark.contains(cause)),
        "{:?}",
        book.remarks
    );

    act(&mut state, [Action::Mark(format!("#result={ada}\n").repeat(2001))]);
    assert!(state.gradebook.remarks[0].contains("limit is 2,000"));
}

#[test]
fn a_worksheet_has_blank_trees_and_a_key() {
    let assignment = Assignment { seed: 4, count: 3, topics: vec![Topic::Spine] };
    let (tasks, answers) = (worksheet(&assignment), answer_key(&assignment));
    assert_eq!((tasks.matches("<svg").count(), tasks.matches("<text").count()), (3, 0));
    assert!(
        assignment
            .questions()
            .iter()
            .all(|question| answers.contains(&key(question)))
    );
}
