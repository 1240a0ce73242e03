//! Dependency order: which declarations must be considered together, and which first.

use petgraph::algo::TarjanScc;
use petgraph::graph::{DiGraph, NodeIndex};

use crate::names::{HashMap, Name};
use crate::syntax::ast::{Binding, BindingGroup};

/// A strongly connected component.
#[derive(Debug, PartialEq, Eq)]
pub struct Component {
    /// In ascending order.
    pub members: Vec<usize>,
    pub recursive: bool,
}

/// The components of the graph on `0..size`, each after those that it points to. Unrelated
/// components tend to keep their order.
pub fn components<Edges: IntoIterator<Item = usize>>(
    size: usize,
    edges: impl Fn(usize) -> Edges,
) -> Vec<Component> {
    if size == 1 {
        let recursive = edges(0).into_iter().next().is_some();
        return vec![Component { members: vec![0], recursive }];
    }
    let mut graph = DiGraph::<bool, ()>::with_capacity(size, size);
    for _ in 0..size {
        graph.add_node(false);
    }
    for from in 0..size {
        for to in edges(from) {
            if from == to {
                graph[NodeIndex::new(from)] = true;
            } else {
                graph.add_edge(NodeIndex::new(from), NodeIndex::new(to), ());
            }
        }
    }
    let mut components = Vec::with_capacity(size);
    TarjanScc::new().run(&graph, |nodes| {
        let mut members: Vec<usize> = nodes.iter().map(|node| node.index()).collect();
        members.sort_unstable();
        components.push(Component { members, recursive: nodes.len() > 1 || graph[nodes[0]] });
    });
    components
}

/// Splits a group into the parts whose types are inferred together. A mention of a name that has
/// a signature is no dependency (Haskell 2010, section 4.5.1).
pub fn inference_order(group: &BindingGroup) -> Vec<Component> {
    if !group.recursive {
        return vec![Component { members: vec![0], recursive: false }];
    }
    let bindings: &[Binding] = &group.bindings;
    let mut inferred = HashMap::<Name, usize>::default();
    for (index, binding) in bindings.iter().enumerate() {
        let unsigned = binding.binders.iter().filter(|binder| binder.signature.is_none());
        inferred.extend(unsigned.map(|binder| (binder.name.name, index)));
    }
    components(bindings.len(), |index| {
        bindings[index].free.iter().filter_map(|name| inferred.get(name).copied())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn components_come_after_those_that_they_point_to() {
        let edges: [&[usize]; 5] = [&[1], &[2], &[1, 3], &[3], &[]];
        let found: Vec<_> = components(5, |node| edges[node].iter().copied())
            .into_iter()
            .map(|component| (component.members, component.recursive))
            .collect();
        assert_eq!(
            found,
            [(vec![3], true), (vec![1, 2], true), (vec![0], false), (vec![4], false)]
        );
    }
}
