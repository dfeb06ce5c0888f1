//! A scene as TikZ.

use itertools::Itertools;
use kurbo::{Point, Rect};

use crate::decimal::tenths;
use crate::ink::Ink;
use crate::mark::{Align, Mark, Pen, Text};
use crate::scene::Scene;

const POINTS_PER_PIXEL: f64 = 0.5;

/// The comment that starts every picture.
const PACKAGES_NOTE: &str = concat!(
    "% Needs \\usepackage{tikz}.\n",
    "% Under pdfLaTeX, bold and accented labels need \\usepackage[T1]{fontenc} ",
    "and \\usepackage{lmodern}.",
);

/// A `tikzpicture`, whose first lines name the packages that it needs. Labels that are not in Latin
/// letters need LuaLaTeX and a monospace font that has them.
pub fn picture(scene: &Scene) -> String {
    let unit = tenths(POINTS_PER_PIXEL);
    let mut lines = vec![
        PACKAGES_NOTE.to_owned(),
        // The unit of `y` is negative, because it grows downwards in a scene and upwards in TikZ.
        format!(r"\begin{{tikzpicture}}[x={unit}pt, y=-{unit}pt, line cap=round, inner sep=0pt]"),
    ];
    lines.extend(Ink::all().map(colour_definition));

    let corner = coordinate(scene.size.to_vec2().to_point());
    lines.push(format!(r"\useasboundingbox (0,0) rectangle {corner};"));
    for mark in scene.items().flat_map(|item| &item.marks) {
        lines.extend(commands(mark));
    }
    lines.push(r"\end{tikzpicture}".to_owned());
    lines.join("\n") + "\n"
}

fn colour_definition(ink: Ink) -> String {
    format!(r"\definecolor{{{}}}{{HTML}}{{{:06X}}}", colour(ink), ink.rgb(false))
}

fn commands(mark: &Mark) -> Vec<String> {
    if mark.is_unseen() {
        return Vec::new();
    }
    match mark {
        Mark::Lines(lines, pen) => lines.iter().map(|&ends| line(ends, *pen)).collect(),
        Mark::Dots(dots, pen) => dots.iter().map(|&centre| dot(centre, *pen)).collect(),
        &Mark::Box { rect, radius, fill, outline } => vec![rectangle(rect, radius, fill, outline)],
        Mark::Polygon(corners, ink) => vec![polygon(corners, *ink)],
        Mark::Text(text) => vec![node(text)],
    }
}

fn line([from, to]: [Point; 2], pen: Pen) -> String {
    format!(r"\path[{}] {} -- {};", stroke(pen), coordinate(from), coordinate(to))
}

fn dot(centre: Point, pen: Pen) -> String {
    let radius = tenths(pen.width * POINTS_PER_PIXEL / 2.0);
    format!(r"\fill[{}] {} circle ({radius}pt);", colour(pen.ink), coordinate(centre))
}

fn rectangle(rect: Rect, radius: f64, fill: Option<Ink>, outline: Option<Pen>) -> String {
    // Taking off half a tenth rounds the radius down, so that it never passes half a side.
    let radius = tenths((radius * POINTS_PER_PIXEL - 0.05).max(0.0));
    let mut options = vec![format!("rounded corners={radius}pt")];
    if let Some(ink) = fill {
        options.push(format!("fill={}", colour(ink)));
    }
    if let Some(pen) = outline {
        options.push(stroke(pen));
    }

    let from = coordinate(rect.origin());
    let to = coordinate(Point::new(rect.x1, rect.y1));
    format!(r"\path[{}] {from} rectangle {to};", options.join(", "))
}

fn polygon(corners: &[Point], ink: Ink) -> String {
    let sides = corners.iter().copied().map(coordinate).join(" -- ");
    format!(r"\fill[{}] {sides} -- cycle;", colour(ink))
}

fn node(text: &Text) -> String {
    let anchor = match text.align {
        Align::Start => "base west",
        Align::Middle => "base",
        Align::End => "base east",
    };
    // Scaling 10 pt type works with any font, where asking for a size may not.
    let percent = (text.font * POINTS_PER_PIXEL * 10.0).round() as u32;
    let weight = if text.bold { r"\bfseries" } else { "" };
    let font = format!(r"scale={percent}/100, font=\fontsize{{10}}{{10}}\ttfamily{weight}");
    let options = format!("anchor={anchor}, text={}, {font}", colour(text.ink));
    let content: String = text.content.chars().map(escaped).collect();
    format!(r"\node[{options}] at {} {{{content}}};", coordinate(text.baseline()))
}

/// The LaTeX that prints `c`.
fn escaped(c: char) -> String {
    match c {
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
    }
}

fn stroke(pen: Pen) -> String {
    let dashes = if pen.dashed {
        ", dash pattern=on 2pt off 1.5pt"
    } else {
        ""
    };
    let width = tenths(pen.width * POINTS_PER_PIXEL);
    format!("draw={}, line width={width}pt{dashes}", colour(pen.ink))
}

/// The name of a colour. Its prefix keeps it apart from the colours of the document around it.
fn colour(ink: Ink) -> String {
    format!("sublists{}", ink.name())
}

fn coordinate(point: Point) -> String {
    format!("({},{})", tenths(point.x), tenths(point.y))
}
