//! The drawing of each chart, made from the answer to one query.
//!
//! To add a chart, give it a `ChartKind` and a query in the model, implement `Chart` for the answer here, and list it
//! in `TradeoffsView`. Each series has a class, for which www/styles/tradeoffs.css needs a rule.

mod bounds;
mod curves;
mod ideals;
mod repairs;
#[cfg(test)]
mod tests;
mod windows;
