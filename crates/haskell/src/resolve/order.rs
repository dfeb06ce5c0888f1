//! Putting definitions after those that they use.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Dfs, Reversed};

type UseGraph = DiGraph<(), ()>;

/// Groups the definitions that use one another, given the positions of those that each one `uses`.
/// Each group comes after all the groups that it uses.
///
/// The order decides which of several errors is reported. It is that of a reader who starts at the
/// first definition, and looks up each name when it is first used.
pub fn components(uses: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let graph = use_graph(uses);
    let reading_ranks = reading_ranks(&graph);

    // `tarjan_scc` recurses, so a long chain of definitions would overflow the stack. Kosaraju's
    // algorithm takes its order from a search of the reverse of the graph that it is given, so the
    // graph is reversed here, and the result too.
    let mut components = vec![];
    for nodes in kosaraju_scc(Reversed(&graph)).into_iter().rev() {
        let mut members: Vec<_> = nodes.into_iter().map(NodeIndex::index).collect();
        members.sort_by_key(|&member| reading_ranks[member]);
        components.push(members);
    }
    components
}

fn use_graph(uses: &[Vec<usize>]) -> UseGraph {
    let mut graph = UseGraph::default();
    let nodes: Vec<_> = uses.iter().map(|_| graph.add_node(())).collect();
    for (user, used) in uses.iter().enumerate() {
        for &other in used {
            graph.add_edge(nodes[user], nodes[other], ());
        }
    }
    graph
}

/// For each definition, how many others a depth-first search reaches before it.
fn reading_ranks(graph: &UseGraph) -> Vec<usize> {
    let mut ranks = vec![0; graph.node_count()];
    let mut reached = 0;
    let mut search = Dfs::empty(graph);
    for start in graph.node_indices() {
        search.move_to(start);
        while let Some(node) = search.next(graph) {
            ranks[node.index()] = reached;
            reached += 1;
        }
    }
    ranks
}

#[cfg(test)]
mod tests {
    use super::components;

    #[test]
    fn unrelated_definitions_keep_their_order() {
        assert_eq!(components(&[vec![], vec![], vec![]]), [[0], [1], [2]]);
    }

    #[test]
    fn definitions_come_in_the_order_of_their_first_use() {
        assert_eq!(components(&[vec![3, 1, 3], vec![], vec![], vec![]]), [[3], [1], [0], [2]]);
    }

    #[test]
    fn a_group_lists_its_members_as_they_are_reached() {
        assert_eq!(components(&[vec![3, 1], vec![0], vec![1], vec![2]]), [[0, 3, 2, 1]]);
    }
}
