//! Random programs that are well typed.
//!
//! A type is written in prefix form, a letter for each part: `I`nteger, `B`ool, `C`har, `E` for an
//! enumeration, `L`ist, `M`aybe, `T`ree and `P`air. So `PLCI` is `([Char], Integer)`. In a rule,
//! `a` and `b` are any types.

use std::collections::HashMap;

use fastrand::Rng;

pub const HEADER: &str = "\
{-# LANGUAGE NPlusKPatterns #-}
import Data.Char
import Data.List
import Data.Maybe
data Suit = Club | Heart | Spade deriving (Eq, Ord, Show, Enum, Bounded)
data Tree a = Tip a | Fork (Tree a) (Tree a) deriving (Eq, Ord, Show)
shown x = show (x, [y | y <- [x], y /= x])
";

/// Each line is a type, and a template for an expression of that type. In a template, the hole
/// `‹a x:b›` is an expression of type `a` that may use an `x` of type `b`. `«a»` is the type
/// itself, and `#` makes a variable's name unique.
const RULES: &str = r"
a if ‹B› then ‹a› else ‹a›
a let x# = ‹b› in ‹a x:b›
a let (x#, y#) = ‹Pab› in ‹a x:a y:b›
a let same# z = z; x# = same# ‹b› in same# ‹a x:b›
a (\x# -> ‹a x:b›) ‹b›
a case ‹Lb› of [] -> ‹a›; [x#] | ‹B x:b› -> ‹a x:b›; z#@(x# : _) -> ‹a x:b z:Lb›
a case ‹Mb› of { Just x# | ‹B x:b› -> ‹a x:b› ; _ -> ‹a› }
a case ‹Tb› of Tip x# -> ‹a x:b›; Fork x# _ -> ‹a x:Tb›
a case ‹I› of 0 -> ‹a›; (x# + 2) -> ‹a x:I›; -1 -> ‹a›; _ -> ‹a›
a foldr (\x# y# -> ‹a x:b y:a›) ‹a› (take 3 ‹Lb›)
a foldl (\y# x# -> ‹a x:b y:a›) ‹a› (take 3 ‹Lb›)
a fst (‹a›, undefined)
a ‹b› `seq` ‹a›
a ‹a› `max` ‹a› `min` ‹a›
a head ‹La›
a fromMaybe ‹a› ‹Ma›
I ‹I› - ‹I› * ‹I› + ‹I›
I - ‹I› ^ 2 `div` 7 - ‹I› `rem` (-3)
I ‹I› `mod` ‹I›
I (`quot` 2) . subtract ‹I› $ ‹I›
I sum ‹LI› + toInteger (length ‹La› + fromEnum ‹E›)
B ‹a› == ‹a› || ‹b› < ‹b› && ‹B›
B ‹a› `elem` ‹La›
B any (\x# -> ‹B x:a›) ‹La›
C toUpper ‹C›
C succ ‹C›
E pred ‹E›
E toEnum (fromInteger (‹I› `mod` 3)) :: Suit
La [‹a›, ‹a›, ‹a›]
La ‹a› : ‹La› ++ ‹La›
La [‹a x:b y:a› | x# <- take 4 ‹Lb›, let y# = ‹a x:b›, ‹B y:a›]
La [x# | (Just x#, _) <- zip ‹LMa› ‹Lb›]
La map (\x# -> ‹a x:b›) ‹Lb›
La sortOn (\x# -> ‹b x:a›) ‹La›
La nub (reverse ‹La›) \\ ‹La›
La take 3 (iterate (\x# -> ‹a x:a›) ‹a›)
La concat ‹LLa›
La dropWhile (> ‹a›) ‹La›
LI take 4 [‹I›, ‹I› .. ‹I›]
LE [‹E› ..]
LC show ‹a›
LC shown ‹a›
LLa group ‹La›
LLa take 5 (subsequences ‹La›)
Ma Just ‹a›
Ma lookup ‹b› ‹LPba›
Ta Fork ‹Ta› ‹Ta›
Pab (,) ‹a› ‹b›
";

/// The rules for when the depth is used up. Their holes have smaller types, so generating ends.
const LEAVES: &str = r#"
I 0
I 1
I 3
I -2
I 9223372036854775807
B True
B False
C 'a'
C '1'
C '\200'
C '"'
E Heart
E Spade
La [] :: [«a»]
La [‹a›]
La [‹a›, ‹a›]
LC "b\SO\&Ha"
Ma Nothing :: Maybe «a»
Ma Just ‹a›
Ta Tip ‹a›
Pab (‹a›, ‹b›)
"#;

const PROGRAM: &str = "\
NAME = NAME' (take 3 ‹La›)
NAME' :: [«a»] -> «b»
NAME' [] = ‹b›
NAME' (x# : y#)
  | ‹B x:a z:b› = ‹b x:a y:La z:b›
  | otherwise = ‹b x:a z:b›
  where z# = NAME' y#
";

/// How many rules deep an expression may be, before only [`LEAVES`] are used.
const EXPRESSION_DEPTH: usize = 4;
/// How many lists, pairs and so on may be nested in a type that is chosen freely.
const TYPE_DEPTH: usize = 2;

/// The types that the variables `a` and `b` of a rule stand for.
type Substitution = HashMap<char, String>;

/// Declarations that define `name`.
pub fn program(rng: &mut Rng, name: &str) -> String {
    let mut generator = Generator { rng, scope: vec![] };
    generator
        .fill(PROGRAM, Substitution::new(), EXPRESSION_DEPTH)
        .replace("NAME", name)
}

struct Generator<'r> {
    rng: &'r mut Rng,
    scope: Vec<Variable>,
}

struct Variable {
    name: String,
    of_type: String,
}

impl Generator<'_> {
    fn expression(&mut self, of_type: &str, depth: usize) -> String {
        let variables: Vec<_> = self
            .scope
            .iter()
            .filter(|variable| variable.of_type == of_type)
            .collect();
        // The less depth is left, the likelier a variable is.
        if let Some(variable) = self.rng.choice(variables)
            && self.rng.usize(..=depth) == 0
        {
            return variable.name.clone();
        }

        let rules = if depth == 0 { LEAVES } else { RULES };
        let mut fitting = vec![];
        for rule in rules.lines() {
            if let Some((pattern, template)) = rule.split_once(' ')
                && let Some(types) = match_type(pattern, of_type)
            {
                fitting.push((template, types));
            }
        }
        let (template, types) = self.rng.choice(fitting).expect("every type has a rule");
        format!("({})", self.fill(template, types, depth))
    }

    /// Fills in a template. A variable that `types` leaves open gets a random type.
    fn fill(&mut self, template: &str, mut types: Substitution, depth: usize) -> String {
        let mut text = template.replace('#', &depth.to_string());
        for variable in ['a', 'b'] {
            let of_type = types.entry(variable).or_insert_with(|| self.any_type(TYPE_DEPTH));
            text = text.replace(&format!("«{variable}»"), &as_haskell(of_type));
        }

        // Plain text and holes alternate, so every second piece is a hole.
        let mut pieces: Vec<_> = text.split(['‹', '›']).map(String::from).collect();
        for hole in pieces.iter_mut().skip(1).step_by(2) {
            *hole = self.fill_hole(hole, &types, depth);
        }
        pieces.concat()
    }

    /// An expression for a hole such as `a x:b y:a`.
    fn fill_hole(&mut self, hole: &str, types: &Substitution, depth: usize) -> String {
        let (of_type, variables) = hole.split_once(' ').unwrap_or((hole, ""));
        let outer = self.scope.len();
        for (name, pattern) in variables.split(' ').filter_map(|entry| entry.split_once(':')) {
            self.scope.push(Variable {
                name: format!("{name}{depth}"),
                of_type: substitute(pattern, types),
            });
        }
        let expression = self.expression(&substitute(of_type, types), depth.saturating_sub(1));
        self.scope.truncate(outer);
        expression
    }

    fn any_type(&mut self, depth: usize) -> String {
        // A letter that is repeated is chosen more often.
        let heads = if depth == 0 { "IICBE" } else { "IICBELLLMTP" };
        let head = char::from(heads.as_bytes()[self.rng.usize(..heads.len())]);
        let mut of_type = String::from(head);
        for _ in 0..arity(head) {
            of_type += &self.any_type(depth - 1);
        }
        of_type
    }
}

fn arity(head: char) -> usize {
    match head {
        'P' => 2,
        'L' | 'M' | 'T' => 1,
        _ => 0,
    }
}

/// `pattern` with `types` in place of its variables.
fn substitute(pattern: &str, types: &Substitution) -> String {
    let mut of_type = String::new();
    for part in pattern.chars() {
        match types.get(&part) {
            Some(replacement) => of_type.push_str(replacement),
            None => of_type.push(part),
        }
    }
    of_type
}

/// The first whole type in `text`, and what follows it.
fn split_type(text: &str) -> (&str, &str) {
    // Each letter supplies one of the types that are missing, and asks for its own arguments.
    let mut missing = 1;
    for (index, head) in text.char_indices() {
        missing = missing - 1 + arity(head);
        if missing == 0 {
            return text.split_at(index + 1);
        }
    }
    ("", text)
}

/// What the variables of `pattern` must stand for to make it `of_type`, if anything does.
fn match_type(pattern: &str, mut of_type: &str) -> Option<Substitution> {
    let mut types = Substitution::new();
    for part in pattern.chars() {
        if part.is_lowercase() {
            let (first, rest) = split_type(of_type);
            types.insert(part, first.into());
            of_type = rest;
        } else {
            of_type = of_type.strip_prefix(part)?;
        }
    }
    Some(types)
}

fn as_haskell(of_type: &str) -> String {
    let (head, arguments) = of_type.split_at(1);
    let (first, second) = split_type(arguments);
    match head {
        "I" => "Integer".into(),
        "B" => "Bool".into(),
        "C" => "Char".into(),
        "E" => "Suit".into(),
        "L" => format!("[{}]", as_haskell(first)),
        "M" => format!("(Maybe {})", as_haskell(first)),
        "T" => format!("(Tree {})", as_haskell(first)),
        _ => format!("({}, {})", as_haskell(first), as_haskell(second)),
    }
}
