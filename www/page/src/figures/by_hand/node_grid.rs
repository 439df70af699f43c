//! The nodes on offer, from whichever thread holds the problem.

use std::rc::Rc;

use model::figures::by_hand::NodeGrid;
use model::problem::solving::{GetColumns, Solved};
use yew::prelude::*;

use crate::problem::answers::use_answer;

/// The grid, `None` while the worker is being asked for it, or a sentence on why it cannot be drawn.
#[hook]
pub fn use_node_grid(solved: &Solved) -> Result<Option<Rc<NodeGrid>>, String> {
    let query = NodeGrid::query(&solved.summary);
    let columns = use_answer(solved, query.clone().unwrap_or(GetColumns(Vec::new())));
    let grid = use_memo((solved.summary.clone(), columns), |(summary, columns)| {
        Some(Rc::new(NodeGrid {
            summary: summary.clone(),
            columns: columns.as_deref()?.clone(),
            lengths: None,
        }))
    });
    query.map(|_| (*grid).clone())
}
