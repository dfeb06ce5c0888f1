use std::marker::PhantomData;

use num_bigint::BigInt;
use sublists::recurrence::{Form, Run, Subsets, Sum};
use sublists::{Error, Sublist};

use crate::engine::{
    Conclusion, Lookup, Node, Problem, Recurrence, Report, memory_of, reporting, trail,
    with_dropped,
};
use crate::exact::{Integer, factorial, narrowest};
use crate::protocol::{Picture, Reading, Solution};
use crate::read::rules::{self, Tasks};
use crate::words::{count, isolated, joined};
use crate::{About, Declarations, Example, Fault, FullInput, Source};

pub(super) static ABOUT: About = About {
    id: "orders",
    name: "Orders of tasks",
    story: "You are getting dressed: socks and trousers go on before boots, and trousers and jumper before the coat. \
        `h` of a sublist is the number of orders in which its tasks can be done.",
    f: "1",
    g: "Σ h (S∖x) over x that may come last",
    caveat: "Counting orders is hard in general, and this is the classic exact method.",
    source: Source::Text,
    help: "Write one rule a line: `a < b` for a before b, a chain `a < b < c`, or a lone task.",
    examples: &[
        Example::text(
            "Getting dressed",
            "socks < boots\ntrousers < boots\ntrousers < coat\njumper < coat\n",
        ),
        Example::text("Making dinner", DINNER),
    ],
    declares: Declarations::NONE,
};

const DINNER: &str = "\
shop < peel < chop < fry < simmer < taste < serve
shop < boil water < add pasta < drain < serve
shop < rinse salad < mix < serve
whisk dressing < mix
grate cheese < serve
lay the table < open wine < serve
";

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    let (tasks, mut remarks) = rules::read(&input.text, input.format)?;
    let n = tasks.names.len();
    let pairs = count(tasks.later.iter().map(|later| later.len()).sum(), "pair");
    remarks
        .facts
        .insert(0, format!("{}, with the order of {pairs} fixed.", count(n, "task")));
    let names = &tasks.names;
    let rules = names.iter().zip(&tasks.direct).flat_map(|(first, after)| {
        after
            .pick(names)
            .map(move |then| (format!("{} before {}", isolated(first), isolated(then)), false))
    });
    let picture = Some(Picture::Rows(vec![rules.collect()]));
    let reading = Reading {
        elements: names.clone(),
        remarks,
        picture,
        ..Reading::default()
    };
    Ok(narrowest!(bound(&tasks.later), N => Problem::new(reading, Orders::<N>(tasks, PhantomData))))
}

/// Keeping one rule for each task leaves a forest, whose orders are `n!` over the product of its
/// subtrees' sizes. No sublist has more orders than that.
fn bound(later: &[Sublist]) -> BigInt {
    let parent = |&task: &usize| later[task].positions().max_by_key(|&next| later[next].len());
    let mut sizes = vec![0; later.len()];
    for task in 0..later.len() {
        std::iter::successors(Some(task), parent).for_each(|ancestor| sizes[ancestor] += 1);
    }
    factorial(later.len()) / sizes.into_iter().product::<BigInt>()
}

struct Orders<N>(Tasks, PhantomData<N>);

impl<N: Integer> Orders<N> {
    /// Whether `x` may come last in a sublist.
    fn may_end(&self, x: usize) -> impl Fn(Sublist) -> bool + use<N> {
        let later = self.0.later[x].bits();
        move |xs| xs.bits() & later == 0
    }

    fn endings<'a>(&self, ys: &'a [N], xs: Sublist) -> impl Iterator<Item = (&'a N, usize)> {
        with_dropped(ys, xs).filter(move |&(_, x)| self.may_end(x)(xs))
    }

    fn run(&self) -> Run<'_, impl Form<Total = N, Error = Error>> {
        Subsets::with_sublists(self.0.names.len()).steps(Sum, N::one(), |x, _| {
            let may_end = self.may_end(x);
            move |orders: N, xs| may_end(xs).then_some(orders)
        })
    }

    fn describe(&self, orders: &N, whole: Sublist) -> Conclusion {
        // Every sublist has an order, so any task that may come last will do.
        let (mut order, mut rest) = (Vec::new(), whole);
        while let Some(last) = rest.positions().rfind(|&x| self.may_end(x)(rest)) {
            order.insert(0, last);
            rest = rest.without(last);
        }
        let value = self.show(orders, whole);
        let names = order.iter().map(|&x| &self.0.names[x]);
        let lead = if orders.is_one() {
            "There is one order:".into()
        } else {
            format!("There are {value} orders, such as")
        };
        let summary = format!("{lead} {}.", joined(names.clone().map(isolated), ", "));
        let picture = Some(Picture::Rows(vec![names.map(|name| (name.clone(), true)).collect()]));
        let trail = trail(whole, order.iter().rev().copied());
        Conclusion {
            solution: Solution { value, witness: Some(order), summary, picture },
            trail,
        }
    }
}

impl<N: Integer> Recurrence for Orders<N> {
    type Value = N;

    fn f(&self, _: usize) -> Result<N, Fault> {
        Ok(N::one())
    }

    fn g(&self, ys: &[N], xs: Sublist) -> Result<N, Fault> {
        Ok(self
            .endings(ys, xs)
            .fold(N::zero(), |sum, (orders, _)| sum.plus(orders)))
    }

    fn show(&self, y: &N, _: Sublist) -> String {
        y.clone().into().to_string()
    }

    fn explain(&self, Node { xs, y, ys }: &Node<N>, _: Lookup<N>) -> Vec<String> {
        let total = format!("= {}", self.show(y, *xs));
        let terms = Vec::from_iter(self.endings(ys, *xs).map(|(y, _)| self.show(y, *xs)));
        let last = joined(self.endings(ys, *xs).map(|(_, x)| isolated(&self.0.names[x])), " or ");
        match terms.len() {
            0 => vec![total],
            1 => vec![total, format!("only {last} may come last")],
            _ => vec![format!("= {} {total}", terms.join(" + ")), format!("{last} may come last")],
        }
    }

    fn conclude(&self, whole: Sublist, h: Lookup<N>) -> Result<Conclusion, Fault> {
        Ok(self.describe(&h(whole)?.y, whole))
    }

    fn solve(&self, whole: Sublist, report: Report) -> Result<Solution, Fault> {
        Ok(self.describe(&reporting(self.run(), report).value()?, whole).solution)
    }

    fn memory(&self, _: usize) -> u64 {
        memory_of(&self.run(), self.bytes())
    }
}
