//! What each exercise asks for.

use super::cases::Specification;

pub struct Task {
    /// The names that the answer may give its function.
    pub names: &'static [&'static str],
    pub signature: &'static str,
    /// The instance of `signature` that the cases have.
    pub tried_at: &'static str,
    /// If the answer is an expression, this is the definition around it, with `???` in its place.
    pub template: Option<&'static str>,
    /// The library's functions that are the answer, or that are built on it.
    pub withheld: &'static [&'static str],
    pub specification: Specification,
}

pub const UP: Task = Task {
    names: &["up"],
    signature: "B a -> B [a]",
    tried_at: "B String -> B [String]",
    template: None,
    withheld: &["up", "upCons", "upgradeAt", "bu"],
    specification: Specification::Up { ch: "ch" },
};

pub const HOLE: Task = Task {
    template: Some(
        "up (N (T p) (T q)) = T [p, q]\n\
        up (N t (T q)) = T (unT (up t) ++ [q])\n\
        up (N (T p) u) = N (B (λq → [p, q]) u) (up u)\n\
        up (N t u) = N ??? (up u)",
    ),
    ..UP
};

pub const CLAUSE_2: Task = Task {
    template: Some(
        "up (N (T p) (T q)) = T [p, q]\n\
        up (N t (T q)) = ???\n\
        up (N (T p) u) = N (B (λq → [p, q]) u) (up u)\n\
        up (N t u) = N (zipBW snoc (up t) u) (up u)",
    ),
    ..UP
};

pub const CONS: Task = Task {
    names: &["up", "upCons", "cons"],
    specification: Specification::Up { ch: "chCons" },
    ..UP
};

pub const SUBS: Task = Task {
    names: &["subs"],
    signature: "[a] -> [[a]]",
    tried_at: "String -> [String]",
    template: None,
    withheld: &["subs", "h", "td", "td'"],
    specification: Specification::Subs,
};

pub const CH: Task = Task {
    names: &["ch"],
    signature: "Integer -> [a] -> B [a]",
    tried_at: "Integer -> String -> B String",
    template: None,
    withheld: &["ch", "chCons", "bu"],
    specification: Specification::Ch,
};
