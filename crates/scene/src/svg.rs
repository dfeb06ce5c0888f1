//! A scene as SVG. The page and the exported file are written by the same code.

use kurbo::{Point, Rect};

use crate::decimal::write_tenths;
use crate::ink::Ink;
use crate::mark::{Align, Mark, Pen, Text};
use crate::motion::Motion;
use crate::scene::{Attributes, Item, Layer, Scene};

/// The names are not quoted, because some versions of resvg miss a quoted name after a comma.
const FONTS: &str = "JetBrains Mono, Menlo, Consolas, DejaVu Sans Mono, monospace";

/// A layer for the page, where colours follow the theme and the style sheet plays its motion.
pub fn on_screen(layer: &Layer) -> String {
    let mut svg = Writer::default();
    svg.layer(layer);
    svg.source
}

/// Items for the page, as one element each.
pub fn items_on_screen(items: &[Item]) -> String {
    let mut svg = Writer::default();
    for item in items {
        svg.item(item);
    }
    svg.source
}

/// A complete SVG file, which needs no style sheet.
pub fn document(scene: &Scene, title: &str) -> String {
    let mut svg = Writer { source: String::new(), is_file: true };
    let corner = scene.size.to_vec2().to_point();
    svg.put(r#"<svg xmlns="http://www.w3.org/2000/svg""#);
    svg.put(" viewBox=\"0 0 ").point(corner).put("\"");
    svg.length("width", corner.x).length("height", corner.y);
    svg.attribute("font-family", FONTS).put(">");
    svg.put("<title>").put(&escaped(title)).put("</title>");

    let background = Mark::rounded(scene.bounds(), 0.0, Some(Ink::Paper), None);
    svg.mark(&background, &Attributes::new());
    for layer in &scene.layers {
        svg.layer(layer);
    }
    svg.put("</svg>\n");
    svg.source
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
            // XML has no way to write most of these, not even as references.
            _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => {
                safe.push(char::REPLACEMENT_CHARACTER);
            }
            _ => safe.push(c),
        }
    }
    safe
}

/// Builds SVG source. Labels and the values of `data-` attributes are [`escaped`].
///
/// It appends strings and avoids `format!`, which would take most of the time of drawing a picture.
#[derive(Default)]
struct Writer {
    source: String,
    /// A file has no style sheet, so its colours are written out, in the light theme.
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

    /// Starts an element, and leaves its tag open for more attributes.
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
        if pen.dashed {
            self.attribute("stroke-dasharray", "4 3");
        }
        self
    }

    fn layer(&mut self, layer: &Layer) {
        self.open("g", &layer.data);
        if let Some(motion) = layer.motion {
            self.motion(motion);
        }
        self.put(">");
        for item in &layer.items {
            self.item(item);
        }
        self.put("</g>");
    }

    /// Writes the custom properties from which the style sheet makes an animation.
    fn motion(&mut self, Motion { effect, offset, delay, duration }: Motion) {
        self.put(&format!(" style=\"--effect:{effect:?}"));
        self.put(";--dx:").number(offset.x).put("px");
        self.put(";--dy:").number(offset.y).put("px");
        self.put(";--delay:").number(delay).put("ms");
        self.put(";--duration:").number(duration).put("ms");
        self.put("\"");
    }

    fn item(&mut self, Item { data, marks }: &Item) {
        // A single mark carries the attributes itself, which saves the browser an element.
        if let [only] = &marks[..] {
            self.mark(only, data);
            return;
        }
        self.open("g", data).put(">");
        for mark in marks {
            self.mark(mark, &Attributes::new());
        }
        self.put("</g>");
    }

    fn mark(&mut self, mark: &Mark, data: &Attributes) {
        match mark {
            Mark::Lines(lines, pen) => self.lines(data, lines, *pen),
            Mark::Dots(dots, pen) => self.dots(data, dots, *pen),
            &Mark::Box { rect, radius, fill, outline } => {
                self.rect(data, rect, radius, fill, outline);
            }
            Mark::Polygon(corners, ink) => self.polygon(data, corners, *ink),
            Mark::Text(text) => self.text(data, text),
        }
    }

    /// Starts a `path` element, and leaves its `d` attribute open.
    fn open_path(&mut self, data: &Attributes, pen: Pen) {
        self.open("path", data).stroke(pen);
        self.attribute("stroke-linecap", "round").put(" d=\"");
    }

    fn lines(&mut self, data: &Attributes, lines: &[[Point; 2]], pen: Pen) {
        self.open_path(data, pen);
        for &[from, to] in lines {
            self.put("M").point(from).put("L").point(to);
        }
        self.put("\"/>");
    }

    fn dots(&mut self, data: &Attributes, dots: &[Point], pen: Pen) {
        self.open_path(data, pen);
        // A very short line with round caps is a dot, so one element can hold them all.
        for &dot in dots {
            self.put("M").point(dot).put("h.01");
        }
        self.put("\"/>");
    }

    fn rect(
        &mut self,
        data: &Attributes,
        rect: Rect,
        radius: f64,
        fill: Option<Ink>,
        outline: Option<Pen>,
    ) {
        self.open("rect", data).length("x", rect.x0).length("y", rect.y0);
        self.length("width", rect.width()).length("height", rect.height());
        self.colour("fill", fill);
        if radius > 0.0 {
            self.length("rx", radius);
        }
        if let Some(pen) = outline {
            self.stroke(pen);
        }
        self.put("/>");
    }

    fn polygon(&mut self, data: &Attributes, corners: &[Point], ink: Ink) {
        self.open("polygon", data).colour("fill", Some(ink));
        self.put(" points=\"");
        for &corner in corners {
            self.point(corner).put(" ");
        }
        self.put("\"/>");
    }

    fn text(&mut self, data: &Attributes, text: &Text) {
        let Point { x, y } = text.baseline();
        self.open("text", data).length("x", x).length("y", y);
        self.length("font-size", text.font).colour("fill", Some(text.ink));
        let anchor = match text.align {
            // That is the default in SVG.
            Align::Start => None,
            Align::Middle => Some("middle"),
            Align::End => Some("end"),
        };
        if let Some(anchor) = anchor {
            self.attribute("text-anchor", anchor);
        }
        if text.bold {
            self.attribute("font-weight", "bold");
        }
        self.put(">").put(&escaped(&text.content)).put("</text>");
    }
}
