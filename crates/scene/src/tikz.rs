//! A scene as TikZ.

use itertools::{Itertools, chain};
use kurbo::Point;

use crate::geometry::tenths;
use crate::ink::Ink;
use crate::mark::{Align, Mark, Pen, Text};
use crate::scene::Scene;

/// Points to a pixel.
const SCALE: f64 = 0.5;

/// A `tikzpicture`, whose first lines name the packages that it needs. Labels that are not in Latin
/// letters need LuaLaTeX and a monospace font that has them.
pub fn picture(scene: &Scene) -> String {
    let unit = tenths(SCALE);
    let define =
        |ink| format!(r"\definecolor{{{}}}{{HTML}}{{{:06X}}}", colour(ink), ink.rgb(false));
    let head = [
        r"% Needs \usepackage{tikz}.".to_owned(),
r"% Under pdfLaTeX, bold and accented labels need \usepackage[T1]{fontenc} and \usepackage{lmodern}.".to_owned(),
        format!(r"\begin{{tikzpicture}}[x={unit}pt, y=-{unit}pt, line cap=round, inner sep=0pt]"),
    ];
    let corner = at(scene.size.to_vec2().to_point());
    let bounds = format!(r"\useasboundingbox (0,0) rectangle {corner};");
    let marks = scene.items().flat_map(|item| &item.marks).flat_map(commands);
    chain!(head, Ink::all().map(define), [bounds], marks).join("\n") + "\n\\end{tikzpicture}\n"
}

fn commands(mark: &Mark) -> Vec<String> {
    match mark {
        Mark::Lines(lines, pen) => {
            let path = |ends: String| format!(r"\path[{}] {ends};", stroke(*pen));
            lines.iter().map(|ends| path(ends.map(at).join(" -- "))).collect()
        }
        Mark::Dots(dots, pen) => {
            let radius = tenths(pen.width * SCALE / 2.0);
            let fill = |at| format!(r"\fill[{}] {at} circle ({radius}pt);", colour(pen.ink));
            dots.iter().copied().map(at).map(fill).collect()
        }
        Mark::Box(.., None, None) => Vec::new(),
        Mark::Box(rect, radius, fill, pen) => {
            let corners = format!("rounded corners={}pt", tenths((radius * SCALE - 0.05).max(0.0)));
            let fill = fill.map(|ink| format!("fill={}", colour(ink)));
            let options = chain!([corners], fill, pen.map(stroke)).join(", ");
            let (from, to) = (at(rect.origin()), at(Point::new(rect.x1, rect.y1)));
            vec![format!(r"\path[{options}] {from} rectangle {to};")]
        }
        Mark::Polygon(corners, ink) => {
            let corners = corners.iter().copied().map(at).join(" -- ");
            vec![format!(r"\fill[{}] {corners} -- cycle;", colour(*ink))]
        }
        Mark::Text(text) => vec![node(text)],
    }
}

fn node(text: &Text) -> String {
    let anchor = match text.align {
        Align::Start => "base west",
        Align::Middle => "base",
        Align::End => "base east",
    };
    // Scaling 10 pt type works with any font, where asking for a size may not.
    let percent = (text.font * SCALE * 10.0).round() as u32;
    let weight = if text.bold { r"\bfseries" } else { "" };
    let font = format!(r"scale={percent}/100, font=\fontsize{{10}}{{10}}\ttfamily{weight}");
    let options = format!("anchor={anchor}, text={}, {font}", colour(text.ink));
    format!(r"\node[{options}] at {} {{{}}};", at(text.baseline()), escaped(&text.content))
}

fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{c}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '<' => r"\textless{}".into(),
        '>' => r"\textgreater{}".into(),
        '|' => r"\textbar{}".into(),
        // These would join with their neighbours: -- and ?` are ligatures.
        '-' | '`' | '\'' | ',' => format!("{{{c}}}"),
        '−' => "{-}".into(),
        '…' => r"\ldots{}".into(),
        '∘' => r"$\circ$".into(),
        'ⁿ' => "$^n$".into(),
        '→' => r"$\to$".into(),
        '←' => r"$\gets$".into(),
        '∞' => r"$\infty$".into(),
        '·' => r"$\cdot$".into(),
        '×' => r"$\times$".into(),
        '≠' => r"$\neq$".into(),
        _ => c.into(),
    };
    text.chars().map(escape).collect()
}

fn stroke(pen: Pen) -> String {
    let dashes = if pen.dashed {
        ", dash pattern=on 2pt off 1.5pt"
    } else {
        ""
    };
    format!("draw={}, line width={}pt{dashes}", colour(pen.ink), tenths(pen.width * SCALE))
}

fn colour(ink: Ink) -> String {
    format!("sublists{}", ink.name())
}

fn at(point: Point) -> String {
    format!("({},{})", tenths(point.x), tenths(point.y))
}
