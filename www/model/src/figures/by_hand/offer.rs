//! What the figure offers to do about a set of nodes that is no staircase.

use super::exchange::Exchange;
use super::node_grid::NodeGrid;
use super::nodeset::Nodeset;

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
