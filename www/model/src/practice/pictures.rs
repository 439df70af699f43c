//! What the grid shows of an answer.

use super::assignment::{Assignment, node_span};
use super::packing::{Packing, Task};
use crate::playback::{Span, Status};
use crate::stage::{Picture, Tone};

/// The nodes of a code with these lengths, outlined if they form a staircase.
pub fn code_picture(assignment: &Assignment, lengths: &[u32]) -> Picture {
    let nodes = assignment.nodes(lengths);
    let runs = nodes.chunk_by(|a, b| (a.0 + 1, a.1) == *b);
    let rows: Vec<Span> = runs.map(|run| Span::on_level(run[0].1, run[0].0..run[0].0 + run.len())).collect();
    Picture {
        paints: rows.iter().map(|row| (row.clone(), Tone::Is(Status::Chosen))).collect(),
        outline: if lengths.is_sorted() { rows.clone() } else { Vec::new() },
        lengths: Some(rows),
        ..Picture::default()
    }
}

/// The grid as the student's own picks have left it.
pub fn packing_picture(assignment: &Assignment, packing: &Packing) -> Picture {
    let summary = assignment.summary();
    if packing.task == Task::Done {
        let chosen: Vec<_> = packing
            .items
            .iter()
            .filter(|item| item.status == Status::Chosen)
            .flat_map(|item| &item.nodes)
            .collect();
        let length = |column| {
            summary
                .levels()
                .rfind(|&level| chosen.contains(&&node_span((column, level))))
                .unwrap_or(summary.top)
        };
        return code_picture(assignment, &(0..summary.columns()).map(length).collect::<Vec<_>>());
    }
    let listed = packing.items.iter().flat_map(|item| {
        let is_inside_package = item.name.is_none() && item.status == Status::Listed;
        item.nodes
            .iter()
            .map(move |node| (node, if is_inside_package { Status::Packaged } else { item.status }))
    });
    let statuses = packing.dropped.iter().map(|node| (node, Status::Dropped)).chain(listed);
    Picture {
        paints: statuses.map(|(node, status)| (node.clone(), Tone::Is(status))).collect(),
        level: Some(packing.list(assignment).exponent.unsigned_abs()),
        ..Picture::default()
    }
}
