//! What the lesson says and asks for.

use sublists::{Shape, Sublist, cost};
use sublists_problems::catalogue;

use super::{LESSON_STEPS, Slide, Task};
use crate::action::{Action, Change};
use crate::draw::Target;
use crate::input::from_example;
use crate::link::write_input;
use crate::prose::{Code, grouped, prose};
use crate::session::Session;
use crate::views::inside_up::Stage;

use crate::views::levels::Levels;
use crate::views::top_down::TopDown;
use crate::views::{ViewId, Views};
use crate::widgets::Button;

fn is_at_the_end_of_up(views: &Views, session: &Session) -> bool {
    let (step, last) = views.inside_up.steps(session);
    step > 0 && step == last
}

/// Where the lesson leads: to the exercises, and to a script with a table.
fn ways_on() -> Vec<Button> {
    let examples = catalogue()
        .iter()
        .flat_map(|about| about.examples.iter().map(|it| from_example(about, it)));
    let script = examples
        .into_iter()
        .find(|input| !input.script.is_empty() && !input.text.is_empty());
    let script = write_input(&script.unwrap_or_default());
    vec![
        Button::new(
            prose!("Derive " ["up"] " yourself"),
            Action::Visit("level=2&view=laws&exercise=hole".into()),
        ),
        Button::new(
            "Find the best order for your own problem",
            Action::Visit(format!("{script}&level=5&tab=input")),
        ),
    ]
}

pub fn slides() -> [Slide; LESSON_STEPS] {
    let [calls, table, levels] =
        [cost::bottom_up_calls, cost::table_values, cost::two_level_values]
            .map(|cost| grouped(cost(20).unwrap_or(0) as u64));
    // Each sublist of two or more looks up one value for each of its elements.
    let lookups = grouped(20 * (1 << 19) - 20);
    let mut slides = [
        Slide::new(
            "A real problem",
            "Each cook must take one dish, and we want the least time in all. Trying every pairing takes factorial time. Instead, find the best plan for every smaller group of cooks, starting from groups of one.",
            "problem=assignment&panels=lattice,program",
            4,
        )
        .asking(Task {
            text: prose!("Press " {"Next level"} " until the answer appears."),
            moral: prose!("Each box is a " {"sublist"} " of the cooks, with its best time. The filled boxes show which groups the answer was built on."),
            retry: "",
            action: None,
            is_done: |views, session| {
                views.shown == ViewId::Levels && session.level() > 1 && views.levels.steps.is_finished(session)
            },
        }),
        Slide::new(
            "One rule makes every value",
            prose!("Call the value of a sublist " ["h"] ". For one element, a function " ["f"] " gives it. For more, drop each element in turn, take " ["h"] " of what is left, and combine those values with a function " ["g"] "."),
            "problem=assignment&level=3&tab=story&panels=lattice,program",
            0,
        )
        .asking(Task {
            text: "Select a box on level 3: click it, or Tab to the lattice and press an arrow key.".into(),
            moral: prose!("It is made from the three sublists that are one element shorter: its " {"immediate sublists"} ". Only " ["f"] " and " ["g"] " differ between problems."),
            retry: "That box is on another level. The numbers on the left count them.",
            action: Some(Action::Pin(Some(Target::Sublist(Sublist::from_iter([0, 2, 4]))))),
            is_done: |_, session| session.selected().is_some_and(|sublist| sublist.len() == 3),
        }),
        Slide::new(
            "Top-down repeats itself",
            prose!("From here on the elements are just letters. Written as a recursive function, " ["h abcd"] " calls " ["h abc"] ", which calls " ["h ab"] ", and so on."),
            "xs=abcd&view=topdown&panels=calltree",
            6,
        )
        .asking(Task {
            text: prose!("Press " {"Next call"} " until a call is crossed out."),
            moral: prose!("That call had been made before. On 8 elements, top-down calls " ["g"] " 28,961 times where 247 would do."),
            retry: "",
            action: None,
            is_done: |views, session| {
                views.top_down.call(session.n()).repeated
            },
        }),
        Slide::new(
            "The lattice",
            "These are all 41 calls. Only 15 of them are different.",
            "xs=abcd&view=topdown&step=40&panels=calltree",
            0,
        )
        .asking(Task {
            text: prose!("Press " {"Merge copies"} "."),
            moral: prose!("Now each sublist stands once, on the " {"level"} " of its length. A level needs only the one below, so we can climb from the bottom and forget the rest."),
            retry: "",
            action: Some(Change::Switch(TopDown::MERGED, true).into()),
            is_done: |views, _| views.top_down.merged,
        }),
        Slide::new(
            "A level as a tree",
            "How does a sublist find the values it needs, with no table to look them up in? Keep each level as a tree of choices. At each node, going down keeps the next letter and going right drops it.",
            "xs=abcde&level=2&panels=trees",
            0,
        )
        .asking(Task {
            text: prose!("In the upper tree, drop " ["a"] ", keep " ["b"] ", drop " ["c"] " and keep " ["d"] ". Select the tip you reach, by clicking or with Tab and the arrow keys."),
            moral: "The path spells the sublist, so a value’s place in the tree says whose value it is.".into(),
            retry: "That path spells another sublist. Go right, down, right and down.",
            action: Some(Action::Pin(Some(Target::Sublist(Sublist::from_iter([1, 3]))))),
            is_done: |_, session| {
                session.selection() == Some(Target::Sublist(Sublist::from_iter([1, 3])))
            },
        }),
        Slide::new(
            "A step has two halves",
            prose!("First a function " ["up"] " copies the old values into a list at each new tip. Then " ["g"] " is applied to every list; the paper writes that as " ["B g"] ", and the whole step as " [(Code::next_level())] "."),
            "xs=abcde&level=2&by=half&panels=trees",
            2,
        )
        .asking(Task {
            text: prose!("Press " {"Next half"} ", look at the lists, and press it again."),
            moral: prose!("Each list held exactly the immediate sublists of its tip. " ["up"] " found them from the tree’s shape alone."),
            retry: "",
            action: None,
            is_done: |views, session| {
                session.level() >= 3
                    && views.shown == ViewId::Levels && !views.levels.steps.is_half(session)
            },
        }),
        Slide::new(
            "Clauses 1 and 2: a tip on the right",
            prose!("Now look inside " ["up"] ", on the smallest tree that needs a recursive call. Watch the picture first: three tips must end up in one list. Each rule, or " {"clause"} ", appears beside the picture when it is first used."),
            "xs=abc&level=2&view=up&gradual=1&panels=up,clauses,result",
            4,
        )
        .asking(Task {
            text: prose!("Press " {"Next step"} " until " ["up"] " is done."),
            moral: prose!("Two tips start a list, and each further tip on the right joins its end. In the clauses, " ["T p"] " is a tip, " ["N t u"] " is a node with " ["t"] " below and " ["u"] " to the right, and " ["++"] " joins lists."),
            retry: "",
            action: None,
            is_done: is_at_the_end_of_up,
        }),
        Slide::new(
            "Clause 3: a tip on the left",
            prose!("On level 1, the left subtree, drawn below the root, is a single tip. Every pair that starts with " ["a"] " needs its value. " ["\\q → [p, q]"] " is the function that puts " ["p"] " in a list with its argument."),
            "xs=abc&level=1&view=up&gradual=1&panels=up,clauses,result",
            4,
        )
        .asking(Task {
            text: prose!("Press " {"Next step"} " until " ["up"] " is done."),
            moral: prose!("The tip is paired with everything to its right. Then " ["up"] " goes on without it."),
            retry: "",
            action: None,
            is_done: is_at_the_end_of_up,
        }),
        Slide::new(
            "Clause 4: the zip",
            prose!("Now neither side is a tip. " ["t"] " keeps " ["a"] ", and " ["u"] " drops it. " ["up t"] " has just returned, and its lists are nearly right: " ["abc"] " has " ["ab"] " and " ["ac"] ", but still lacks " ["bc"] ". " ["zipBW snoc"] " walks two trees together, and puts each tip of the second on the end of a list in the first."),
            "xs=abcd&level=2&view=up&step=6&panels=up,clauses,result",
            3,
        )
        .asking(Task {
            text: prose!("Press " {"Next step"} " until all three lists are complete."),
            moral: prose!("Each missing sublist was waiting in " ["u"] ", in the very same place. This is the heart of the algorithm."),
            retry: "",
            action: None,
            is_done: |views, session| {
                let place = views.inside_up.place(session);
                place.is_some_and(|(trace, step)| trace.moments[step].stage == Stage::Zip(3))
            },
        }),
        Slide::new(
            "Pascal’s triangle",
            prose!("A tree’s top edge is its " {"spine"} ". The sizes along it are a diagonal of Pascal’s triangle, because each subtree is the sum of those that keep a letter and those that drop it."),
            "xs=abcde&level=3&panels=trees,pascal",
            0,
        )
        .asking(Task {
            text: "Select the 6 in the triangle, by clicking or with Tab and the arrow keys.".into(),
            moral: "Both trees have a subtree of that size, with the same shape. That is why the zip in clause 4 always fits.".into(),
            retry: "That is another size. The 6 is in the middle of the triangle’s fifth row.",
            action: Some(Action::Pin(Shape::new(2, 4).ok().map(Target::Subtree))),
            is_done: |_, session| session.selection() == Shape::new(2, 4).ok().map(Target::Subtree),
        }),
        Slide::new(
            "The theorem",
            prose!("Why trust the climb? We need to know that it never goes wrong on the way. The " {"lemma"} " says so: after any number of steps, every tip holds just what recursion would give for its sublist. Its proof rewrites the top-down side into the bottom-up side, and the two pictures stay equal at every line."),
            "xs=abcde&level=3&view=laws&step=4&panels=law",
            6,
        )
        .asking(Task {
            text: prose!("Press " {"Next step"} " to follow its proof, until you reach the theorem."),
            moral: prose!("At the top there is one tip, for the whole list. So the lemma gives the theorem: for any " ["f"] " and " ["g"] ", bottom-up and top-down agree."),
            retry: "",
            action: None,
            is_done: |views, _| views.laws.proof().starts_with("theorem"),
        }),
        Slide::new(
            "A level is an array",
            prose!("Why not just a dictionary of results? On 20 elements it calls " ["g"] " as often, {calls} times. But it also looks up {lookups} keys and keeps {table} values, where levels look up none and keep at most {levels}. And the tree need not even be stored: its tips in a row will do."),
            "xs=abcde&level=3&panels=trees",
            0,
        )
        .asking(Task {
            text: prose!("Press " {"Array"} ", above the trees."),
            moral: prose!(["t"] " and " ["u"] " are slices, and the zip is a plain loop over neighbouring cells. The Solve view runs this way."),
            retry: "",
            action: Some(Change::Switch(Levels::ARRAY, true).into()),
            is_done: |views, _| views.shown == ViewId::Levels && views.levels.array,
        }),
        Slide::new(
            "Your own g",
            prose!("This " ["f"] " and " ["g"] " are a small script, and the lattice shows what they compute."),
            "problem=custom&xs=4,1,7,3&level=4&tab=input&panels=lattice,program",
            0,
        )
        .asking(Task {
            text: prose!("Change the script: make " ["f"] " return " ["x + 1"] ", say."),
            moral: prose!("The same " ["up"] " runs whatever you write. That is the whole idea, and now it is your turn."),
            retry: "",
            action: None,
            is_done: |_, session| {
                let script = &session.input().script;
                !script.is_empty()
                    && session.about().examples.iter().all(|example| example.script != script)
            },
        }),
    ];
    slides[LESSON_STEPS - 1].offers = ways_on();
    slides
}
