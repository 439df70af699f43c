//! Cost against the fringe limit d.

use serde::{Deserialize, Serialize};

use super::commentary::Commentary;
use super::sweep::{LimitSweep, Sampling};
use super::words::{lengths_in_words, more_than, thinning_note};
use crate::problem::solving::{Query, Study};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetFringes;

#[derive(Serialize, Deserialize)]
pub struct Fringes(pub LimitSweep);

impl Query for GetFringes {
    type Answer = Fringes;
    const IS_LONG: bool = true;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Fringes {
        let (summary, most) = (&study.summary, Sampling::at(study.summary.symbols).stops);
        let sweep =
            study.with_tradeoffs(|tradeoffs| tradeoffs.by_fringe(summary.settings.bounds(), most, progress));
        Fringes(LimitSweep::new(summary, sweep))
    }
}

impl Commentary for Fringes {
    fn takeaway(&self) -> String {
        let summary = &self.0.summary;
        let (shortest, longest) = summary.lengths.clone().into_inner();
        let (own, spread) = (lengths_in_words(shortest, longest), longest - shortest);
        let lifted = self.0.lifted().filter(|lifted| lifted.longest - lifted.shortest > spread);
        match (summary.settings.max_fringe.zip(lifted), self.0.next_tighter(spread)) {
            (Some((fringe, lifted)), _) => format!(
                "{{d}} = {fringe} costs {{*{}}} than no fringe limit: the code has {own} instead of {} to {}.",
                more_than(summary, summary.cost, lifted.cost),
                lifted.shortest,
                lifted.longest,
            ),
            (None, Some((fringe, point))) => format!(
                "The code has {own}, a fringe of {spread}; holding it to {{d}} = {fringe} would cost {{*{}}}.",
                more_than(summary, point.cost, summary.cost),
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
}
