//! The calls that may stand in a literal, such as `np.int64(3)` and R's `matrix(c(…), nrow = 2)`.

use super::nested::{KeyValue, Nested, atoms, look_up, transposed};
use crate::Fault;
use crate::read::fault::on_line;
use crate::read::text::is_digit;
use crate::words::quote;

/// Functions of one argument that leave its value as it is. Digits may follow, as in `int64`.
const CONVERSIONS: [&str; 11] = [
    "array",
    "asarray",
    "matrix",
    "tensor",
    "dataframe",
    "list",
    "int",
    "uint",
    "float",
    "decimal",
    "str_",
];

/// Functions that make a list of their arguments. Plain brackets are a call with no name.
const LIST_MAKERS: [&str; 10] =
    ["", "c", "rbind", "list", "aslist", "of", "listof", "arrayof", "vec!", "point"];

pub(super) struct Call<'a> {
    pub line: usize,
    /// The name as it was typed, perhaps with a module in front.
    pub name: &'a str,
    pub arguments: Vec<Nested>,
    /// The arguments that are written as `key = value`.
    pub options: Vec<KeyValue>,
}

impl Call<'_> {
    pub fn evaluate(mut self) -> Result<Nested, Fault> {
        let function = self.name.rsplit('.').next().unwrap_or_default().to_lowercase();
        let is_conversion = CONVERSIONS.contains(&function.trim_end_matches(is_digit));
        let makes_list = LIST_MAKERS.contains(&function.as_str());

        match (function.as_str(), &self.arguments[..]) {
            // R's `matrix` takes a flat list. NumPy's takes rows, and is a conversion.
            ("matrix", [data, ..]) if data.items().iter().all(Nested::is_atom) => {
                self.r_matrix(data)
            }
            ("cbind", columns) => {
                let columns: Vec<Vec<String>> = columns
                    .iter()
                    .map(|column| self.require_atoms(column.items()))
                    .collect::<Result<_, _>>()?;
                Ok(self.table(transposed(self.line, &columns)?))
            }
            ("fraction", parts @ [_, _]) => {
                Ok(Nested::atom(self.line, self.require_atoms(parts)?.join("/")))
            }
            // R's `data.frame(x = …)` and Python's `dict(x = …)`.
            ("frame" | "dict", []) => Ok(Nested::map(self.line, self.options)),
            (_, [_]) if is_conversion => Ok(self.arguments.remove(0)),
            _ if makes_list && self.options.is_empty() => {
                Ok(Nested::list(self.line, self.arguments))
            }
            _ => Err(self.not_understood()),
        }
    }

    /// Evaluates `matrix(data, nrow, ncol, byrow)`.
    fn r_matrix(&self, data: &Nested) -> Result<Nested, Fault> {
        let cells = self.require_atoms(data.items())?;
        let given_rows = divisor_of(cells.len(), self.option_or_argument("nrow", 1));
        let given_columns = divisor_of(cells.len(), self.option("ncol"));
        let height = match (given_rows, given_columns) {
            (Some(rows), _) => rows,
            (None, Some(columns)) => cells.len() / columns,
            (None, None) => return Err(self.not_understood()),
        };

        // R fills a matrix column by column unless it is told otherwise.
        let is_by_row = matches!(self.option_or_argument("byrow", 3), Some("TRUE" | "T"));
        let rows = if is_by_row {
            in_chunks(&cells, cells.len() / height)
        } else {
            transposed(self.line, &in_chunks(&cells, height))?
        };
        Ok(self.table(rows))
    }

    fn option(&self, key: &str) -> Option<&str> {
        look_up(&self.options, key)?.as_atom()
    }

    /// An argument that may be given by its `key` or by its `position`.
    fn option_or_argument(&self, key: &str, position: usize) -> Option<&str> {
        self.option(key).or_else(|| self.arguments.get(position)?.as_atom())
    }

    fn require_atoms(&self, values: &[Nested]) -> Result<Vec<String>, Fault> {
        atoms(values).ok_or_else(|| self.not_understood())
    }

    /// These rows as a list of lists, all on the line of the call.
    fn table(&self, rows: Vec<Vec<String>>) -> Nested {
        let mut lists = Vec::new();
        for row in rows {
            let cells = row.into_iter().map(|text| Nested::atom(self.line, text));
            lists.push(Nested::list(self.line, cells.collect()));
        }
        Nested::list(self.line, lists)
    }

    fn not_understood(&self) -> Fault {
        let name = quote(self.name);
        on_line(self.line, format!("this use of {name} is not understood. Write a list of rows."))
    }
}

/// The number in `text`, if it divides `cell_count` cells into equal parts that are not empty.
fn divisor_of(cell_count: usize, text: Option<&str>) -> Option<usize> {
    let n: usize = text?.parse().ok()?;
    (cell_count > 0 && cell_count.is_multiple_of(n)).then_some(n)
}

fn in_chunks(cells: &[String], len: usize) -> Vec<Vec<String>> {
    cells.chunks(len).map(<[String]>::to_vec).collect()
}
