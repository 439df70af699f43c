//! The Trade-offs view: for each chart, the query that gets its numbers and what is said of them.
//!
//! Each answer carries the summary that it was made for, because it stays on show while the next is
//! worked out.

mod bounds;
mod commentary;
mod fringes;
mod ideals;
mod keys;
mod maxima;
mod repairs;
mod repairs_words;
mod sweep;
#[cfg(test)]
mod tests;
mod windows;
mod words;

pub use bounds::{BoundsMap, GetBounds};
pub use commentary::{Commentary, Effect};
pub use fringes::{Fringes, GetFringes};
pub use ideals::{GetIdeals, Ideal, Ideals};
pub use keys::chart_after;
pub use maxima::{GetMaxima, Maxima, plain_power, table_entries, typeset_power};
pub use repairs::{Comparison, GetRepairs, Repair, Repairs};
pub use repairs_words::{can_differ, repair_effect, repair_loss, repair_reading, worst_loss};
pub use sweep::LimitSweep;
pub use windows::{GetWindows, Windows};
pub use words::{
    MAXIMUM_TITLE, excess, is_linear, limit_settings, named_limit, percentage, point_in_words, tick_names,
    unbounded_name,
};
