//! The calls that may stand in a literal, such as `np.int64(3)` and R's `matrix(c(…), nrow = 2)`.

use super::nested::{Node, Value, one_or_list, transposed};
use crate::Fault;
use crate::read::fault::on_line;
use crate::words::quote;

/// Calls of one argument that leave its value as it is. A name may go on, as `int64` does.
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
const LISTS: [&str; 10] =
    ["", "c", "rbind", "list", "aslist", "of", "listof", "arrayof", "vec!", "point"];

/// Plain brackets are a call with no name.
pub(super) fn call(name: &str, arguments: Node, options: Vec<(Node, Node)>) -> Result<Node, Fault> {
    let (line, short) =
        (arguments.line, name.rsplit('.').next().unwrap_or_default().to_lowercase());
    let option = |key| {
        options
            .iter()
            .find(|(name, _)| name.atom() == Some(key))
            .and_then(|(_, value)| value.atom())
    };
    let converts = CONVERSIONS.contains(&short.trim_end_matches(|c: char| c.is_ascii_digit()));
    let atoms = |nodes: &[Node]| {
        nodes
            .iter()
            .map(|node| node.atom().map(String::from))
            .collect::<Option<Vec<_>>>()
    };
    let table = |rows: Vec<Vec<String>>| {
        let list = |nodes| Node { line, value: Value::List(nodes) };
        list(
            rows.into_iter()
                .map(|row| {
                    list(
                        row.into_iter()
                            .map(|text| Node { line, value: Value::Atom(text) })
                            .collect(),
                    )
                })
                .collect(),
        )
    };
    let turned = |columns: &[Vec<String>]| {
        Ok(table(transposed(line, columns)?.into_iter().map(|row| row.cells).collect()))
    };
    let unknown = || {
        on_line(
            line,
            format!("this use of {} is not understood. Write a list of rows.", quote(name)),
        )
    };
    match (&*short, arguments.items()) {
        // R fills a matrix column by column unless it is told otherwise.
        ("matrix", [cells, sizes @ ..]) if atoms(cells.items()).is_some() => {
            let cells = atoms(cells.items()).unwrap_or_default();
            let count = |text: Option<&str>| {
                text?
                    .parse::<usize>()
                    .ok()
                    .filter(|&n| n > 0 && !cells.is_empty() && cells.len() % n == 0)
            };
            let rows = count(option("nrow").or(sizes.first().and_then(Node::atom)));
            let rows = rows
                .or(count(option("ncol")).map(|columns| cells.len() / columns))
                .ok_or_else(unknown)?;
            match option("byrow").or(sizes.get(2).and_then(Node::atom)) {
                Some("TRUE" | "T") => {
                    Ok(table(cells.chunks(cells.len() / rows).map(<[_]>::to_vec).collect()))
                }
                _ => turned(&Vec::from_iter(cells.chunks(rows).map(<[_]>::to_vec))),
            }
        }
        ("cbind", columns) => turned(
            &columns
                .iter()
                .map(|column| atoms(column.items()))
                .collect::<Option<Vec<_>>>()
                .ok_or_else(unknown)?,
        ),
        ("fraction", parts @ [_, _]) => Ok(Node {
            line,
            value: Value::Atom(atoms(parts).ok_or_else(unknown)?.join("/")),
        }),
        ("frame" | "dict", []) => Ok(Node { line, value: Value::Map(options) }),
        _ if converts && arguments.items().len() == 1 => match arguments.value {
            Value::List(items) => Ok(one_or_list(line, items)),
            _ => Err(unknown()),
        },
        _ if LISTS.contains(&&*short) && options.is_empty() => Ok(arguments),
        _ => Err(unknown()),
    }
}
