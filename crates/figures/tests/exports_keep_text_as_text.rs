mod common;

use sublists_figures::export::{LARGEST, svg, tikz, whole};
use sublists_figures::views::Lattice;
use sublists_figures::{Context, Names, Scene};

fn lattice(names: &Names) -> Scene {
    whole(&Lattice { context: Context::new(names, 1) }, names, LARGEST)
}

fn awkward() -> Scene {
    lattice(&Names::new(&["<b>", "a&b", "50%", "x_1", "\\"], false))
}

#[test]
fn in_svg() {
    let source = svg::document(&awkward(), "A & B");
    for text in ["&lt;b&gt;", "a&amp;b", "50%", "x_1", "\\", "A &amp; B"] {
        assert!(source.contains(&format!(">{text}</")), "{text}");
    }
    assert!(
        !source.contains("<b>") && !source.contains("var(") && !source.contains("foreignObject")
    );
}

#[test]
fn in_tikz() {
    let source = tikz(&awkward());
    for text in [r"\textless{}b\textgreater{}", r"a\&b", r"50\%", r"x\_1", r"\textbackslash{}"] {
        assert!(source.contains(&format!("{{{text}}};")), "{text}");
    }
    assert!(tikz(&lattice(&Names::letters("甲乙"))).contains("{甲乙};"));
}

#[test]
fn aliases_come_with_their_legend() {
    let scene = lattice(&Names::new(&["New York", "Oslo"], false));
    let words = common::words(&scene);
    assert!(
        ["NO", "N = New York", "O = Oslo"].iter().all(|word| words.contains(word)),
        "{words:?}"
    );
}

#[test]
fn a_figure_is_whole_up_to_the_largest_size_and_collapsed_beyond() {
    assert_eq!(common::labels(&lattice(&common::letters(7)), 3).len(), 35);
    assert_eq!(lattice(&common::letters(20)).size.w, LARGEST.w);
}
