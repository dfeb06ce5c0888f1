//! Where the panels go.

use sublists_figures::text::joined;
use sublists_state::{Action, Panel, Relative, Tab, View};
use yew::prelude::*;

use super::code::prose;
use super::panel::panel;
use super::widgets::{button, element, text};
use crate::page::Page;

/// Columns of rows of panels. What is not shown leaves its room to the rest.
fn arrangement(page: &Page, shown: &[Panel]) -> &'static [&'static [&'static [Panel]]] {
    use Panel::*;
    match page.place.view {
        View::Levels if !shown.contains(&Trees) => &[&[&[Lattice]], &[&[Pascal], &[Program]]],
        // The editor opens as a drawer over its column.
        View::Levels if page.tab() == Tab::Input && shown.contains(&Program) => {
            &[&[&[Program]], &[&[Trees]]]
        }
        View::Levels => &[&[&[Lattice], &[Pascal, Program]], &[&[Trees]]],
        View::Up => &[&[&[Up]], &[&[Clauses], &[Result], &[Stack, Pascal]]],
        View::TopDown => &[&[&[CallTree]], &[&[Chart]]],
        View::Laws => &[&[&[Law]], &[&[Laws]]],
        _ => &[&[&[Snoc, Cons, Binomial, Coins, Nexus], &[Definitions]]],
    }
}

fn group(class: &'static str, panels: &[Panel], children: Html) -> Html {
    let holds = joined(panels.iter().map(|panel| panel.id().into()), " ");
    if panels.is_empty() {
        Html::default()
    } else {
        html! { <div {class} data-holds={holds}>{children}</div> }
    }
}

pub fn stage(page: &Page) -> Html {
    let shown = page.shown_panels();
    let among = |panels: &[Panel]| {
        Vec::from_iter(panels.iter().copied().filter(|panel| shown.contains(panel)))
    };
    let row = |row: &&[Panel]| {
        group("row", &among(row), among(row).into_iter().map(|shown| panel(page, shown)).collect())
    };
    let column = |rows: &&[&[Panel]]| {
        group("column", &among(&rows.concat()), rows.iter().map(row).collect())
    };
    let panels = match page.view_obstacle() {
        Some(obstacle) => element("section", "panel", [self::obstacle(page, obstacle)]),
        None => arrangement(page, &shown).iter().map(column).collect(),
    };
    element(
        "div",
        "stage",
        [
            element("div", "strip", [relatives(page), legend(page)]),
            element("div", "panels", [panels]),
        ],
    )
}

pub fn obstacle(page: &Page, obstacle: sublists_state::Obstacle) -> Html {
    let offer = button(obstacle.offer, page.on_click(obstacle.action)).html();
    element("div", "obstacle", [element("p", "", [prose(page, &obstacle.reason)]), offer])
}

fn relatives(page: &Page) -> Html {
    if page.place.view != View::Relatives {
        return Html::default();
    }
    let tab = |relative: Relative| {
        button(relative.title(), page.on_click(Action::ShowRelative(relative)))
            .pressed(relative == page.place.relative)
            .html()
    };
    element("div", "switch", Relative::ALL.map(tab))
}

/// What the aliases of long names stand for.
fn legend(page: &Page) -> Html {
    let entries = page.run().into_iter().flat_map(|run| run.names.legend());
    let entries =
        Vec::from_iter(entries.map(|(alias, name)| {
            element("li", "", [text("code", "", alias), text("bdi", "", name)])
        }));
    if entries.is_empty() {
        Html::default()
    } else {
        html! { <ul class="legend" aria-label="Legend" tabindex="0">{entries}</ul> }
    }
}
