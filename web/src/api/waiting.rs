//! Waiting until the page has drawn what it was told.

use std::cell::OnceCell;

use gloo_timers::future::TimeoutFuture;
use sublists_app::Page;
use yew::AppHandle;

use crate::app::App;
use crate::page::PageHandle;

thread_local!(static APP: OnceCell<AppHandle<App>> = const { OnceCell::new() });

/// Gives the calls the page that they are about.
pub fn install(app: AppHandle<App>) {
    APP.with(|cell| {
        cell.get_or_init(|| app);
    });
}

/// The page, once the document shows it and it `is_ready`.
pub async fn drawn_when(is_ready: fn(&Page) -> bool) -> PageHandle {
    let mut last = None;
    loop {
        TimeoutFuture::new(1).await;
        let page = drawn_page().filter(|page| is_ready(page));
        // Drawing can show that values are missing, so only the same page twice over counts.
        if let Some(page) = &page
            && Some(page) == last.as_ref()
        {
            return page.clone();
        }
        last = page;
    }
}

/// The page, once it is drawn and needs nothing more from the worker.
pub async fn settled() -> PageHandle {
    drawn_when(|page| page.pending_request().is_none()).await
}

fn drawn_page() -> Option<PageHandle> {
    APP.with(|cell| {
        let app = cell.get()?.get_component()?;
        app.is_drawn.then(|| app.page.clone())
    })
}
