//! A panel that draws a figure at its own size, and zooms and pans it.

mod gestures;
mod input;

mod watchers;

use gloo_timers::callback::Timeout;
use sublists_figures::{Beat, Camera, Rect, Size};

use sublists_state::annex::{Drawing, Job, Product};
use sublists_state::{Action, Panel};
use web_sys::Element;
use yew::prelude::*;

use self::gestures::{Motion, Pointers};
use self::watchers::Watchers;
use super::{panel, stage};
use crate::browser::{annex, screen};
use crate::page::Page;

/// Copies leave late in a step but are slow to set up, so its first frame goes without them.
const COUNTDOWN_MILLIS: u32 = 90;
/// How much larger everything is drawn for a room.
const PRESENTING_SCALE: f64 = 1.35;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub panel: Panel,
}

pub enum Message {
    Measure,
    /// The first frame of a step has been painted.
    Launch,
    Zoom(f64),
    Fit,
    Wheel(WheelEvent),
    Pointer(PointerEvent),
}

#[derive(Default)]
pub struct FigurePanel {
    node: NodeRef,
    /// In the scene's units.
    size: Size,
    camera: Camera,
    drawing: Drawing,

    pointers: Pointers,
    /// Runs while the copies of a step are held back.
    countdown: Option<Timeout>,
    watchers: Option<Watchers>,
}

fn scale(page: &Page) -> f64 {
    if page.settings.present && screen::is_wide() { PRESENTING_SCALE } else { 1.0 }
}

impl FigurePanel {
    fn bounds(&self) -> Rect {
        Rect { x: 0.0, y: 0.0, w: self.size.w, h: self.size.h }
    }

    /// `None` while there is no room, no figure, or no annex to draw it.
    fn draw(&self, Props { page, panel }: &Props) -> Option<Drawing> {
        if self.size.w <= 0.0 || self.size.h <= 0.0 || !page.has_figure(*panel) {
            return None;
        }
        if let Some(figure) = page.opening_figure(*panel) {
            return Some(Drawing::of(&*figure, self.size, self.camera));
        }
        match annex::ask(page, Job::Draw(*panel, self.size, self.camera))? {
            Product::Drawing(drawing) => Some(drawing),
            _ => None,
        }
    }

    fn redraw(&mut self, context: &Context<Self>) {
        let page = &context.props().page;
        self.drawing = self.draw(context.props()).unwrap_or_default();
        if page.work.is_news(&self.drawing.missing) {
            page.dispatch.emit(Action::Need(self.drawing.missing.clone()));
        }
    }

    fn shift(&mut self, Motion { factor, journey }: Motion) {
        self.camera = self.camera.moved(factor, journey, self.size, self.drawing.comfortable);
    }
}

impl Component for FigurePanel {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let (page, middle) = (&context.props().page, self.bounds().centre());
        match message {
            Message::Measure => {
                let Some(node) = self.node.cast::<Element>() else { return false };
                let size = Size {
                    w: f64::from(node.client_width()) / scale(page),
                    h: f64::from(node.client_height()) / scale(page),
                };
                if std::mem::replace(&mut self.size, size) == size {
                    return false;
                }
            }
            // Zooming closes in on the selection, if there is one.
            Message::Zoom(factor) => self
                .shift(Motion { factor, journey: [self.drawing.anchor.unwrap_or(middle), middle] }),

            Message::Launch => return self.countdown.take().is_some(),
            Message::Fit => self.camera = Camera::default(),
            Message::Wheel(event) => self.shift(gestures::wheel(&event, self.point(page, &event))),
            Message::Pointer(event) => match self.track(page, &event) {
                Some(motion) => self.shift(motion),
                None => return false,
            },
        }
        self.redraw(context);
        true
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let (page, link) = (&context.props().page, context.link().clone());
        if page.take != old.page.take && page.beat == Some(Beat::Gather) {
            self.countdown =
                Some(Timeout::new(COUNTDOWN_MILLIS, move || link.send_message(Message::Launch)));
        }
        self.redraw(context);
        let bounds = self.bounds();
        let out_of_sight = self
            .drawing
            .anchor
            .filter(|&anchor| bounds.grown(-30.0, -10.0).nearest(anchor) != anchor);
        if let Some(anchor) = out_of_sight.filter(|_| page.place.pinned != old.page.place.pinned) {
            self.shift(Motion { factor: 1.0, journey: [anchor, bounds.centre()] });
            self.redraw(context);
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { page, panel } = context.props();
        let pointer = context.link().callback(Message::Pointer);
        // A group is parsed anew only if it has changed, which also starts its animations.
        let groups =
            self.drawing.groups.iter().map(|group| Html::from_html_unchecked(group.clone().into()));
        let figure = html! {
            <div
                ref={&self.node}
                class={classes!("figure", self.camera.is_zoomed().then_some("zoomed"), self.countdown.is_some().then_some("held"))}
                tabindex="0"
                role="application"
                aria-label={format!("{} picture. Arrow keys walk through it.", panel.title())}
                onpointerdown={&pointer}
                onpointermove={&pointer}
                onpointerup={&pointer}
                onpointercancel={&pointer}
                onpointerleave={&pointer}
                onkeydown={Self::on_key(context)}
                // A click must not take the focus, or the arrow keys would stop stepping.
                onmousedown={|event: MouseEvent| {
                    event.prevent_default();
                    screen::blur();
                }}
            >
                <svg aria-hidden="true">
                    <g style={format!("transform:scale({}%)", (scale(page) * 100.0) as u32)}>{for groups}</g>
                </svg>
            </div>
        };
        match (panel, page.obstacle(*panel)) {
            (Panel::Map, _) => figure,
            (_, obstacle) => {
                let body = [figure]
                    .into_iter()
                    .chain(obstacle.map(|obstacle| stage::obstacle(page, obstacle)))
                    .collect();
                panel::frame(page, *panel, panel::title(page, *panel), self.tools(context), body)
            }
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        context.link().send_message(Message::Measure);
        if let Some(node) = self.node.cast::<Element>().filter(|_| is_first) {
            self.watchers = Watchers::new(&node, context);
        }
    }
}
