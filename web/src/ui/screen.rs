use sublists_app::Action;
use sublists_app::Alert;
use sublists_app::PageAction;
use sublists_app::session::Theme;
use sublists_app::widgets::{Block, Button};
use sublists_scene::Ink;
use yew::prelude::*;

use super::blocks::blocks;
use super::button;
use super::dialog::Modal;
use super::footer::Footer;
use super::header::Header;
use super::prose::{Tooltip, prose};
use super::side_panel::Coach;
use super::stage::Stage;
use crate::browser::worker;
use crate::page::PageHandle;

#[component]
pub fn Screen(page: &PageHandle) -> Html {
    let settings = page.settings();
    let colours = use_memo(settings.theme, |theme| {
        let (light, dark) = (Ink::css(false), Ink::css(true));
        match theme {
            Some(Theme::Dark) => format!(":root{{color-scheme:dark;{dark}}}"),
            Some(Theme::Light) => format!(":root{{color-scheme:light;{light}}}"),
            None => format!(":root{{{light}}}@media(prefers-color-scheme:dark){{:root{{{dark}}}}}"),
        }
    });
    let dismiss = Some(Button::new("Dismiss", Action::Escape));
    let notice = page.state.notice.clone().map(|notice| Block::alert(&notice, dismiss));
    let fault = match page.state.alert() {
        Some(Alert::UnderHeader(alert)) => Some(alert),
        _ => None,
    };
    let modes = [settings.present.then_some("present"), settings.embed.then_some("embed")];
    let course = [
        page.course.as_ref().map(|_| "led"),
        page.state.session.is_asking().then_some("asking"),
        page.presentation().is_some().then_some("deck"),
        page.homework().map(|_| "homework"),
    ];
    let class =
        classes!("app", modes, course, (page.state.session.level() == 1).then_some("at-start"));
    html! {
        <div {class} data-view={page.state.view().info().id} style={format!("--pace:calc(100/{})", settings.speed)}>
            <style>{colours.as_str()}</style>
            if !settings.embed { <Header ..page.clone() /> }
            <div class="banner">
                {blocks(page, &Vec::from_iter(notice.into_iter().chain(fault)))}
                if worker::is_outdated() { <button type="button" class="primary" onclick={|_| _ = gloo_utils::window().location().reload()}>{"Reload"}</button> }
            </div>
            <div>
                if let Some(lines) = page.welcome() {
                    <section class="welcome" aria-label="What this is">
                        <div>for line in &lines { <p>{prose(line, settings.notation)}</p> }</div>
                        <button::Button class="primary" onclick={page.on_click(PageAction::StartLesson(0))}>{"Take the lesson"}</button::Button>
                        <button::Button name="Hide the introduction" icon={button::CROSS} onclick={page.on_click(PageAction::DismissWelcome)} />
                    </section>
                }
            </div>
            <main>
                <Coach ..page.clone() />
                <Stage ..page.clone() />
            </main>
            <Footer ..page.clone() />
            if page.dialog.is_some() { <Modal ..page.clone() /> }
            <Tooltip />
        </div>
    }
}
