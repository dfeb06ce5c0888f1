//! Each voter's Shapley–Shubik power, computed from Hart and Mas-Colell's potential.

use std::iter::zip;

use num_bigint::BigInt;
use num_integer::lcm;
use num_rational::Rational64;
use sublists::Sublist;

use crate::engine::{Conclusion, Lookup, Node, Problem, Recurrence};
use crate::exact::{Integer, Scale, narrowest};
use crate::limits::check_len;
use crate::output::{Picture, Reading, Solution};
use crate::read::voters::{self, Vote};
use crate::words::{count, joined};
use crate::{About, Declarations, Example, Fault, Field, FullInput, Source};

pub(super) static ABOUT: About = About {
    id: "shapley",
    name: "Voting power",
    story: "In the EEC council of 1958 a motion needed 12 of 17 votes, and Luxembourg's one vote \
        could never decide. `h` of a coalition is a score called its potential, and a voter's \
        Shapley–Shubik power is how much the whole council's score drops without them.",
    f: "wins [x]",
    g: "(wins S + Σ ys) / k",
    caveat: "For small whole weights, counting coalitions by their weight is faster.",
    source: Source::Text,
    help: "Write the quota, a semicolon and the weights: `12; 4 4 4 2 2 1`. \
        A name may stand before each weight.",
    examples: &[
        Example::text("The EEC council, 1958", EEC),
        Example::text("A small shareholder", "51; Ada 49, Ben 48, Cleo 3\n"),
        Example::text("The UN Security Council", SECURITY_COUNCIL),
    ],
    declares: Declarations::NONE,
};

const EEC: &str = "12;\nFrance 4\nGermany 4\nItaly 4\nBelgium 2\nNetherlands 2\nLuxembourg 1\n";

const SECURITY_COUNCIL: &str = "\
# Nine votes are needed, with all five permanent members among them.
39; 7 7 7 7 7 1 1 1 1 1 1 1 1 1 1
";

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    let Vote { quota, names, weights, style, mut remarks } =
        voters::read(&input.text, input.format)?;
    let n = names.len();
    check_len(n, "voter").map_err(|fault| fault.about(Field::Text))?;

    let scale = Scale::new(weights.iter().chain([&quota]), style)?;
    let quota = scale.apply(&quota);
    let weights: Vec<BigInt> = weights.iter().map(|weight| scale.apply(weight)).collect();
    let total: BigInt = weights.iter().sum();

    remarks.facts.push(format!(
        "{} with {} votes; the quota is {}.",
        count(n, "voter"),
        scale.show(&total),
        scale.show(&quota)
    ));
    if total < quota {
        let doubt = "No coalition reaches the quota, so nobody has any power.";
        remarks.doubts.push(doubt.into());
    }
    let reading = Reading {
        elements: names.clone(),
        remarks,
        picture: Some(picture_of_votes(&names, &weights, &quota, &scale)),
        ..Reading::default()
    };

    let denominator = (1..=n as i64).fold(1, lcm);
    Ok(narrowest!(&total + &quota, N => {
        let quota = N::narrow(&quota);
        let weights = weights.iter().map(N::narrow).collect();
        Problem::new(reading, Potential { names, quota, weights, scale, denominator })
    }))
}

fn picture_of_votes(
    names: &[String],
    weights: &[BigInt],
    quota: &BigInt,
    scale: &Scale,
) -> Picture {
    let mut row = Vec::new();
    for (name, weight) in zip(names, weights) {
        row.push((format!("{name}: {}", scale.show(weight)), false));
    }
    row.push((format!("quota: {}", scale.show(quota)), true));
    Picture::Rows(vec![row])
}

/// The value of a coalition is its potential. Votes are added in the type `N`.
struct Potential<N> {
    names: Vec<String>,
    quota: N,
    weights: Vec<N>,
    scale: Scale,
    /// A value is the numerator of a fraction over this, the least common multiple of `1..=n`.
    ///
    /// That is exact, since a potential is a sum of terms `1 / (t · C(k, t))`, and each of their
    /// denominators divides it. An `i64` is enough, since for 32 voters it is below 2⁴⁸, and no sum
    /// of potentials reaches 2⁸.
    denominator: i64,
}

impl<N: Integer> Potential<N> {
    fn votes(&self, xs: Sublist) -> N {
        xs.pick(&self.weights).fold(N::zero(), |sum, weight| sum.plus(weight))
    }

    fn wins(&self, xs: Sublist) -> bool {
        self.votes(xs) >= self.quota
    }

    /// The numerator of what a coalition is worth, which is 1 if it wins and otherwise 0.
    fn worth(&self, xs: Sublist) -> i64 {
        if self.wins(xs) { self.denominator } else { 0 }
    }

    fn show_fraction(&self, numerator: i64) -> String {
        Rational64::new(numerator, self.denominator).to_string()
    }

    /// A bar for each voter, where the greatest power has the full length.
    fn chart(&self, powers: &[i64]) -> Picture {
        // Starting from 1 avoids a division by 0 when nobody has any power.
        let greatest = powers.iter().copied().fold(1, i64::max) as f64;
        let bars = zip(&self.names, powers)
            .map(|(name, &power)| {
                (name.clone(), self.show_fraction(power), power as f64 / greatest)
            })
            .collect();
        Picture::Bars(bars)
    }
}

impl<N: Integer> Recurrence for Potential<N> {
    type Value = i64;

    fn f(&self, x: usize) -> Result<i64, Fault> {
        Ok(self.worth(Sublist::EMPTY.with(x)))
    }

    fn g(&self, ys: &[i64], xs: Sublist) -> Result<i64, Fault> {
        let sum = self.worth(xs) + ys.iter().sum::<i64>();
        Ok(sum / ys.len() as i64)
    }

    fn show(&self, &y: &i64, _: Sublist) -> String {
        self.show_fraction(y)
    }

    fn explain(&self, Node { xs, y, ys }: &Node<i64>, _: Lookup<i64>) -> Vec<String> {
        let (wins, comparison) = if self.wins(*xs) { (1, "≥") } else { (0, "<") };
        let value = self.show_fraction(*y);
        let working = if ys.is_empty() {
            format!("= {value}")
        } else {
            let terms = joined(ys.iter().map(|&y| self.show_fraction(y)), " + ");
            format!("= ({wins} + {terms}) / {} = {value}", ys.len())
        };

        let votes = joined(xs.pick(&self.weights).map(|weight| self.scale.show(weight)), "+");
        let quota = self.scale.show(&self.quota);
        vec![working, format!("wins = {wins}, since {votes} {comparison} {quota}")]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<i64>) -> Result<Conclusion, Fault> {
        // A voter's power is how much the potential drops without them.
        let Node { y, ys, .. } = h(whole)?;
        let powers: Vec<i64> = if ys.is_empty() {
            // Without the only voter, the potential is 0.
            vec![y]
        } else {
            // The first of `ys` is without the last voter.
            ys.iter().rev().map(|without_voter| y - without_voter).collect()
        };

        let fractions: Vec<String> =
            powers.iter().map(|&power| self.show_fraction(power)).collect();
        let shares =
            zip(&self.names, &fractions).map(|(name, power)| format!("{name} has {power}"));
        let solution = Solution {
            value: fractions.join(", "),
            witness: None,
            summary: format!("Of the voting power, {}.", joined(shares, ", ")),
            picture: Some(self.chart(&powers)),
        };
        Ok(Conclusion { solution, trail: vec![] })
    }
}
