//! Putting definitions after those that they use.

/// The strongly connected components of a graph, each after all those that it reaches.
///
/// This is the path-based algorithm, with the search on a stack of its own.
pub fn components(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    #[derive(Clone, Copy)]
    enum Mark {
        Unseen,
        /// With its position in `open`.
        Open(usize),
        Done,
    }
    let mut marks = vec![Mark::Unseen; edges.len()];
    let (mut open, mut component_starts, mut components) = (vec![], vec![], vec![]);
    let all: Vec<usize> = (0..edges.len()).collect();
    let mut search = vec![(None, all.iter())];
    while let Some((position, successors)) = search.last_mut() {
        match successors.next().map(|&node| (node, marks[node])) {
            Some((node, Mark::Unseen)) => {
                marks[node] = Mark::Open(open.len());
                component_starts.push(open.len());
                search.push((Some(open.len()), edges[node].iter()));
                open.push(node);
            }
            Some((_, Mark::Open(reached))) => {
                while component_starts.pop_if(|start| *start > reached).is_some() {}
            }
            Some((_, Mark::Done)) => {}
            None => {
                if let Some(start) = component_starts.pop_if(|start| Some(*start) == *position) {
                    let component = open.split_off(start);
                    for &node in &component {
                        marks[node] = Mark::Done;
                    }
                    components.push(component);
                }
                search.pop();
            }
        }
    }
    components
}
