use std::rc::Rc;

use num_bigint::BigInt;
use sublists::Sublist;

use crate::engine::{
    Conclusion, FastSolver, Lookup, Method, Node, Problem, Recurrence, trail, with_dropped,
};
use crate::exact::{Integer, Scale, narrowest};
use crate::fast::{assignment, bitmask};
use crate::limits::check_len;
use crate::parts::costs::{CostMatrix, Costs, infeasible};
use crate::protocol::{Reading, Solution};
use crate::read::matrix::{self, Entries, Matrix};
use crate::words::{count, isolated, joined};
use crate::{About, Declarations, Example, Fault, Field, FullInput, Goal, Source};

pub(super) static ABOUT: About = About {
    id: "assignment",
    name: "Assignment",
    story: "Five cooks take one dish each, and the table has the minutes that each needs for each. \
        `h` of `k` cooks is the least total time in which they make the first `k` dishes.",
    f: "cost[x][1]",
    g: "min over x of h (S∖x) + cost[x][k]",
    caveat: "The Hungarian method solves this in polynomial time; it is here because its `g` is simple.",
    source: Source::Text,
    help: "Type or paste a table of costs, with names if you like. \
        `-`, `inf` or an empty cell forbids a choice.",
    examples: &[
        Example::text("Cooks and dishes", COOKS),
        Example::text("A medley relay", RELAY),
        Example::text("Sixteen vans and depots", include_str!("../../data/vans.csv")),
    ],
    declares: Declarations {
        g_for_most: Some("max over x of h (S∖x) + cost[x][k]"),
        ..Declarations::NONE
    },
};

const COOKS: &str = "\
cook, soup, salad, pasta, curry, tart
Ada,  9, 2, 7, 8, 6
Ben,  6, 4, 3, 7, 9
Cleo, 5, 8, 1, 8, 4
Dev,  7, 6, 9, 4, 8
Eli,  3, 7, 6, 9, 5
";

const RELAY: &str = "\
swimmer, back, breast, fly, free
Ana, 31.2, 35.9, 29.4, 27.1
Bo,  30.8, -,    28.9, 26.8
Cy,  33.0, 34.7, 30.5, 27.9
Di,  31.5, 36.4, -,    26.9
";

pub(super) fn read(input: &FullInput) -> Result<Problem, Fault> {
    let Matrix { rows, columns, entries, style, mut remarks, .. } =
        matrix::read(&input.text, Entries::Costs, input.format)?;
    let (height, width) = (rows.len(), columns.len());
    check_len(height, "row")
        .and(check_len(width, "column"))
        .map_err(|fault| fault.about(Field::Text))?;
    if height != width {
        let spare = count(height.abs_diff(width), if height > width { "row" } else { "column" });
        remarks
            .doubts
            .push(format!("The table is not square, so the answer leaves out {spare}."));
        let past = "In the witness, a row that is left out has a column past the last.";
        remarks.facts.extend((height > width).then(|| past.into()));
    }
    // Whatever column a spare row takes is left out.
    let spare_rows = (height..width).map(|row| format!("spare {}", row - height + 1));
    let elements = rows.iter().cloned().chain(spare_rows).collect();
    let scale = Scale::new(entries.iter().flatten(), style)?;
    let scale = if input.goal == Some(Goal::Max) {
        scale.negated()
    } else {
        scale
    };
    let matrix = Rc::new(CostMatrix::new((rows, columns), &entries, scale));
    let reading = Reading {
        elements,
        remarks,
        picture: Some(matrix.grid(vec![])),
        ..Reading::default()
    };
    let problem = narrowest!(matrix.bound(), N => {
        Problem::new(reading, Assignment::<N> { costs: Costs::new(&matrix), matrix: matrix.clone() })
    });
    Ok(problem.with_fast_solver(matrix.for_fast().map(|costs| FastSolver {
        costs,
        flat: Method {
            solve: assignment::solve,
            memory: assignment::memory,
        },
        bitmask: Method {
            solve: bitmask::assignment,
            memory: bitmask::assignment_memory,
        },
        fewer: None,
        describe: Box::new(move |optimum| describe(&matrix, optimum)),
    })))
}

fn describe(matrix: &CostMatrix, optimum: Option<(BigInt, Vec<usize>)>) -> Solution {
    let Some((cost, mut columns)) = optimum else {
        return infeasible("Every assignment makes a forbidden choice.", matrix.grid(vec![]));
    };
    let value = matrix.scale.show(&cost);
    columns.truncate(matrix.rows.len());
    let cells = Vec::from_iter(columns.iter().copied().enumerate());
    let pairs = joined(cells.iter().map(|&(row, column)| choice(matrix, row, column)), ", ");
    let best = if matrix.scale.is_negated() {
        "greatest total"
    } else {
        "least cost"
    };
    let summary = format!("The {best} is {value}: {pairs}.");
    Solution {
        value,
        witness: Some(columns),
        summary,
        picture: Some(matrix.grid(cells)),
    }
}

fn choice(matrix: &CostMatrix, row: usize, column: usize) -> String {
    let name = |names: &[String], index: usize| names.get(index).map(isolated);
    match (name(&matrix.rows, row), name(&matrix.columns, column)) {
        (Some(row), Some(column)) => format!("{row} → {column}"),
        (row, column) => format!("{} left out", row.or(column).unwrap_or_default()),
    }
}

struct Assignment<N> {
    costs: Costs<N>,
    matrix: Rc<CostMatrix>,
}

impl<N: Integer> Assignment<N> {
    /// For each row that could take the last column: what the others cost, and what it costs.
    fn choices<'a>(&'a self, ys: &'a [N], xs: Sublist) -> impl Iterator<Item = (&'a N, &'a N)> {
        let column = self.costs.column(xs.len() - 1);
        with_dropped(ys, xs).map(|(rest, x)| (rest, &column[x]))
    }

    /// The row that takes the last column.
    fn last_row(&self, Node { xs, ys, .. }: &Node<N>) -> usize {
        xs.positions()
            .nth_back(self.costs.best(self.choices(ys, *xs)))
            .unwrap_or_default()
    }
}

impl<N: Integer> Recurrence for Assignment<N> {
    type Value = N;

    fn f(&self, x: usize) -> Result<N, Fault> {
        Ok(self.costs.column(0)[x].clone())
    }

    fn g(&self, ys: &[N], xs: Sublist) -> Result<N, Fault> {
        Ok(self.costs.least(self.choices(ys, xs)))
    }

    fn show(&self, y: &N, _: Sublist) -> String {
        self.costs.show(y)
    }

    fn explain(&self, node @ Node { xs, y, ys }: &Node<N>, _: Lookup<N>) -> Vec<String> {
        let sum = if ys.is_empty() {
            self.costs.show(y)
        } else {
            self.costs.show_least(self.choices(ys, *xs))
        };
        let choice = if *y == self.costs.infinity {
            "every way is forbidden".into()
        } else {
            format!("with {}", choice(&self.matrix, self.last_row(node), xs.len() - 1))
        };
        vec![format!("= {sum}"), choice]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<N>) -> Result<Conclusion, Fault> {
        let top = h(whole)?;
        if top.y == self.costs.infinity {
            return Ok(Conclusion {
                solution: describe(&self.matrix, None),
                trail: vec![],
            });
        }
        let mut rows = vec![self.last_row(&top)];
        let mut rest = whole.without(rows[0]);
        let mut columns = vec![rest.len(); whole.len()];
        while !rest.is_empty() {
            let row = self.last_row(&h(rest)?);
            rest = rest.without(row);
            columns[row] = rest.len();
            rows.push(row);
        }
        let solution = describe(&self.matrix, Some((top.y.into(), columns)));
        Ok(Conclusion { solution, trail: trail(whole, rows) })
    }

    fn bytes(&self) -> u64 {
        N::bytes(&self.matrix.bound())
    }
}
