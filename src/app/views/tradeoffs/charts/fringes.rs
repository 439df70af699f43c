//! Cost against the fringe limit d.

use super::super::chart::{Chart, Drawing};
use super::super::plot::Side;
use super::curve::{Curve, Level, next_tighter};
use super::words::{figures, lengths, more, thinning_note};
use crate::app::engine::tradeoffs::Fringes;
use crate::app::widgets::Size;

impl Chart for Fringes {
    fn takeaway(&self) -> String {
        let summary = &self.0.summary;
        let (shortest, longest) = summary.lengths.clone().into_inner();
        let (own, spread) = (lengths(shortest, longest), longest - shortest);
        let lifted = self.0.lifted().filter(|lifted| lifted.longest - lifted.shortest > spread);
        match (summary.settings.max_fringe.zip(lifted), next_tighter(&self.0, spread)) {
            (Some((fringe, lifted)), _) => format!(
                "{{d}} = {fringe} costs {{*{}}} than no fringe limit: the code has {own} instead of {} to {}.",
                more(summary, summary.cost, lifted.cost),
                lifted.shortest,
                lifted.longest,
            ),
            (None, Some((fringe, point))) => format!(
                "The code has {own}, a fringe of {spread}; holding it to {{d}} = {fringe} would cost {{*{}}}.",
                more(summary, point.cost, summary.cost),
            ),
            (None, None) if spread == 0 => {
                format!("Every codeword has {own} already, so a fringe limit {{*costs nothing}}.")
            }
            (None, None) => format!("The code has {own}, and no smaller fringe can be solved."),
        }
    }

    fn notes(&self) -> Vec<String> {
        Vec::from_iter(thinning_note(self.0.limits.is_thinned))
    }

    fn draw(&self, size: Size) -> Option<Drawing> {
        let (summary, lifted) = (&self.0.summary, self.0.lifted());
        let level = lifted.map(|point| Level {
            class: "level",
            name: "No fringe limit",
            mean: point.cost / summary.total_weight,
            side: Side::Left,
        });
        let curve = Curve {
            sweep: &self.0,
            key: "fringe",
            noun: "Fringe limit",
            title: "Fringe limit {d}: longest − shortest",
            levels: Vec::from_iter(level),
            top_axis: None,
        };
        curve.draw(size, |point| figures(summary, point, lifted.map(|lifted| (lifted, "with none"))))
    }
}
