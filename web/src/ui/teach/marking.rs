//! Results in, marks out.

use sublists_app::course::quiz::homework::{MAX_RESULTS, Marks};
use sublists_app::prose::{counted, grouped};
use sublists_app::{Action, PageAction};
use yew::prelude::*;

use crate::browser::events::typed;
use crate::browser::downloads;
use crate::page::PageHandle;
use crate::ui::button::Button;

pub fn marking(page: &PageHandle) -> Html {
    let (book, results) = (&page.gradebook, &page.state.session.results);
    let oninput = page.callback(|event: InputEvent| PageAction::MarkResults(typed(&event)));
    html! {
        <>
            <label class="stacked">
                {format!("Paste up to {} result links, or the emails that hold them", grouped(MAX_RESULTS as u64))}
                <textarea rows="4" wrap="off" spellcheck="false" value={book.pasted.clone()} {oninput} />
            </label>
            <div class="teach">
                <ul class="note">for remark in &book.remarks { <li>{remark}</li> }</ul>
                {match book.marks(results) {
                    Marks::Failed(fault) => html! {
                        <div class="alert"><p role="alert">{fault.message.clone()}</p><Button onclick={page.on_click(Action::Retry)}>{"Try again"}</Button></div>
                    },
                    Marks::Waiting => html! { <p role="status">{"Marking the written exercises…"}</p> },
                    Marks::Ready(marks) if marks.is_empty() => html! {
                        <p role="status">{(!book.pasted.is_empty()).then_some("There is no result to mark. A result link has “#result=” in it.")}</p>
                    },
                    Marks::Ready(marks) => table(page, &marks),
                }}
            </div>
        </>
    }
}

fn table(page: &PageHandle, marks: &[Vec<bool>]) -> Html {
    let (book, csv) = (&page.gradebook, page.gradebook.csv(marks));
    let seed = book.submissions[0].assignment.seed;
    let right = |question: usize| marks.iter().filter(|marks| marks[question]).count();
    html! {
        <>
            <div class="buttons">
                <Button class="primary" onclick={move |_| downloads::save_text("marks.csv", csv.clone())}>{"Save as CSV"}</Button>
                <p role="status">{format!("{} for the quiz with seed {seed}. A name opens that student’s answers.", counted(marks.len(), "result"))}</p>
            </div>
            <div class="marks" tabindex="0" role="group" aria-label="Marks">
                <table class="grid" translate="no"><tbody>
                    <tr>
                        <th>{"Student"}</th><th>{format!("Of {}", book.questions.len())}</th>
                        for (number, question) in (1..).zip(&book.questions) { <th title={question.topic().title()}>{number}</th> }
                    </tr>
                    <tr><th>{"Right in all"}</th><td />for question in 0..book.questions.len() { <td>{right(question)}</td> }</tr>
                    for (submission, marks) in book.submissions.iter().zip(marks) {
                        <tr>
                            <th><a href={format!("#{}", submission.link())} target="_blank" dir="auto">{&submission.name}</a></th>
                            <td>{marks.iter().filter(|&&mark| mark).count()}</td>
                            for &mark in marks { <td>{if mark { "✓" } else { "✗" }}</td> }
                        </tr>
                    }
                </tbody></table>
            </div>
        </>
    }
}
