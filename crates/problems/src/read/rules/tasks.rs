//! Tasks and what must come before what.

use petgraph::algo::has_path_connecting;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Dfs, Walker};
use sublists::{MAX_LEN, Sublist};

use crate::Fault;
use crate::read::fault::{in_text, on_line};
use crate::words::{joined, quote};

/// Tasks of which each comes before the next. A chain of one task only says that it exists.
pub(super) struct Chain {
    pub line: usize,
    pub tasks: Vec<String>,
}

impl Chain {
    pub fn lone(line: usize, task: &str) -> Self {
        Self { line, tasks: vec![task.into()] }
    }

    pub fn pair(line: usize, before: &str, after: &str) -> Self {
        Self { line, tasks: vec![before.into(), after.into()] }
    }
}

pub(crate) struct Tasks {
    /// In the order of first mention.
    pub names: Vec<String>,
    /// For each task, those that must come after it, directly or through others.
    pub later: Vec<Sublist>,
    /// For each task, those that a rule puts after it by name.
    pub direct: Vec<Sublist>,
}

impl Tasks {
    pub(super) fn new(chains: &[Chain]) -> Result<Self, Fault> {
        let mut rules = RuleGraph::default();
        for chain in chains {
            rules.add_chain(chain).map_err(|cause| on_line(chain.line, cause))?;
        }
        let graph = &rules.graph;
        if graph.node_count() == 0 {
            return Err(in_text("There are no tasks yet. Write lines such as socks < shoes."));
        }
        Ok(Self {
            names: graph.node_weights().cloned().collect(),
            later: graph.node_indices().map(|task| rules.all_after(task)).collect(),
            direct: graph.node_indices().map(|task| rules.directly_after(task)).collect(),
        })
    }
}

/// The tasks by name, with an edge from each to those that a rule puts after it. It has no cycle.
#[derive(Default)]
struct RuleGraph {
    graph: DiGraph<String, ()>,
}

impl RuleGraph {
    /// An error is the cause for a message about the chain's line.
    fn add_chain(&mut self, chain: &Chain) -> Result<(), String> {
        let mut previous = None;
        for name in &chain.tasks {
            let task = self.find_or_add_task(name)?;
            if let Some(previous) = previous {
                self.add_rule(previous, task)?;
            }
            previous = Some(task);
        }
        Ok(())
    }

    fn find_or_add_task(&mut self, name: &str) -> Result<NodeIndex, String> {
        if let Some(task) = self.graph.node_indices().find(|&task| self.graph[task] == name) {
            return Ok(task);
        }
        if self.graph.node_count() == MAX_LEN {
            let position = MAX_LEN + 1;
            return Err(format!("{} is task {position}; the limit is {MAX_LEN}.", quote(name)));
        }
        Ok(self.graph.add_node(name.into()))
    }

    fn add_rule(&mut self, before: NodeIndex, after: NodeIndex) -> Result<(), String> {
        if self.graph.contains_edge(before, after) {
            return Ok(());
        }
        // Each rule is checked as it is added, so that the fault names the line that is to blame.
        if self.leads_to(after, before) {
            let mut cycle = self.path(after, before);
            cycle.push(after);
            let cycle = joined(cycle.into_iter().map(|task| &self.graph[task]), " < ");
            return Err(format!("this closes a cycle, so there is no order: {cycle}."));
        }
        self.graph.add_edge(before, after, ());
        Ok(())
    }

    /// Every task leads to itself.
    fn leads_to(&self, from: NodeIndex, to: NodeIndex) -> bool {
        has_path_connecting(&self.graph, from, to, None)
    }

    /// The tasks on a way from one to another that it leads to. Where the way forks, it takes the
    /// task that was mentioned first.
    fn path(&self, from: NodeIndex, to: NodeIndex) -> Vec<NodeIndex> {
        let step = |&task: &NodeIndex| {
            self.graph
                .neighbors(task)
                .filter(|&next| self.leads_to(next, to))
                .min()
        };
        std::iter::successors(Some(from), step).collect()
    }

    fn directly_after(&self, task: NodeIndex) -> Sublist {
        self.graph.neighbors(task).map(NodeIndex::index).collect()
    }

    fn all_after(&self, task: NodeIndex) -> Sublist {
        let reached = Dfs::new(&self.graph, task).iter(&self.graph);
        reached.filter(|&other| other != task).map(NodeIndex::index).collect()
    }
}
