//! The page. Events become actions, `sublists-app` applies them, and `ui` draws the page.
//! `browser` keeps the address, the clock and the workers in step with it.

mod api;
mod app;
mod browser;
mod page;
mod ui;

fn main() {
    api::install(yew::Renderer::<app::App>::new().render());
}
