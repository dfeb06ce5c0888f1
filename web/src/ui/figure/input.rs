//! A figure's pointers, buttons and keys.

use sublists_figures::Point;
use sublists_state::Action;
use web_sys::Element;
use yew::prelude::*;

use super::gestures::{self, Motion};
use super::{FigurePanel, Message, scale};
use crate::page::Page;
use crate::ui::panel;
use crate::ui::widgets::icon_button;

const ZOOM_STEP: f64 = 2.0;

impl FigurePanel {
    pub(super) fn point(&self, page: &Page, event: &MouseEvent) -> Point {
        let corner = self.node.cast::<Element>().map(|node| node.get_bounding_client_rect());
        let (left, top) = corner.map_or((0.0, 0.0), |corner| (corner.x(), corner.y()));
        Point {
            x: (f64::from(event.client_x()) - left) / scale(page),
            y: (f64::from(event.client_y()) - top) / scale(page),
        }
    }

    /// Gives the motion that the event makes, if any.
    pub(super) fn track(&mut self, page: &Page, event: &PointerEvent) -> Option<Motion> {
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

    pub(super) fn tools(&self, context: &Context<Self>) -> Html {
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

    pub(super) fn on_key(context: &Context<Self>) -> Callback<KeyboardEvent> {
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
