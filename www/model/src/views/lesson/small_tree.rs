//! A small code tree with its leaves in the grid's order, which can be shown half built.

use std::ops::{Range, RangeInclusive};

use crate::figures::motion::{Blend, between, eased};
use crate::problem::solving::{GetColumns, Solved};
use crate::text::listed;

#[derive(Clone, Debug, PartialEq)]
pub struct SmallTree {
    pub leaves: Vec<TreeLeaf>,
    /// The levels that there is room for. It stays the same as the tree changes, so that the figure keeps still.
    pub depth: u32,
    /// The lengths that are allowed, if that is the point of the figure.
    pub allowed: Option<RangeInclusive<f64>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TreeLeaf {
    pub name: String,
    pub weight: String,
    /// Empty until the tree is whole.
    pub codeword: String,
    pub tone: LeafTone,
    /// The way from the leaf up to its root.
    pub branch: Vec<Joint>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LeafTone {
    Placed,
    /// In one of the trees that are joined next.
    Next,
    TooDeep,
    Dummy,
}

/// A leaf or a fork. Of the branches through a fork, only the first carries its labels.
#[derive(Clone, Debug, PartialEq)]
pub struct Joint {
    /// How far across it stands, as a share of the width.
    pub across: f64,
    pub level: f64,
    /// The digit on the edge above it.
    pub digit: Option<usize>,
    /// The weight beneath a fork, while the tree is being built.
    pub sum: Option<String>,
}

/// Neighbouring columns that hang from one point.
#[derive(Clone)]
pub(super) struct Cluster {
    pub columns: Range<usize>,
    pub weight: f64,
    across: f64,
    pub children: Vec<Cluster>,
}

/// The forks of the solver's code, deepest and lightest first.
pub(super) fn forks(solved: &Solved) -> Option<Vec<Cluster>> {
    let summary = &solved.summary;
    let columns = solved.answer_now(&GetColumns((0..summary.columns()).collect()))?;
    let mut forks = Vec::new();
    let mut from_below = Vec::new();
    for level in (1..=*summary.lengths.end()).rev() {
        let leaves = columns.iter().filter(|column| summary.length_of(column.index) == level);
        let leaves = leaves.map(|column| Cluster {
            columns: column.index..column.index + 1,
            weight: column.weight,
            across: centre_of(column.index, columns.len()),
            children: Vec::new(),
        });
        let on_level: Vec<Cluster> = leaves.chain(from_below).collect();
        from_below = on_level.chunks(summary.radix() as usize).map(joined).collect();
        forks.extend(from_below.iter().rev().cloned());
    }
    Some(forks)
}

fn centre_of(column: usize, columns: usize) -> f64 {
    (column as f64 + 0.5) / columns as f64
}

fn joined(children: &[Cluster]) -> Cluster {
    let first = &children[0];
    let last = &children[children.len() - 1];
    Cluster {
        columns: first.columns.start..last.columns.end,
        weight: children.iter().map(|child| child.weight).sum(),
        across: f64::midpoint(first.across, last.across),
        children: children.into(),
    }
}

impl SmallTree {
    /// The solver's code, or with `joins` the trees that there are after so many of its forks have been made.
    pub(super) fn new(solved: &Solved, depth: u32, joins: Option<usize>) -> Option<Self> {
        let summary = &solved.summary;
        let mut forks = forks(solved)?;
        let next = joins.and_then(|joins| forks.drain(joins.min(forks.len())..).next());
        let columns = solved.answer_now(&GetColumns((0..summary.columns()).collect()))?;
        let leaves = columns.iter().map(|column| {
            let index = column.index;
            let above: Vec<&Cluster> = forks.iter().filter(|fork| fork.columns.contains(&index)).collect();
            let joint = |height: usize| {
                let fork = height.checked_sub(1).map(|below| above[below]);
                let siblings = above.get(height).filter(|_| joins.is_none()).map(|parent| &parent.children);
                let labelled = fork.filter(|fork| fork.columns.start == index && joins.is_some());
                Joint {
                    across: fork.map_or(centre_of(index, columns.len()), |fork| fork.across),
                    level: (above.len() - height) as f64,
                    digit: siblings.and_then(|all| all.iter().position(|child| child.columns.start == index)),
                    sum: labelled.map(|fork| summary.notation.full(fork.weight)),
                }
            };
            TreeLeaf {
                name: column.label.clone().unwrap_or_default(),
                weight: summary.notation.full(column.weight),
                codeword: column.codeword.clone().filter(|_| joins.is_none()).unwrap_or_default(),
                tone: match &next {
                    _ if column.label.is_none() => LeafTone::Dummy,
                    Some(next) if next.columns.contains(&index) => LeafTone::Next,
                    _ => LeafTone::Placed,
                },
                branch: (0..=above.len()).map(joint).collect(),
            }
        });
        Some(Self { leaves: leaves.collect(), depth, allowed: None })
    }

    /// The tree in words, for those who cannot see it.
    pub fn description(&self) -> String {
        let named = self.leaves.iter().filter(|leaf| leaf.tone != LeafTone::Dummy);
        let told = named.map(|leaf| {
            format!("{} of weight {} on level {}", leaf.name, leaf.weight, leaf.branch.len() - 1)
        });
        format!("Code tree, with {}.", listed(told.collect()))
    }

    /// Sets the lengths that are allowed, and marks the leaves that lie deeper.
    pub(super) fn within(mut self, lengths: RangeInclusive<u32>) -> Self {
        let shortest = f64::from(*lengths.start());
        let longest = f64::from(*lengths.end());
        let too_deep = self.leaves.iter_mut().filter(|leaf| leaf.branch[0].level > longest);
        for leaf in too_deep {
            leaf.tone = LeafTone::TooDeep;
        }
        Self { allowed: Some(shortest..=longest), ..self }
    }
}

impl Blend for SmallTree {
    fn duration_from(&self, _: &Self) -> f64 {
        600.0
    }

    /// Branches are matched from the leaf up, so that a new root pushes the rest down.
    fn blend_from(&self, from: &Self, progress: f64) -> Self {
        let mut tree = self.clone();
        let share = eased(progress, 0.0, 1.0);
        for (leaf, before) in tree.leaves.iter_mut().zip(&from.leaves) {
            let root = Joint { digit: None, sum: None, ..leaf.branch[leaf.branch.len() - 1].clone() };
            leaf.branch.resize(leaf.branch.len().max(before.branch.len()), root);
            for (height, joint) in leaf.branch.iter_mut().enumerate() {
                let before = &before.branch[height.min(before.branch.len() - 1)];
                joint.across = between(before.across, joint.across, share);
                joint.level = between(before.level, joint.level, share);
            }
        }
        if let Some((now, before)) = tree.allowed.as_mut().zip(from.allowed.as_ref()) {
            *now = between(*before.start(), *now.start(), share)..=between(*before.end(), *now.end(), share);
        }
        tree
    }
}
