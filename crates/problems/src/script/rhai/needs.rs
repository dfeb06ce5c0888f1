//! Which guards a script needs. Each would slow every operation of a script that does not.

use rhai::{AST, ASTNode, Dynamic, Expr, Stmt};

/// The functions that make a float out of something else. `Fn` and `call` are among them because
/// they can reach any function, by a name that is put together while the script runs.
const FLOAT_SOURCES: [&str; 20] = [
    "to_float",
    "parse_float",
    "PI",
    "E",
    "sqrt",
    "exp",
    "ln",
    "log",
    "asin",
    "acos",
    "sinh",
    "cosh",
    "asinh",
    "acosh",
    "atanh",
    "to_degrees",
    "parse_le_float",
    "parse_be_float",
    "Fn",
    "call",
];

/// Whether the script may meet a float or a shift, for which Rhai's built-in operators are not
/// strict.
pub(super) fn strict_arithmetic(source: &str, ast: &AST, elements: &[Dynamic]) -> bool {
    // A function may be named in a string, so the text is searched and not the tree.
    let mut words = source.split(|c: char| !c.is_alphanumeric() && c != '_');
    elements.iter().any(has_float)
        || words.any(|word| FLOAT_SOURCES.contains(&word))
        || source.contains("<<")
        || source.contains(">>")
        || has_node(ast, |node| matches!(node, ASTNode::Expr(Expr::FloatConstant(..))))
}

fn has_float(element: &Dynamic) -> bool {
    match element.as_map_ref() {
        Ok(row) => row.values().any(Dynamic::is_float),
        Err(_) => element.is_float(),
    }
}

/// Whether the script may change a part of a value, as `m.a = m` and `m.a.push(m)` do. Rhai then
/// measures only that part, so the whole must be measured for it.
pub(super) fn measured_variables(ast: &AST) -> bool {
    has_node(ast, |node| match node {
        ASTNode::Stmt(Stmt::Assignment(assignment)) => {
            let (_operator, sides) = &**assignment;
            !matches!(sides.lhs, Expr::Variable(..))
        }
        ASTNode::Expr(Expr::Dot(chain, ..) | Expr::Index(chain, ..)) => {
            matches!(chain.rhs, Expr::Dot(..) | Expr::Index(..))
        }
        _ => false,
    })
}

fn has_node(ast: &AST, is_wanted: fn(&ASTNode) -> bool) -> bool {
    // The walk goes on for as long as the closure gives `true`.
    let walked_to_the_end = ast.walk(&mut |path| !path.last().is_some_and(is_wanted));
    !walked_to_the_end
}
