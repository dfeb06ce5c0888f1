//! A quiz on paper, with blank trees to work in, and its key.

use itertools::Itertools;
use sublists::Shape;
use sublists_scene::prelude::*;
use sublists_scene::{Camera, svg};

use super::assignment::Assignment;
use crate::course::quiz::question::{Key, Question};
use crate::course::quiz::subject::Subject;
use crate::draw::{TreeDrawing, TreeLayout, rows};
use crate::prose::html;

const INTRODUCTION: &str = "\
<p>Name: ______________________________</p>
<p><code>h</code> of one element is <code>f</code> of it. <code>h</code> of a longer list is \
<code>g ys</code>, where
<code>ys</code> has <code>h</code> of each way to drop one element, the last dropped first. Level \
<i>k</i> is a tree of the sublists of
length <i>k</i>, in which going down keeps the next element and going right drops it. Its shape is \
<code>B k n</code> for
a list of <i>n</i>, and its spine is its top edge. <code>up</code> turns a level into the next, \
with a list of ingredients at each tip.</p>";

pub fn worksheet(assignment: &Assignment) -> String {
    let title = format!("Sublists: quiz {}", assignment.seed);
    let tasks = assignment.questions().iter().map(task).join("\n");
    html::page(&title, &format!("{INTRODUCTION}\n<ol>{tasks}</ol>"))
}

pub fn answer_key(assignment: &Assignment) -> String {
    let title = format!("Sublists: key to quiz {}", assignment.seed);
    let answers = assignment.questions().iter().map(answer).join("\n");
    html::page(&title, &format!("<ol>{answers}</ol>"))
}

fn task(question: &Question) -> String {
    let prompt = html::prose(&question.prompt);
    let table = question.table.as_ref().map(html::picture).unwrap_or_default();
    let tree = tree_to_work_in(question.subject).map(blank_tree).unwrap_or_default();
    let room = room_for_answer(&question.key);
    format!("<li><p>{prompt}</p>{table}{tree}{room}</li>")
}

fn answer(question: &Question) -> String {
    let right = html::prose(&question.right_answer());
    let why = html::prose(&question.why);
    format!("<li>{right}<br>{why}</li>")
}

fn room_for_answer(key: &Key) -> String {
    match key {
        Key::Choice { choices, .. } => choices
            .iter()
            .map(|choice| format!("<p>☐ {}</p>", html::prose(&choice.text)))
            .join(""),
        Key::Program(_) => "<div class=\"room\"></div>".into(),
        _ => "<p>Answer: ______________________________</p>".into(),
    }
}

fn tree_to_work_in(subject: Subject) -> Option<Shape> {
    match subject {
        Subject::Ingredients { level, .. } | Subject::Spine(level) => {
            Shape::new(level.k() - 1, level.n()).ok()
        }
        Subject::Clause { subtree, .. } => Some(subtree),
        Subject::Place { level, .. } => Some(level),
        Subject::Shape { tree, .. } => Some(tree),
        _ => None,
    }
}

fn blank_tree(shape: Shape) -> String {
    let tree = BlankTree(shape);
    svg::document(&Scene::of(&tree, tree.natural_size(), Camera::default()), "A blank tree")
}

/// A tree with an empty box at each tip.
struct BlankTree(Shape);

impl BlankTree {
    const TIP_WIDTH: f64 = 56.0;
    const ROW_HEIGHT: f64 = 24.0;
    /// What fits across a printed page.
    const MAX_WIDTH: f64 = 660.0;
}

impl Figure for BlankTree {
    fn natural_size(&self) -> Size {
        let width = (self.0.size() as f64 * Self::TIP_WIDTH).min(Self::MAX_WIDTH);
        size(width, rows(self.0) * Self::ROW_HEIGHT + 40.0)
    }

    fn draw(&self, scene: &mut Scene, area: Rect) {
        let layout = TreeLayout::new(self.0, 0.0, area.width()).placed(18.0, Self::ROW_HEIGHT);
        let drawing = TreeDrawing::new(scene, &layout);
        drawing.draw_skeleton(scene, pen(Ink::Muted, 2.0), &|_| 0);
        for (index, centre) in drawing.tips() {
            let width = layout.column(index) * 0.88;
            let tip = Rect::from_center_size(centre, (width, Self::ROW_HEIGHT - 4.0));
            scene.add(Mark::rounded(tip, 4.0, Some(Ink::Paper), Some(pen(Ink::Muted, 1.0))));
        }
    }
}
