//! What the grid shows of an answer.

use super::assignment::Assignment;
use crate::figures::picture::{Picture, Tone};
use crate::problem::playback::{Span, Status};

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
