//! The view's four panels, and where each stands.

use sublists_problems::Source;

use super::program::{Program, Tab};
use super::trees::Trees;
use crate::draw::{Lattice, Pascal};
use crate::session::Session;
use crate::widgets::{Button, ButtonStyle, Panel, picture, selection};

pub const PANELS: &[&str] = &["lattice", "trees", "pascal", "program"];

/// What decides where the panels stand.
#[derive(Clone, Copy)]
pub struct PanelLayout<'a> {
    session: &'a Session,
    pub shows_trees: bool,
    shows_program: bool,
    pub is_editing: bool,
}

impl<'a> PanelLayout<'a> {
    pub fn new(session: &'a Session, tab: Tab) -> Self {
        let shown = session.panels.shown_among(PANELS);
        let shows_program = shown.contains(&"program");
        Self {
            session,
            shows_trees: shown.contains(&"trees"),
            shows_program,
            is_editing: shows_program && tab == Tab::Input,
        }
    }

    pub fn panels(self, program: Program<'a>, array: bool, array_switch: Button) -> Vec<Panel<'a>> {
        let context = program.context;
        let settings = self.session.settings;
        // With the Program panel hidden, the figures say what the selection is made from.
        let selection = match &context {
            Some(context) if !self.shows_program => selection::describe(context),
            _ => None,
        };
        let selection = selection.map(|selection| selection.text(settings.notation));

        let mut lattice =
            Panel::figure("lattice", "Lattice", move || Some(Lattice { context: context? })).hint(
                selection
                    .as_deref()
                    .unwrap_or("each sublist needs those just below it"),
            );
        lattice.has_find_field = true;
        lattice.is_secondary = self.shows_trees;

        let make_trees = move || {
            Some(Trees {
                context: context?,
                array,
                may_wrap: settings.present,
            })
        };
        let mut trees = Panel::figure("trees", "Binomial trees", make_trees)
            .hint(
                selection
                    .as_deref()
                    .unwrap_or("down keeps an element, right drops it"),
            )
            .tool(array_switch.styled(ButtonStyle::Small));
        trees.walk = Box::new(Trees::next_tip);

        let make_pascal = move || Some(Pascal { context: context?, sum: None });
        let pascal = Panel::pascal("Pascal’s triangle", make_pascal);

        let mut panels = self.place([lattice, trees, pascal, program.panel()]);
        panels.extend(picture::panel(program.picture()));
        panels
    }

    fn place(self, [lattice, trees, pascal, program]: [Panel<'a>; 4]) -> Vec<Panel<'a>> {
        if !self.shows_trees {
            return vec![
                lattice.at(0, 0, 1.6),
                trees.at(2, 0, 1.0),
                pascal.at(1, 0, 1.0),
                program.at(1, 1, if self.is_editing { 1.9 } else { 1.0 }),
            ];
        }

        let about = self.session.about();
        let trees = trees.at(1, 0, 2.5).stacked_height(520);
        if self.is_editing {
            // The editor takes the first column, so the lattice and the triangle get no place.
            let width = if about.source == Source::Script { 3.5 } else { 2.5 };
            return vec![lattice, trees, pascal, program.at(0, 0, width)];
        }

        // In large type, a problem's story and answer need more of the room.
        let is_wordy = self.session.settings.present && !about.declares.values_are_labels;
        let upper_height = Some(if is_wordy { 1.0 } else { 1.24 });
        let lower_height = Some(if is_wordy { 1.25 } else { 1.0 });
        vec![
            lattice.at(0, 0, 2.5).height(upper_height),
            trees,
            pascal
                .at(0, 1, if self.shows_program { 1.0 } else { 1.4 })
                .height(lower_height),
            program
                .at(0, 1, if is_wordy { 2.0 } else { 1.5 })
                .height(lower_height),
        ]
    }
}
