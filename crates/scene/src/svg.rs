//! A scene as SVG. The page and the exported file are written by the same code.

use kurbo::Point;

use crate::geometry::write_tenths;
use crate::ink::Ink;
use crate::mark::{Align, Mark, Pen};
use crate::motion::Motion;
use crate::scene::{Attributes, Item, Layer, Scene};

/// Unquoted, because some versions of resvg miss a quoted name after a comma.
const FONTS: &str = "JetBrains Mono, Menlo, Consolas, DejaVu Sans Mono, monospace";

/// A layer for the page, where colours follow the theme and the style sheet plays its motion.
pub fn on_screen(layer: &Layer) -> String {
    let mut svg = Writer::default();
    svg.layer(layer);
    svg.source
}

/// One element for each item.
pub fn items_on_screen(items: &[Item]) -> String {
    let mut svg = Writer::default();
    items.iter().for_each(|item| svg.item(item));
    svg.source
}

/// A file that stands alone.
pub fn document(scene: &Scene, title: &str) -> String {
    let mut svg = Writer { source: String::new(), is_file: true };
    let corner = scene.size.to_vec2().to_point();
    svg.put(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 "#)
        .point(corner)
        .put("\"");
    svg.length("width", corner.x)
        .length("height", corner.y)
        .attribute("font-family", FONTS);
    svg.put("><title>").put(&escaped(title)).put("</title>");
    svg.mark(&Mark::rounded(scene.bounds(), 0.0, Some(Ink::Paper), None), &Vec::new());
    scene.layers.iter().for_each(|layer| svg.layer(layer));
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

/// Whatever text it is given is [`escaped`]. It does without `format!`, which would be most of the
/// time that a picture takes to draw.
#[derive(Default)]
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
        write_tenths(&mut self.source, value);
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

    fn open(&mut self, tag: &str, data: &Attributes) -> &mut Self {
        self.put("<").put(tag);
        for (name, value) in data {
            self.put(" data-").put(name).put("=\"").put(&escaped(value)).put("\"");
        }
        self
    }

    fn colour(&mut self, name: &str, ink: Option<Ink>) -> &mut Self {
        match ink {
            None => self.attribute(name, "none"),
            Some(ink) if self.is_file => self.attribute(name, &format!("#{:06x}", ink.rgb(false))),
            Some(ink) => self.put(" ").put(name).put("=\"var(--").put(&ink.name()).put(")\""),
        }
    }

    fn stroke(&mut self, pen: Pen) -> &mut Self {
        self.colour("stroke", Some(pen.ink)).length("stroke-width", pen.width);
        self.put(if pen.dashed { r#" stroke-dasharray="4 3""# } else { "" })
    }

    fn layer(&mut self, layer: &Layer) {
        self.open("g", &layer.data);
        if let Some(Motion { effect, offset, delay, duration }) = layer.motion {
            self.put(&format!(" style=\"--effect:{effect:?}"));
            self.put(";--dx:").number(offset.x).put("px;--dy:").number(offset.y);
            self.put("px;--delay:")
                .number(delay)
                .put("ms;--duration:")
                .number(duration);
            self.put("ms\"");
        }
        self.put(">");
        layer.items.iter().for_each(|item| self.item(item));
        self.put("</g>");
    }

    fn item(&mut self, Item { data, marks }: &Item) {
        if let [only] = &marks[..] {
            return self.mark(only, data);
        }
        self.open("g", data).put(">");
        marks.iter().for_each(|mark| self.mark(mark, &Vec::new()));
        self.put("</g>");
    }

    fn mark(&mut self, mark: &Mark, data: &Attributes) {
        match mark {
            Mark::Box(rect, radius, fill, pen) => {
                self.open("rect", data).length("x", rect.x0).length("y", rect.y0);
                self.length("width", rect.width()).length("height", rect.height());
                self.colour("fill", *fill);
                if *radius > 0.0 {
                    self.length("rx", *radius);
                }
                pen.map(|pen| self.stroke(pen));
            }
            Mark::Lines(lines, pen) => {
                self.open("path", data)
                    .stroke(*pen)
                    .put(r#" stroke-linecap="round" d=""#);
                lines
                    .iter()
                    .for_each(|&[a, b]| _ = self.put("M").point(a).put("L").point(b));
                self.put("\"");
            }
            Mark::Dots(dots, pen) => {
                self.open("path", data)
                    .stroke(*pen)
                    .put(r#" stroke-linecap="round" d=""#);
                dots.iter().for_each(|&dot| _ = self.put("M").point(dot).put("h.01"));
                self.put("\"");
            }
            Mark::Polygon(corners, ink) => {
                self.open("polygon", data)
                    .colour("fill", Some(*ink))
                    .put(" points=\"");
                corners.iter().for_each(|&corner| _ = self.point(corner).put(" "));
                self.put("\"");
            }
            Mark::Text(text) => {
                let Point { x, y } = text.baseline();
                self.open("text", data).length("x", x).length("y", y);
                self.length("font-size", text.font).colour("fill", Some(text.ink));
                self.put(match text.align {
                    Align::Start => "",
                    Align::Middle => r#" text-anchor="middle""#,
                    Align::End => r#" text-anchor="end""#,
                });
                self.put(if text.bold { r#" font-weight="bold">"# } else { ">" });
                self.put(&escaped(&text.content)).put("</text>");
                return;
            }
        }
        self.put("/>");
    }
}
