//! A scene as SVG. The page and the exported file are written by the same code.

use super::push_number;
use crate::mark::{Align, Motion, MotionKind, Pen, Text};
use crate::scene::{Group, Item};
use crate::{Form, Ink, Mark, Point, Scene, Target};

/// Unquoted, because some versions of resvg miss a quoted name after a comma.
const FONTS: &str = "JetBrains Mono, Menlo, Consolas, DejaVu Sans Mono, monospace";

/// The contents of a panel's `<svg>`, a group at a time. Colours follow the theme, and marks move.
pub fn on_screen(scene: &Scene) -> Vec<String> {
    let written = |group| {
        let mut svg = Writer { source: String::new(), is_file: false };
        svg.group(group);
        svg.source
    };
    scene.groups.iter().map(written).collect()
}

/// A file that stands alone.
pub fn document(scene: &Scene, title: &str) -> String {
    let mut svg = Writer { source: String::new(), is_file: true };
    let (w, h) = (super::number(scene.size.w), super::number(scene.size.h));
    svg.put("<svg").attribute("xmlns", "http://www.w3.org/2000/svg");
    svg.attribute("viewBox", &format!("0 0 {w} {h}"))
        .attribute("width", &w)
        .attribute("height", &h);
    svg.attribute("font-family", FONTS).put("><title>").put(&escaped(title)).put("</title>");
    svg.mark(&Mark::rounded(scene.bounds(), 0.0, Some(Ink::Paper), None));
    scene.groups.iter().for_each(|group| svg.group(group));
    svg.source + "</svg>\n"
}

/// Text made safe for XML and HTML.
pub fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for c in text.chars() {
        match c {
            '&' => safe += "&amp;",
            '<' => safe += "&lt;",
            '>' => safe += "&gt;",
            '"' => safe += "&quot;",
            _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => safe.push('\u{fffd}'),
            _ => safe.push(c),
        }
    }
    safe
}

/// A user's text only ever appears as the content of an element, [`escaped`].
struct Writer {
    source: String,
    is_file: bool,
}

impl Writer {
    fn put(&mut self, markup: &str) -> &mut Self {
        self.source += markup;
        self
    }

    fn number(&mut self, value: f64) -> &mut Self {
        push_number(&mut self.source, value);
        self
    }

    fn point(&mut self, at: Point) -> &mut Self {
        self.number(at.x).put(" ").number(at.y)
    }

    fn attribute(&mut self, name: &str, value: &str) -> &mut Self {
        self.put(" ").put(name).put("=\"").put(value).put("\"")
    }

    fn length(&mut self, name: &str, value: f64) -> &mut Self {
        self.put(" ").put(name).put("=\"").number(value).put("\"")
    }

    fn colour(&mut self, name: &str, ink: Ink) -> &mut Self {
        match self.is_file {
            true => self.attribute(name, &format!("#{:06x}", ink.rgb(false))),
            false => self.put(" ").put(name).put("=\"var(--").put(&ink.name()).put(")\""),
        }
    }

    fn stroke(&mut self, pen: Pen) {
        self.colour("stroke", pen.ink).length("stroke-width", pen.width);
        if pen.dashed {
            self.attribute("stroke-dasharray", "4 3");
        }
    }

    fn motion(&mut self, motion: Option<Motion>) -> &mut Self {
        let Some(motion) = motion.filter(|_| !self.is_file) else { return self };
        let class = match motion.kind {
            MotionKind::Appear => "appear",
            MotionKind::Arrive => "arrive",
            MotionKind::Pass => "pass",
        };
        self.attribute("class", class);
        self.put(" style=\"--dx:").number(motion.offset.x).put("px;--dy:").number(motion.offset.y);
        self.put("px;--delay:").number(motion.delay).put("ms;--duration:").number(motion.duration);
        self.put("ms\"")
    }

    fn group(&mut self, group: &Group) {
        self.put("<g").motion(group.motion);
        if let Some(level) = group.level {
            self.length("data-level", level as f64);
        }
        self.put(">");
        group.items.iter().for_each(|item| self.item(item));
        self.put("</g>");
    }

    fn item(&mut self, item: &Item) {
        let Some(target) = item.target else {
            return item.marks.iter().for_each(|mark| self.mark(mark));
        };
        self.put("<g");
        if let Some(sublist) = target.sublist() {
            self.attribute("data-sublist", &sublist.to_string());
        }
        if let Target::Call(index, _) = target {
            self.length("data-call", index as f64);
        }
        if let Target::Subtree(shape) = target {
            self.attribute("data-shape", &format!("{},{}", shape.k(), shape.n()));
        }
        if let Some(size) = item.spine {
            self.length("data-spine", size as f64);
        }
        self.put(">");
        item.marks.iter().for_each(|mark| self.mark(mark));
        self.put("</g>");
    }

    fn mark(&mut self, mark: &Mark) {
        match &mark.form {
            Form::Text(text) => return self.text(text, mark.motion),
            Form::Box { fill: None, pen: None, .. } if self.is_file => return,
            Form::Box { rect, radius, fill, pen } => {
                self.put("<rect").length("x", rect.x).length("y", rect.y);
                self.length("width", rect.w).length("height", rect.h).length("rx", *radius);
                match fill {
                    Some(ink) => self.colour("fill", *ink),
                    None => self.attribute("fill", "none"),
                };
                pen.iter().for_each(|&pen| self.stroke(pen));
            }
            Form::Lines(lines, pen) => {
                self.put("<path d=\"");
                for &[from, to] in lines {
                    self.put("M").point(from).put("L").point(to);
                }
                self.put("\"").attribute("stroke-linecap", "round").stroke(*pen);
            }
            Form::Dots(dots, pen) => {
                self.put("<path d=\"");
                for &dot in dots {
                    self.put("M").point(dot).put("h.01");
                }
                self.put("\"").attribute("stroke-linecap", "round").stroke(*pen);
            }
            Form::Polygon(corners, ink) => {
                self.put("<polygon points=\"");
                for &corner in corners {
                    self.point(corner).put(" ");
                }
                self.put("\"").colour("fill", *ink);
            }
        }
        self.motion(mark.motion).put("/>");
    }

    fn text(&mut self, text: &Text, motion: Option<Motion>) {
        self.put("<text").length("x", text.baseline().x).length("y", text.baseline().y);
        self.length("font-size", text.font).colour("fill", text.ink);
        self.put(match text.align {
            Align::Start => "",
            Align::Middle => r#" text-anchor="middle""#,
            Align::End => r#" text-anchor="end""#,
        });
        if text.bold {
            self.attribute("font-weight", "bold");
        }
        self.motion(motion).put(">").put(&escaped(&text.content)).put("</text>");
    }
}
