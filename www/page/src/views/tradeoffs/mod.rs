//! The Trade-offs view.
//!
//! `view` asks for the numbers and gives each chart a `panel`, which handles the pointer and the keys. `chart` says
//! what a panel needs of a chart, `charts` has the charts themselves, and `plot` is what they draw on.

pub(super) mod chart;
mod charts;
pub(super) mod panel;
pub(super) mod plot;
mod view;

pub use view::TradeoffsView;
