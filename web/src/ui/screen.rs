//! The whole document: the header, the messages, the course, the stage and the footer.

use sublists_app::prose::Prose;
use sublists_app::session::Theme;
use sublists_app::widgets::{self, Block};
use sublists_app::{Action, Alert, PageAction};
use sublists_scene::Ink;
use yew::prelude::*;

use super::blocks::blocks;
use super::button::Button;
use super::dialog::Modal;
use super::footer::Footer;
use super::header::Header;
use super::icons;
use super::prose::prose;
use super::side_panel::CoursePanel;
use super::stage::Stage;
use super::tooltip::Tooltip;
use crate::browser::worker;
use crate::page::PageHandle;

#[component]
pub fn Screen(page: &PageHandle) -> Html {
    let settings = page.settings();
    let colours = use_memo(settings.theme, |&theme| colour_rules(theme));
    html! {
        <div
            class={mode_classes(page)}
            data-view={page.state.view().info().id}
            style={format!("--pace:calc(100/{})", settings.speed)}
        >
            <style>{colours.as_str()}</style>
            if !settings.embed {
                <Header ..page.clone() />
            }
            {banner(page)}
            <div>
                if let Some(lines) = page.welcome() {
                    {welcome(page, &lines)}
                }
            </div>
            <main>
                <CoursePanel ..page.clone() />
                <Stage ..page.clone() />
            </main>
            <Footer ..page.clone() />
            if page.dialog.is_some() {
                <Modal ..page.clone() />
            }
            <Tooltip />
        </div>
    }
}

/// The style rules that give each [`Ink`] its colour.
fn colour_rules(theme: Option<Theme>) -> String {
    let light = Ink::css(false);
    let dark = Ink::css(true);
    match theme {
        Some(Theme::Dark) => format!(":root{{color-scheme:dark;{dark}}}"),
        Some(Theme::Light) => format!(":root{{color-scheme:light;{light}}}"),
        None => format!(":root{{{light}}}@media(prefers-color-scheme:dark){{:root{{{dark}}}}}"),
    }
}

/// The classes by which the style sheets tell what the page is being used for.
fn mode_classes(page: &PageHandle) -> Classes {
    let session = &page.state.session;
    classes!(
        "app",
        session.settings.present.then_some("present"),
        session.settings.embed.then_some("embed"),
        page.course.is_some().then_some("led"),
        session.is_asking().then_some("asking"),
        page.presentation().is_some().then_some("deck"),
        page.homework().is_some().then_some("homework"),
        (session.level() == 1).then_some("at-start"),
    )
}

/// The messages under the header.
fn banner(page: &PageHandle) -> Html {
    let mut alerts = Vec::new();
    if let Some(notice) = &page.state.notice {
        let dismiss = widgets::Button::new("Dismiss", Action::Escape);
        alerts.push(Block::alert(notice, Some(dismiss)));
    }
    if let Some(Alert::UnderHeader(alert)) = page.state.alert() {
        alerts.push(alert);
    }
    html! {
        <div class="banner">
            {blocks(page, &alerts)}
            if worker::is_outdated() {
                <button type="button" class="primary" onclick={reload}>{"Reload"}</button>
            }
        </div>
    }
}

fn reload(_: MouseEvent) {
    _ = gloo_utils::window().location().reload();
}

fn welcome(page: &PageHandle, lines: &[Prose]) -> Html {
    html! {
        <section class="welcome" aria-label="What this is">
            <div>
                for line in lines {
                    <p>{prose(line, page.settings().notation)}</p>
                }
            </div>
            <Button class="primary" onclick={page.on_click(PageAction::StartLesson(0))}>
                {"Take the lesson"}
            </Button>
            <Button
                name="Hide the introduction"
                icon={icons::CROSS}
                onclick={page.on_click(PageAction::DismissWelcome)}
            />
        </section>
    }
}
