//! The exchanges that lead from a set of nodes to a staircase, at the same width and no more weight. The one for a
//! hole is the argument for Theorem 2 in Baer's paper, and the other shows why some optimum is monotonic.

use bounded_huffman::Width;

use super::nodes::{GridNode, NodeGrid, Nodeset};

#[derive(Clone, Debug, PartialEq)]
pub struct Exchange {
    pub reason: Reason,
    pub given: Nodeset,
    pub taken: Nodeset,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reason {
    /// This node is missing above a chosen one. It is taken for narrower nodes of the same total width.
    Hole(GridNode),
    /// The heavier of two columns is the deeper, and they swap their depths.
    Order { heavier: usize, lighter: usize },
}

impl Exchange {
    /// The next step towards a staircase, if there is one that keeps the width.
    pub fn offered(grid: &NodeGrid, chosen: &Nodeset) -> Option<Self> {
        let filling =
            chosen.under_holes(grid.top()).find_map(|node| Self::filling(grid.radix(), chosen, node));
        filling.or_else(|| Self::ordering(grid, chosen))
    }

    pub fn applied_to(&self, chosen: &Nodeset) -> Nodeset {
        chosen.without(&self.given).with(&self.taken)
    }

    /// By convexity the hole weighs no more than the node under it, so all else that is given back is saved.
    fn filling(radix: u32, chosen: &Nodeset, (column, level): GridNode) -> Option<Self> {
        let mut others: Vec<GridNode> =
            chosen.nodes().filter(|&node| node.1 >= level && node != (column, level)).collect();
        // Each width divides those before it, so taking the widest first cannot overshoot. On one level, a
        // node that opens no new hole goes first, and then the heaviest.
        others.sort_by_key(|&(column, level)| (level, chosen.contains((column, level + 1)), column));
        let mut given = vec![(column, level)];
        let mut owed = Width::on_level(radix, radix as usize - 1, level);
        for node in others {
            owed = owed.minus(&Width::on_level(radix, 1, node.1))?;
            given.push(node);
            if owed.is_zero() {
                let hole = (column, level - 1);
                let given = Nodeset::from_iter(given);
                let taken = Nodeset::from_iter([hole]);
                return Some(Self { reason: Reason::Hole(hole), given, taken });
            }
        }
        None
    }

    /// The first column that is deeper than a later one swaps with the last of the shallowest after it.
    fn ordering(grid: &NodeGrid, chosen: &Nodeset) -> Option<Self> {
        let columns = grid.columns.len();
        let lengths: Vec<u32> =
            (0..columns).map(|column| chosen.length_of(grid.top(), column)).collect::<Option<_>>()?;
        let (heavier, lighter) = (0..columns).find_map(|heavier| {
            let lighter = (heavier + 1..columns).rev().min_by_key(|&column| lengths[column])?;
            (lengths[lighter] < lengths[heavier]).then_some((heavier, lighter))
        })?;
        let moved = |column| (lengths[lighter] + 1..=lengths[heavier]).map(|level| (column, level)).collect();
        Some(Self {
            reason: Reason::Order { heavier, lighter },
            given: moved(heavier),
            taken: moved(lighter),
        })
    }
}

/// What the figure offers to do about a set of nodes that is no staircase.
#[derive(Clone, Debug, PartialEq)]
pub enum Offer {
    Exchange(Exchange),
    /// The nodes that are missing from a column, where too few narrower ones are chosen to exchange for them.
    /// That cannot happen at the width ρtot, since the nodes below any level then add up to a whole number of
    /// that level's nodes.
    Fill {
        column: usize,
        missing: Nodeset,
    },
}

impl Offer {
    /// `None` if the set is a staircase.
    pub fn new(grid: &NodeGrid, chosen: &Nodeset) -> Option<Self> {
        Exchange::offered(grid, chosen).map(Self::Exchange).or_else(|| {
            let (column, _) = chosen.under_holes(grid.top()).next()?;
            let deepest = chosen.levels_in(column).next_back()?;
            let whole: Nodeset = (grid.top() + 1..=deepest).map(|level| (column, level)).collect();
            Some(Self::Fill { column, missing: whole.without(chosen) })
        })
    }

    /// The set once the offer is accepted.
    pub fn applied_to(&self, chosen: &Nodeset) -> Nodeset {
        match self {
            Self::Exchange(exchange) => exchange.applied_to(chosen),
            Self::Fill { missing, .. } => chosen.with(missing),
        }
    }
}
