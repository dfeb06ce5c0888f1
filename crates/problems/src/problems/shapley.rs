use num_bigint::BigInt;
use num_integer::lcm;
use num_rational::Rational64;
use sublists::Sublist;

use crate::engine::{Conclusion, Lookup, Node, Problem, Recurrence};
use crate::exact::{Integer, Scale, narrowest};
use crate::limits::check_len;
use crate::protocol::{Picture, Reading};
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
    let weights = Vec::from_iter(weights.iter().map(|weight| scale.apply(weight)));
    let total: BigInt = weights.iter().sum();
    let (has, needs) = (scale.show(&total), scale.show(&quota));
    remarks
        .facts
        .push(format!("{} with {has} votes; the quota is {needs}.", count(n, "voter")));
    if total < quota {
        remarks
            .doubts
            .push("No coalition reaches the quota, so nobody has any power.".into());
    }
    let votes = names
        .iter()
        .zip(&weights)
        .map(|(name, weight)| (format!("{name}: {}", scale.show(weight)), false));
    let picture =
        Some(Picture::Rows(vec![votes.chain([(format!("quota: {needs}"), true)]).collect()]));
    let reading = Reading {
        elements: names.clone(),
        remarks,
        picture,
        ..Reading::default()
    };
    let unit = (1..=n as i64).fold(1, lcm);
    Ok(narrowest!(&total + &quota, N => {
        let (quota, weights) = (N::narrow(&quota), weights.iter().map(N::narrow).collect());
        Problem::new(reading, Potential { names, quota, weights, scale, unit })
    }))
}

struct Potential<N> {
    names: Vec<String>,
    quota: N,
    weights: Vec<N>,
    scale: Scale,
    /// Values are multiples of `1 / unit`. A potential is a sum of terms `1 / (t · C(k, t))`, and
    /// each such denominator divides the least common multiple of `1..=n`. For 32 voters that is
    /// below 2⁴⁸, and no sum of potentials reaches 2⁸.
    unit: i64,
}

impl<N: Integer> Potential<N> {
    fn votes(&self, xs: Sublist) -> N {
        xs.pick(&self.weights).fold(N::zero(), |sum, weight| sum.plus(weight))
    }

    fn wins(&self, xs: Sublist) -> i64 {
        i64::from(self.votes(xs) >= self.quota)
    }

    fn fraction(&self, units: i64) -> String {
        Rational64::new(units, self.unit).to_string()
    }
}

impl<N: Integer> Recurrence for Potential<N> {
    type Value = i64;

    fn f(&self, x: usize) -> Result<i64, Fault> {
        Ok(self.wins(Sublist::EMPTY.with(x)) * self.unit)
    }

    fn g(&self, ys: &[i64], xs: Sublist) -> Result<i64, Fault> {
        Ok((self.wins(xs) * self.unit + ys.iter().sum::<i64>()) / ys.len() as i64)
    }

    fn show(&self, &y: &i64, _: Sublist) -> String {
        self.fraction(y)
    }

    fn explain(&self, Node { xs, y, ys }: &Node<i64>, _: Lookup<i64>) -> Vec<String> {
        let (wins, value) = (self.wins(*xs), self.fraction(*y));
        let terms = joined(ys.iter().map(|&y| self.fraction(y)), " + ");
        let sum = if ys.is_empty() {
            String::new()
        } else {
            format!("= ({wins} + {terms}) / {} ", ys.len())
        };
        let votes = joined(xs.pick(&self.weights).map(|weight| self.scale.show(weight)), "+");
        let quota = self.scale.show(&self.quota);
        let sign = if wins == 1 { "≥" } else { "<" };
        vec![format!("{sum}= {value}"), format!("wins = {wins}, since {votes} {sign} {quota}")]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<i64>) -> Result<Conclusion, Fault> {
        let Node { y, ys, .. } = h(whole)?;
        let without = ys.into_iter().rev().chain([0]).take(whole.len());
        let powers = Vec::from_iter(without.map(|rest| y - rest));
        let most = powers.iter().copied().fold(1, i64::max) as f64;
        let bar = |(name, &power): (&String, &i64)| {
            (name.clone(), self.fraction(power), power as f64 / most)
        };
        let bars = Vec::from_iter(self.names.iter().zip(&powers).map(bar));
        let value = joined(bars.iter().map(|(_, power, _)| power), ", ");
        let shares =
            joined(bars.iter().map(|(name, power, _)| format!("{name} has {power}")), ", ");
        let mut conclusion = Conclusion::plain(value, format!("Of the voting power, {shares}."));
        conclusion.solution.picture = Some(Picture::Bars(bars));
        Ok(conclusion)
    }
}
