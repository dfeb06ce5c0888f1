//! The same quiz on paper, with blank trees to work in, and its key.

use itertools::Itertools;
use sublists::Shape;
use sublists_scene::prelude::*;
use sublists_scene::{Camera, svg};

use super::assignment::Assignment;
use super::question::{Key, Question};
use crate::draw::{TreeDrawing, TreeLayout, rows};
use crate::prose::html;

const ROW: f64 = 24.0;

const INTRODUCTION: &str = "<p>Name: ______________________________</p>
<p><code>h</code> of one element is <code>f</code> of it. <code>h</code> of a longer list is <code>g ys</code>, where
<code>ys</code> has <code>h</code> of each way to drop one element, the last dropped first. Level <i>k</i> is a tree of the sublists of
length <i>k</i>, in which going down keeps the next element and going right drops it. Its shape is <code>B k n</code> for
a list of <i>n</i>, and its spine is its top edge. <code>up</code> turns a level into the next, with a list of ingredients at each tip.</p>";

pub fn worksheet(assignment: &Assignment) -> String {
    let tasks = assignment.questions().iter().map(task).join("\n");
    html::page(
        &format!("Sublists: quiz {}", assignment.seed),
        &format!("{INTRODUCTION}\n<ol>{tasks}</ol>"),
    )
}

pub fn answer_key(assignment: &Assignment) -> String {
    let answer = |question: &Question| {
        format!(
            "<li>{}<br>{}</li>",
            html::prose(&question.right_answer()),
            html::prose(&question.why)
        )
    };
    let answers = assignment.questions().iter().map(answer).join("\n");
    html::page(
        &format!("Sublists: key to quiz {}", assignment.seed),
        &format!("<ol>{answers}</ol>"),
    )
}

fn task(question: &Question) -> String {
    let table = question.table.as_ref().map(html::picture).unwrap_or_default();
    let tree = question.blank_tree.map(|shape| {
        let tree = BlankTree(shape);
        svg::document(&Scene::of(&tree, tree.natural_size(), Camera::default()), "A blank tree")
    });
    let room = match &question.key {
        Key::Choice(options, _) => options
            .iter()
            .map(|option| format!("<p>☐ {}</p>", html::prose(option)))
            .collect(),
        Key::Program(_) => "<div class=\"room\"></div>".into(),
        _ => String::from("<p>Answer: ______________________________</p>"),
    };
    format!(
        "<li><p>{}</p>{table}{}{room}</li>",
        html::prose(&question.prompt),
        tree.unwrap_or_default()
    )
}

struct BlankTree(Shape);

impl Figure for BlankTree {
    fn natural_size(&self) -> Size {
        size((self.0.size() as f64 * 56.0).min(660.0), rows(self.0) * ROW + 40.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let layout = TreeLayout::new(self.0, 0.0, area.width()).placed(18.0, ROW);
        let drawing = TreeDrawing::new(scene, &layout);
        drawing.skeleton(scene, pen(Ink::Muted, 2.0), &|_| 0);
        for (index, at) in drawing.tips() {
            let tip = Rect::from_center_size(at, (layout.column(index) * 0.88, ROW - 4.0));
            scene.add(Mark::rounded(tip, 4.0, Some(Ink::Paper), Some(pen(Ink::Muted, 1.0))));
        }
    }
}
