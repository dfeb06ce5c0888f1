//! What has become of the input in the fields, and which run the pictures show meanwhile.

use std::rc::Rc;

use sublists::Sublist;
use sublists_problems::protocol::{Ask, MAX_DRAWN, Reading, Reply, Request};
use sublists_problems::{Fault, Field, Input, list};

use super::run::Run;
use crate::input::{first_example, problem_of};
use crate::prose::grouped;

#[derive(Clone, Debug)]
pub enum Evaluation {
    /// The worker is reading the input or, once there is a `run`, computing its values.
    BeingRead {
        input: Rc<Input>,
        run: Option<Rc<Run>>,
        last_good: Option<Rc<Run>>,
    },
    Refused(Box<Refusal>),
    Ready(Rc<Run>),
}

#[derive(Clone, Debug)]
pub struct Refusal {
    input: Rc<Input>,
    pub fault: Fault,
    /// Whether only its length keeps it from being drawn, so that it might still be solved.
    pub is_only_undrawable: bool,
    reading: Option<Rc<Reading>>,
    /// The last good input of the same problem, or else its example, unless that is what failed.
    instead: Option<Evaluation>,
}

impl Evaluation {
    pub fn new(input: Input, last_good: Option<Rc<Run>>) -> Self {
        let input = Rc::new(input);
        match problem_of(&input).declares.values_are_labels {
            true => Self::of_elements(input.clone(), &list::split(&input.xs), None, last_good),
            false => Self::BeingRead { input, run: None, last_good },
        }
    }

    fn of_elements(
        input: Rc<Input>,
        elements: &[impl AsRef<str>],
        reading: Option<Rc<Reading>>,
        last_good: Option<Rc<Run>>,
    ) -> Self {
        let field = if input.text.is_empty() { Field::List } else { Field::Text };
        let (message, is_only_undrawable) = match (elements.len(), field) {
            (0, Field::List) => {
                ("The list is empty. Type a few letters, such as abcde.".into(), false)
            }
            (0, _) => ("This input leaves no elements to draw.".into(), true),
            (1..=MAX_DRAWN, _) => {
                let run = Rc::new(Run::new(input.clone(), elements, reading));
                return if run.is_computing() {
                    Self::BeingRead { input, run: Some(run), last_good }
                } else {
                    Self::Ready(run)
                };
            }
            (n, _) => (
                format!(
                    "The list has {} elements, and at most {MAX_DRAWN} can be drawn.",
                    grouped(n as u64)
                ),
                true,
            ),
        };
        let (fault, instead) =
            (Fault::new(message).about(field), Self::instead_of(&input, last_good));
        Self::Refused(Box::new(Refusal { input, fault, is_only_undrawable, reading, instead }))
    }

    fn instead_of(input: &Input, last_good: Option<Rc<Run>>) -> Option<Self> {
        let example = first_example(problem_of(input));
        let last_good =
            last_good.filter(|run| run.input.problem == input.problem && *run.input != *input);
        last_good.map(Self::Ready).or_else(|| (example != *input).then(|| Self::new(example, None)))
    }

    /// What the fields hold, good or bad.
    pub fn input(&self) -> &Rc<Input> {
        match self {
            Self::BeingRead { input, .. } => input,
            Self::Refused(refusal) => &refusal.input,
            Self::Ready(run) => &run.input,
        }
    }

    /// How that was understood.
    pub fn reading(&self) -> Option<&Rc<Reading>> {
        match self {
            Self::BeingRead { run, .. } => run.as_ref()?.reading.as_ref(),
            Self::Refused(refusal) => refusal.reading.as_ref(),
            Self::Ready(run) => run.reading.as_ref(),
        }
    }

    pub fn refusal(&self) -> Option<&Refusal> {
        if let Self::Refused(refusal) = self { Some(refusal) } else { None }
    }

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
            Self::Refused(refusal) => {
                refusal.instead.as_ref().is_some_and(|instead| instead.is_unasked(missing))
            }
            Self::Ready(run) => missing.iter().any(|sublist| !run.wanted.contains(sublist)),
        }
    }

    /// What a view needs from the worker if it draws nothing.
    pub fn reading_request(&self) -> Option<Request> {
        let can_be_read = self.refusal().is_none_or(|refusal| refusal.is_only_undrawable);
        let is_unread = can_be_read && self.reading().is_none();
        is_unread.then(|| Request { input: Input::clone(self.input()), ask: Ask::Read })
    }

    /// What the pictures need next; the arguments are as for [`Run::pending_request`].
    pub fn pending_request(&self, also: &[Sublist], selected: Option<Sublist>) -> Option<Request> {
        match self {
            Self::BeingRead { run: None, .. } => self.reading_request(),
            Self::BeingRead { run: Some(run), .. } => run.pending_request(&[], None),
            Self::Refused(refusal) => refusal.instead.as_ref()?.pending_request(also, selected),
            Self::Ready(run) => run.pending_request(also, selected),
        }
    }

    /// Takes in a reply, unless it is about an input that has since been replaced.
    pub fn receive(&mut self, request: &Request, reply: Result<Reply, Fault>) {
        let (input, last_good) = (self.input().clone(), self.last_good().cloned());
        let is_current = request.input == *input;
        match (&mut *self, reply) {
            (Self::Refused(refusal), reply) if !is_current => {
                if let Some(instead) = &mut refusal.instead {
                    instead.receive(request, reply);
                }
            }
            _ if !is_current || matches!(request.ask, Ask::Solve | Ask::Race | Ask::Check) => {}
            (_, Err(fault)) => {
                let (reading, instead) =
                    (self.reading().cloned(), Self::instead_of(&input, last_good));
                *self = Self::Refused(Box::new(Refusal {
                    input,
                    fault,
                    is_only_undrawable: false,
                    reading,
                    instead,
                }));
            }
            (Self::BeingRead { run: None, .. }, Ok(Reply::Reading(reading))) => {
                let reading = Rc::new(reading);
                *self =
                    Self::of_elements(input, &reading.elements, Some(reading.clone()), last_good);
            }
            (Self::Refused(refusal), Ok(Reply::Reading(reading))) => {
                refusal.reading = Some(Rc::new(reading));
            }
            (Self::BeingRead { run: Some(run), .. } | Self::Ready(run), Ok(reply)) => {
                drop(last_good);
                Rc::make_mut(run).learn(&request.ask, reply);
                if !run.is_computing()
                    && (run.is_shown_before_its_values()
                        || run.pending_request(&[], None).is_none())
                {
                    *self = Self::Ready(run.clone());
                }
            }
            _ => {}
        }
    }
}
