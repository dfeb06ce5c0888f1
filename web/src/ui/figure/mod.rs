//! A figure, drawn at its panel's own size, which zooms and pans.

mod document;
mod gestures;

use sublists_app::{Action, Drawing};
use sublists_scene::{Camera, Point, Size};
use web_sys::Element;
use yew::prelude::*;

use self::document::Written;
use self::gestures::{CameraMove, Pointers, Watchers};
use super::button::Button;
use super::frame::frame;
use crate::browser::{keys, screen};
use crate::page::PageHandle;

/// How much larger everything is drawn for a room.
const PRESENTING_SCALE: f64 = 1.35;
const ZOOM_STEP: f64 = 2.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: PageHandle,
    pub id: &'static str,
}

pub enum Message {
    Measure,
    /// The first frame of a step has been painted.
    Painted,
    /// The same, for a figure that has not drawn that step yet.
    CatchUp,
    Zoom(f64),
    Fit,
    Wheel(WheelEvent),
    Pointer(PointerEvent),
}

#[derive(Default)]
pub struct FigurePanel {
    node: NodeRef,
    root: NodeRef,
    written: Written,
    pixels: Size,
    /// Pixels to one of the scene's units.
    scale: f64,
    camera: Camera,
    drawing: Drawing,
    pointers: Pointers,
    watchers: Option<Watchers>,
}

impl FigurePanel {
    fn redraw(&mut self, Props { page, id }: &Props) {
        let is_for_a_room = page.settings().present && screen::is_wide();
        self.scale = if is_for_a_room { PRESENTING_SCALE } else { 1.0 };
        let room = Some(self.pixels / self.scale).filter(|room| room.min_side() > 0.0);
        self.drawing = room
            .and_then(|room| page.state.draw(id, |_| room, self.camera).ok())
            .unwrap_or_default();
        if page.state.session.evaluation.is_unasked(&self.drawing.missing) {
            page.send(Action::Want(self.drawing.missing.clone()));
        }
    }

    fn write(&mut self, context: &Context<Self>, hurries: bool) {
        let layers = &self.drawing.scene.layers;
        let serial = context.props().page.state.session.playback.serial;
        let update = |root| self.written.update(&root, layers, serial, hurries);
        if self.root.cast().and_then(update) == Some(true) {
            screen::after_paint(context.link().callback(|()| Message::Painted));
        }
    }

    fn shift(&mut self, CameraMove { factor, journey }: CameraMove) {
        let Drawing { scene, natural_size, .. } = &self.drawing;
        self.camera = self.camera.moved(factor, journey, scene.size, *natural_size);
    }

    fn point(&self, event: &MouseEvent) -> Point {
        let corner = self
            .node
            .cast::<Element>()
            .map(|node| node.get_bounding_client_rect());
        let (left, top) = corner.map_or((0.0, 0.0), |corner| (corner.x(), corner.y()));
        let (x, y) = (f64::from(event.client_x()) - left, f64::from(event.client_y()) - top);
        Point::new(x / self.scale, y / self.scale)
    }

    /// Gives the move of the camera that the event makes, if any.
    fn track(&mut self, page: &PageHandle, event: &PointerEvent) -> Option<CameraMove> {
        let id = event.pointer_id();
        let hover = |target| {
            (target != page.state.session.hovered).then(|| page.send(Action::Hover(target)))
        };
        match event.type_().as_str() {
            "pointerdown" => self.pointers.press(id, self.point(event)),
            "pointermove" if event.buttons() == 0 => _ = hover(gestures::target(event)),
            "pointermove" => {
                let drag = self.pointers.drag(id, self.point(event))?;
                _ = self.node.cast::<Element>()?.set_pointer_capture(id);
                return Some(drag);
            }
            "pointerup" if !self.pointers.have_dragged && event.button() == 0 => {
                self.pointers.release(id);
                page.send(Action::Pin(gestures::target(event)));
            }
            _ => {
                self.pointers.release(id);
                hover(None);
            }
        }
        None
    }

    fn on_key(context: &Context<Self>) -> Callback<KeyboardEvent> {
        let Props { page, id } = context.props();
        let (link, dispatch, id) = (context.link().clone(), page.dispatch.clone(), *id);
        Callback::from(move |event: KeyboardEvent| {
            let key = event.key();
            match (key.as_str(), key.strip_prefix("Arrow").and_then(|arrow| arrow.parse().ok())) {
                _ if keys::is_taken(&event) => return,
                (_, Some(direction)) => dispatch.emit(Action::Walk(id, direction).into()),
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
        Self { scale: 1.0, ..Self::default() }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let (middle, anchor) = (self.drawing.scene.bounds().center(), self.drawing.scene.anchor);
        match message {
            Message::Measure => {
                let Some(node) = self.node.cast::<Element>() else {
                    return false;
                };
                let pixels = Size::new(node.client_width().into(), node.client_height().into());
                if std::mem::replace(&mut self.pixels, pixels) == pixels {
                    return false;
                }
            }
            Message::Painted => {
                self.write(context, false);
                return false;
            }
            Message::CatchUp => {}
            // Zooming closes in on the selection, if there is one.
            Message::Zoom(factor) => {
                self.shift(CameraMove {
                    factor,
                    journey: [anchor.unwrap_or(middle), middle],
                });
            }
            Message::Fit => self.camera = Camera::default(),
            Message::Wheel(event) => self.shift(gestures::wheel(&event, self.point(&event))),
            Message::Pointer(event) => match self.track(&context.props().page, &event) {
                Some(drag) => self.shift(drag),
                None => return false,
            },
        }
        self.redraw(context.props());
        true
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let Props { page, id } = context.props();
        let playback = &page.state.session.playback;
        let starts_step =
            playback.serial != old.page.state.session.playback.serial && playback.phase().is_some();
        if starts_step && page.state.panel(id).is_ok_and(|panel| panel.is_secondary) {
            screen::after_paint(context.link().callback(|()| Message::CatchUp));
            return false;
        }
        self.redraw(context.props());
        let is_new = page.state.session.pinned != old.page.state.session.pinned;
        let bounds = self.drawing.scene.bounds();
        let is_out_of_sight = |&anchor: &Point| !bounds.inflate(-30.0, -10.0).contains(anchor);
        if let Some(anchor) = self.drawing.scene.anchor.filter(|_| is_new).filter(is_out_of_sight) {
            self.shift(CameraMove { factor: 1.0, journey: [anchor, bounds.center()] });
            self.redraw(context.props());
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { page, id } = context.props();
        let Ok(panel) = page.state.panel(id) else {
            return Html::default();
        };
        let (link, is_zoomed, title) = (context.link(), self.camera.is_zoomed(), panel.title);
        let (width, height) = (self.pixels.width as u32, self.pixels.height as u32);
        let pointer = link.callback(Message::Pointer);
        let figure = html! {
            <div
                ref={&self.node}
                class={classes!("figure", is_zoomed.then_some("zoomed"))}
                tabindex="0"
                role="application"
                translate="no"
                aria-label={format!("{title} picture. Arrow keys walk through it.")}
                onpointerdown={&pointer} onpointermove={&pointer} onpointerup={&pointer}
                onpointercancel={&pointer} onpointerleave={&pointer}
                onkeydown={Self::on_key(context)}
                // A click must not take the focus, or the arrow keys would stop stepping.
                onmousedown={|event: MouseEvent| { event.prevent_default(); screen::blur(); }}
            >
                // The view box lets a printer scale it.
                <svg aria-hidden="true" width={width.to_string()} height={height.to_string()} viewBox={format!("0 0 {width} {height}")}>
                    <g ref={&self.root} style={format!("transform:scale({}%)", (self.scale * 100.0) as u32)} />
                </svg>
            </div>
        };
        let tools = html! {
            <>
                <Button name={format!("Zoom out of {title}")} icon="M3 8h10" enabled={is_zoomed} onclick={link.callback(|_| Message::Zoom(1.0 / ZOOM_STEP))} />
                <Button name={format!("Zoom into {title}")} icon="M3 8h10M8 3v10" onclick={link.callback(|_| Message::Zoom(ZOOM_STEP))} />
                <Button name={format!("Fit {title}")} icon="M2 6V3h3M14 6V3h-3M2 10v3h3M14 10v3h-3" enabled={is_zoomed} onclick={link.callback(|_| Message::Fit)} />
            </>
        };
        if panel.place.is_some() {
            frame(page, &panel, tools, figure)
        } else {
            figure
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        self.write(context, true);
        let Some(node) = self.node.cast::<Element>().filter(|_| is_first) else {
            return;
        };
        let link = context.link().clone();
        // Where the page, its host or a panel scrolls, the wheel is theirs unless Control is held.
        let scrolls = node.closest(".embed, .body").is_ok_and(|found| found.is_some());
        let on_wheel = move |event: WheelEvent| {
            if event.ctrl_key() || !scrolls && screen::is_wide() {
                event.prevent_default();
                link.send_message(Message::Wheel(event));
            }
        };
        let on_resize = context.link().callback(|()| Message::Measure);
        self.watchers = Watchers::new(&node, on_resize, on_wheel.into());
        context.link().send_message(Message::Measure);
    }
}
