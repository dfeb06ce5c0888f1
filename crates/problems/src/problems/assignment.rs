//! The cheapest way to give each row of a table its own column.

use std::rc::Rc;

use num_bigint::BigInt;
use sublists::Sublist;

use crate::engine::{
    Conclusion, FastSolver, Lookup, Method, Node, Problem, Recurrence, trail, with_dropped,
};
use crate::exact::{Integer, Scale, narrowest};
use crate::fast::{assignment, bitmask};
use crate::limits::check_len;
use crate::output::{Reading, Remarks, Solution};
use crate::parts::cost_matrix::{CostMatrix, infeasible};
use crate::parts::narrow_costs::NarrowCosts;
use crate::read::matrix::{self, Entries, Matrix};
use crate::words::{count, isolated, joined};
use crate::{About, Declarations, Example, Fault, Field, FullInput, Goal, Source};

pub(super) static ABOUT: About = About {
    id: "assignment",
    name: "Assignment",
    story: "Five cooks take one dish each, and the table has the minutes that each needs for \
        each. `h` of `k` cooks is the least total time in which they make the first `k` dishes.",
    f: "cost[x][1]",
    g: "min over x of h (S∖x) + cost[x][k]",
    caveat: "The Hungarian method solves this in polynomial time; \
        it is here because its `g` is simple.",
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
    let height = rows.len();
    let width = columns.len();
    check_len(height, "row").map_err(|fault| fault.about(Field::Text))?;
    check_len(width, "column").map_err(|fault| fault.about(Field::Text))?;
    if height != width {
        remark_on_rectangle(&mut remarks, height, width);
    }

    // Spare rows make a wide table square. The columns that they take are the ones left out.
    let spare_rows = (1..=width.saturating_sub(height)).map(|number| format!("spare {number}"));
    let elements = rows.iter().cloned().chain(spare_rows).collect();

    let mut scale = Scale::new(entries.iter().flatten(), style)?;
    if input.goal == Some(Goal::Max) {
        scale = scale.negated();
    }
    let matrix = Rc::new(CostMatrix::new(rows, columns, &entries, scale));
    let reading = Reading {
        elements,
        remarks,
        picture: Some(matrix.grid(vec![])),
        ..Reading::default()
    };
    let problem = narrowest!(matrix.bound(), N => {
        Problem::new(reading, Assignment::<N>::new(matrix.clone()))
    });
    Ok(problem.with_fast_solver(fast_solver(matrix)))
}

fn remark_on_rectangle(remarks: &mut Remarks, height: usize, width: usize) {
    let noun = if height > width { "row" } else { "column" };
    let spare = count(height.abs_diff(width), noun);
    let doubt = format!("The table is not square, so the answer leaves out {spare}.");
    remarks.doubts.push(doubt);
    if height > width {
        let fact = "In the witness, a row that is left out has a column past the last.";
        remarks.facts.push(fact.into());
    }
}

/// Returns `None` if the costs are too large for the fast solver.
fn fast_solver(matrix: Rc<CostMatrix>) -> Option<FastSolver> {
    Some(FastSolver {
        costs: matrix.for_fast_solver()?,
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
    })
}

/// Presents the least cost with each row's column, or says that there is no assignment.
fn describe(matrix: &CostMatrix, optimum: Option<(BigInt, Vec<usize>)>) -> Solution {
    let Some((cost, mut columns)) = optimum else {
        return infeasible("Every assignment makes a forbidden choice.", matrix.grid(vec![]));
    };
    // Spare rows are not part of the answer.
    columns.truncate(matrix.rows.len());
    let cells: Vec<(usize, usize)> = columns.iter().copied().enumerate().collect();

    let best = if matrix.scale.is_negated() {
        "greatest total"
    } else {
        "least cost"
    };
    let value = matrix.scale.show(&cost);
    let choices = cells.iter().map(|&(row, column)| show_choice(matrix, row, column));
    Solution {
        summary: format!("The {best} is {value}: {}.", joined(choices, ", ")),
        value,
        witness: Some(columns),
        picture: Some(matrix.grid(cells)),
    }
}

/// Shows a cell as `Ada → soup`, or as `Ada left out` if its column or its row is a spare one.
fn show_choice(matrix: &CostMatrix, row: usize, column: usize) -> String {
    let row = matrix.rows.get(row).map(isolated);
    let column = matrix.columns.get(column).map(isolated);
    match (row, column) {
        (Some(row), Some(column)) => format!("{row} → {column}"),
        (row, column) => format!("{} left out", row.or(column).unwrap_or_default()),
    }
}

/// The value of a sublist of `k` rows is the least cost of giving them the first `k` columns.
struct Assignment<N> {
    costs: NarrowCosts<N>,
    matrix: Rc<CostMatrix>,
}

impl<N: Integer> Assignment<N> {
    fn new(matrix: Rc<CostMatrix>) -> Self {
        Self { costs: NarrowCosts::new(&matrix), matrix }
    }

    /// For each row that could take the last column: what the others cost, and what it costs.
    fn choices<'a>(&'a self, ys: &'a [N], xs: Sublist) -> impl Iterator<Item = (&'a N, &'a N)> {
        let column = self.costs.column(xs.len() - 1);
        with_dropped(ys, xs).map(|(rest, x)| (rest, &column[x]))
    }

    /// The row that takes the last column in the node's cheapest assignment.
    fn last_row(&self, node: &Node<N>) -> usize {
        let best = self.costs.index_of_least_sum(self.choices(&node.ys, node.xs));
        // The choices go from the last row to the first.
        node.xs.positions().nth_back(best).unwrap_or_default()
    }
}

impl<N: Integer> Recurrence for Assignment<N> {
    type Value = N;

    fn f(&self, x: usize) -> Result<N, Fault> {
        Ok(self.costs.column(0)[x].clone())
    }

    fn g(&self, ys: &[N], xs: Sublist) -> Result<N, Fault> {
        Ok(self.costs.least_sum(self.choices(ys, xs)))
    }

    fn show(&self, y: &N, _: Sublist) -> String {
        self.costs.show(y)
    }

    fn explain(&self, node: &Node<N>, _: Lookup<N>) -> Vec<String> {
        let working = if node.ys.is_empty() {
            self.costs.show(&node.y)
        } else {
            self.costs.show_least_sum(self.choices(&node.ys, node.xs))
        };
        let choice = if node.y == self.costs.infinity {
            "every way is forbidden".into()
        } else {
            let last_column = node.xs.len() - 1;
            format!("with {}", show_choice(&self.matrix, self.last_row(node), last_column))
        };
        vec![format!("= {working}"), choice]
    }

    fn conclude(&self, whole: Sublist, h: Lookup<N>) -> Result<Conclusion, Fault> {
        let mut node = h(whole)?;
        let cost = node.y.clone();
        if cost == self.costs.infinity {
            let solution = describe(&self.matrix, None);
            return Ok(Conclusion { solution, trail: vec![] });
        }

        // Walk down from the whole list, giving away the last column each time.
        let mut columns = vec![0; whole.len()];
        let mut dropped_rows = Vec::new();
        for column in (0..whole.len()).rev() {
            let row = self.last_row(&node);
            columns[row] = column;
            dropped_rows.push(row);
            if column > 0 {
                node = h(node.xs.without(row))?;
            }
        }
        let solution = describe(&self.matrix, Some((cost.into(), columns)));
        Ok(Conclusion { solution, trail: trail(whole, dropped_rows) })
    }

    fn bytes(&self) -> u64 {
        N::bytes(&self.matrix.bound())
    }
}
