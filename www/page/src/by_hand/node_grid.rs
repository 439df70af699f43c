//! The nodes on offer, from whichever thread holds the problem.

use std::rc::Rc;

use model::by_hand::NodeGrid;
use model::study::{GetColumns, Session};
use yew::prelude::*;

use crate::engine::use_answer;

/// The grid, `None` while the worker is being asked for it, or a sentence on why it cannot be drawn.
#[hook]
pub fn use_node_grid(session: &Session) -> Result<Option<Rc<NodeGrid>>, String> {
    let query = NodeGrid::query(&session.summary);
    let columns = use_answer(session, query.clone().unwrap_or(GetColumns(Vec::new())));
    let grid = use_memo((session.summary.clone(), columns), |(summary, columns)| {
        Some(Rc::new(NodeGrid {
            summary: summary.clone(),
            columns: columns.as_deref()?.clone(),
            lengths: None,
        }))
    });
    query.map(|_| (*grid).clone())
}
