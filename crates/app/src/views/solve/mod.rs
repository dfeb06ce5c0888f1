//! The answer for an input that is too large to draw.

mod outcome;

use sublists_problems::protocol::{Ask, Reading, Reply};

use crate::action::Action;
use crate::prose::Prose;
use crate::session::Session;
use crate::view::{Block, Button, ButtonStyle, Info, Obstacle, Panel, View, editor, picture};

const RACE: &str =
    "The race also runs the textbook method, which keeps a table with an entry for every subset.";

#[derive(Clone, Debug, Default)]
pub struct Solve;

impl View for Solve {
    fn info(&self) -> Info {
        Info { id: "solve", title: "Solve", panels: &["data", "answer"], restarts_on_edit: false }
    }

    fn panels<'a>(&'a self, session: &'a Session) -> Result<Vec<Panel<'a>>, Obstacle> {
        let reading = session.evaluation.reading();
        let shown = match session.solving.reply() {
            Some(Reply::Solved(solution, _)) => solution.picture.as_ref(),
            _ => reading.and_then(|reading| reading.picture.as_ref()),
        };
        let result = move || {
            [
                editor::understood(session),
                reading.map(|reading| start(session, reading)),
                Some(Block::Status(outcome::blocks(session))),
                picture::block(shown),
                Some(Block::aside(Prose::from_about(session.about().caveat))),
                reading.filter(|reading| reading.can_race).map(|_| Block::aside(RACE)),
            ]
        };
        let data = Panel::text("data", "Your data", || vec![editor::editor(session, Vec::new())]);
        let data = Panel { has_editor: true, ..data };
        let answer = Panel::text("answer", "Answer", move || {
            vec![Block::Group("result", result().into_iter().flatten().collect())]
        });
        let panels = [
            data.hint("type, paste or drop it; choose the problem above").at(0, 0, 1.0),
            answer.hint("exact, and computed on this machine").at(1, 0, 1.0),
        ];
        Ok(panels.into_iter().chain(picture::panel(shown)).collect())
    }
}

fn start(session: &Session, reading: &Reading) -> Block<'static> {
    if let Some(fault) = &reading.refusal {
        return outcome::refusal(session, fault);
    }
    let is_running = session.solving.request().is_some();
    let (label, action) = if is_running {
        ("Cancel", Action::Cancel)
    } else {
        ("Solve it", Action::Start(Ask::Solve))
    };
    let race = reading.can_race.then(|| {
        Button::new("Race a bitmask table", Action::Start(Ask::Race)).enabled(!is_running)
    });
    let buttons = [Button::new(label, action).styled(ButtonStyle::Primary)]
        .into_iter()
        .chain(race)
        .map(Block::Button);
    Block::Group(
        "buttons",
        buttons
            .chain([Block::text(format!("It needs about {} of memory.", reading.memory))])
            .collect(),
    )
}
