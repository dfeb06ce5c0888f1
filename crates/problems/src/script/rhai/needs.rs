//! Which guards a script needs. Each would slow every operation of a script that does not.

use rhai::{AST, ASTNode, Dynamic, Expr, Stmt};

/// The functions that make a float out of something else.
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

/// Whether it may meet a float or a shift, where Rhai's built-in operators are not strict.
pub(super) fn strict_arithmetic(source: &str, ast: &AST, elements: &[Dynamic]) -> bool {
    let has_float = |x: &Dynamic| {
        x.is_float() || x.as_map_ref().is_ok_and(|row| row.values().any(Dynamic::is_float))
    };
    // A function may be named in a string, so the text is searched and not the tree.
    let mut words = source.split(|c: char| !c.is_alphanumeric() && c != '_');
    elements.iter().any(has_float)
        || words.any(|word| FLOAT_SOURCES.contains(&word))
        || ["<<", ">>"].iter().any(|shift| source.contains(shift))
        || has_node(ast, |node| matches!(node, ASTNode::Expr(Expr::FloatConstant(..))))
}

/// Whether it may change a part of a value, as `m.a = m` and `m.a.push(m)` do. Rhai then measures
/// only that part.
pub(super) fn measuring(ast: &AST) -> bool {
    has_node(ast, |node| match node {
        ASTNode::Stmt(Stmt::Assignment(assignment)) => {
            !matches!(assignment.1.lhs, Expr::Variable(..))
        }
        ASTNode::Expr(Expr::Dot(chain, ..) | Expr::Index(chain, ..)) => {
            matches!(chain.rhs, Expr::Dot(..) | Expr::Index(..))
        }
        _ => false,
    })
}

fn has_node(ast: &AST, is_wanted: fn(&ASTNode) -> bool) -> bool {
    !ast.walk(&mut |path| !path.last().is_some_and(is_wanted))
}
