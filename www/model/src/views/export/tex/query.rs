//! Asks for a figure as it stands on the stage.

use serde::{Deserialize, Serialize};

use super::code::{write_table, write_tree};
use super::forest::write_forest;
use super::grid::write_grid;
use crate::figures::grid::frame_picture;
use crate::figures::picture::Picture;
use crate::link::{Link, View};
use crate::problem::calls::CallPath;
use crate::problem::playback::StepCursor;
use crate::problem::solving::{Failure, Query, Study};
use crate::views::decomposition::Tour;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum TexKind {
    Grid,
    Forest,
    Tree,
    Table,
}

impl TexKind {
    /// The figure for a drawing of a view, if that drawing shows the solver's own work.
    pub fn of_drawing(view: View, name: &str) -> Option<Self> {
        match (view, name) {
            (View::Packaging | View::Decomposition, "grid") => Some(Self::Grid),
            (View::Packaging | View::Decomposition, "forest") => Some(Self::Forest),
            (View::Code, "tree") => Some(Self::Tree),
            _ => None,
        }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetTex {
    kind: TexKind,
    is_decomposed: bool,
    call: Option<CallPath>,
    cursor: StepCursor,
    is_to_scale: bool,
}

impl GetTex {
    pub fn new(kind: TexKind, link: &Link) -> Self {
        let route = link.route();
        let is_decomposed = route.view == View::Decomposition;
        Self {
            kind,
            is_decomposed,
            call: route.decomposition.call.clone().filter(|_| is_decomposed),
            cursor: link.player().cursor(),
            is_to_scale: route.player.is_to_scale,
        }
    }

    fn run_figure(&self, study: &Study) -> Option<Result<String, String>> {
        let root = if self.is_decomposed { study.calls() } else { None };
        let call = self.call.as_ref().zip(root).and_then(|(path, root)| path.find(root));
        let grid = |picture: Picture, sentence: &str| Some(write_grid(study, &picture, sentence));
        if let (Some(root), None, TexKind::Grid) = (root, call, self.kind) {
            let tour = Tour::new(&study.summary, root);
            let step = self.cursor.step.unwrap_or(usize::MAX).min(tour.last_step());
            return grid(tour.picture(step), &tour.sentence(step));
        }
        let playback = study.playback(call.and(self.call.as_ref()))?;
        let frame = playback.frame(self.cursor);
        match self.kind {
            TexKind::Grid => grid(frame_picture(&study.summary, &frame, call), &frame.sentence),
            _ => Some(write_forest(&playback, self.cursor, self.is_to_scale, &frame.sentence)),
        }
    }
}

impl Query for GetTex {
    type Answer = Result<String, Failure>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        Ok(match self.kind {
            TexKind::Table => write_table(study),
            TexKind::Tree => write_tree(study),
            _ => self.run_figure(study).unwrap_or_else(|| Err("this problem has no run to draw".into())),
        }?)
    }
}
