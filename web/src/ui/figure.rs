//! A panel that draws a figure at its own size, and zooms and pans it.

use gloo_events::{EventListener, EventListenerOptions};
use sublists_figures::export::svg;
use sublists_figures::{Camera, Point, Rect, Size};
use sublists_problems::Fault;
use sublists_state::annex::{Drawing, Job, Product};
use sublists_state::{Action, Panel};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::gestures::{self, Motion, Pointers};
use super::widgets::icon_button;
use super::{panel, stage};
use crate::browser::{annex, screen};
use crate::page::Page;

const ZOOM_STEP: f64 = 2.0;
/// How much larger everything is drawn for a room.
const PRESENTING_SCALE: f64 = 1.35;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Page,
    pub panel: Panel,
}

pub enum Message {
    Measure,
    AnnexLoaded,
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
    has_asked_for_annex: bool,
    pointers: Pointers,
    watchers: Option<Watchers>,
}

/// What listens to the panel outside Yew, for as long as it is kept.
struct Watchers {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
    _wheel: EventListener,
}

impl Drop for Watchers {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

fn scale(page: &Page) -> f64 {
    if page.settings.present && screen::is_wide() { PRESENTING_SCALE } else { 1.0 }
}

fn to_html(element: &svg::Element) -> Html {
    let mut tag = VTag::new(element.tag.to_string());
    for (name, value) in &element.attributes {
        tag.add_attribute(name.to_string(), value.clone());
    }
    if !element.text.is_empty() {
        tag.add_child(element.text.clone().into());
    }
    tag.add_children(element.children.iter().map(to_html));
    tag.into()
}

impl FigurePanel {
    fn bounds(&self) -> Rect {
        Rect { x: 0.0, y: 0.0, w: self.size.w, h: self.size.h }
    }

    fn redraw(&mut self, context: &Context<Self>) {
        let Props { page, panel } = context.props();
        self.drawing = match page.opening_figure(*panel) {
            _ if self.size.w <= 0.0 || self.size.h <= 0.0 || !page.has_figure(*panel) => {
                Drawing::default()
            }
            Some(figure) => Drawing::of(&*figure, self.size, self.camera),
            None => self.ask_annex(context).unwrap_or_default(),
        };
        if page.work.is_news(&self.drawing.missing) {
            page.dispatch.emit(Action::Need(self.drawing.missing.clone()));
        }
    }

    fn ask_annex(&mut self, context: &Context<Self>) -> Option<Drawing> {
        let Props { page, panel } = context.props();
        if let Some(Product::Drawing(drawing)) =
            annex::ask(page, Job::Draw(*panel, self.size, self.camera))
        {
            return Some(drawing);
        }
        if !std::mem::replace(&mut self.has_asked_for_annex, true) {
            let (link, dispatch) = (context.link().clone(), page.dispatch.clone());
            wasm_bindgen_futures::spawn_local(async move {
                match annex::load().await {
                    Ok(()) => link.send_message(Message::AnnexLoaded),
                    Err(message) => dispatch.emit(Action::Refuse(Fault::new(message))),
                }
            });
        }
        None
    }

    fn shift(&mut self, Motion { factor, journey }: Motion) {
        self.camera = self.camera.moved(factor, journey, self.size, self.drawing.comfortable);
    }

    fn point(&self, page: &Page, event: &MouseEvent) -> Point {
        let corner = self.node.cast::<Element>().map(|node| node.get_bounding_client_rect());
        let (left, top) = corner.map_or((0.0, 0.0), |corner| (corner.x(), corner.y()));
        Point {
            x: (f64::from(event.client_x()) - left) / scale(page),
            y: (f64::from(event.client_y()) - top) / scale(page),
        }
    }

    /// Gives the motion that the event makes, if any.
    fn track(&mut self, page: &Page, event: &PointerEvent) -> Option<Motion> {
        let (id, at) = (event.pointer_id(), self.point(page, event));
        let hover =
            |target| (target != page.hovered).then(|| page.dispatch.emit(Action::Hover(target)));
        match event.type_().as_str() {
            "pointerdown" => self.pointers.press(id, at),
            "pointermove" if event.buttons() == 0 => _ = hover(gestures::target(event)),
            "pointermove" => {
                let motion = self.pointers.drag(id, at)?;
                _ = self.node.cast::<Element>()?.set_pointer_capture(id);
                return Some(motion);
            }
            "pointerup" if !self.pointers.have_dragged && event.button() == 0 => {
                self.pointers.release(id);
                page.dispatch.emit(Action::Pin(gestures::target(event)));
            }
            _ => {
                self.pointers.release(id);
                hover(None);
            }
        }
        None
    }

    fn tools(&self, context: &Context<Self>) -> Html {
        let title = context.props().panel.title();
        let tool = |verb, icon, message: fn() -> Message| {
            icon_button(
                format!("{verb} {title}"),
                icon,
                context.link().callback(move |_| message()),
            )
        };
        let tools = [
            tool("Zoom out of", "M3 8h10", || Message::Zoom(1.0 / ZOOM_STEP))
                .enabled(self.camera.is_zoomed()),
            tool("Zoom into", "M3 8h10M8 3v10", || Message::Zoom(ZOOM_STEP)),
            tool("Fit", "M2 6V3h3M14 6V3h-3M2 10v3h3M14 10v3h-3", || Message::Fit)
                .enabled(self.camera.is_zoomed()),
        ];
        [panel::own_tools(&context.props().page, context.props().panel)]
            .into_iter()
            .chain(tools.map(|tool| tool.html()))
            .collect()
    }

    fn on_key(context: &Context<Self>) -> Callback<KeyboardEvent> {
        let (link, dispatch, panel) =
            (context.link().clone(), context.props().page.dispatch.clone(), context.props().panel);
        Callback::from(move |event: KeyboardEvent| {
            match (event.key().as_str(), gestures::direction(&event.key())) {
                _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
                (_, Some(direction)) => dispatch.emit(Action::Walk(panel, direction)),
                ("+" | "=", _) => link.send_message(Message::Zoom(ZOOM_STEP)),
                ("-", _) => link.send_message(Message::Zoom(1.0 / ZOOM_STEP)),
                ("0", _) => link.send_message(Message::Fit),
                _ => return,
            }
            event.prevent_default();
        })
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
            Message::AnnexLoaded => {}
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
        self.redraw(context);
        let bounds = self.bounds();
        let out_of_sight = self
            .drawing
            .anchor
            .filter(|&anchor| bounds.grown(-30.0, -10.0).nearest(anchor) != anchor);
        if let Some(anchor) =
            out_of_sight.filter(|_| context.props().page.place.pinned != old.page.place.pinned)
        {
            self.shift(Motion { factor: 1.0, journey: [anchor, bounds.centre()] });
            self.redraw(context);
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { page, panel } = context.props();
        let pointer = context.link().callback(Message::Pointer);
        let drawing: Html = self.drawing.elements.iter().map(to_html).collect();
        let figure = html! {
            <div
                ref={&self.node}
                class={classes!("figure", self.camera.is_zoomed().then_some("zoomed"))}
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
                // CSS animations start over only on new elements.
                <svg key={if page.reduced_motion { 0 } else { page.take }} aria-hidden="true">
                    <g style={format!("transform:scale({}%)", (scale(page) * 100.0) as u32)}>{drawing}</g>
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
        let Some(node) = self.node.cast::<Element>().filter(|_| is_first) else { return };
        let (resized, turned) = (context.link().clone(), context.link().clone());
        let on_resize = Closure::<dyn Fn()>::new(move || resized.send_message(Message::Measure));
        let Ok(observer) = ResizeObserver::new(on_resize.as_ref().unchecked_ref()) else { return };
        observer.observe(&node);
        // Where the page or its host scrolls, the wheel is theirs unless Control is held.
        let scrolls = context.props().page.settings.embed || context.props().panel == Panel::Map;
        let wheel = EventListener::new_with_options(
            &node,
            "wheel",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                let event: &WheelEvent = event.unchecked_ref();
                if event.ctrl_key() || !scrolls && screen::is_wide() {
                    event.prevent_default();
                    turned.send_message(Message::Wheel(event.clone()));
                }
            },
        );
        self.watchers = Some(Watchers { observer, _on_resize: on_resize, _wheel: wheel });
    }
}
