//! The paper's laws, with each side computed on its own.

mod calculation;
pub mod law;
mod sentence;
mod sides;

use self::law::Law;
use crate::action::{Action, Move};
use crate::draw::board::Board;
use crate::draw::{Context, Phase};
use crate::link::{self, Keys, Pair};
use crate::prose::Prose;
use crate::session::Session;
use crate::view::{
    Block, Body, Button, ButtonStyle, Controls, Info, Obstacle, Panel, TextStyle, Timeline, View,
};

/// The longest list for which both sides are built.
const MAX_LEN: usize = 12;
const LAST_STEP: u64 = Law::ALL.len() as u64 - 1;

#[derive(Clone, Debug, Default)]
pub struct Laws {
    step: u64,
}

impl Laws {
    pub fn law(&self) -> Law {
        Law::ALL[self.step as usize]
    }

    fn board(&self, context: &Context) -> Option<Board> {
        let xs = Vec::from_iter(0..context.n());
        match self.law() {
            Law::Specification => sides::specification(context, &xs),
            Law::OnLists => sides::on_lists(context, &xs),
            Law::Naturality => sides::naturality(context, &xs),
            Law::LastStep => sides::last_step(context, &xs),
            Law::Lemma => sides::lemma(context, &xs),
            Law::Theorem => sides::theorem(context, &xs),
            Law::Calculation(line) => calculation::board(context, &xs, line),
            Law::LevelZero => sides::level_zero(context.notation),
        }
    }

    fn index(&self) -> Vec<Block<'static>> {
        let entry = |step: u64| {
            let (name, statement) = Law::ALL[step as usize].text();
            let button =
                Button::new(name, Action::Move(Move::ToStep(step))).styled(ButtonStyle::Link);
            (button, statement, step == self.step)
        };
        let entries = |steps: std::ops::Range<u64>| Block::Index(steps.map(entry).collect());
        let calculation = vec![
            Block::Text(TextStyle::Heading, "The calculation for clause 4".into()),
            entries(6..11),
        ];
        vec![entries(0..6), Block::Group("calculation", calculation), entries(11..12)]
    }
}

impl View for Laws {
    fn info(&self) -> Info {
        Info { id: "laws", title: "Laws", panels: &["law", "laws"], restarts_on_edit: false }
    }

    fn read(&mut self, keys: &mut Keys, _: &mut Session) {
        self.step = keys.step().unwrap_or(self.step).min(LAST_STEP);
    }

    fn write(&self, _: &Session) -> Vec<Pair> {
        vec![link::step(self.step)]
    }

    fn rewind(&mut self) {
        self.step = 0;
    }

    fn go(&mut self, movement: Move, session: &mut Session) {
        self.step = movement.among_steps(self.step, LAST_STEP);
        match movement {
            Move::ToLevel(level) => session.asked_level = level,
            Move::Next if self.law() == Law::OnLists => session.playback.animate(&[Phase::Gather]),
            _ => {}
        }
    }

    fn controls(&self, session: &Session) -> Option<Controls> {
        let timeline = Some(Timeline::new("Level", session.n()));
        Some(Controls { timeline, ..Controls::by_step("step", self.step, LAST_STEP, 6000.0) })
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let context = Obstacle::check(session, MAX_LEN)?;
        let mut sides = Panel::figure("law", "Both sides", move || self.board(&context))
            .hint("computed separately");
        if let Err(obstacle) = self.law().check(&context) {
            sides.body = Body::Obstacle(obstacle);
        }
        let index = Panel::text("laws", "The derivation", || self.index())
            .tool(Button::plain_names(session.settings));
        Ok(vec![sides.at(0, 0, 1.9).stacked_height(720), index.at(1, 0, 1.0)])
    }

    fn sentence(&self, _: &Session, context: &Context) -> Prose {
        sentence::sentence(self.law(), context)
    }
}
