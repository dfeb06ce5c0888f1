//! The paper's laws, with each side computed on its own.

mod law;
mod sides;

pub use self::law::Law;
use crate::action::{Action, Move};
use crate::draw::{Board, Context, Phase};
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
            Law::Calculation(line) => sides::calculation(context, &xs, line),
            Law::LevelZero => sides::level_zero(),
        }
    }

    fn index(&self) -> Vec<Block<'static>> {
        let entry = |step: u64| {
            let law = Law::ALL[step as usize];
            let button = Button::new(law.name(), Action::Move(Move::ToStep(step)));
            (button.styled(ButtonStyle::Link), law.statement(), step == self.step)
        };
        let entries = |steps: std::ops::Range<u64>| Block::Index(steps.map(entry).collect());
        let heading = Block::Text(TextStyle::Heading, "The calculation for clause 4".into());
        vec![entries(0..6), Block::group("calculation", [heading, entries(6..11)]), entries(11..12)]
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
        if movement == Move::Next && self.law() == Law::OnLists {
            session.playback.animate(&[Phase::Gather]);
        }
    }

    fn controls(&self, session: &Session) -> Option<Controls> {
        let timeline = Some(Timeline::new("Level", session.n()));
        Some(Controls { timeline, ..Controls::by_step("step", self.step, LAST_STEP, 6000.0) })
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let context = Obstacle::check(session, MAX_LEN)?;
        let board = move || Some(self.board(&context)?.in_notation(context.notation));
        let mut sides = Panel::figure("law", "Both sides", board).hint("computed separately");
        if let Err(obstacle) = self.law().check(&context) {
            sides.body = Body::Obstacle(obstacle);
        }
        let index = Panel::text("laws", "The derivation", || self.index())
            .tool(Button::plain_names(session.settings));
        Ok(vec![sides.at(0, 0, 1.9).stacked_height(720), index.at(1, 0, 1.0)])
    }

    fn sentence(&self, _: &Session, context: &Context) -> Prose {
        law::sentence(self.law(), context)
    }
}
