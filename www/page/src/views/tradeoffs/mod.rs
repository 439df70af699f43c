//! The Trade-offs view.

mod chart;
mod charts;
mod panel;
mod plot;
mod view;

pub use view::TradeoffsView;
