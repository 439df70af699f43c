//! The Trade-offs view.
//!
//! `view` asks for the numbers and gives each chart a `panel`, which handles the pointer and the keys. `chart` says
//! what a panel needs of a chart, `charts` has the charts themselves, and `plot` is what they draw on. The
//! queue and the buffer are figures of two charts each, in `channel`.

mod channel;
pub(super) mod chart;
mod charts;
pub(super) mod panel;
pub(super) mod plot;
mod view;

pub use channel::{BufferFigure, QueueFigure};
pub use view::TradeoffsView;
