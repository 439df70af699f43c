//! The Trade-offs view: for each chart, the query that gets its numbers and what is said of them.
//!
//! `curves`, `repairs`, `bounds`, `ideals` and `windows` hold the charts, and `channel` the queue and the buffer.
//! They share `sweep`, which samples the library's sweeps, the phrases in `words`, and `controls`, which says which charts
//! apply and what clicks and keys do. `csv` writes their numbers.
//!
//! Each answer carries the summary that it was made for, because it stays on show while the next is
//! worked out.

mod bounds;
mod channel;
mod controls;
mod csv;
mod curves;
mod ideals;
mod repairs;
mod sweep;
#[cfg(test)]
mod tests;
mod windows;
mod words;

pub use bounds::{BoundsMap, GetBounds};
pub use channel::{
    Backlog, Buffer, Channel, GetBuffer, GetQueue, Handle, Queue, RARE, Rival, Rivals, Standing,
};
pub use controls::{Effect, chart_after, charts_for, limit_settings};
pub use csv::ChartNumbers;
pub use curves::{
    Fringes, GetFringes, GetMaxima, GetMinima, Maxima, Minima, comparisons, plain_power, table_bytes,
    table_entries, typeset_power,
};
pub use ideals::{GetIdeals, Ideal, Ideals};
pub use repairs::{
    GetRepairs, Repair, RepairComparison, Repairs, can_differ, repair_effect, repair_loss, repair_reading,
    worst_loss,
};
pub use sweep::LimitSweep;
pub use windows::{GetWindows, Windows};
pub use words::{
    Commentary, MAXIMUM_TITLE, change, excess, is_linear, named_limit, percentage, point_in_words,
    tick_names, unbounded_name,
};
