//! What the pictures need from the worker, and what has come back.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use sublists::Sublist;
use sublists_figures::text::grouped;

use sublists_problems::protocol::{Ask, MAX_DRAWN, Picture, Progress, Reading, Reply, Request};
use sublists_problems::{Fault, Field, Input, list};

use crate::editing::{LETTERS, about_or_letters};
use crate::{Run, State, View};

/// A list this short has all its values fetched before it is shown, so that nothing flickers.
const FETCHED_WHOLE: usize = 10;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Work {
    pub(crate) run: Option<Rc<Run>>,
    /// The run that will replace it once its values are in.
    #[serde(skip)]
    next: Option<Rc<Run>>,
    /// How the input in the fields was understood.
    pub reading: Option<Rc<Reading>>,
    /// Why that input cannot be drawn.
    pub fault: Option<Fault>,
    /// Whether its only fault is its length, so that it might still be solved.
    pub too_long: bool,
    pub progress: Progress,
    needed: Vec<Sublist>,
}

impl Work {
    pub(crate) fn restart(&mut self, input: &Rc<Input>) {
        *self = Self { run: self.run.take(), ..Self::default() };
        if input.problem == LETTERS {
            self.prepare(input, &list::split(&input.xs), None);
        }
    }

    fn prepare(
        &mut self,
        input: &Rc<Input>,
        elements: &[impl AsRef<str>],
        picture: Option<Picture>,
    ) {
        let field = if input.text.is_empty() { Field::List } else { Field::Text };
        let n = elements.len();
        if (1..=MAX_DRAWN).contains(&n) {
            let run = Rc::new(Run { picture: picture.map(Rc::new), ..Run::new(input, elements) });
            if run.values.is_some() && n <= FETCHED_WHOLE {
                self.next = Some(run);
            } else {
                self.run = Some(run);
            }
            return;
        }
        let message = match (n, field) {
            (0, Field::List) => "The list is empty. Type a few letters, such as abcde.".into(),
            (0, _) => {
                "This input leaves no elements to draw. The Solve view still answers it.".into()
            }
            _ => format!(
                "The list has {} elements, and at most {MAX_DRAWN} can be drawn.",
                grouped(n as u64)
            ),
        };
        self.too_long = n > MAX_DRAWN;
        self.fail(Fault::new(message).about(field), "");
    }

    /// The last good picture stays. If there has been none, letters stand in: `xs` if it can be drawn.
    fn fail(&mut self, fault: Fault, xs: &str) {
        (self.fault, self.next) = (Some(fault), None);
        self.run.get_or_insert_with(|| {
            let is_drawable = (1..=MAX_DRAWN).contains(&list::split(xs).len());
            let xs = if is_drawable { xs } else { about_or_letters(LETTERS).examples[0].xs };
            let input = Input { problem: LETTERS.into(), xs: xs.into(), ..Input::default() };
            Rc::new(Run::new(&Rc::new(input), &list::split(xs)))
        });
    }

    /// Whether any of these values has yet to be asked for.
    pub fn is_news(&self, missing: &[Sublist]) -> bool {
        missing.iter().any(|sublist| !self.needed.contains(sublist))
    }

    pub(crate) fn need(&mut self, sublists: Vec<Sublist>) {
        self.needed.retain(|sublist| !sublists.contains(sublist));
        self.needed.extend(sublists);
    }

    /// Takes in a reply, unless it is about an input that has since been replaced.
    pub(crate) fn receive(
        &mut self,
        input: &Rc<Input>,
        request: &Request,
        reply: Result<Reply, Fault>,
    ) {
        let is_current = request.input == **input;
        match (&request.ask, reply) {
            (Ask::Solve | Ask::Race | Ask::Check, _) => {}
            (Ask::Read, _) if !is_current => {}
            (Ask::Read, Ok(Reply::Reading(reading))) => {
                if input.problem != LETTERS {
                    self.prepare(input, &reading.elements, reading.picture.clone());
                }
                self.reading = Some(Rc::new(reading));
            }
            (_, Err(fault)) => {
                if let Some(run) = self.run.as_mut().filter(|run| *run.input == request.input) {
                    Rc::make_mut(run).failed = true;
                }
                if is_current {
                    self.too_long = false;
                    self.fail(fault, &input.xs);
                }
            }
            (ask, Ok(reply)) => {
                if let Some(run) = self
                    .next
                    .iter_mut()
                    .chain(&mut self.run)
                    .find(|run| *run.input == request.input)
                {
                    Rc::make_mut(run).learn(ask, reply);
                }
                if let Ask::Values(sublists) = ask {
                    self.needed.retain(|sublist| !sublists.contains(sublist));
                    self.run =
                        self.next.take_if(|next| *next.input == request.input).or(self.run.take());
                }
            }
        }
    }
}

impl State {
    /// What the pictures need next from the worker.
    pub fn question(&self) -> Option<Request> {
        let (work, solving) = (&self.work, self.place.view == View::Solve);
        let unread = work.reading.is_none() && (work.fault.is_none() || work.too_long);
        if unread && (solving || self.input.problem != LETTERS) {
            return Some(Request { input: Input::clone(&self.input), ask: Ask::Read });
        }
        let run = work.next.as_ref().or(work.run.as_ref()).filter(|run| !solving && !run.failed)?;
        let values = run.values.as_ref()?;
        if run.table.is_none() {
            return Some(run.ask(Ask::Table));
        }
        let whole = Sublist::whole(run.names.count());
        let wanted = match work.next {
            Some(_) => (1..=whole.bits()).map(Sublist::from_bits).collect(),
            None => [work.needed.clone(), self.needed_for_practice()].concat(),
        };
        let missing = wanted
            .into_iter()
            .filter(|sublist| *sublist <= whole && values.get(*sublist).is_none());
        let missing = Vec::from_iter(missing);
        if !missing.is_empty() {
            return Some(run.ask(Ask::Values(missing)));
        }
        let selected = self.selection()?.sublist()?;
        run.working
            .as_ref()
            .is_none_or(|(explained, _)| *explained != selected)
            .then(|| run.ask(Ask::Explain(selected)))
    }
}
