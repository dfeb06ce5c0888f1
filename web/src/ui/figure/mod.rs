//! A figure, drawn at its panel's own size, which zooms and pans.

mod document;
mod gestures;

use sublists_app::draw::{Direction, Target};
use sublists_app::{Action, Drawing};
use sublists_scene::{Camera, Point, Size};
use web_sys::Element;
use yew::prelude::*;

use self::document::Written;
use self::gestures::{CameraMove, Pointers, Watchers};
use super::button::Button;
use super::frame::frame;
use super::icons;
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
    /// The panel may have another size.
    Measure,
    /// The first frame of a step has been painted.
    Painted,
    /// Another figure has painted the first frame of a step, which this one has yet to draw.
    CatchUp,
    Zoom(f64),
    Fit,
    Wheel(WheelEvent),
    Pointer(PointerEvent),
}

#[derive(Default)]
pub struct FigurePanel {
    /// The box that the figure fills.
    node: NodeRef,
    /// The `<g>` whose children are written by [`Written`], and not by Yew.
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
        let room = self.pixels / self.scale;
        // There is no room until the panel has been measured.
        self.drawing = if room.min_side() > 0.0 {
            page.state.draw(id, |_| room, self.camera).unwrap_or_default()
        } else {
            Drawing::default()
        };
        if page.state.session.evaluation.is_unasked(&self.drawing.missing) {
            page.send(Action::Want(self.drawing.missing.clone()));
        }
    }

    fn write(&mut self, context: &Context<Self>, hurries: bool) {
        let Some(root) = self.root.cast() else { return };
        let serial = context.props().page.state.session.playback.serial;
        let is_unfinished = self
            .written
            .update(&root, &self.drawing.scene.layers, serial, hurries);
        if is_unfinished == Some(true) {
            screen::after_paint(context.link().callback(|()| Message::Painted));
        }
    }

    /// Takes the size of the panel, and says whether that has changed.
    fn measure(&mut self) -> bool {
        let Some(node) = self.node.cast::<Element>() else {
            return false;
        };
        let old = self.pixels;
        self.pixels = Size::new(node.client_width().into(), node.client_height().into());
        self.pixels != old
    }

    fn move_camera(&mut self, CameraMove { factor, from, to }: CameraMove) {
        let Drawing { scene, natural_size, .. } = &self.drawing;
        self.camera = self.camera.moved(factor, [from, to], scene.size, *natural_size);
    }

    /// Zooms in on the selection if there is one, and else on the middle.
    fn zoom(&mut self, factor: f64) {
        let middle = self.drawing.scene.bounds().center();
        let from = self.drawing.scene.anchor.unwrap_or(middle);
        self.move_camera(CameraMove { factor, from, to: middle });
    }

    /// Pans to the selection, if it is out of sight or close to the edge.
    fn reveal_selection(&mut self, props: &Props) {
        let bounds = self.drawing.scene.bounds();
        if let Some(anchor) = self.drawing.scene.anchor
            && !bounds.inflate(-30.0, -10.0).contains(anchor)
        {
            self.move_camera(CameraMove::pan(anchor, bounds.center()));
            self.redraw(props);
        }
    }

    /// Where an event happened, in the scene's units.
    fn point(&self, event: &MouseEvent) -> Point {
        let mut x = f64::from(event.client_x());
        let mut y = f64::from(event.client_y());
        if let Some(node) = self.node.cast::<Element>() {
            let bounds = node.get_bounding_client_rect();
            x -= bounds.x();
            y -= bounds.y();
        }
        Point::new(x / self.scale, y / self.scale)
    }

    /// Follows a pointer, and gives the move of the camera that it makes, if any.
    fn track(&mut self, page: &PageHandle, event: &PointerEvent) -> Option<CameraMove> {
        let id = event.pointer_id();
        match event.type_().as_str() {
            "pointerdown" => self.pointers.press(id, self.point(event)),
            "pointermove" if event.buttons() == 0 => hover(page, gestures::target(event)),
            "pointermove" => {
                let drag = self.pointers.drag(id, self.point(event))?;
                // Capturing any sooner would take a click's target away from it.
                _ = self.node.cast::<Element>()?.set_pointer_capture(id);
                return Some(drag);
            }
            "pointerup" if !self.pointers.have_dragged && event.button() == 0 => {
                self.pointers.release(id);
                page.send(Action::Pin(gestures::target(event)));
            }
            _ => {
                self.pointers.release(id);
                hover(page, None);
            }
        }
        None
    }

    fn watch(&mut self, context: &Context<Self>) {
        let Some(node) = self.node.cast::<Element>() else {
            return;
        };
        let link = context.link().clone();
        let is_in_scroller = node.closest(".embed, .body").is_ok_and(|found| found.is_some());
        let on_wheel = Callback::from(move |event: WheelEvent| {
            // Where the page, its host or a panel scrolls, the wheel needs Control to zoom.
            let scrolls = is_in_scroller || !screen::is_wide();
            if event.ctrl_key() || !scrolls {
                event.prevent_default();
                link.send_message(Message::Wheel(event));
            }
        });
        let on_resize = context.link().callback(|()| Message::Measure);
        self.watchers = Watchers::new(&node, on_resize, on_wheel);
    }

    fn on_key(context: &Context<Self>) -> Callback<KeyboardEvent> {
        let link = context.link().clone();
        let dispatch = context.props().page.dispatch.clone();
        let id = context.props().id;
        Callback::from(move |event: KeyboardEvent| {
            if keys::is_taken(&event) {
                return;
            }
            match event.key().as_str() {
                "+" | "=" => link.send_message(Message::Zoom(ZOOM_STEP)),
                "-" => link.send_message(Message::Zoom(1.0 / ZOOM_STEP)),
                "0" => link.send_message(Message::Fit),
                key => match arrow_direction(key) {
                    Some(direction) => dispatch.emit(Action::Walk(id, direction).into()),
                    None => return,
                },
            }
            // This also tells the page's own listener that the key is taken.
            event.prevent_default();
        })
    }

    fn picture(&self, context: &Context<Self>, title: &str) -> Html {
        let width = self.pixels.width as u32;
        let height = self.pixels.height as u32;
        let percent = (self.scale * 100.0) as u32;
        let pointer = context.link().callback(Message::Pointer);
        html! {
            <div
                ref={&self.node}
                class={classes!("figure", self.camera.is_zoomed().then_some("zoomed"))}
                tabindex="0"
                role="application"
                translate="no"
                aria-label={format!("{title} picture. Arrow keys walk through it.")}
                onpointerdown={&pointer}
                onpointermove={&pointer}
                onpointerup={&pointer}
                onpointercancel={&pointer}
                onpointerleave={&pointer}
                onkeydown={Self::on_key(context)}
                onmousedown={refuse_focus}
            >
                <svg
                    aria-hidden="true"
                    width={width.to_string()}
                    height={height.to_string()}
                    // The view box lets a printer scale it.
                    viewBox={format!("0 0 {width} {height}")}
                >
                    <g ref={&self.root} style={format!("transform:scale({percent}%)")} />
                </svg>
            </div>
        }
    }

    fn zoom_buttons(&self, context: &Context<Self>, title: &str) -> Html {
        let link = context.link();
        let is_zoomed = self.camera.is_zoomed();
        html! {
            <>
                <Button
                    name={format!("Zoom out of {title}")}
                    icon={icons::MINUS}
                    enabled={is_zoomed}
                    onclick={link.callback(|_| Message::Zoom(1.0 / ZOOM_STEP))}
                />
                <Button
                    name={format!("Zoom into {title}")}
                    icon={icons::PLUS}
                    onclick={link.callback(|_| Message::Zoom(ZOOM_STEP))}
                />
                <Button
                    name={format!("Fit {title}")}
                    icon={icons::FIT}
                    enabled={is_zoomed}
                    onclick={link.callback(|_| Message::Fit)}
                />
            </>
        }
    }
}

impl Component for FigurePanel {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { scale: 1.0, ..Self::default() }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Measure => {
                if !self.measure() {
                    return false;
                }
            }
            Message::Painted => {
                self.write(context, false);
                return false;
            }
            Message::CatchUp => {}
            Message::Zoom(factor) => self.zoom(factor),
            Message::Fit => self.camera = Camera::default(),
            Message::Wheel(event) => self.move_camera(gestures::wheel(&event, self.point(&event))),
            Message::Pointer(event) => match self.track(&context.props().page, &event) {
                Some(drag) => self.move_camera(drag),
                None => return false,
            },
        }
        self.redraw(context.props());
        true
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let Props { page, id } = context.props();
        let session = &page.state.session;
        let old_session = &old.page.state.session;
        let starts_step = session.playback.serial != old_session.playback.serial
            && session.playback.phase().is_some();
        // The step's first frame comes sooner if it waits only for the main figure.
        if starts_step && page.state.panel(id).is_ok_and(|panel| panel.is_secondary) {
            screen::after_paint(context.link().callback(|()| Message::CatchUp));
            return false;
        }
        self.redraw(context.props());
        if session.pinned != old_session.pinned {
            self.reveal_selection(context.props());
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { page, id } = context.props();
        let Ok(panel) = page.state.panel(id) else {
            return Html::default();
        };
        let picture = self.picture(context, panel.title);
        // A figure with no place of its own stands inside another panel.
        if panel.place.is_none() {
            return picture;
        }
        frame(page, &panel, self.zoom_buttons(context, panel.title), picture)
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        self.write(context, true);
        if is_first {
            self.watch(context);
            context.link().send_message(Message::Measure);
        }
    }
}

fn hover(page: &PageHandle, target: Option<Target>) {
    if target != page.state.session.hovered {
        page.send(Action::Hover(target));
    }
}

fn arrow_direction(key: &str) -> Option<Direction> {
    key.strip_prefix("Arrow")?.parse().ok()
}

/// A click must not take the focus, or the arrow keys would stop stepping.
fn refuse_focus(event: MouseEvent) {
    event.prevent_default();
    screen::blur();
}
