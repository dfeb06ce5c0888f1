//! A scene as SVG elements. The page and the exported file are made from the same ones.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::number;
use crate::mark::{Align, Motion, MotionKind, Pen};
use crate::scene::Item;
use crate::{Form, Ink, Mark, Point, Scene, Target};

const FONTS: &str = "'JetBrains Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Element {
    pub tag: Cow<'static, str>,
    pub attributes: Vec<(Cow<'static, str>, String)>,
    pub text: String,
    pub children: Vec<Element>,
}

/// On screen colours follow the theme and marks move; a file must stand alone.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Medium {
    Screen,
    File,
}

/// The contents of a panel's `<svg>`.
pub fn elements(scene: &Scene) -> Vec<Element> {
    Medium::Screen.groups(scene)
}

/// A file of its own.
pub fn document(scene: &Scene, title: &str) -> String {
    let (w, h) = (number(scene.size.w), number(scene.size.h));
    let title = Element { text: title.into(), ..Element::new("title") };
    let paper = Medium::File.mark(&Mark::rounded(scene.bounds(), 0.0, Some(Ink::Paper), None));
    let root = Element {
        children: [vec![title, paper], Medium::File.groups(scene)].concat(),
        ..Element::new("svg")
    };
    let root =
        root.with("xmlns", "http://www.w3.org/2000/svg").with("viewBox", format!("0 0 {w} {h}"));
    let mut source = String::new();
    root.with("width", w).with("height", h).with("font-family", FONTS).write(&mut source);
    source
}

/// Text made safe for XML and HTML.
pub fn escaped(text: &str) -> String {
    let text =
        text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), "\u{fffd}");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

impl Element {
    fn new(tag: &'static str) -> Self {
        Self { tag: tag.into(), ..Self::default() }
    }

    fn with(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.attributes.push((name.into(), value.into()));
        self
    }

    fn with_some(self, name: &'static str, value: Option<impl Into<String>>) -> Self {
        match value {
            Some(value) => self.with(name, value),
            None => self,
        }
    }

    fn write(&self, source: &mut String) {
        let attributes =
            self.attributes.iter().map(|(name, value)| format!(" {name}=\"{}\"", escaped(value)));
        *source +=
            &format!("<{}{}>{}", self.tag, String::from_iter(attributes), escaped(&self.text));
        self.children.iter().for_each(|child| child.write(source));
        *source += &format!("</{}>\n", self.tag);
    }
}

impl Medium {
    fn groups(self, scene: &Scene) -> Vec<Element> {
        let groups = scene.groups.iter().map(|group| {
            let children = group.items.iter().flat_map(|item| self.item(item)).collect();
            let level = group.level.map(|level| level.to_string());
            self.moving(
                Element { children, ..Element::new("g") }.with_some("data-level", level),
                group.motion,
            )
        });
        groups.collect()
    }

    fn item(self, item: &Item) -> Vec<Element> {
        let is_invisible =
            |mark: &&Mark| matches!(mark.form, Form::Box { fill: None, pen: None, .. });
        let marks = item.marks.iter().filter(|mark| self == Self::Screen || !is_invisible(mark));
        let children = marks.map(|mark| self.mark(mark)).collect();
        let Some(target) = item.target else { return children };
        let group = Element { children, ..Element::new("g") };
        let group = match target {
            Target::Sublist(sublist) => group.with("data-sublist", sublist.to_string()),
            Target::Call(index, sublist) => {
                group.with("data-sublist", sublist.to_string()).with("data-call", index.to_string())
            }
            Target::Subtree(shape) => {
                group.with("data-shape", format!("{},{}", shape.k(), shape.n()))
            }
        };
        vec![group.with_some("data-spine", item.spine.map(|size| size.to_string()))]
    }

    fn mark(self, mark: &Mark) -> Element {
        let pair = |p: Point| format!("{} {}", number(p.x), number(p.y));
        let element = match &mark.form {
            Form::Lines(lines, pen) => {
                let path: String = lines
                    .iter()
                    .map(|&[from, to]| format!("M{}L{}", pair(from), pair(to)))
                    .collect();
                self.stroked(
                    Element::new("path").with("d", path).with("stroke-linecap", "round"),
                    *pen,
                )
            }
            Form::Box { rect, radius, fill, pen } => {
                let lengths = [
                    ("x", rect.x),
                    ("y", rect.y),
                    ("width", rect.w),
                    ("height", rect.h),
                    ("rx", *radius),
                ];
                let attributes = lengths.map(|(name, length)| (name.into(), number(length))).into();
                let element = Element { attributes, ..Element::new("rect") };
                let element =
                    element.with("fill", fill.map_or("none".into(), |ink| self.colour(ink)));
                pen.iter().fold(element, |element, &pen| self.stroked(element, pen))
            }
            Form::Polygon(corners, ink) => {
                let points = crate::text::joined(corners.iter().copied().map(pair), " ");
                Element::new("polygon").with("points", points).with("fill", self.colour(*ink))
            }
            Form::Text(text) => {
                let anchor = match text.align {
                    Align::Start => None,
                    Align::Middle => Some("middle"),
                    Align::End => Some("end"),
                };
                Element { text: text.content.clone(), ..Element::new("text") }
                    .with("x", number(text.baseline().x))
                    .with("y", number(text.baseline().y))
                    .with("font-size", number(text.font))
                    .with("fill", self.colour(text.ink))
                    .with_some("text-anchor", anchor)
                    .with_some("font-weight", text.bold.then_some("bold"))
            }
        };
        self.moving(element, mark.motion)
    }

    fn stroked(self, element: Element, pen: Pen) -> Element {
        let element =
            element.with("stroke", self.colour(pen.ink)).with("stroke-width", number(pen.width));
        element.with_some("stroke-dasharray", pen.dashed.then_some("4 3"))
    }

    fn colour(self, ink: Ink) -> String {
        match self {
            Self::Screen => format!("var(--{})", ink.name()),
            Self::File => format!("#{:06x}", ink.rgb(false)),
        }
    }

    fn moving(self, element: Element, motion: Option<Motion>) -> Element {
        let Some(motion) = motion.filter(|_| self == Self::Screen) else { return element };
        let class = match motion.kind {
            MotionKind::Appear => "appear",
            MotionKind::Arrive => "arrive",
            MotionKind::Pass => "pass",
        };
        let [dx, dy, delay, duration] =
            [motion.offset.x, motion.offset.y, motion.delay, motion.duration].map(number);
        let style = format!("--dx:{dx}px;--dy:{dy}px;--delay:{delay}ms;--duration:{duration}ms");
        element.with("class", class).with("style", style)
    }
}
