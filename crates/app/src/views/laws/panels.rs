//! The view's panels, where each stands, and the buttons that lead through the chapters.

use std::rc::Rc;

use sublists_haskell::PAPER;

use super::attempt::Attempt;
use super::calculation::Calculation;
use super::derivation::CHAPTERS;
use super::exercises::TASKS;
use super::prompt::{self, Prompt};
use super::step::Step;
use crate::action::{Action, Move};
use crate::prose::{Part, Verbatim, prose};
use crate::session::Settings;
use crate::widgets::{Block, Body, Button, ButtonStyle, CodeLine, Obstacle, Panel};

pub const PANELS: &[&str] = &["law", "laws", "prompt"];

/// The name of the switch that shows the paper's definitions.
pub const PROGRAM: &str = "program";

/// A chapter of the derivation, or the exercises.
#[derive(Default)]
struct ChapterOutline {
    title: &'static str,
    /// Where it is in the paper.
    sections: &'static str,
    /// The first step of each of its proofs or exercises.
    starts: Vec<Step>,
}

fn outlines() -> Vec<ChapterOutline> {
    let mut outlines = Vec::new();
    for chapter in &CHAPTERS {
        let starts = chapter.proofs.iter().map(|proof| Step::at(proof, 0)).collect();
        outlines.push(ChapterOutline {
            title: chapter.title,
            sections: chapter.sections,
            starts,
        });
    }
    let starts = TASKS.iter().map(Step::of_task).collect();
    outlines.push(ChapterOutline { title: "Exercises", sections: "", starts });
    outlines
}

pub fn chapter_buttons(shown: Step) -> Vec<Button> {
    outlines()
        .iter()
        .map(|outline| button_to(outline.title, &outline.starts, shown))
        .collect()
}

/// A button to the first of `starts`, which is pressed if the step on show belongs to any of them.
fn button_to(title: &str, starts: &[Step], shown: Step) -> Button {
    Button::new(title, Action::Move(Move::ToStep(starts[0].index())))
        .pressed(starts.contains(&shown.first_line()))
}

/// What the panels show. Each takes a copy, from which it is drawn later.
#[derive(Clone)]
pub struct Contents<'a> {
    pub step: Step,
    pub calculation: Rc<Calculation<'a>>,
    pub attempt: Option<Attempt<'a>>,
    /// What is typed at the prompt.
    pub expression: &'a str,
    pub shows_program: bool,
}

impl<'a> Contents<'a> {
    pub fn panels(self, settings: Settings) -> Vec<Panel<'a>> {
        let width = if settings.present { 1.7 } else { 1.45 };
        let values = self.value_panel().at(0, 0, width).stacked_height(520);
        let text = self.text_panel().tool(Button::plain_names(settings)).at(1, 0, 1.0);
        // Beside an exercise the prompt is for comparing, so it must not shrink the picture.
        let prompt = if self.attempt.is_some() {
            self.prompt_panel().at(1, 1, 1.0)
        } else {
            self.prompt_panel().at(0, 1, width)
        };
        let prompt_value = Panel::figure(prompt::FIGURE, "Value", move || self.prompt().board());
        vec![values, text, prompt.height(None), prompt_value]
    }

    fn value_panel(&self) -> Panel<'a> {
        if let Some(attempt) = self.attempt
            && attempt.counterexample().is_some()
        {
            let mut panel = Panel::figure("law", "Counterexample", move || attempt.board());
            // Its letters are the checker's, so the legend of the user's list does not apply.
            panel.shows_elements = false;
            return panel.hint("the smallest");
        }

        let calculation = self.calculation.clone();
        let make = move || calculation.board();
        let mut panel = if self.attempt.is_some() {
            Panel::figure("law", "What is wanted", make).hint("for example")
        } else {
            Panel::figure("law", "Values", make).hint("each line is run as it is written")
        };
        if let Some(reason) = self.calculation.failure() {
            let offer = Some(Box::new(Button::new("Try again", Action::Retry)));
            panel.body = Body::Obstacle(Obstacle { reason: reason.into(), offer });
        }
        panel
    }

    fn text_panel(&self) -> Panel<'a> {
        let start = self.step.first_line();
        let outline = outlines()
            .into_iter()
            .find(|outline| outline.starts.contains(&start))
            .unwrap_or_default();
        let switch = Button::switch("Program", PROGRAM, self.shows_program);
        let contents = self.clone();
        Panel::text("laws", outline.title, move || contents.text(&outline))
            .tool(switch.styled(ButtonStyle::Small))
    }

    fn text(&self, outline: &ChapterOutline) -> Vec<Block<'a>> {
        if self.shows_program {
            return vec![paper_program()];
        }
        let buttons = outline.starts.iter().map(|&start| {
            button_to(start.proof.title, &[start], self.step).styled(ButtonStyle::Small)
        });
        let mut blocks = vec![Block::group("buttons", buttons), self.calculation.claim()];
        if let Some(attempt) = self.attempt {
            blocks.extend(attempt.blocks());
            blocks.extend(self.calculation.setting());
        } else {
            blocks.extend(self.calculation.setting());
            blocks.push(self.calculation.lines());
            blocks.push(credit(outline.sections));
        }
        blocks
    }

    fn prompt(&self) -> Prompt<'_> {
        Prompt {
            expression: self.expression,
            calculation: &self.calculation,
        }
    }

    fn prompt_panel(&self) -> Panel<'a> {
        let contents = self.clone();
        Panel::text("prompt", "Prompt", move || contents.prompt().blocks())
            .hint("any expression, with the same bindings")
    }
}

/// The definitions that every line is run with.
fn paper_program() -> Block<'static> {
    let lines = PAPER
        .lines()
        .map(|line| CodeLine::new(Verbatim(line.into()).into(), false));
    Block::group("source", [Block::Listing(lines.collect())])
}

fn credit(sections: &str) -> Block<'static> {
    Block::aside(prose!(
        "After {sections} of " (Part::PaperLink("Mu’s paper")) ". " ["L"] " and " ["B"]
        " map over a list and a tree; point at any name for its meaning."
    ))
}
