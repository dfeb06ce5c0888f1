//! The number of orders in which tasks can be done, when some must come before others.

use std::marker::PhantomData;

use num_bigint::BigInt;
use sublists::recurrence::{Form, Run, Subsets, Sum};
use sublists::{Error, Sublist};

use crate::engine::{
    Conclusion, Lookup, Node, Problem, Recurrence, Report, memory_of, reporting, trail,
    with_dropped,
};
use crate::exact::{Integer, factorial, narrowest};
use crate::output::{Picture, Reading, Solution};
use crate::read::rules::{self, Tasks};
use crate::words::{count, isolated, joined};
use crate::{About, Declarations, Example, Fault, FullInput, Source};

pub(super) static ABOUT: About = About {
    id: "orders",
    name: "Orders of tasks",
    story: "You are getting dressed: socks and trousers go on before boots, \
        and trousers and jumper before the coat. \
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
    let task_count = count(tasks.names.len(), "task");
    let pair_count = count(tasks.later.iter().map(|later| later.len()).sum(), "pair");
    let fact = format!("{task_count}, with the order of {pair_count} fixed.");
    remarks.facts.insert(0, fact);

    let reading = Reading {
        elements: tasks.names.clone(),
        remarks,
        picture: Some(picture_of_rules(&tasks)),
        ..Reading::default()
    };
    Ok(narrowest!(bound(&tasks.later), N => {
        Problem::new(reading, Orders::<N> { tasks, number: PhantomData })
    }))
}

fn picture_of_rules(tasks: &Tasks) -> Picture {
    let mut rules = Vec::new();
    for (before, successors) in tasks.names.iter().zip(&tasks.direct) {
        for after in successors.pick(&tasks.names) {
            let rule = format!("{} before {}", isolated(before), isolated(after));
            rules.push((rule, false));
        }
    }
    Picture::Rows(vec![rules])
}

/// A bound on the number of orders of any sublist, given the tasks that must follow each task.
///
/// Dropping rules can only allow more orders. Keeping one rule for each task leaves a forest, and
/// the number of orders of a forest is `n!` over the product of its subtrees' sizes.
fn bound(later: &[Sublist]) -> BigInt {
    let mut subtree_sizes = vec![0; later.len()];
    for task in 0..later.len() {
        let mut ancestor = Some(task);
        while let Some(root) = ancestor {
            subtree_sizes[root] += 1;
            // Any later task would do as the parent. The one that most others follow tends to
            // make the forest deep, and so the bound low.
            ancestor = later[root].positions().max_by_key(|&next| later[next].len());
        }
    }
    factorial(later.len()) / subtree_sizes.into_iter().product::<BigInt>()
}

/// The value of a sublist is the number of orders of its tasks, in the type `N`.
struct Orders<N> {
    tasks: Tasks,
    number: PhantomData<N>,
}

impl<N: Integer> Orders<N> {
    /// The immediate sublists' values, each with its dropped task, where that task may come last.
    fn endings<'a>(&self, ys: &'a [N], xs: Sublist) -> impl Iterator<Item = (&'a N, usize)> {
        with_dropped(ys, xs).filter(move |&(_, x)| may_come_last(self.tasks.later[x], xs))
    }

    fn run(&self) -> Run<'_, impl Form<Total = N, Error = Error>> {
        Subsets::with_sublists(self.tasks.names.len()).steps(Sum, N::one(), |x, _| {
            // Looking this up here leaves the inner closure with no index, so it is vectorised.
            let later = self.tasks.later[x];
            move |orders: N, xs| may_come_last(later, xs).then_some(orders)
        })
    }

    /// One order of the tasks `xs` that keeps every rule.
    fn example_order(&self, xs: Sublist) -> Vec<usize> {
        // Every sublist has an order, so any task that may come last will do.
        let later = &self.tasks.later;
        let mut order = Vec::new();
        let mut rest = xs;
        while let Some(last) = rest.positions().rfind(|&x| may_come_last(later[x], rest)) {
            order.insert(0, last);
            rest = rest.without(last);
        }
        order
    }

    fn describe(&self, orders: &N, whole: Sublist) -> Conclusion {
        let value = self.show(orders, whole);
        let order = self.example_order(whole);
        let names: Vec<&String> = order.iter().map(|&x| &self.tasks.names[x]).collect();

        let example = joined(names.iter().map(isolated), ", ");
        let summary = if orders.is_one() {
            format!("There is one order: {example}.")
        } else {
            format!("There are {value} orders, such as {example}.")
        };
        let marked_names = names.into_iter().map(|name| (name.clone(), true)).collect();
        Conclusion {
            trail: trail(whole, order.iter().rev().copied()),
            solution: Solution {
                value,
                witness: Some(order),
                summary,
                picture: Some(Picture::Rows(vec![marked_names])),
            },
        }
    }
}

/// Whether a task may come last among `xs`, given the `later` tasks that must follow it.
#[inline(always)]
fn may_come_last(later: Sublist, xs: Sublist) -> bool {
    xs.bits() & later.bits() == 0
}

impl<N: Integer> Recurrence for Orders<N> {
    type Value = N;

    fn f(&self, _: usize) -> Result<N, Fault> {
        Ok(N::one())
    }

    fn g(&self, ys: &[N], xs: Sublist) -> Result<N, Fault> {
        let endings = self.endings(ys, xs);
        Ok(endings.fold(N::zero(), |sum, (orders, _)| sum.plus(orders)))
    }

    fn show(&self, y: &N, _: Sublist) -> String {
        let orders: BigInt = y.clone().into();
        orders.to_string()
    }

    fn explain(&self, Node { xs, y, ys }: &Node<N>, _: Lookup<N>) -> Vec<String> {
        let mut terms = Vec::new();
        let mut last_tasks = Vec::new();
        for (orders, x) in self.endings(ys, *xs) {
            terms.push(self.show(orders, *xs));
            last_tasks.push(isolated(&self.tasks.names[x]));
        }

        let total = self.show(y, *xs);
        match &last_tasks[..] {
            [] => vec![format!("= {total}")],
            [only] => vec![format!("= {total}"), format!("only {only} may come last")],
            _ => vec![
                format!("= {} = {total}", terms.join(" + ")),
                format!("{} may come last", last_tasks.join(" or ")),
            ],
        }
    }

    fn conclude(&self, whole: Sublist, h: Lookup<N>) -> Result<Conclusion, Fault> {
        Ok(self.describe(&h(whole)?.y, whole))
    }

    fn solve(&self, whole: Sublist, report: Report) -> Result<Solution, Fault> {
        let orders = reporting(self.run(), report).value()?;
        Ok(self.describe(&orders, whole).solution)
    }

    fn memory(&self, _: usize) -> u64 {
        memory_of(&self.run(), self.bytes())
    }
}
