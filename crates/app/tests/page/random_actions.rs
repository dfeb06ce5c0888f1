//! A panic would leave a blank page, so actions arrive here in any order, replies among them.
//!
//! Each `match` below is over a list of kinds that is derived from the action's own type, so a new
//! kind of action does not compile until it is sent here.

use std::rc::Rc;

use fastrand::Rng;
use itertools::Itertools;
use strum::VariantArray;
use sublists::{Shape, Sublist};
use sublists_app::course::deck::{
    Deck, DeckAction, DeckActionKind, DeckEdit, DeckEditKind, OwnSlide,
};
use sublists_app::course::lesson::{LessonAction, LessonActionKind};
use sublists_app::course::quiz::{QuizAction, QuizActionKind};
use sublists_app::course::{CourseAction, CourseActionKind};
use sublists_app::draw::{Direction, Target};
use sublists_app::link::Keys;
use sublists_app::session::{Computation, Settings};
use sublists_app::views::levels::Levels;
use sublists_app::views::relatives::Relatives;
use sublists_app::views::top_down::TopDown;
use sublists_app::widgets::LevelSteps;
use sublists_app::{
    Action, ActionKind, Change, Dialog, Move, Page, PageAction, PageActionKind, State, input,
};
use sublists_problems::output::Progress;
use sublists_problems::{Fault, FullInput, catalogue};
use sublists_scene::{Camera, Point, Size};
use sublists_worker::Request;
use sublists_worker::question::Read;

use crate::common::{answer, host, open_page, reload, sentence, settle_page, shown_ids};

const LISTS: [&str; 8] = [
    "",
    "a",
    "ab",
    "aab",
    "1 2 3 4",
    "甲乙★😀x",
    "one,two words,<b>",
    "1,2,3,4,5,6,7,8,9,10,11,12,13",
];

const RESULT: &str = "#result=1g4xdeltdnrqxk43ffrzxa2lomupvu36dvmptihzrgawcanbmeay6ivg6fq";

const LINKS: [&str; 8] = [
    "",
    "deck=own&presses=2",
    "deck=short&slide=9&presses=3",
    "practice=3&count=2&topics=ingredients,place",
    "practice=4&count=3&topics=line,problem,exercise",
    "view=laws&exercise=subs",
    "level=99&view=nowhere",
    RESULT,
];

const DECK_FILES: [&str; 2] =
    ["no deck", "Sublists deck, version 1\nslide: One\nlink: #xs=abc&level=9\nsteps: 3"];

const TEXTS: [&str; 5] = ["", "3", "abc, abd", "subs = subs", RESULT];

fn any<T: Clone>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())].clone()
}

fn any_page_action(rng: &mut Rng, page: &Page) -> PageAction {
    // Most of the other kinds start or end a course, so those that stay within one come more often.
    let kind = match rng.usize(..8) {
        0..=3 => PageActionKind::State,
        4 | 5 => PageActionKind::Course,
        _ => any(rng, PageActionKind::VARIANTS),
    };
    match kind {
        PageActionKind::State => any_action(rng, &page.state).into(),
        PageActionKind::Course => any_course_action(rng).into(),
        PageActionKind::Open => PageAction::Open(Keys::new(any(rng, &LINKS))),
        PageActionKind::Notify => PageAction::Notify("A file was not opened.".into()),
        PageActionKind::ShowDialog => PageAction::ShowDialog(any(
            rng,
            &[None, Some(Dialog::Teach), Some(Dialog::Share), Some(Dialog::Help)],
        )),
        PageActionKind::DismissWelcome => PageAction::DismissWelcome,
        PageActionKind::StartDeck => {
            let decks = [Deck::Short, Deck::Paper, Deck::Own(page.own_deck.slides.clone())];
            PageAction::StartDeck(any(rng, &decks), rng.usize(..10))
        }
        PageActionKind::StartLesson => PageAction::StartLesson(rng.usize(..15)),
        PageActionKind::StartPractice => PageAction::StartPractice(rng.u32(..)),
        PageActionKind::LeaveCourse => PageAction::LeaveCourse,
        PageActionKind::PageDown => PageAction::PageDown,
        PageActionKind::PageUp => PageAction::PageUp,
        PageActionKind::EditDeck => any_deck_edit(rng, &page.state).into(),
        PageActionKind::MarkResults => PageAction::MarkResults(any(rng, &TEXTS).into()),
    }
}

fn any_action(rng: &mut Rng, state: &State) -> Action {
    // Only several steps in a row get deep into a view.
    if rng.usize(..5) == 0 {
        return Action::Move(Move::Next);
    }
    let panel = any(rng, state.view().info().panels);
    match any(rng, ActionKind::VARIANTS) {
        ActionKind::Load => Action::Load(input::first_example(any(rng, catalogue()))),
        ActionKind::Edit => Action::Edit(FullInput {
            xs: any(rng, &LISTS).into(),
            ..state.session.input().clone()
        }),
        ActionKind::Replace => Action::Replace(input::first_example(any(rng, catalogue()))),
        ActionKind::Undo => Action::Undo,
        ActionKind::Retry => Action::Retry,
        ActionKind::UseList => Action::UseList(any(rng, &LISTS).into(), rng.usize(..15)),
        ActionKind::Move => Action::Move(any_move(rng)),
        ActionKind::TogglePlay => Action::TogglePlay,
        ActionKind::Tick => Action::Tick,
        ActionKind::Show => {
            Action::Show(any(rng, &state.views.all().map(|view| view.info().id).collect_vec()))
        }
        ActionKind::Change => any_change(rng).into(),
        ActionKind::ShowEditor => Action::ShowEditor,
        ActionKind::TogglePanel => Action::TogglePanel(panel),
        ActionKind::ToggleMaximised => Action::ToggleMaximised(panel),
        ActionKind::Configure => {
            Action::Configure(Settings { present: rng.bool(), ..state.session.settings })
        }
        ActionKind::Escape => Action::Escape,
        ActionKind::Hover => Action::Hover(any_target(rng)),
        ActionKind::Pin => Action::Pin(any_target(rng)),
        ActionKind::Walk => {
            let directions = [Direction::Left, Direction::Right, Direction::Up, Direction::Down];
            Action::Walk(panel, any(rng, &directions))
        }
        ActionKind::Find => Action::Find(any(rng, &LISTS).into()),
        ActionKind::Want => Action::Want(vec![Sublist::from_bits(rng.u32(1..128))]),
        ActionKind::Progressed => {
            let progress = Progress { done: rng.usize(..9), total: rng.usize(..9) };
            Action::Progressed(some_request(state), progress)
        }
        // The true replies come from the tests below.
        ActionKind::Answered => {
            Action::Answered(some_request(state), Err(Fault::new("The worker has stopped.")))
        }
        ActionKind::Start => {
            Action::Start(any(rng, &[Computation::Solve, Computation::Race, Computation::Check]))
        }
        ActionKind::Cancel => Action::Cancel,
    }
}

/// A request that a worker may be busy with.
fn some_request(state: &State) -> Rc<Request> {
    if let Some(request) = state.session.solving.request() {
        return request.clone();
    }
    let reading = Read { input: state.session.input().clone() };
    Rc::new(state.pending_request().unwrap_or(reading.into()))
}

fn any_move(rng: &mut Rng) -> Move {
    let to_level = Move::ToLevel(rng.usize(..15));
    let to_step = Move::ToStep(rng.u64(..99));
    any(rng, &[Move::Next, Move::Back, Move::Over, Move::Restart, Move::End, to_level, to_step])
}

fn any_change(rng: &mut Rng) -> Change {
    let switch = any(rng, &[LevelSteps::BY_HALF, Levels::ARRAY, TopDown::MERGED, "program"]);
    let changes = [
        Change::Switch(switch, rng.bool()),
        Change::Choose(any(rng, &[Relatives::PART, "tab", "hints"]), rng.usize(..4)),
        Change::Type(any(rng, &["prompt", "answer"]), any(rng, &TEXTS).into()),
    ];
    any(rng, &changes)
}

fn any_target(rng: &mut Rng) -> Option<Target> {
    let sublist = Sublist::from_bits(rng.u32(..128));
    let subtree = Shape::new(rng.usize(..4), rng.usize(..9)).ok().map(Target::Subtree);
    let call = Target::Call(rng.u64(..999), sublist);
    any(rng, &[None, subtree, Some(Target::Sublist(sublist)), Some(call)])
}

/// It may be meant for another course than the one that is open.
fn any_course_action(rng: &mut Rng) -> CourseAction {
    let index = rng.usize(..15);
    match any(rng, CourseActionKind::VARIANTS) {
        CourseActionKind::Deck => CourseAction::Deck(match any(rng, DeckActionKind::VARIANTS) {
            DeckActionKind::ShowSlide => DeckAction::ShowSlide(index),
        }),
        CourseActionKind::Lesson => {
            CourseAction::Lesson(match any(rng, LessonActionKind::VARIANTS) {
                LessonActionKind::ShowStep => LessonAction::ShowStep(index),
                LessonActionKind::DeriveUp => LessonAction::DeriveUp,
                LessonActionKind::WriteScript => LessonAction::WriteScript,
            })
        }
        CourseActionKind::Quiz => CourseAction::Quiz(any_quiz_action(rng)),
    }
}

fn any_quiz_action(rng: &mut Rng) -> QuizAction {
    match any(rng, QuizActionKind::VARIANTS) {
        QuizActionKind::Type => QuizAction::Type(any(rng, &TEXTS).into()),
        QuizActionKind::HandIn => QuizAction::HandIn,
        QuizActionKind::Choose => QuizAction::Choose(rng.usize(..5)),
        QuizActionKind::Skip => QuizAction::Skip,
        QuizActionKind::Next => QuizAction::Next,
        QuizActionKind::Review => QuizAction::Review(rng.usize(..5)),
        QuizActionKind::Clear => QuizAction::Clear,
        QuizActionKind::Retry => QuizAction::Retry,
    }
}

fn any_deck_edit(rng: &mut Rng, state: &State) -> DeckEdit {
    let index = rng.usize(..3);
    let slide = OwnSlide { steps: rng.usize(..3), ..OwnSlide::of(state) };
    match any(rng, DeckEditKind::VARIANTS) {
        DeckEditKind::Add => DeckEdit::Add(slide),
        DeckEditKind::Change => DeckEdit::Change(index, slide),
        DeckEditKind::Swap => DeckEdit::Swap(index),
        DeckEditKind::Delete => DeckEdit::Delete(index),
        DeckEditKind::Open => DeckEdit::Open(any(rng, &DECK_FILES).into()),
        DeckEditKind::Replace => DeckEdit::Replace([slide].into()),
        DeckEditKind::Undo => DeckEdit::Undo,
    }
}

/// Asks for all that the browser would show, in a room of any size and at any zoom.
fn render(rng: &mut Rng, page: &Page) {
    _ = page.side_panel();
    _ = page.address();
    _ = page.state.alert();
    _ = page.state.spoken_selection();
    let size = Size::new(rng.f64() * 900.0 + 1.0, rng.f64() * 700.0 + 1.0);
    let camera = Camera::default().moved(any(rng, &[1.0, 50.0]), [Point::ZERO; 2], size, size);
    for id in page.state.view().info().panels {
        _ = page.state.draw(id, |_| size, camera);
    }
}

#[test]
fn whatever_came_before_there_is_something_to_read() {
    let mut rng = Rng::with_seed(11);
    let mut host = host();
    let mut page = open_page("");
    for _ in 0..8000 {
        let action = match page.pending_request() {
            Some(request) if rng.bool() => answer(&mut host, request).into(),
            _ => any_page_action(&mut rng, &page),
        };
        page.apply(action);
        render(&mut rng, &page);
        let state = &page.state;
        let has_sentence = !sentence(state).is_empty();
        assert!(has_sentence || !state.draws_run() || state.shows_editor(), "{}", page.link());
    }
}

#[test]
fn the_link_restores_the_screen() {
    let mut rng = Rng::with_seed(7);
    let mut host = host();
    let mut page = open_page("");
    for _ in 0..2000 {
        page.apply(any_page_action(&mut rng, &page));
        // A link does not say where the pointer is, or that a worker has failed.
        page.apply(Action::Hover(None).into());
        page.apply(Action::Retry.into());
        settle_page(&mut page, &mut host);

        // Nor does it hold the last good picture, or what was done with a question.
        let state = &page.state;
        if state.session.own_run().is_some()
            && page.quiz().is_none()
            && state.shown_panels().is_ok()
        {
            let mut reopened = reload(&page, &page.link());
            settle_page(&mut reopened, &mut host);
            assert_eq!(sentence(&reopened.state), sentence(state), "{}", page.link());
            assert_eq!(shown_ids(&reopened.state), shown_ids(state), "{}", page.link());
        }
    }
}
