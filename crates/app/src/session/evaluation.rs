//! What has become of the input in the fields, and which run the pictures show meanwhile.

use std::rc::Rc;

use sublists::Sublist;
use sublists_problems::output::Reading;
use sublists_problems::{Fault, Field, FullInput, MAX_DRAWN, list};
use sublists_worker::question::{Explain, Read, Tabulate, Values};
use sublists_worker::{Reply, Request, WorkerQuestion};

use super::run::Run;
use crate::input::{first_example, problem_of};
use crate::prose::grouped;

/// How far the input in the fields has come on its way to being drawn.
#[derive(Clone, Debug)]
pub enum Evaluation {
    /// The worker is reading the input or, once there is a `run`, computing its values.
    BeingRead {
        input: Rc<FullInput>,
        run: Option<Rc<Run>>,
        /// The latest run that was ready, which the pictures show meanwhile.
        last_good: Option<Rc<Run>>,
    },
    Refused(Box<Refusal>),
    Ready(Rc<Run>),
}

/// An input that cannot be drawn, and what is drawn in its place.
#[derive(Clone, Debug)]
pub struct Refusal {
    input: Rc<FullInput>,
    pub fault: Fault,
    /// Whether only its length keeps it from being drawn, so that it might still be solved.
    pub is_only_undrawable: bool,
    reading: Option<Rc<Reading>>,
    /// The last good input of the same problem, or else its example, unless that is what failed.
    instead: Option<Evaluation>,
}

impl Refusal {
    /// Whether trying again may help. It may if no field of the input is at fault, as when a
    /// download has failed.
    pub fn may_pass(&self) -> bool {
        self.fault.field.is_none()
    }

    fn new(input: Rc<FullInput>, fault: Fault, last_good: Option<Rc<Run>>) -> Self {
        let example = first_example(problem_of(&input));
        let instead = match last_good {
            Some(run) if run.input.problem == input.problem && run.input != input => {
                Some(Evaluation::Ready(run))
            }
            _ if example != *input => Some(Evaluation::new(example, None)),
            _ => None,
        };
        Self {
            input,
            fault,
            is_only_undrawable: false,
            reading: None,
            instead,
        }
    }

    /// Refuses an input for having `n` elements, which is none or more than can be drawn.
    fn of_length(input: Rc<FullInput>, n: usize, last_good: Option<Rc<Run>>) -> Self {
        let is_from_text = input.xs.is_empty() && !input.text.is_empty();
        let field = if is_from_text { Field::Text } else { Field::List };
        let message = if n > 0 {
            let count = grouped(n as u64);
            format!("The list has {count} elements, and at most {MAX_DRAWN} can be drawn.")
        } else if is_from_text {
            "This input leaves no elements to draw.".into()
        } else {
            "The list is empty. Type a few letters, such as abcde.".into()
        };
        Self {
            // A text may have an answer without having elements, as a tour of one city does.
            is_only_undrawable: n > 0 || is_from_text,
            ..Self::new(input, Fault::new(message).about(field), last_good)
        }
    }
}

impl Evaluation {
    pub fn new(input: FullInput, last_good: Option<Rc<Run>>) -> Self {
        let input = Rc::new(input);
        if problem_of(&input).declares.values_are_labels {
            // Such a list is drawn at once, without waiting for a worker.
            Self::once_read(input, None, last_good)
        } else {
            Self::BeingRead { input, run: None, last_good }
        }
    }

    /// Starts a run, now that the elements are known. They are those of the `reading` if there is
    /// one, and else the list as it was typed.
    fn once_read(
        input: Rc<FullInput>,
        reading: Option<Reading>,
        last_good: Option<Rc<Run>>,
    ) -> Self {
        let reading = reading.map(Rc::new);
        let elements = match &reading {
            Some(reading) => reading.elements.iter().map(String::as_str).collect(),
            None => list::split(&input.xs),
        };
        let n = elements.len();
        if !(1..=MAX_DRAWN).contains(&n) {
            let refusal = Refusal { reading, ..Refusal::of_length(input, n, last_good) };
            return Self::Refused(Box::new(refusal));
        }

        let run = Rc::new(Run::new(input.clone(), &elements, reading.clone()));
        if run.is_computing() {
            Self::BeingRead { input, run: Some(run), last_good }
        } else {
            Self::Ready(run)
        }
    }

    /// What the fields hold, good or bad.
    pub fn input(&self) -> &Rc<FullInput> {
        match self {
            Self::BeingRead { input, .. } => input,
            Self::Refused(refusal) => &refusal.input,
            Self::Ready(run) => &run.input,
        }
    }

    /// How the input was understood, once the worker has said so.
    pub fn reading(&self) -> Option<&Rc<Reading>> {
        match self {
            Self::BeingRead { run, .. } => run.as_ref()?.reading.as_ref(),
            Self::Refused(refusal) => refusal.reading.as_ref(),
            Self::Ready(run) => run.reading.as_ref(),
        }
    }

    pub fn refusal(&self) -> Option<&Refusal> {
        if let Self::Refused(refusal) = self {
            Some(refusal)
        } else {
            None
        }
    }

    /// The latest run that was ready to be drawn.
    pub fn last_good(&self) -> Option<&Rc<Run>> {
        match self {
            Self::BeingRead { last_good, .. } => last_good.as_ref(),
            Self::Refused(refusal) => refusal.instead.as_ref()?.last_good(),
            Self::Ready(run) => Some(run),
        }
    }

    /// The run that the pictures show.
    pub fn shown(&self) -> Option<&Run> {
        match self {
            Self::BeingRead { run: Some(run), .. } if run.is_shown_before_its_values() => Some(run),
            _ => self.last_good().map(Rc::as_ref),
        }
    }

    /// The run that the worker is kept busy with.
    pub fn active_run(&mut self) -> Option<&mut Run> {
        match self {
            Self::BeingRead { run, .. } => run.as_mut().map(Rc::make_mut),
            Self::Refused(refusal) => refusal.instead.as_mut()?.active_run(),
            Self::Ready(run) => Some(Rc::make_mut(run)),
        }
    }

    /// Whether any of these values, which a figure lacks, has yet to be asked for.
    pub fn is_unasked(&self, missing: &[Sublist]) -> bool {
        match self {
            Self::BeingRead { .. } => false,
            Self::Refused(refusal) => refusal
                .instead
                .as_ref()
                .is_some_and(|instead| instead.is_unasked(missing)),
            Self::Ready(run) => missing.iter().any(|sublist| !run.wanted.contains(sublist)),
        }
    }

    /// The request to read the input, unless it has been read or cannot be. That is all that a view
    /// needs if it draws nothing.
    pub fn reading_request(&self) -> Option<Request> {
        let can_be_read = self.refusal().is_none_or(|refusal| refusal.is_only_undrawable);
        let is_unread = can_be_read && self.reading().is_none();
        is_unread.then(|| Read { input: FullInput::clone(self.input()) }.into())
    }

    /// What the pictures need next. That includes the working of `selected`.
    pub fn pending_request(&self, selected: Option<Sublist>) -> Option<Request> {
        match self {
            Self::BeingRead { run: None, .. } => self.reading_request(),
            Self::BeingRead { run: Some(run), .. } => run.pending_request(None),
            Self::Refused(refusal) => refusal.instead.as_ref()?.pending_request(selected),
            Self::Ready(run) => run.pending_request(selected),
        }
    }

    /// Takes in a reply, unless it is about an input that has since been replaced.
    pub fn receive(&mut self, request: &Request, reply: Result<Reply, Fault>) {
        if request.input() == Some(self.input()) {
            if let Err(fault) = self.learn(request, reply) {
                self.refuse(fault);
            }
        } else if let Self::Refused(refusal) = self
            && let Some(instead) = &mut refusal.instead
        {
            instead.receive(request, reply);
        }
    }

    /// Takes in a reply about the current input.
    fn learn(&mut self, request: &Request, reply: Result<Reply, Fault>) -> Result<(), Fault> {
        match request {
            Request::Read(_) => self.learn_reading(Read::unpack(reply?)?),
            Request::Tabulate(_) => {
                let table = Tabulate::unpack(reply?)?;
                self.update_run(|run| run.learn_table(table));
            }
            Request::Values(Values { sublists, .. }) => {
                let texts = Values::unpack(reply?)?;
                self.update_run(|run| run.learn_values(sublists, texts));
            }
            Request::Explain(Explain { sublist, .. }) => {
                let lines = Explain::unpack(reply?)?;
                self.update_run(|run| run.working = Some((*sublist, lines)));
            }
            // The late reply to a cancelled solve ends up here. Even its fault must change nothing.
            _ => {}
        }
        Ok(())
    }

    fn learn_reading(&mut self, reading: Reading) {
        match self {
            Self::BeingRead { input, run: None, last_good } => {
                *self = Self::once_read(input.clone(), Some(reading), last_good.take());
            }
            Self::Refused(refusal) => refusal.reading = Some(Rc::new(reading)),
            _ => self.update_run(|run| run.reading = Some(Rc::new(reading))),
        }
    }

    /// Changes the run of the current input, if it has one, and becomes ready if the run now is.
    fn update_run(&mut self, change: impl FnOnce(&mut Run)) {
        let (Self::BeingRead { run: Some(run), .. } | Self::Ready(run)) = self else {
            return;
        };
        change(Rc::make_mut(run));
        if run.is_computing() {
            return;
        }
        if run.is_shown_before_its_values() || run.pending_request(None).is_none() {
            *self = Self::Ready(run.clone());
        }
    }

    fn refuse(&mut self, fault: Fault) {
        let mut refusal = Refusal::new(self.input().clone(), fault, self.last_good().cloned());
        refusal.reading = self.reading().cloned();
        *self = Self::Refused(Box::new(refusal));
    }
}
