//! What the figure's panels share.

use std::cell::RefCell;
use std::rc::Rc;

use model::figures::by_hand::{GridSpot, Heights, NodeGrid, Nodeset, Offer, Pose, Spending};
use yew::prelude::*;

/// Which parts of the figure are shown.
#[derive(Clone, Copy, PartialEq)]
pub struct ShownParts {
    pub grid: bool,
    pub tree: bool,
    pub budget: bool,
    /// The line on what is pointed at, and the tallies.
    pub notes: bool,
    pub exchanges: bool,
}

impl Default for ShownParts {
    fn default() -> Self {
        Self { grid: true, tree: true, budget: true, notes: true, exchanges: true }
    }
}

/// The chosen set of nodes, with all that follows from it.
pub struct ShownChoice {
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

impl ShownChoice {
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
        Self {
            grid: grid.clone(),
            spending,
            offer: Offer::new(grid, chosen).filter(|_| has_exchanges),
            best,
            codewords,
            at_rest,
        }
    }

    pub fn chosen(&self) -> &Nodeset {
        &self.at_rest.chosen
    }

    /// The set to which the marks on the grid lead: the best code, or what accepting the offer would give.
    pub fn proposed(&self) -> Option<Nodeset> {
        let best = self.best.as_ref().map(|best| Nodeset::of_lengths(self.grid.top(), best));
        best.or_else(|| Some(self.offer.as_ref()?.applied_to(self.chosen())))
    }

    pub fn is_editable(&self) -> bool {
        self.best.is_none()
    }

    /// The classes of one of a symbol's shapes in the tree or the budget.
    pub fn class_of(&self, shape: &str, column: usize, lit: Option<usize>) -> String {
        let share = &self.spending.shares[column];
        let tone = match share.clash {
            Some(_) => "clashing",
            None if share.has_leaf => "chosen",
            None => "overflowing",
        };
        format!("{shape} {tone}{}", if lit == Some(column) { " lit" } else { "" })
    }
}

impl PartialEq for ShownChoice {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.at_rest, &other.at_rest)
    }
}

/// Where the last key or press left things. The next one can come before that has been drawn.
#[derive(Default, PartialEq)]
pub struct LatestInput {
    pub spot: GridSpot,
    pub chosen: Nodeset,
}

#[derive(Clone, Properties, PartialEq)]
pub struct HandPanelProps {
    pub choice: Rc<ShownChoice>,
    pub pose: Rc<Pose>,
    pub parts: ShownParts,
    pub spot: GridSpot,
    pub latest: Rc<RefCell<LatestInput>>,
    pub on_point: Callback<GridSpot>,
    /// Takes the nodes at a spot, or gives them back.
    pub on_press: Callback<GridSpot>,
}

impl HandPanelProps {
    pub fn latest_spot(&self) -> GridSpot {
        self.latest.borrow().spot.within(&self.choice.grid)
    }
}

/// Tells the style sheet how high a panel would like to be. The drawing follows the height that its box gets.
pub fn panel_style(Heights { least, usual }: Heights) -> String {
    format!("--least:{least:.0};--usual:{usual:.0}")
}
