//! The lesson, and the welcome that leads to it.

use sublists::Shape;
use sublists_app::course::CourseAction;
use sublists_app::course::lesson::{LessonAction, STEP_COUNT};
use sublists_app::draw::Target;
use sublists_app::prose::Notation;
use sublists_app::views::levels::Levels;
use sublists_app::views::top_down::TopDown;
use sublists_app::{Action, Change, Page, PageAction};
use sublists_problems::FullInput;

use crate::common::{NEXT, act_on_page, open_page};

fn select(positions: &[usize]) -> Action {
    Action::Pin(Some(Target::Sublist(positions.iter().copied().collect())))
}

/// What the step with this number asks for.
fn task(number: usize, page: &Page) -> Vec<Action> {
    match number {
        1 | 7 | 8 => vec![NEXT; 4],
        2 => vec![select(&[0, 1, 2])],
        3 | 11 => vec![NEXT; 6],
        4 => vec![Change::Switch(TopDown::MERGED, true).into()],
        5 => vec![select(&[1, 3])],
        6 => vec![NEXT; 2],
        9 => vec![NEXT; 3],
        10 => vec![Action::Pin(Shape::new(2, 4).ok().map(Target::Subtree))],
        12 => vec![Change::Switch(Levels::ARRAY, true).into()],
        _ => vec![Action::Edit(FullInput {
            script: "fn f(x) { 1 } fn g(ys) { ys[0] }".into(),
            ..page.state.session.input().clone()
        })],
    }
}

fn is_done(page: &Page) -> bool {
    page.lesson().unwrap().is_task_done()
}

#[test]
fn each_step_is_done_by_its_task_and_no_sooner() {
    let mut page = open_page("lesson=1");
    for number in 1..=STEP_COUNT {
        assert_eq!(page.state.notice, None);
        for action in task(number, &page) {
            assert!(!is_done(&page), "step {number} is done too soon");
            act_on_page(&mut page, [action]);
        }
        assert!(is_done(&page), "step {number} is not done");
        act_on_page(&mut page, [CourseAction::Lesson(LessonAction::ShowStep(number))]);
    }
    assert!(page.lesson().is_none());
}

#[test]
fn page_down_does_the_tasks() {
    let mut page = open_page("lesson=1");
    // The last task is to write a script, which no key can do.
    for index in 0..STEP_COUNT - 1 {
        while !is_done(&page) {
            act_on_page(&mut page, [PageAction::PageDown]);
            assert_eq!(page.slide_index(), Some(index));
        }
        act_on_page(&mut page, [PageAction::PageDown]);
    }
}

#[test]
fn a_link_to_a_step_may_change_a_part_of_its_picture() {
    let page = open_page("lesson=5&xs=abcdef");
    assert_eq!(page.link(), "problem=letters&xs=abcdef&level=2&view=levels&panels=trees&lesson=5");
}

#[test]
fn it_ends_at_the_exercises_or_at_a_script_with_a_table() {
    let mut page = open_page("lesson=13");
    act_on_page(&mut page, [CourseAction::Lesson(LessonAction::DeriveUp)]);
    assert_eq!(page.link(), "problem=letters&xs=abcde&level=2&view=laws&exercise=hole");

    let mut page = open_page("lesson=13");
    act_on_page(&mut page, [CourseAction::Lesson(LessonAction::WriteScript)]);
    assert!(page.course.is_none());
    assert!(page.state.shows_editor());
    assert!(!page.state.session.input().text.is_empty());
}

#[test]
fn only_a_visit_with_no_link_is_welcomed() {
    let [_, why] = open_page("").welcome().unwrap();
    assert!(
        why.text(Notation::Paper)
            .contains("206 recursive calls for the 31 sublists")
    );
    assert!(open_page("xs=abcde").welcome().is_none());
}
