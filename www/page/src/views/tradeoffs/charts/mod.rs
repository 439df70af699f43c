//! The drawing of each chart, made from the answer to one query.
//!
//! To add a chart, give it a `ChartKind` and a query in the model, say in `charts_for` when it applies, implement
//! `Chart` for the answer here, and list it in `TradeoffsView`.

mod bounds;
mod channel;
mod curves;
mod ideals;
mod repairs;
#[cfg(test)]
mod tests;
mod windows;
