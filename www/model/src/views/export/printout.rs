//! The run on paper. All its steps come in one answer, so a problem in the worker prints like any other.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::figures::forest::{Forest, ForestDrawing, Look};
use crate::figures::geometry::Size;
use crate::figures::grid::{GridLayout, Zoom};
use crate::figures::tree::words::allowed_lengths;
use crate::link::{Link, View};
use crate::problem::playback::{Frame, StepCursor};
use crate::problem::solving::{Column, GetColumns, Query, Study, Summary};
use crate::text::{counted, grouped};

/// A step can have thousands of shapes, and the browser lays out every page at once.
pub const MOST_PRINTED_STEPS: usize = 60;
/// Paper is not measured as the stage is, so the drawings have these sizes and are scaled to fit.
/// www/styles/printout.css shares out the height in the same proportion.
const WIDTH: f64 = 880.0;
const GRID_HEIGHT: f64 = 196.0;
const FOREST_HEIGHT: f64 = 174.0;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetPrintout {
    /// The stride, and the step from which a run that is too long is printed.
    cursor: StepCursor,
    is_to_scale: bool,
}

impl GetPrintout {
    pub fn new(link: &Link) -> Self {
        let route = link.route();
        // The steps of any other view are not those of this run.
        let step = link.player().step.filter(|_| route.view == View::Packaging);
        Self {
            cursor: StepCursor { stride: route.player.stride, step },
            is_to_scale: route.player.is_to_scale,
        }
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct Printout {
    pub columns: Vec<Column>,
    pub steps: Vec<(Frame, Rc<Forest>)>,
}

impl Printout {
    pub fn grid_layout(summary: &Summary) -> GridLayout {
        GridLayout::new(summary, size(summary, GRID_HEIGHT), &Zoom::default())
    }

    pub fn forest_size(summary: &Summary) -> Size {
        size(summary, FOREST_HEIGHT)
    }

    /// The problem in one line, with markup.
    pub fn title(summary: &Summary) -> String {
        let symbols = counted(summary.symbols, "symbol");
        format!("Package-Merge on {symbols}; {{D}} = {}; {}", summary.radix(), allowed_lengths(summary))
    }

    /// A sentence that says which steps are printed.
    pub fn report(&self) -> String {
        match (self.steps.first(), self.steps.last()) {
            (Some((first, _)), Some((last, _))) if self.steps.len() <= last.last_step => format!(
                "The run is long, so only steps {} to {} of {} are printed. To print others, go to the first of them in Packaging.",
                grouped(first.step),
                grouped(last.step),
                grouped(last.last_step)
            ),
            _ => "The whole run is ready to print.".into(),
        }
    }
}

/// Five rows fit. Up to two more keep their numbers by being printed smaller.
fn size(summary: &Summary, height: f64) -> Size {
    let growth = 1.0 + 0.12 * (summary.rows.len().clamp(5, 7) - 5) as f64;
    Size { width: WIDTH * growth, height: height * growth, scale: 1.0 }
}

impl Query for GetPrintout {
    type Answer = Printout;
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Printout {
        let Some(playback) = study.playback(None) else { return Printout::default() };
        let count = playback.frame(self.cursor).last_step + 1;
        let first = self.cursor.step.unwrap_or(0).min(count.saturating_sub(MOST_PRINTED_STEPS));
        let look = Look {
            is_to_scale: self.is_to_scale,
            width: ForestDrawing::plot_width(Printout::forest_size(&study.summary)),
            zoom: None,
        };
        let mut steps = Vec::new();
        for step in first..count.min(first + MOST_PRINTED_STEPS) {
            let cursor = StepCursor { step: Some(step), ..self.cursor };
            steps.push((playback.frame(cursor), Rc::new(Forest::new(&playback, cursor, look))));
        }
        let slots = Printout::grid_layout(&study.summary).sampled_slots();
        Printout { columns: GetColumns(slots).answer(study, progress), steps }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::playback::Stride;
    use crate::testing::test_study;

    fn printed(stride: Stride, step: Option<usize>) -> (Vec<usize>, usize, String) {
        let weights: String = (1..=40).map(|weight| format!("{} ", weight * weight)).collect();
        let query = GetPrintout { cursor: StepCursor { stride, step }, is_to_scale: false };
        let printout = query.answer(&test_study(&weights, &[("max", "7")]), &|_| {});
        assert!(printout.steps.iter().all(|(frame, forest)| frame.step == forest.step));
        let steps = printout.steps.iter().map(|(frame, _)| frame.step).collect();
        (steps, printout.steps[0].0.last_step, printout.report())
    }

    #[test]
    fn a_short_run_is_printed_whole_from_any_step() {
        for step in [None, Some(5)] {
            let (steps, last, report) = printed(Stride::Level, step);
            assert_eq!(steps, Vec::from_iter(0..=last));
            assert!(report.contains("whole run"));
        }
    }

    #[test]
    fn a_long_run_is_printed_from_the_step_on_show() {
        assert_eq!(printed(Stride::Package, None).0, Vec::from_iter(0..60));
        let (steps, _, report) = printed(Stride::Package, Some(70));
        assert_eq!(steps, Vec::from_iter(70..130));
        assert!(report.contains("steps 70 to 129 of"), "{report}");
        let (steps, last, _) = printed(Stride::Package, Some(usize::MAX));
        assert_eq!(steps, Vec::from_iter(last - 59..=last));
    }
}
