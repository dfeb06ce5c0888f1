//! What each step of the lesson says and asks for.
//!
//! A view that is not on show has been rewound, so a task that needs steps in a view cannot be done
//! in another. Only the tasks about a level or a switch must ask which view is shown.

use sublists::{Shape, cost};

use super::task::LessonTask;
use crate::action::{Action, Change};
use crate::course::slide::Slide;
use crate::draw::Target;
use crate::prose::{Code, grouped, prose};
use crate::state::{Destination, State};
use crate::views::ViewId;
use crate::views::inside_up::{InsideUp, Stage};
use crate::views::laws::Laws;
use crate::views::levels::{Levels, Tab};
use crate::views::top_down::TopDown;

pub const STEP_COUNT: usize = 13;

const PANELS_OF_UP: &[&str] = &["up", "clauses", "result"];

/// Links name these steps by number, so their order is fixed.
pub fn all() -> [(Slide, LessonTask); STEP_COUNT] {
    [
        a_real_problem(),
        one_rule(),
        top_down_repeats_itself(),
        the_lattice(),
        a_level_as_a_tree(),
        two_halves(),
        a_tip_on_the_right(),
        a_tip_on_the_left(),
        the_zip(),
        pascals_triangle(),
        the_theorem(),
        a_level_is_an_array(),
        your_own_g(),
    ]
}

fn sublist(positions: &[usize]) -> Target {
    Target::Sublist(positions.iter().copied().collect())
}

/// The view Levels, if it is on show.
fn shown_levels(state: &State) -> Option<&Levels> {
    (state.views.shown == ViewId::Levels).then_some(&state.views.levels)
}

fn is_at_the_end_of_up(state: &State) -> bool {
    let steps = state.views.inside_up.steps(&state.session);
    steps.current > 0 && steps.current == steps.last
}

fn a_real_problem() -> (Slide, LessonTask) {
    let slide = Slide::new(
        "A real problem",
        "Each cook must take one dish, and we want the least time in all. Trying every pairing \
        takes factorial time. Instead, find the best plan for every smaller group of cooks, \
        starting from groups of one.",
        Destination::example("assignment").panels(&["lattice", "program"]),
    );
    let task = LessonTask {
        text: prose!("Press " {"Next level"} " until the answer appears."),
        moral: prose!(
            "Each box is a " {"sublist"} " of the cooks, with its best time. The filled boxes show \
            which groups the answer was built on."
        ),
        wrong_selection: None,
        is_done: |state| {
            state.session.level() > 1
                && shown_levels(state).is_some_and(|view| view.steps.is_finished(&state.session))
        },
    };
    (slide.steps(4), task)
}

fn one_rule() -> (Slide, LessonTask) {
    let slide = Slide::new(
        "One rule makes every value",
        prose!(
            "Call the value of a sublist " ["h"] ". For one element, a function " ["f"] " gives \
            it. For more, drop each element in turn, take " ["h"] " of what is left, and combine \
            those values with a function " ["g"] "."
        ),
        Destination::example("assignment")
            .level(3)
            .showing(Levels::on_tab(Tab::Story))
            .panels(&["lattice", "program"]),
    );
    let task = LessonTask {
        text: prose!(
            "Select a box on level 3: click it, or Tab to the lattice and press an arrow key."
        ),
        moral: prose!(
            "It is made from the three sublists that are one element shorter: its "
            {"immediate sublists"} ". Only " ["f"] " and " ["g"] " differ between problems."
        ),
        wrong_selection: Some("That box is on another level. The numbers on the left count them."),
        is_done: |state| state.session.selected().is_some_and(|sublist| sublist.len() == 3),
    };
    (slide.last_press(Action::Pin(Some(sublist(&[0, 2, 4])))), task)
}

fn top_down_repeats_itself() -> (Slide, LessonTask) {
    let slide = Slide::new(
        "Top-down repeats itself",
        prose!(
            "From here on the elements are just letters. Written as a recursive function, "
            ["h abcd"] " calls " ["h abc"] ", which calls " ["h ab"] ", and so on."
        ),
        Destination::list("abcd")
            .showing(TopDown::default())
            .panels(&["calltree"]),
    );
    let task = LessonTask {
        text: prose!("Press " {"Next call"} " until a call is crossed out."),
        moral: prose!(
            "That call had been made before. On 8 elements, top-down calls " ["g"]
            " 28,961 times where 247 would do."
        ),
        wrong_selection: None,
        is_done: |state| state.views.top_down.call(state.session.n()).repeated,
    };
    (slide.steps(6), task)
}

fn the_lattice() -> (Slide, LessonTask) {
    let slide = Slide::new(
        "The lattice",
        "These are all 41 calls. Only 15 of them are different.",
        Destination::list("abcd")
            .showing(TopDown::at_last_call(4))
            .panels(&["calltree"]),
    );
    let task = LessonTask {
        text: prose!("Press " {"Merge copies"} "."),
        moral: prose!(
            "Now each sublist stands once, on the " {"level"} " of its length. A level needs only \
            the one below, so we can climb from the bottom and forget the rest."
        ),
        wrong_selection: None,
        is_done: |state| state.views.top_down.merged,
    };
    (slide.last_press(Change::Switch(TopDown::MERGED, true)), task)
}

fn a_level_as_a_tree() -> (Slide, LessonTask) {
    const B_AND_D: &[usize] = &[1, 3];
    let slide = Slide::new(
        "A level as a tree",
        "How does a sublist find the values it needs, with no table to look them up in? Keep each \
        level as a tree of choices. At each node, going down keeps the next letter and going right \
        drops it.",
        Destination::list("abcde").level(2).panels(&["trees"]),
    );
    let task = LessonTask {
        text: prose!(
            "In the upper tree, drop " ["a"] ", keep " ["b"] ", drop " ["c"] " and keep " ["d"]
            ". Select the tip you reach, by clicking or with Tab and the arrow keys."
        ),
        moral: prose!(
            "The path spells the sublist, so a value’s place in the tree says whose value it is."
        ),
        wrong_selection: Some("That path spells another sublist. Go right, down, right and down."),
        is_done: |state| state.session.selection() == Some(sublist(B_AND_D)),
    };
    (slide.last_press(Action::Pin(Some(sublist(B_AND_D)))), task)
}

fn two_halves() -> (Slide, LessonTask) {
    let slide = Slide::new(
        "A step has two halves",
        prose!(
            "First a function " ["up"] " copies the old values into a list at each new tip. Then "
            ["g"] " is applied to every list; the paper writes that as " ["B g"]
            ", and the whole step as " [(Code::next_level())] "."
        ),
        Destination::list("abcde")
            .level(2)
            .showing(Levels::by_halves())
            .panels(&["trees"]),
    );
    let task = LessonTask {
        text: prose!("Press " {"Next half"} ", look at the lists, and press it again."),
        moral: prose!(
            "Each list held exactly the immediate sublists of its tip. " ["up"]
            " found them from the tree’s shape alone."
        ),
        wrong_selection: None,
        is_done: |state| {
            state.session.level() >= 3
                && shown_levels(state).is_some_and(|view| !view.steps.is_half(&state.session))
        },
    };
    (slide.steps(2), task)
}

fn a_tip_on_the_right() -> (Slide, LessonTask) {
    let slide = Slide::new(
        "Clauses 1 and 2: a tip on the right",
        prose!(
            "Now look inside " ["up"] ", on the smallest tree that needs a recursive call. Watch \
            the picture first: three tips must end up in one list. Each rule, or " {"clause"}
            ", appears beside the picture when it is first used."
        ),
        Destination::list("abc")
            .level(2)
            .showing(InsideUp::gradual())
            .panels(PANELS_OF_UP),
    );
    let task = LessonTask {
        text: prose!("Press " {"Next step"} " until " ["up"] " is done."),
        moral: prose!(
            "Two tips start a list, and each further tip on the right joins its end. In the \
            clauses, " ["T p"] " is a tip, " ["N t u"] " is a node with " ["t"] " below and " ["u"]
            " to the right, and " ["++"] " joins lists."
        ),
        wrong_selection: None,
        is_done: is_at_the_end_of_up,
    };
    (slide.steps(4), task)
}

fn a_tip_on_the_left() -> (Slide, LessonTask) {
    let slide = Slide::new(
        "Clause 3: a tip on the left",
        prose!(
            "On level 1, the left subtree, drawn below the root, is a single tip. Every pair that \
            starts with " ["a"] " needs its value. " ["\\q → [p, q]"] " is the function that puts "
            ["p"] " in a list with its argument."
        ),
        Destination::list("abc")
            .showing(InsideUp::gradual())
            .panels(PANELS_OF_UP),
    );
    let task = LessonTask {
        text: prose!("Press " {"Next step"} " until " ["up"] " is done."),
        moral: prose!(
            "The tip is paired with everything to its right. Then " ["up"] " goes on without it."
        ),
        wrong_selection: None,
        is_done: is_at_the_end_of_up,
    };
    (slide.steps(4), task)
}

fn the_zip() -> (Slide, LessonTask) {
    const UP_T_HAS_RETURNED: u64 = 6;
    let slide = Slide::new(
        "Clause 4: the zip",
        prose!(
            "Now neither side is a tip. " ["t"] " keeps " ["a"] ", and " ["u"] " drops it. "
            ["up t"] " has just returned, and its lists are nearly right: " ["abc"] " has " ["ab"]
            " and " ["ac"] ", but still lacks " ["bc"] ". " ["zipBW snoc"] " walks two trees \
            together, and puts each tip of the second on the end of a list in the first."
        ),
        Destination::list("abcd")
            .level(2)
            .showing(InsideUp::at_step(UP_T_HAS_RETURNED))
            .panels(PANELS_OF_UP),
    );
    let task = LessonTask {
        text: prose!("Press " {"Next step"} " until all three lists are complete."),
        moral: prose!(
            "Each missing sublist was waiting in " ["u"] ", in the very same place. This is the \
            heart of the algorithm."
        ),
        wrong_selection: None,
        is_done: |state| {
            let place = state.views.inside_up.place(&state.session);
            place.is_some_and(|(trace, step)| trace.moments[step].stage == Stage::Zip(3))
        },
    };
    (slide.steps(3), task)
}

fn pascals_triangle() -> (Slide, LessonTask) {
    fn the_six() -> Option<Target> {
        Shape::new(2, 4).ok().map(Target::Subtree)
    }
    let slide = Slide::new(
        "Pascal’s triangle",
        prose!(
            "A tree’s top edge is its " {"spine"} ". The sizes along it are a diagonal of Pascal’s \
            triangle, because each subtree is the sum of those that keep a letter and those that \
            drop it."
        ),
        Destination::list("abcde").level(3).panels(&["trees", "pascal"]),
    );
    let task = LessonTask {
        text: prose!("Select the 6 in the triangle, by clicking or with Tab and the arrow keys."),
        moral: prose!(
            "Both trees have a subtree of that size, with the same shape. That is why the zip in \
            clause 4 always fits."
        ),
        wrong_selection: Some(
            "That is another size. The 6 is in the middle of the triangle’s fifth row.",
        ),
        is_done: |state| state.session.selection() == the_six(),
    };
    (slide.last_press(Action::Pin(the_six())), task)
}

fn the_theorem() -> (Slide, LessonTask) {
    let slide = Slide::new(
        "The theorem",
        prose!(
            "Why trust the climb? We need to know that it never goes wrong on the way. The "
            {"lemma"} " says so: after any number of steps, every tip holds just what recursion \
            would give for its sublist. Its proof rewrites the top-down side into the bottom-up \
            side, and the two pictures stay equal at every line."
        ),
        Destination::list("abcde")
            .level(3)
            .showing(Laws::at_line("lemma", 0))
            .panels(&["law"]),
    );
    let task = LessonTask {
        text: prose!("Press " {"Next step"} " to follow its proof, until you reach the theorem."),
        moral: prose!(
            "At the top there is one tip, for the whole list. So the lemma gives the theorem: for \
            any " ["f"] " and " ["g"] ", bottom-up and top-down agree."
        ),
        wrong_selection: None,
        is_done: |state| state.views.laws.proof().starts_with("theorem"),
    };
    (slide.steps(6), task)
}

fn a_level_is_an_array() -> (Slide, LessonTask) {
    const N: usize = 20;
    let calls = grouped(cost::bottom_up_calls(N).unwrap_or(0) as u64);
    let table = grouped(cost::table_values(N).unwrap_or(0) as u64);
    let levels = grouped(cost::two_level_values(N).unwrap_or(0) as u64);
    // Each sublist of two or more looks up one value for each of its elements.
    let lookups = grouped((N * (1 << (N - 1)) - N) as u64);
    let slide = Slide::new(
        "A level is an array",
        prose!(
            "Why not just a dictionary of results? On {N} elements it calls " ["g"] " as often, \
            {calls} times. But it also looks up {lookups} keys and keeps {table} values, where \
            levels look up none and keep at most {levels}. And the tree need not even be stored: \
            its tips in a row will do."
        ),
        Destination::list("abcde").level(3).panels(&["trees"]),
    );
    let task = LessonTask {
        text: prose!("Press " {"Array"} ", above the trees."),
        moral: prose!(
            ["t"] " and " ["u"] " are slices, and the zip is a plain loop over neighbouring cells. \
            The Solve view runs this way."
        ),
        wrong_selection: None,
        is_done: |state| shown_levels(state).is_some_and(|view| view.array),
    };
    (slide.last_press(Change::Switch(Levels::ARRAY, true)), task)
}

fn your_own_g() -> (Slide, LessonTask) {
    let mut destination = Destination::example("custom")
        .level(4)
        .showing(Levels::on_tab(Tab::Input))
        .panels(&["lattice", "program"]);
    destination.input.xs = "4,1,7,3".into();
    let slide = Slide::new(
        "Your own g",
        prose!(
            "This " ["f"] " and " ["g"] " are a small script, and the lattice shows what they \
            compute."
        ),
        destination,
    );
    let task = LessonTask {
        text: prose!("Change the script: make " ["f"] " return " ["x + 1"] ", say."),
        moral: prose!(
            "The same " ["up"] " runs whatever you write. That is the whole idea, and now it is \
            your turn."
        ),
        wrong_selection: None,
        is_done: |state| {
            let script = &state.session.input().script;
            let examples = state.session.about().examples;
            !script.is_empty() && examples.iter().all(|example| example.script != script)
        },
    };
    (slide, task)
}
