//! What clicks and keys do to the charts.

use bounded_huffman::settings_text::{Setting, SettingsText};

use crate::link::{ChartKind, Named};

/// What choosing a point of a chart does.
#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    /// Changes these settings.
    Apply(SettingsText),
    /// Plays the packaging of the problem with these settings changed.
    Play(SettingsText),
}

/// The changes of setting that put these limits in place, or lift them.
pub fn limit_settings(limits: &[(Setting, Option<u32>)]) -> SettingsText {
    limits
        .iter()
        .map(|&(setting, limit)| (setting, limit.map(|limit| limit.to_string()).unwrap_or_default()))
        .collect()
}

/// The chart that is enlarged after a key: `Some(None)` shows all six, and `None` means that the key does
/// nothing. Stepping forward goes from all six through each chart and back to all six.
pub fn chart_after(enlarged: Option<ChartKind>, key: &str, is_presenting: bool) -> Option<Option<ChartKind>> {
    let all = ChartKind::ALL;
    let is_walking = is_presenting || enlarged.is_some();
    let index = enlarged.map(|chart| chart as usize);
    match key {
        "ArrowRight" | "PageDown" if is_walking => Some(all.get(index.map_or(0, |index| index + 1)).copied()),
        "ArrowLeft" | "PageUp" if is_walking => Some(all[..index.unwrap_or(all.len())].last().copied()),
        "Escape" if enlarged.is_some() && !is_presenting => Some(None),
        _ => None,
    }
}
