//! Marking the results that come back by mail.

use itertools::Itertools;
use sublists_app::course::quiz::Topic;
use sublists_app::course::quiz::homework::{Assignment, Submission};
use sublists_app::{Dialog, Page, PageAction};

use crate::common::{act_on_page, open_page};
use crate::homework::{key, on_every_topic};

fn token(assignment: &Assignment, name: &str, answers: &[&str]) -> String {
    let answers = answers.iter().map(|&answer| answer.into()).collect();
    Submission {
        assignment: assignment.clone(),
        name: name.into(),
        answers,
    }
    .encode()
}

fn marking(pasted: String) -> Page {
    let mut page = open_page("");
    let teach = PageAction::ShowDialog(Some(Dialog::Teach));
    act_on_page(&mut page, [teach, PageAction::MarkResults(pasted)]);
    page
}

#[test]
fn a_pile_of_mail_is_marked_and_nothing_in_it_is_dropped() {
    let quiz = Assignment {
        seed: 2,
        count: 2,
        topics: vec![Topic::Cost, Topic::Exercise],
    };
    let keys = quiz.questions().iter().map(key).collect_vec();
    let ada = token(&quiz, "Ada", &[&keys[0], &keys[1]]);
    let ada_again = token(&quiz, "ada", &[]);
    let ben = token(&quiz, "Ben", &[&keys[0], "subs = subs"]);
    let formula = token(&quiz, "=1+\"1\"", &["0", &keys[1]]);
    let other = token(&on_every_topic(9, 1), "Dev", &[]);
    let mails = [
        format!("Dear all, <https://example.org/#result={ada}>."),
        format!(
            "> https://example.org/#result={}\r\n> {}\r\nThanks",
            &formula[..40],
            &formula[40..]
        ),
        format!(
            "https://scanner.example/?url=https%3A%2F%2Fexample.org%2F%23result%3D{ben}&data=1"
        ),
        format!("https://example.org/#result=3D{}=\n{}", &ada[..30], &ada[30..]),
        format!("#result={} #result={other} #result={ada_again} #{}", &ada[..50], quiz.link()),
    ];

    let page = marking(mails.join("\n"));
    let book = &page.gradebook;
    let marks = book.marks(&page.state.session.results).ready().unwrap();
    let rows = [
        "\u{FEFF}name,score,out of,1 cost,2 exercise\r\n",
        "\"Ada\",2,2,1,1\r\n",
        "\"'=1+\"\"1\"\"\",1,2,0,1\r\n",
        "\"Ben\",1,2,1,0\r\n",
        "\"ada\",0,2,0,0\r\n",
    ];
    assert_eq!(book.csv(&marks), rows.concat());

    let causes = [
        "Line 6: the result of “Ada” is here again",
        "Line 8: this result is cut short",
        "another quiz",
        "other answers",
        "no answers",
    ];
    for (remark, cause) in book.remarks.iter().zip_eq(causes) {
        assert!(remark.contains(cause), "{remark}");
    }
}

#[test]
fn too_many_results_are_refused() {
    let result = token(&on_every_topic(9, 1), "Ada", &[]);
    let page = marking(format!("#result={result}\n").repeat(2001));
    assert!(page.gradebook.remarks[0].contains("limit is 2,000"));
}
