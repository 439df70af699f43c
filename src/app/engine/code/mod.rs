//! What the Code view asks of a study.

mod branch;
mod codebook;
mod folding;
mod message;
mod rows;
mod run;
mod sample;
#[cfg(test)]
pub mod tests;
mod tree;

use serde::{Deserialize, Serialize};

use super::queries::{Served, served};
use super::{Query, Study};
use crate::code::{Figures, Price};
pub use branch::{Branch, Shape};
pub(super) use codebook::Codebook;
pub use codebook::Entry;
pub use message::{Draft, Fault, Transcript};
pub use rows::{GetPlace, GetRows, Key, Order};
pub use run::Run;
pub use tree::{Focus, GetTree};

pub(super) const SERVED: &[Served] = &[
    served::<Echoed<GetFigures>>(),
    served::<Echoed<GetTree>>(),
    served::<Echoed<GetRows>>(),
    served::<Echoed<GetPlace>>(),
    served::<Echoed<Draft>>(),
];

/// A query whose answer repeats it, so that a view can tell an earlier answer from the one it awaits.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Echoed<Q>(pub Q);

impl<Q: Query> Query for Echoed<Q> {
    type Answer = (Q, Q::Answer);
    const NAME: &'static str = Q::NAME;

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Self::Answer {
        (self.0.clone(), self.0.answer(study, progress))
    }
}

/// The code's figures, and the price of its bounds or why that is not known.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetFigures;

impl Query for GetFigures {
    type Answer = (Figures, Result<Price, String>);
    const NAME: &'static str = "code figures";

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let (problem, solution) = (&study.instance.problem, &study.solution);
        (Figures::new(problem, solution), Price::new(problem, solution).map_err(|error| error.to_string()))
    }
}
