//! The Trade-offs view.
//!
//! `view` asks for the numbers and gives each chart a `panel`, which handles the pointer and the keys. `chart` says
//! what a panel needs of a chart, `charts` has the charts themselves, and `plot` is what they draw on.

mod chart;
mod charts;
mod panel;
mod plot;
mod view;

pub use view::TradeoffsView;
