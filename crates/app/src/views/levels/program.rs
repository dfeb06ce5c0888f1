//! The Program panel, which a problem's story, input and answer share as tabs.

use strum::{IntoStaticStr, VariantArray};
use sublists::cost;
use sublists_problems::protocol::Picture;

use crate::action::Action;
use crate::draw::{Context, Phase};
use crate::prose::{Code, Prose, Verbatim, code, grouped, prose};
use crate::session::{Session, Solving};
use crate::view::{
    Block, Button, CodeLine, LevelSteps, Panel, TextStyle, editor, picture, selection,
};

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
        let panel = Panel {
            has_editor: self.tab == Tab::Input,
            ..Panel::text("program", "Program", move || self.blocks())
        };
        let tab = |&tab: &Tab| {
            Button::new(format!("{tab:?}"), Action::Set("tab", tab.into())).pressed(tab == self.tab)
        };
        match self.session.about().declares.values_are_labels && self.tab == Tab::Program {
            true => panel.tool(Button::plain_names(self.session.settings)),
            false => Panel { tabs: Tab::VARIANTS.iter().map(tab).collect(), ..panel },
        }
    }

    fn blocks(self) -> Vec<Block<'a>> {
        let mut blocks = match self.tab {
            Tab::Program => {
                vec![Block::Listing(self.bottom_up()), Block::aside(self.context.and_then(calls))]
            }
            Tab::Story => self.story(),
            Tab::Input => vec![self.editor()],
            Tab::Answer => vec![self.answer()],
        };
        blocks.extend(self.selection().map(Block::Selection));
        blocks
    }

    /// The input in the problem's own terms, with the witness once the reader has reached it.
    pub fn picture(self) -> Option<&'a Picture> {
        let run = self.session.run()?;
        let table = run.table.as_ref().filter(|_| self.steps.is_finished(self.session));
        table.and_then(|table| table.solution.picture.as_ref()).or(run
            .reading
            .as_ref()?
            .picture
            .as_ref())
    }

    fn bottom_up(self) -> Vec<CodeLine> {
        let (k, n, phase) = (self.session.level(), self.session.n(), self.session.playback.phase());
        let in_up = self.steps.is_half(self.session) || phase == Some(Phase::Gather);
        let in_g = k > 1 && !in_up && (self.steps.by_half || phase.is_some());
        let (up, g) = (code!("up").marked_if(in_up), code!("B g").marked_if(in_g));
        let repeat = code!("∘ (" (g.clone()) " ∘ " (up.clone()) ")ⁿ")
            .or_plain(code!("n times t ← " (g) " (" (up) " t)"));
        let last = code!("bu n = unT").or_plain(code!("bu xs = unT t, after"));
        vec![
            CodeLine::new(code!("h [x] = f x"), false),
            CodeLine::new(code!("h xs  = g (L h (subs xs))"), false),
            CodeLine::new(last, self.steps.is_finished(self.session) && phase.is_none()),
            CodeLine::new(code!("     "(repeat)), k > 1).noted(format!(
                "{} of {}",
                k - 1,
                n.max(1) - 1
            )),
            CodeLine::new(
                code!("     "(code!("∘ ").or_plain(code!("from t ← ")))(Code::first_level())),
                k == 1,
            ),
        ]
    }

    fn story(self) -> Vec<Block<'a>> {
        let (about, first) = (self.session.about(), &self.session.about().examples[0]);
        let whose = (self.session.input().text != first.text)
            .then(|| format!("This is the story of the example “{}”.", first.name));
        let line =
            |left: Code, right: &str| CodeLine::new(code!((left)(Verbatim(right.into()))), false);
        let recurrence =
            Block::Listing(vec![line(code!("f x  = "), about.f), line(code!("g ys = "), about.g)]);
        let story = [Block::aside(whose), Block::text(Prose::from_about(about.story)), recurrence];
        story
            .into_iter()
            .chain(picture::block(self.picture()))
            .chain([Block::aside(Prose::from_about(about.caveat))])
            .collect()
    }

    fn editor(self) -> Block<'a> {
        let failed_check = match &self.session.solving {
            Solving::Failed(fault) => Some(Block::Alert(fault.message.clone(), fault.line, None)),
            _ => None,
        };
        editor::editor(
            self.session,
            editor::understood(self.session).into_iter().chain(failed_check).collect(),
        )
    }

    fn answer(self) -> Block<'a> {
        let table = self
            .session
            .run()
            .and_then(|run| run.table.as_ref())
            .filter(|_| self.steps.is_finished(self.session));
        let summary =
            table.map_or("The answer appears at the top level.", |table| &table.solution.summary);
        Block::Group(
            "outcome",
            [Block::text(summary)].into_iter().chain(picture::block(self.picture())).collect(),
        )
    }

    fn selection(self) -> Option<Vec<Block<'a>>> {
        let (run, context) = (self.session.run()?, self.context?);
        let Some(description) = selection::describe(&context) else {
            let hint = match run.values {
                None => {
                    "Here a value just spells its sublist. Point at one to see what it is made from."
                }
                Some(_) => "Point at a sublist to see what it is made from.",
            };
            return (self.tab == Tab::Program).then(|| vec![Block::aside(hint)]);
        };
        let working = selection::working(run, &context)
            .iter()
            .map(|line| Block::Text(TextStyle::Working, line.as_str().into()));
        Some([Block::text(description)].into_iter().chain(working).collect())
    }
}

fn calls(context: Context) -> Option<Prose> {
    let computed = (2..=context.level).filter(|&k| context.is_computed(k));
    let so_far = grouped(computed.filter_map(|k| Some(context.shape(k)?.size() as u64)).sum());
    let all = grouped(cost::bottom_up_calls(context.n())? as u64);
    let top_down = grouped(cost::top_down_calls(context.n())? as u64);
    Some(
        prose!("Calls of " ["g"] ": " {"{so_far}"} " so far, " {"{all}"} " in all. Top-down makes " {"{top_down}"} "."),
    )
}
