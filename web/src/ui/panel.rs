//! The frame of a panel, and the panels that only list code.

use sublists_figures::views::laws::Law;
use sublists_state::narration::program;
use sublists_state::{Action, Move, Panel};
use yew::prelude::*;

use super::code::{code, listing, prose, tint};
use super::figure::FigurePanel;
use super::widgets::{button, element, icon_button, text, typed};
use crate::page::Page;

pub fn panel(page: &Page, panel: Panel) -> Html {
    let body = match panel {
        Panel::Program => return super::program::program(page),
        Panel::Clauses => {
            [listing(page, program::clauses(page)), clause_four(page)].into_iter().collect()
        }
        Panel::Stack => listing(page, program::stack(page)),
        Panel::Laws => laws(page),
        Panel::Definitions => definitions(page),
        // A list of another length is another figure, and starts unzoomed.
        _ => {
            return html! { <FigurePanel key={format!("{} {}", panel.id(), page.n())} page={page.clone()} {panel} /> };
        }
    };
    frame(page, panel, title(page, panel), plain_names(page, panel), scrolling(panel.title(), body))
}

pub fn frame(page: &Page, panel: Panel, title: Html, tools: Html, body: Html) -> Html {
    let (verb, icon) = match page.place.maximised == Some(panel) {
        true => ("Restore", "M14 2 9 7M9 3v4h4M2 14l5-5M3 9h4v4"),
        false => ("Maximise", "M9 7l5-5M10 2h4v4M7 9l-5 5M2 10v4h4"),
    };
    let maximise = icon_button(
        format!("{verb} {}", panel.title()),
        icon,
        page.on_click(Action::ToggleMaximised(panel)),
    );
    html! {
        <section key={panel.id()} class="panel" data-panel={panel.id()} aria-label={panel.title()}>
            {element("div", "bar", [title, element("div", "tools", [tools, maximise.html()])])}
            {body}
        </section>
    }
}

pub fn title(page: &Page, panel: Panel) -> Html {
    let running = page.traced().and_then(|trace| trace.running(page.step() as usize).shape.split());
    let (name, hint) = match (panel, running) {
        (Panel::Pascal, Some((t, u))) => {
            ("Pascal", format!("{} = {} + {}", t.size() + u.size(), t.size(), u.size()))
        }
        (Panel::CallTree, _) if page.place.merged => {
            ("Lattice", "the calls of h, with copies merged".into())
        }
        (Panel::Lattice | Panel::Trees, _) if !page.shown_panels().contains(&Panel::Program) => {
            let selection =
                program::selection(page).map(|(line, _)| sublists_state::prose::plain(&line));
            (panel.title(), selection.unwrap_or(panel.hint().into()))
        }
        _ => (panel.title(), panel.hint().into()),
    };
    [text("h2", "", name), text("p", "hint", hint)].into_iter().collect()
}

/// A body that scrolls must take focus, or a keyboard could not scroll it.
pub fn scrolling(name: &'static str, content: Html) -> Html {
    html! { <div class="body" tabindex="0" role="group" aria-label={name}>{content}</div> }
}

/// The controls that only one panel has.
pub fn own_tools(page: &Page, panel: Panel) -> Html {
    match panel {
        Panel::Trees => button("Array", page.on_click(Action::ToggleArray))
            .class("small")
            .pressed(page.place.array)
            .html(),
        Panel::Lattice => {
            let dispatch = page.dispatch.clone();
            let onkeydown = move |event: KeyboardEvent| {
                if event.key() == "Enter" {
                    dispatch.emit(Action::Find(typed(&event)));
                }
            };
            html! { <input class="find" aria-label="Find a sublist" placeholder="Find" title="Type a sublist and press Enter" autocapitalize="off" spellcheck="false" {onkeydown} /> }
        }
        _ => Html::default(),
    }
}

pub fn plain_names(page: &Page, panel: Panel) -> Html {
    use sublists_figures::notation::Notation::{Paper, Plain};
    if panel == Panel::Stack {
        return Html::default();
    }
    let is_plain = page.settings.notation == Plain;
    let toggle =
        page.configured(|settings| settings.notation = if is_plain { Paper } else { Plain });
    button("Plain names", page.on_click(toggle)).class("small").pressed(is_plain).html()
}

fn clause_four(page: &Page) -> Html {
    let Some(obstacle) = page.no_clause_four() else { return Html::default() };
    let offer = button(obstacle.offer, page.on_click(obstacle.action)).class("link").html();
    if page.lesson.is_some() {
        Html::default()
    } else {
        element("p", "aside", [prose(page, &obstacle.reason), " ".into(), offer])
    }
}

fn laws(page: &Page) -> Html {
    let entry = |(step, law): (u64, Law)| {
        let (name, statement) = law.text();
        html! {
            <>
                if law == Law::Calculation(0) { <li>{text("h3", "", "The calculation for clause 4")}</li> }
                <li class={matches!(law, Law::Calculation(_)).then_some("calculation")} aria-current={(step == page.step()).then_some("step")}>
                    {button(name, page.on_click(Action::Move(Move::ToStep(step)))).class("link").html()}
                    {code(page, statement)}
                </li>
            </>
        }
    };
    html! { <ul class="laws" style={tint(3)}>{for (0..).zip(Law::ALL).map(entry)}</ul> }
}

fn definitions(page: &Page) -> Html {
    let listings = program::definitions(page.place.relative).into_iter();
    element(
        "div",
        "definitions",
        listings.map(|(heading, lines)| {
            element("div", "", [text("h3", "", heading), listing(page, lines)])
        }),
    )
}
