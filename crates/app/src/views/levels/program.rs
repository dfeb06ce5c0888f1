//! The Program panel, which a problem's story, input and answer share as tabs.

use std::borrow::Cow;

use itertools::chain;
use strum::{IntoStaticStr, VariantArray};
use sublists::cost;
use sublists_problems::Source;
use sublists_problems::output::{Picture, Solution};

use crate::action::{Action, Change};
use crate::draw::{Context, Phase};
use crate::input::g_of;
use crate::prose::{Code, Prose, Verbatim, code, grouped, prose};
use crate::session::{Session, Solving};
use crate::widgets::editor::{doubts, editor, understood};
use crate::widgets::{
    Block, Button, ButtonStyle, CodeLine, LevelSteps, Panel, TextStyle, picture, selection,
};

/// The name of the control that chooses a [`Tab`].
pub const TAB: &str = "tab";

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Tab {
    Program,
    Story,
    Input,
    Answer,
}

#[derive(Clone, Copy)]
pub struct Program<'a> {
    pub session: &'a Session,
    pub steps: LevelSteps,
    pub tab: Tab,
    /// `None` while there is nothing to draw.
    pub context: Option<Context<'a>>,
}

impl<'a> Program<'a> {
    pub fn panel(self) -> Panel<'a> {
        let mut panel = Panel::text("program", "Program", move || self.blocks());
        panel.has_editor = self.tab == Tab::Input;
        let tab = |&tab: &Tab| {
            Button::new(format!("{tab:?}"), Change::Choose(TAB, tab as usize).into())
                .pressed(tab == self.tab)
        };
        match self.session.about().declares.values_are_labels && self.tab == Tab::Program {
            true => panel.tool(Button::plain_names(self.session.settings)),
            false => Panel {
                tabs: Tab::VARIANTS.iter().map(tab).collect(),
                ..panel
            },
        }
    }

    fn blocks(self) -> Vec<Block<'a>> {
        let mut blocks = match self.tab {
            Tab::Program => vec![self.bottom_up(), Block::aside(self.context.and_then(calls))],
            Tab::Story => self.story(),
            Tab::Input => vec![self.editor()],
            Tab::Answer => vec![self.answer()],
        };
        // A chosen sublist's working gets the room it needs, with the numbers that it draws on.
        let is_chosen = self.session.pinned.is_some() && self.tab != Tab::Input;
        let reading = self.session.own_run().and_then(|run| run.reading.as_ref());
        match (self.selection(), reading.filter(|_| is_chosen)) {
            (Some(selection), Some(reading)) => {
                let of_input = reading
                    .picture
                    .as_ref()
                    .filter(|_| self.tab != Tab::Story || self.solution().is_some());
                let numbers = reading
                    .numbers
                    .as_ref()
                    .or(of_input)
                    .map(|it| Block::Picture(Cow::Borrowed(it)));
                blocks.insert(0, Block::Selection(chain!(selection, numbers).collect()));
            }
            (selection, _) => blocks.extend(selection.map(Block::Selection)),
        }
        blocks
    }

    /// The input in the problem's own terms, with the witness once the reader has reached it.
    pub fn picture(self) -> Option<&'a Picture> {
        let plain = self.session.run()?.reading.as_ref()?.picture.as_ref();
        self.solution()
            .and_then(|solution| solution.picture.as_ref())
            .or(plain)
    }

    fn solution(self) -> Option<&'a Solution> {
        let table = self.session.run()?.table.as_ref()?;
        self.steps.is_finished(self.session).then_some(&table.solution)
    }

    fn bottom_up(self) -> Block<'a> {
        let (k, n, phase) = (self.session.level(), self.session.n(), self.session.playback.phase());
        let in_up = self.steps.is_half(self.session) || phase == Some(Phase::Gather);
        let in_g = k > 1 && !in_up && (self.steps.by_half || phase.is_some());
        let (up, g) = (code!("up").marked_if(in_up), code!("B g").marked_if(in_g));
        let repeat = code!("∘ (" (g.clone()) " ∘ " (up.clone()) ")ⁿ")
            .or_plain(code!("n times t ← " (g) " (" (up) " t)"));
        let last = code!("bu n = unT").or_plain(code!("bu xs = unT t, after"));
        let from = code!("∘ ").or_plain(code!("from t ← "));
        let repeats = format!("{} of n = {}", k - 1, n.max(1) - 1);
        Block::Listing(vec![
            CodeLine::new(code!("h [x] = f x"), false),
            CodeLine::new(code!("h xs  = g (L h (subs xs))"), false),
            CodeLine::new(last, self.steps.is_finished(self.session) && phase.is_none()),
            CodeLine::new(code!("     "(repeat)), k > 1).noted(repeats),
            CodeLine::new(code!("     "(from)(Code::first_level())), k == 1),
        ])
    }

    fn story(self) -> Vec<Block<'a>> {
        let (about, first) = (self.session.about(), &self.session.about().examples[0]);
        let whose = (about.source == Source::Text && self.session.input().text != first.text)
            .then(|| format!("This is the story of the example “{}”.", first.name));
        let line = |left, right: &str| CodeLine::new(code!((left)(Verbatim(right.into()))), false);
        let recurrence = vec![
            line(code!("f x  = "), about.f),
            line(code!("g ys = "), g_of(self.session.input())),
        ];
        let story = [Block::aside(whose), Block::text(Prose::from_about(about.story))];
        let caveat = Block::aside(Prose::from_about(about.caveat));
        let write = Button::new("Write your own", Action::ShowEditor).styled(ButtonStyle::Primary);
        let without = prose!(["S∖x"] " is the sublist " ["S"] " without its element " ["x"] ", and " ["k"] " is the length of " ["S"] ".");
        let sees = prose!("The paper’s " ["g"] " sees only the values below. Ours may also read its sublist " ["S"]
            ". That adds no power, since each value could carry its sublist along.");
        chain!(
            doubts(self.session),
            story,
            [if about.source == Source::Script {
                Block::group("buttons", [write])
            } else {
                Block::Listing(recurrence)
            }],
            [Block::aside(about.g.contains('∖').then_some(without))],
            picture::block(self.picture()),
            [Block::group("caveats", [caveat, Block::aside(sees)])]
        )
        .collect()
    }

    fn editor(self) -> Block<'a> {
        let mut below = Vec::from_iter(chain!(doubts(self.session), understood(self.session)));
        if let Solving::Failed(fault) = &self.session.solving {
            below.push(Block::Alert(fault.message.clone(), fault.line, None));
        }
        editor(self.session, below)
    }

    fn answer(self) -> Block<'a> {
        let summary = self
            .solution()
            .map(|solution| Block::Text(TextStyle::Summary, solution.summary.as_str().into()));
        let summary = summary.unwrap_or(Block::text("The answer appears at the top level."));
        Block::group(
            "outcome",
            chain!([summary], doubts(self.session), picture::block(self.picture())),
        )
    }

    fn selection(self) -> Option<Vec<Block<'a>>> {
        let (run, context) = (self.session.run()?, self.context?);
        let Some(description) = selection::describe(&context) else {
            let point = "Point at a sublist to see what it is made from.";
            let spells =
                "Here a value just spells its sublist. Point at one to see what it is made from.";
            let hint = if run.values.is_some() { point } else { spells };
            return (self.tab == Tab::Program).then(|| vec![Block::aside(hint)]);
        };
        let line = |line: &String| Block::Text(TextStyle::Working, line.as_str().into());
        let working = selection::working(run, &context).iter().map(line);
        Some(chain!([Block::text(description)], working).collect())
    }
}

fn calls(context: Context) -> Option<Prose> {
    let computed = (2..=context.level).filter(|&k| context.is_computed(k));
    let so_far = grouped(computed.filter_map(|k| Some(context.shape(k)?.size() as u64)).sum());
    let all = grouped(cost::bottom_up_calls(context.n())? as u64);
    let top_down = grouped(cost::top_down_calls(context.n())? as u64);
    let sentence = prose!("Calls of " ["g"] ": " {"{so_far}"} " so far, " {"{all}"} " in all. Top-down makes " {"{top_down}"} ".");
    Some(sentence)
}
