use super::number;
use crate::mark::{Align, Pen, Text};
use crate::text::joined;
use crate::{Form, Ink, Point, Scene};

/// Points to a pixel.
const SCALE: f64 = 0.5;

/// A `tikzpicture` that needs only `\usepackage{tikz}`. Labels outside ASCII need LuaLaTeX and a
/// monospace font that has them.
pub fn tikz(scene: &Scene) -> String {
    let mut lines = vec![
        r"% Needs \usepackage{tikz}.".to_owned(),
        format!(
            r"\begin{{tikzpicture}}[x={0}pt, y=-{0}pt, line cap=round, inner sep=0pt]",
            number(SCALE)
        ),
    ];
    lines.extend(
        Ink::all().map(|ink| {
            format!(r"\definecolor{{{}}}{{HTML}}{{{:06X}}}", colour(ink), ink.rgb(false))
        }),
    );
    lines.push(format!(
        r"\useasboundingbox (0,0) rectangle ({},{});",
        number(scene.size.w),
        number(scene.size.h)
    ));
    lines.extend(scene.items().flat_map(|item| &item.marks).flat_map(|mark| commands(&mark.form)));
    lines.push("\\end{tikzpicture}\n".into());
    lines.join("\n")
}

fn commands(form: &Form) -> Vec<String> {
    match form {
        Form::Lines(lines, pen) => {
            let line = |&[from, to]: &[Point; 2]| {
                format!(r"\path[{}] {} -- {};", stroke(*pen), at(from), at(to))
            };
            lines.iter().map(line).collect()
        }
        Form::Dots(dots, pen) => {
            let radius = number(pen.width * SCALE / 2.0);
            dots.iter()
                .map(|&dot| format!(r"\fill[{}] {} circle ({radius}pt);", colour(pen.ink), at(dot)))
                .collect()
        }
        Form::Box { fill: None, pen: None, .. } => Vec::new(),
        Form::Box { rect, radius, fill, pen } => {
            let corners = format!("rounded corners={}pt", number((radius * SCALE - 0.05).max(0.0)));
            let options =
                [Some(corners), fill.map(|ink| format!("fill={}", colour(ink))), pen.map(stroke)];
            let corner = Point { x: rect.x, y: rect.y };
            let options = joined(options.into_iter().flatten(), ", ");
            vec![format!(
                r"\path[{options}] {} rectangle {};",
                at(corner),
                at(corner.by(rect.w, rect.h))
            )]
        }
        Form::Polygon(corners, ink) => {
            vec![format!(
                r"\fill[{}] {} -- cycle;",
                colour(*ink),
                joined(corners.iter().copied().map(at), " -- ")
            )]
        }
        Form::Text(text) => vec![node(text)],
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
    let font =
        format!(r"\fontsize{{10}}{{10}}\ttfamily{}", if text.bold { r"\bfseries" } else { "" });
    let options =
        format!("anchor={anchor}, text={}, scale={percent}/100, font={font}", colour(text.ink));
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
    let dashes = if pen.dashed { ", dash pattern=on 2pt off 1.5pt" } else { "" };
    format!("draw={}, line width={}pt{dashes}", colour(pen.ink), number(pen.width * SCALE))
}

fn colour(ink: Ink) -> String {
    format!("sublists{}", ink.name())
}

fn at(point: Point) -> String {
    format!("({},{})", number(point.x), number(point.y))
}
