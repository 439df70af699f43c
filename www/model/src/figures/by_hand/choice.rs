//! A chosen set of nodes, with all that follows from it for the figure's two drawings.

use std::rc::Rc;

use super::exchange::Offer;
use super::nodes::{NodeGrid, Nodeset};
use super::pose::Pose;
use super::spending::Spending;

pub struct Choice {
    pub grid: Rc<NodeGrid>,
    pub spending: Spending,
    pub offer: Option<Offer>,
    /// The lengths of the best code, if the set is only being compared with it and cannot be changed.
    pub best: Option<Vec<u32>>,
    /// The digits of each column's codeword, if they were given. Otherwise the codewords are canonical.
    pub codewords: Option<Vec<Vec<u32>>>,
    /// The picture once the motion has ended.
    pub at_rest: Rc<Pose>,
}

impl Choice {
    pub fn new(
        grid: &Rc<NodeGrid>,
        chosen: &Nodeset,
        has_exchanges: bool,
        best: Option<Vec<u32>>,
        codewords: Option<Vec<Vec<u32>>>,
    ) -> Self {
        let spending =
            Spending::new(grid, chosen).with_codewords(grid, codewords.as_deref().unwrap_or_default());
        let at_rest = Rc::new(Pose::new(grid, chosen, &spending));
        let offer = Offer::new(grid, chosen).filter(|_| has_exchanges);
        Self { grid: grid.clone(), spending, offer, best, codewords, at_rest }
    }

    pub fn chosen(&self) -> &Nodeset {
        &self.at_rest.chosen
    }

    /// The set to which the marks on the grid lead: the best code, or what accepting the offer would give.
    pub(super) fn proposed(&self) -> Option<Nodeset> {
        let best = self.best.as_ref().map(|best| Nodeset::of_lengths(self.grid.top(), best));
        best.or_else(|| Some(self.offer.as_ref()?.applied_to(self.chosen())))
    }

    pub fn is_editable(&self) -> bool {
        self.best.is_none()
    }
}

/// A choice is equal only to itself, so that comparing two costs nothing.
impl PartialEq for Choice {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.at_rest, &other.at_rest)
    }
}
