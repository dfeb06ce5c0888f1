mod common;

use common::paper_text;
use sublists_haskell::{Exercise, Source, Value};

use Exercise::{Ch, Clause2, Cons, Hole, Subs, Up};

/// The clauses of one of the paper's functions, with any lines that continue them.
fn from_paper(name: &str) -> String {
    let paper = paper_text();
    let start = paper.find(&format!("\n{name} ::")).expect("a signature");
    paper[start..].split("\n\n").next().expect("a paragraph").into()
}

const CLAUSES: [&str; 4] = [
    "up (N (T p) (T q)) = T [p, q]",
    "up (N t (T q)) = T (tips t ++ [q])",
    "up (N (T p) u) = N (B (\\q -> [p, q]) u) (up u)",
    "up (N t u) = N (zipBW snoc (up t) u) (up u)",
];

#[track_caller]
fn assert_wrong(exercise: Exercise, answer: &str, words: &str) {
    let verdict = exercise.check(answer);
    assert!(!verdict.right && verdict.message.contains(words), "{answer}\n{verdict:?}");
}

#[track_caller]
fn assert_right(exercise: Exercise, answer: &str) {
    let verdict = exercise.check(answer);
    assert!(verdict.right && verdict.counterexample.is_none(), "{answer}\n{verdict:?}");
}

#[test]
fn any_correct_expression_passes() {
    assert_right(Hole, "zipBW snoc (up t) u");
    assert_right(Hole, "zipBW (\\q ys -> ys ++ [q]) u $\nup t -- flipped");
    assert_right(Hole, "let x = up t in zipBW snoc x u");
    let with_where = [
        "  go (up t) u",
        "where",
        "  go (T a) (T b) = T (a ++ [b])",
        "  go (N a b) (N c d) = N (go a c) (go b d)",
    ];
    assert_right(Hole, &with_where.join("\n"));

    assert_right(Clause2, "T (unT (up t) ++ [q])");
    assert_right(Clause2, "B (`snoc` q) (up t)");
}

#[test]
fn any_correct_up_passes() {
    assert_right(Up, &from_paper("up"));
    assert_right(Up, &CLAUSES.join("\n"));
    let by_positions = "
        data B a = T a | N (B a) (B a) deriving Show
        up :: Eq b => B b -> B [b]
        up t = B (L value . subs) (ch (k + 1) [1 .. n])
          where
            (k, n) = shape t
            value key = fromJust (lookup key (zip (choose k [1 .. n]) (tips t)))
        shape (N (T _) u) = (1, 1 + length (tips u))
        shape (N t _) = let (k, n) = shape t in (k + 1, n + 1)";
    assert_right(Up, by_positions);
}

#[test]
fn any_correct_subs_or_ch_passes() {
    assert_right(Subs, &from_paper("subs"));
    let by_index = "subs xs = reverse [take i xs ++ drop (i + 1) xs | i <- [0 .. length xs - 1]]";
    assert_right(Subs, by_index);

    assert_right(Ch, &from_paper("ch"));
    let with_one_base_case = "ch k xs | k == 0 || k == length xs = T (take k xs)\n\
        ch k (x:xs) = N (B (x:) (ch (k-1) xs)) (ch k xs)";
    assert_right(Ch, with_one_base_case);
}

#[test]
fn the_cons_version_passes_under_any_of_its_names() {
    let up_cons = from_paper("upCons");
    assert_right(Cons, &up_cons);
    assert_right(Cons, &up_cons.replace("upCons", "cons"));

    // In these two, one of the names is the answer and another is a helper.
    assert_right(Cons, &(up_cons.replace("upCons", "up") + "\ncons = (:)"));
    let mirrored = "\n\
        cons = B reverse . mirror . up . mirror\n\
        mirror (N t u) = N (mirror u) (mirror t)\n\
        mirror t = t";
    assert_right(Cons, &(CLAUSES.join("\n") + mirrored));
}

#[test]
fn a_wrong_answer_gets_the_smallest_counterexample() {
    let answers = [
        (Hole, "zipBW (flip (:)) (up t) u".into(), "up (ch 2 \"abcd\")"),
        (Clause2, "T (q : unT (up t))".into(), "up (ch 2 \"abc\")"),
        (Clause2, "T (take 3 (tips t) ++ [q])".into(), "up (ch 4 \"abcde\")"),
        (Up, from_paper("upCons").replace("upCons", "up"), "up (ch 1 \"abc\")"),
        (Cons, from_paper("up"), "up (chCons 1 \"abc\")"),
        (Subs, "subs [] = [[]]\nsubs (x:xs) = L (x:) (subs xs) ++ [xs]".into(), "subs \"\""),
        (Subs, "subs [] = []\nsubs (x:xs) = xs : L (x:) (subs xs)".into(), "subs \"ab\""),
        (Ch, from_paper("chCons").replace("chCons", "ch"), "ch 1 \"abc\""),
    ];
    for (exercise, answer, call) in answers {
        let found = exercise.check(&answer).counterexample.unwrap();
        assert_eq!(found.call, call, "{answer}");
        assert!(found.got.is_some_and(|got| got != found.wanted));
    }

    let found = Clause2.check("T [q]").counterexample.unwrap();
    assert_eq!(found.given.to_string(), r#"N (N (T "ab") (T "ac")) (T "bc")"#);
    assert_eq!(found.wanted.to_string(), r#"T ["ab","ac","bc"]"#);
    assert_eq!(found.got.as_ref().map(Value::to_string).as_deref(), Some(r#"T ["bc"]"#));
}

#[test]
fn recursion_is_the_students_own() {
    for answer in ["up t = up t", "up = up"] {
        let verdict = Up.check(answer);
        assert!(!verdict.right);
        assert_eq!(verdict.counterexample.unwrap().got, None);
    }
    assert_wrong(Hole, "case up (N t u) of N left _ -> left", "gives no value");
    assert_wrong(Clause2, "up (N t (T q))", "limit");
    assert_wrong(Clause2, "T (repeat q)", "limit");
    assert_wrong(Up, &CLAUSES[..3].join("\n"), "No clause of `up` matches");
}

#[test]
fn ours_is_out_of_scope() {
    assert_wrong(Up, "", "must define `up");
    assert_wrong(Subs, "sub xs = []", "must define `subs");
    assert_wrong(Cons, "up = upCons", "Our `upCons` is out of scope");
    assert_wrong(Cons, "cons = up", "Our `up` is out of scope");
    assert_wrong(Clause2, "T (head (upgradeAt 1 2 (tips t)))", "Our `upgradeAt` is out of scope");
    assert_wrong(Subs, "subs = td' 1\ng = concat", "Our `td'` is out of scope");
    assert_wrong(Hole, "B (subs ∘ (x:)) u", "`x` belongs to the proof");
}

#[test]
fn an_answer_must_be_polymorphic() {
    let right = "zipBW snoc (up t) u";
    assert_wrong(Hole, &format!("if False && t == u then undefined else {right}"), "looks at");
    assert_wrong(Hole, &format!("const ({right}) (show u)"), "looks at the values");
    assert_wrong(Subs, "subs xs = reverse [delete x xs | x <- xs]", "looks at the values");
    let helper = "\nsame :: a -> a -> Bool\nsame = (==)";
    assert_wrong(
        Subs,
        &format!("subs xs = reverse [deleteBy same x xs | x <- xs]{helper}"),
        "looks",
    );
    assert_wrong(Subs, &from_paper("subs").replace("L a", "L Char"), "polymorphic type");
    assert_wrong(Subs, "subs \"\" = []", "can be any type");
    assert_wrong(Up, "data B a = B\nup B = B", "polymorphic type");
}

#[test]
fn an_expression_stays_in_its_place() {
    let right = "zipBW snoc (up t) u";
    assert_wrong(Hole, &format!("{right}) (up u) -- "), "Expected the end");
    assert_wrong(Clause2, "T (unT (up t) ++ [q])\nup (T p) = T [p]", "Expected the end");
    assert_wrong(Clause2, "T (unT (up t) ++ [q]) {-", "never closed");
    assert_wrong(Hole, "???", "in place of");

    let place = Hole.check("zipBW snoc\n  (up t) q").place.unwrap();
    assert_eq!((place.source, place.line, place.column), (Source::Expression, 2, 10));
    assert_eq!(Hole.check(" u").place.unwrap().column, 2);
    assert_eq!(Subs.check("subs xs\n | xs == [] = []").place.unwrap().column, 7);
}

#[test]
fn ids_are_those_of_links() {
    let ids = ["hole", "clause2", "up", "subs", "ch", "cons"];
    assert_eq!(ids.map(Exercise::from_id), Exercise::ALL.map(Some));
    assert_eq!(Exercise::from_id("Up"), None);
}
