//! The keys that walk through the charts.

use crate::link::{ChartKind, Named};

/// The chart that is enlarged after a key: `Some(None)` shows all six, and `None` means that the key does
/// nothing. Stepping forward goes from all six through each chart and back to all six.
pub fn chart_after(enlarged: Option<ChartKind>, key: &str, is_presenting: bool) -> Option<Option<ChartKind>> {
    let (all, is_walking) = (ChartKind::ALL, is_presenting || enlarged.is_some());
    let index = enlarged.map(|chart| chart as usize);
    match key {
        "ArrowRight" | "PageDown" if is_walking => Some(all.get(index.map_or(0, |index| index + 1)).copied()),
        "ArrowLeft" | "PageUp" if is_walking => Some(all[..index.unwrap_or(all.len())].last().copied()),
        "Escape" if enlarged.is_some() && !is_presenting => Some(None),
        _ => None,
    }
}
