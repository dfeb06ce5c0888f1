//! What the lesson says and asks for.

use std::sync::LazyLock;

use sublists::{Shape, Sublist};

use crate::draw::Target;
use crate::prose::{Code, Prose, prose};
use crate::session::Session;
use crate::view::View;
use crate::views::inside_up::{InsideUp, Stage};
use crate::views::laws::Laws;
use crate::views::levels::Levels;
use crate::views::top_down::TopDown;

pub const COUNT: usize = 13;

pub struct Step {
    pub title: &'static str,
    pub text: Prose,
    pub task: Prose,
    /// Shown once the task is done.
    pub moral: Prose,
    /// Shown while something else is selected than the task asks for.
    pub retry: &'static str,
    pub link: &'static str,
    pub is_done: fn(&dyn View, &Session) -> bool,
}

fn is_at_the_end_of_up(view: &dyn View, session: &Session) -> bool {
    let steps = view.downcast().map(|up: &InsideUp| up.steps(session));
    steps.is_some_and(|(step, last)| step > 0 && step == last)
}

pub static STEPS: LazyLock<[Step; COUNT]> = LazyLock::new(|| {
    [
        Step {
            title: "A real problem",
            text: "Each cook must take one dish, and we want the least time in all. Trying every pairing takes factorial time. Instead, find the best plan for every smaller group of cooks, starting from groups of one.".into(),
            task: prose!("Press " {"Next level"} " until the answer appears."),
            moral: prose!("Each box is a " {"sublist"} " of the cooks, with its best time. The filled boxes show which groups the answer was built on."),
            retry: "",
            link: "problem=assignment&panels=lattice,program",
            is_done: |view, session| {
                let is_finished = |levels: &Levels| levels.steps.is_finished(session);
                session.level() > 1 && view.downcast().is_some_and(is_finished)
            },
        },
        Step {
            title: "One rule makes every value",
            text: prose!("Call the value of a sublist " ["h"] ". For one element, a function " ["f"] " gives it. For more, drop each element in turn, take " ["h"] " of what is left, and combine those values with a function " ["g"] "."),
            task: "Select a box on level 3: click it, or Tab to the lattice and press an arrow key.".into(),
            moral: prose!("It is made from the three sublists that are one element shorter: its " {"immediate sublists"} ". Only " ["f"] " and " ["g"] " differ between problems."),
            retry: "That box is on another level. The numbers on the left count them.",
            link: "problem=assignment&level=3&tab=story&panels=lattice,program",
            is_done: |_, session| session.selected().is_some_and(|sublist| sublist.len() == 3),
        },
        Step {
            title: "Top-down repeats itself",
            text: prose!("From here on the elements are just letters. Written as a recursive function, " ["h abcd"] " calls " ["h abc"] ", which calls " ["h ab"] ", and so on."),
            task: prose!("Press " {"Next call"} " until a call is crossed out."),
            moral: prose!("That call had been made before. On 8 elements, top-down calls " ["g"] " 28,961 times where 247 would do."),
            retry: "",
            link: "xs=abcd&view=topdown&panels=calltree",
            is_done: |view, session| {
                view.downcast().is_some_and(|calls: &TopDown| calls.call(session.n()).repeated)
            },
        },
        Step {
            title: "The lattice",
            text: "These are all 41 calls. Only 15 of them are different.".into(),
            task: prose!("Press " {"Merge copies"} "."),
            moral: prose!("Now each sublist stands once, on the " {"level"} " of its length. A level needs only the one below, so we can climb from the bottom and forget the rest."),
            retry: "",
            link: "xs=abcd&view=topdown&step=40&panels=calltree",
            is_done: |view, _| view.downcast().is_some_and(|calls: &TopDown| calls.merged),
        },
        Step {
            title: "A level as a tree",
            text: "How does a sublist find the values it needs, with no table to look them up in? Keep each level as a tree of choices. At each node, going down keeps the next letter and going right drops it.".into(),
            task: prose!("In the upper tree, drop " ["a"] ", keep " ["b"] ", drop " ["c"] " and keep " ["d"] ". Select the tip you reach, by clicking or with Tab and the arrow keys."),
            moral: "The path spells the sublist, so a value’s place in the tree says whose value it is.".into(),
            retry: "That path spells another sublist. Go right, down, right and down.",
            link: "xs=abcde&level=2&panels=trees",
            is_done: |_, session| {
                session.selection() == Some(Target::Sublist(Sublist::from_iter([1, 3])))
            },
        },
        Step {
            title: "A step has two halves",
            text: prose!("First a function " ["up"] " copies the old values into a list at each new tip. Then " ["g"] " is applied to every list; the paper writes that as " ["B g"] ", and the whole step as " [(Code::next_level())] "."),
            task: prose!("Press " {"Next half"} ", look at the lists, and press it again."),
            moral: prose!("Each list held exactly the immediate sublists of its tip. " ["up"] " found them from the tree’s shape alone."),
            retry: "",
            link: "xs=abcde&level=2&by=half&panels=trees",
            is_done: |view, session| {
                session.level() >= 3
                    && view.downcast().is_some_and(|levels: &Levels| !levels.steps.is_half(session))
            },
        },
        Step {
            title: "Clauses 1 and 2: a tip on the right",
            text: prose!(["up"] " is a recursive function with four cases, or " {"clauses"} ". In them, " ["T p"] " is a tip that holds " ["p"] ", and " ["N t u"] " is a node: its left subtree " ["t"] " is drawn below, and " ["u"] " to the right. " ["++"] " joins lists, and " [(Shape::new(2, 3).map(Code::from).unwrap_or_default())] " is the shape of a tree that chooses 2 of 3. Point at any name for its meaning."),
            task: prose!("Press " {"Next step"} " until " ["up"] " is done."),
            moral: "Two tips start a list, and each further tip on the right joins its end.".into(),
            retry: "",
            link: "xs=abc&level=2&view=up&panels=up,clauses,result",
            is_done: is_at_the_end_of_up,
        },
        Step {
            title: "Clause 3: a tip on the left",
            text: prose!("On level 1, the left subtree, drawn below the root, is a single tip. Every pair that starts with " ["a"] " needs its value. " ["\\q → [p, q]"] " is the function that puts " ["p"] " in a list with its argument."),
            task: prose!("Press " {"Next step"} " until " ["up"] " is done."),
            moral: prose!("The tip is paired with everything to its right. Then " ["up"] " goes on without it."),
            retry: "",
            link: "xs=abc&level=1&view=up&panels=up,clauses,result",
            is_done: is_at_the_end_of_up,
        },
        Step {
            title: "Clause 4: the zip",
            text: prose!("Now neither side is a tip. " ["t"] " keeps " ["a"] ", and " ["u"] " drops it. " ["up t"] " has just returned, and its lists are nearly right: " ["abc"] " has " ["ab"] " and " ["ac"] ", but still lacks " ["bc"] ". " ["zipBW snoc"] " walks two trees together, and puts each tip of the second on the end of a list in the first."),
            task: prose!("Press " {"Next step"} " until all three lists are complete."),
            moral: prose!("Each missing sublist was waiting in " ["u"] ", in the very same place. This is the heart of the algorithm."),
            retry: "",
            link: "xs=abcd&level=2&view=up&step=6&panels=up,clauses,result",
            is_done: |view, session| {
                let place = view.downcast().and_then(|up: &InsideUp| up.place(session));
                place.is_some_and(|(trace, step)| trace.moments[step].stage == Stage::Zip(3))
            },
        },
        Step {
            title: "Pascal’s triangle",
            text: prose!("A tree’s top edge is its " {"spine"} ". The sizes along it are a diagonal of Pascal’s triangle, because each subtree is the sum of those that keep a letter and those that drop it."),
            task: "Select the 6 in the triangle, by clicking or with Tab and the arrow keys.".into(),
            moral: "Both trees have a subtree of that size, with the same shape. That is why the zip in clause 4 always fits.".into(),
            retry: "That is another size. The 6 is in the middle of the triangle’s fifth row.",
            link: "xs=abcde&level=3&panels=trees,pascal",
            is_done: |_, session| session.selection() == Shape::new(2, 4).ok().map(Target::Subtree),
        },
        Step {
            title: "The theorem",
            text: prose!(["up"] " gives every tip its immediate sublists. So each step turns a correct level into a correct level: that is the lemma shown here. One side is computed top-down (" ["td"] "), and the other bottom-up (" ["bu"] ")."),
            task: prose!("Press " {"Next step"} " to follow its proof, until you reach the theorem."),
            moral: prose!("For any " ["f"] " and " ["g"] ", climbing the levels gives the same answer as the recursion."),
            retry: "",
            link: "xs=abcde&level=3&view=laws&step=4&panels=law",
            is_done: |view, _| view.downcast().map(Laws::proof).is_some_and(|id| id.starts_with("theorem")),
        },
        Step {
            title: "A level is an array",
            text: "The shape of a level is known in advance, so the tree need not be stored at all. Its tips in a row will do.".into(),
            task: prose!("Press " {"Array"} ", above the trees."),
            moral: prose!(["t"] " and " ["u"] " are slices, and the zip is a plain loop over neighbouring cells. The Solve view runs this way."),
            retry: "",
            link: "xs=abcde&level=3&panels=trees",
            is_done: |view, _| view.downcast().is_some_and(|levels: &Levels| levels.array),
        },
        Step {
            title: "Your own g",
            text: prose!("This " ["f"] " and " ["g"] " are a small script, and the lattice shows what they compute."),
            task: prose!("Change the script: make " ["f"] " return " ["x + 1"] ", say."),
            moral: prose!("The same " ["up"] " runs whatever you write. That is the whole idea; " {"Practice"} " will test it."),
            retry: "",
            link: "problem=custom&xs=4,1,7,3&level=4&tab=input&panels=lattice,program",
            is_done: |_, session| {
                let script = &session.input().script;
                !script.is_empty()
                    && session.about().examples.iter().all(|example| example.script != script)
            },
        },
    ]
});
