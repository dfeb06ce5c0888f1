//! The form that takes the results of a quiz, and gives their marks.

use sublists_app::course::quiz::homework::{Gradebook, MAX_RESULTS, Marks, Submission};
use sublists_app::prose::{counted, grouped};
use sublists_app::{Action, PageAction};
use yew::prelude::*;

use crate::browser::downloads;
use crate::browser::events::typed;
use crate::page::PageHandle;
use crate::ui::button::Button;

pub fn marking(page: &PageHandle) -> Html {
    let book = &page.gradebook;
    let most = grouped(MAX_RESULTS as u64);
    let oninput = page.callback(|event: InputEvent| PageAction::MarkResults(typed(&event)));
    html! {
        <>
            <label class="stacked">
                {format!("Paste up to {most} result links, or the emails that hold them")}
                <textarea
                    rows="4"
                    wrap="off"
                    spellcheck="false"
                    value={book.pasted.clone()}
                    {oninput}
                />
            </label>
            <div class="teach">
                <ul class="note">
                    for remark in &book.remarks {
                        <li>{remark}</li>
                    }
                </ul>
                {marks_or_status(page)}
            </div>
        </>
    }
}

fn marks_or_status(page: &PageHandle) -> Html {
    let book = &page.gradebook;
    match book.marks(&page.state.session.results) {
        Marks::Waiting => html! { <p role="status">{"Marking the written exercises…"}</p> },
        Marks::Failed(fault) => html! {
            <div class="alert">
                <p role="alert">{&fault.message}</p>
                <Button onclick={page.on_click(Action::Retry)}>{"Try again"}</Button>
            </div>
        },
        Marks::Ready(marks) if marks.is_empty() => {
            let advice = "There is no result to mark. A result link has “#result=” in it.";
            html! { <p role="status">{(!book.pasted.is_empty()).then_some(advice)}</p> }
        }
        Marks::Ready(marks) => html! {
            <>
                {summary(book, &marks)}
                <div class="marks" tabindex="0" role="group" aria-label="Marks">
                    {table(book, &marks)}
                </div>
            </>
        },
    }
}

fn summary(book: &Gradebook, marks: &[Vec<bool>]) -> Html {
    let results = counted(marks.len(), "result");
    let seed = book.submissions[0].assignment.seed;
    let sentence =
        format!("{results} for the quiz with seed {seed}. A name opens that student’s answers.");
    let csv = book.csv(marks);
    let onclick = move |_| downloads::save_text("marks.csv", csv.clone());
    html! {
        <div class="buttons">
            <Button class="primary" {onclick}>{"Save as CSV"}</Button>
            <p role="status">{sentence}</p>
        </div>
    }
}

fn table(book: &Gradebook, marks: &[Vec<bool>]) -> Html {
    html! {
        <table class="grid" translate="no">
            <tbody>
                <tr>
                    <th>{"Student"}</th>
                    <th>{format!("Of {}", book.questions.len())}</th>
                    for (number, question) in (1..).zip(&book.questions) {
                        <th title={question.topic().title()}>{number}</th>
                    }
                </tr>
                <tr>
                    <th>{"Right in all"}</th>
                    <td />
                    for question in 0..book.questions.len() {
                        <td>{marks.iter().filter(|marks| marks[question]).count()}</td>
                    }
                </tr>
                for (submission, marks) in book.submissions.iter().zip(marks) {
                    {student_row(submission, marks)}
                }
            </tbody>
        </table>
    }
}

fn student_row(submission: &Submission, marks: &[bool]) -> Html {
    let href = format!("#{}", submission.link());
    html! {
        <tr>
            <th><a {href} target="_blank" dir="auto">{&submission.name}</a></th>
            <td>{marks.iter().filter(|&&is_right| is_right).count()}</td>
            for &is_right in marks {
                <td>{if is_right { "✓" } else { "✗" }}</td>
            }
        </tr>
    }
}
