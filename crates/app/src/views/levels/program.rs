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

impl Tab {
    fn title(self) -> &'static str {
        match self {
            Self::Program => "Program",
            Self::Story => "Story",
            Self::Input => "Input",
            Self::Answer => "Answer",
        }
    }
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
        // A plain list has no story and no answer to speak of, so it opens without the tabs.
        if self.session.about().declares.values_are_labels && self.tab == Tab::Program {
            return panel.tool(Button::plain_names(self.session.settings));
        }
        for (index, &tab) in Tab::VARIANTS.iter().enumerate() {
            let choose = Change::Choose(TAB, index).into();
            panel
                .tabs
                .push(Button::new(tab.title(), choose).pressed(tab == self.tab));
        }
        panel
    }

    fn blocks(self) -> Vec<Block<'a>> {
        let mut blocks = match self.tab {
            Tab::Program => vec![self.bottom_up(), Block::aside(self.context.and_then(calls))],
            Tab::Story => self.story(),
            Tab::Input => vec![self.editor()],
            Tab::Answer => vec![self.answer()],
        };
        let Some(mut selection) = self.selection() else {
            return blocks;
        };
        let is_read = self.session.own_run().is_some_and(|run| run.reading.is_some());
        if is_read && self.session.pinned.is_some() && self.tab != Tab::Input {
            // A chosen sublist's working comes first, with the numbers that it draws on.
            selection.extend(self.numbers().map(|numbers| Block::Picture(Cow::Borrowed(numbers))));
            blocks.insert(0, Block::Selection(selection));
        } else {
            blocks.push(Block::Selection(selection));
        }
        blocks
    }

    /// The numbers of the input, unless the tab is showing them already.
    fn numbers(self) -> Option<&'a Picture> {
        let reading = self.session.own_run()?.reading.as_ref()?;
        let story_shows_input = self.tab == Tab::Story && self.solution().is_none();
        match &reading.numbers {
            Some(numbers) => Some(numbers),
            None if story_shows_input => None,
            None => reading.picture.as_ref(),
        }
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

    /// The definitions of `h` and `bu`, with the part that is running marked.
    fn bottom_up(self) -> Block<'a> {
        let k = self.session.level();
        let phase = self.session.playback.phase();
        let is_in_up = self.steps.is_half(self.session) || phase == Some(Phase::Gather);
        // At rest after a whole step, neither half is singled out.
        let is_in_g = k > 1 && !is_in_up && (self.steps.by_half || phase.is_some());
        let is_done = self.steps.is_finished(self.session) && phase.is_none();

        let up = code!("up").marked_if(is_in_up);
        let g = code!("B g").marked_if(is_in_g);
        let last = code!("bu n = unT").or_plain(code!("bu xs = unT t, after"));
        let repeat = code!("∘ (" (g.clone()) " ∘ " (up.clone()) ")ⁿ")
            .or_plain(code!("n times t ← " (g) " (" (up) " t)"));
        let from = code!("∘ ").or_plain(code!("from t ← "));
        let repeats = format!("{} of n = {}", k - 1, self.session.n().saturating_sub(1));
        Block::Listing(vec![
            CodeLine::new(code!("h [x] = f x"), false),
            CodeLine::new(code!("h xs  = g (L h (subs xs))"), false),
            CodeLine::new(last, is_done),
            CodeLine::new(code!("     "(repeat)), k > 1).noted(repeats),
            CodeLine::new(code!("     "(from)(Code::first_level())), k == 1),
        ])
    }

    fn story(self) -> Vec<Block<'a>> {
        let about = self.session.about();
        let example = &about.examples[0];
        let is_own_data = about.source == Source::Text && self.session.input().text != example.text;
        let whose =
            is_own_data.then(|| format!("This is the story of the example “{}”.", example.name));
        let notation = prose!(
            ["S∖x"] " is the sublist " ["S"] " without its element " ["x"] ", and " ["k"]
            " is the length of " ["S"] "."
        );
        let departure = prose!(
            "The paper’s " ["g"] " sees only the values below. Ours may also read its sublist "
            ["S"] ". That adds no power, since each value could carry its sublist along."
        );
        let caveats = [Block::aside(Prose::from_about(about.caveat)), Block::aside(departure)];

        let mut blocks = Vec::new();
        blocks.extend(doubts(self.session));
        blocks.push(Block::aside(whose));
        blocks.push(Block::text(Prose::from_about(about.story)));
        blocks.push(self.recurrence());
        blocks.push(Block::aside(about.g.contains('∖').then_some(notation)));
        blocks.extend(picture::block(self.picture()));
        blocks.push(Block::group("caveats", caveats));
        blocks
    }

    /// The problem's `f` and `g`. A script's are in the editor, so it gets the way there.
    fn recurrence(self) -> Block<'a> {
        let about = self.session.about();
        if about.source == Source::Script {
            let write = Button::new("Write your own", Action::ShowEditor);
            return Block::group("buttons", [write.styled(ButtonStyle::Primary)]);
        }
        let f = Verbatim(about.f.into());
        let g = Verbatim(g_of(self.session.input()).into());
        Block::Listing(vec![
            CodeLine::new(code!("f x  = "(f)), false),
            CodeLine::new(code!("g ys = "(g)), false),
        ])
    }

    fn editor(self) -> Block<'a> {
        let mut below: Vec<_> = chain!(doubts(self.session), understood(self.session)).collect();
        if let Solving::Failed(fault) = &self.session.solving {
            let message = fault.message.clone();
            below.push(Block::Alert { message, line: fault.line, remedy: None });
        }
        editor(self.session, below)
    }

    fn answer(self) -> Block<'a> {
        let summary = match self.solution() {
            Some(solution) => Block::Text(TextStyle::Summary, solution.summary.as_str().into()),
            None => Block::text("The answer appears at the top level."),
        };
        let picture = picture::block(self.picture());
        Block::group("outcome", chain!([summary], doubts(self.session), picture))
    }

    /// What the selection is made from, or else an invitation to select something.
    fn selection(self) -> Option<Vec<Block<'a>>> {
        let run = self.session.run()?;
        let context = self.context?;
        let Some(description) = selection::describe(&context) else {
            let invitation = if run.values.is_some() {
                "Point at a sublist to see what it is made from."
            } else {
                "Here a value just spells its sublist. Point at one to see what it is made from."
            };
            return (self.tab == Tab::Program).then(|| vec![Block::aside(invitation)]);
        };
        let mut blocks = vec![Block::text(description)];
        for line in selection::working(run, &context) {
            blocks.push(Block::Text(TextStyle::Working, line.as_str().into()));
        }
        Some(blocks)
    }
}

/// Compares the calls of `g` with those that top-down makes.
fn calls(context: Context) -> Option<Prose> {
    let computed_tips = (2..=context.level)
        .filter(|&k| context.is_computed(k))
        .filter_map(|k| context.shape(k))
        .map(|level| level.size() as u64);
    let so_far = grouped(computed_tips.sum());
    let all = grouped(cost::bottom_up_calls(context.n())? as u64);
    let top_down = grouped(cost::top_down_calls(context.n())? as u64);
    Some(prose!(
        "Calls of " ["g"] ": " {"{so_far}"} " so far, " {"{all}"} " in all. Top-down makes "
        {"{top_down}"} "."
    ))
}
