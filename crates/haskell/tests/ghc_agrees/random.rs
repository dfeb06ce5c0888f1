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

/// A type, and a way to make it. `‹a x:b›` is an expression of type `a` that may use an `x` of type
/// `b`, `«a»` is the type itself, and `#` makes a variable's name unique.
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

/// For where the depth is used up. Each leads to smaller types only.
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

/// Declarations that define `name`.
pub fn program(rng: &mut Rng, name: &str) -> String {
    Generator { rng, variables: vec![] }
        .fill(PROGRAM, HashMap::new(), 4)
        .replace("NAME", name)
}

struct Generator<'r> {
    rng: &'r mut Rng,
    /// Names and types.
    variables: Vec<(String, String)>,
}

impl Generator<'_> {
    fn expression(&mut self, of_type: &str, depth: usize) -> String {
        let variables: Vec<_> = self.variables.iter().filter(|(_, it)| it == of_type).collect();
        if let Some((name, _)) =
            self.rng.choice(variables).filter(|_| self.rng.usize(..=depth) == 0)
        {
            return name.clone();
        }
        let rules = if depth == 0 { LEAVES } else { RULES };
        let fitting = rules.lines().filter_map(|rule| {
            let (pattern, template) = rule.split_once(' ')?;
            Some((template, matched(pattern, of_type)?))
        });
        let fitting: Vec<_> = fitting.collect();
        let (template, types) = self.rng.choice(fitting).expect("every type has a rule");
        format!("({})", self.fill(template, types, depth))
    }

    fn fill(&mut self, template: &str, mut types: HashMap<char, String>, depth: usize) -> String {
        let mut text = template.replace('#', &depth.to_string());
        for variable in ['a', 'b'] {
            let of_type = types.entry(variable).or_insert_with(|| self.any_type(2));
            text = text.replace(&format!("«{variable}»"), &written(of_type));
        }
        let instance = |pattern: &str| -> String {
            pattern
                .chars()
                .map(|it| types.get(&it).cloned().unwrap_or(it.into()))
                .collect()
        };
        let mut pieces: Vec<_> = text.split(['‹', '›']).map(String::from).collect();
        for hole in pieces.iter_mut().skip(1).step_by(2) {
            let (of_type, bound) = hole.split_once(' ').unwrap_or((hole, ""));
            let outer = self.variables.len();
            let bound = bound.split(' ').filter_map(|it| it.split_once(':'));
            self.variables
                .extend(bound.map(|(name, it)| (format!("{name}{depth}"), instance(it))));
            *hole = self.expression(&instance(of_type), depth.saturating_sub(1));
            self.variables.truncate(outer);
        }
        pieces.concat()
    }

    fn any_type(&mut self, depth: usize) -> String {
        let heads = if depth == 0 { "IICBE" } else { "IICBELLLMTP" };
        let head = char::from(heads.as_bytes()[self.rng.usize(..heads.len())]);
        (0..arity(head)).fold(head.into(), |text, _| text + &self.any_type(depth - 1))
    }
}

fn arity(head: char) -> usize {
    usize::from("LMT".contains(head)) + 2 * usize::from(head == 'P')
}

/// The first whole type in `text`, and what follows it.
fn split_type(text: &str) -> (&str, &str) {
    let mut missing = 1;
    let last = text.find(|head| {
        missing = missing + arity(head) - 1;
        missing == 0
    });
    text.split_at(last.map_or(0, |last| last + 1))
}

fn matched(pattern: &str, mut of_type: &str) -> Option<HashMap<char, String>> {
    let mut types = HashMap::new();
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

fn written(of_type: &str) -> String {
    let (head, arguments) = of_type.split_at(1);
    let (first, second) = split_type(arguments);
    match head {
        "I" => "Integer".into(),
        "B" => "Bool".into(),
        "C" => "Char".into(),
        "E" => "Suit".into(),
        "L" => format!("[{}]", written(first)),
        "M" => format!("(Maybe {})", written(first)),
        "T" => format!("(Tree {})", written(first)),
        _ => format!("({}, {})", written(first), written(second)),
    }
}
