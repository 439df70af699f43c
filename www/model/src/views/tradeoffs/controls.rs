//! Which charts are on show, and what clicks and keys do to them.

use bounded_huffman::settings_text::{Setting, SettingsText};
use bounded_huffman::{Penalty, Settings};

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

/// The charts that say something about a problem with these settings. A link can still enlarge any other.
pub fn charts_for(settings: &Settings) -> Vec<ChartKind> {
    let is_linear = settings.penalty == Penalty::Linear;
    let is_exponential = matches!(settings.penalty, Penalty::Exponential { .. });
    let applies = |kind: &ChartKind| match kind {
        ChartKind::Maxima | ChartKind::Minima | ChartKind::Fringes | ChartKind::Bounds => true,
        // JPEG's repair knows only binary codes of least mean length under a maximum.
        ChartKind::Repairs => {
            is_linear && settings.radix == 2 && settings.min_length <= 1 && settings.max_fringe.is_none()
        }
        // −log p is the ideal length only where the mean length is the aim.
        ChartKind::Ideals => is_linear,
        ChartKind::Windows => settings.max_fringe.is_some(),
        ChartKind::Queue => !is_linear && !is_exponential,
        ChartKind::Buffer => is_exponential,
    };
    ChartKind::ALL.iter().copied().filter(applies).collect()
}

/// The chart that is enlarged after a key: `Some(None)` shows all that apply, and `None` means that the key does
/// nothing. Stepping forward goes through each of those, then the queue and the buffer, and back to them all.
pub fn chart_after(
    settings: &Settings,
    enlarged: Option<ChartKind>,
    key: &str,
    is_presenting: bool,
) -> Option<Option<ChartKind>> {
    let charts = charts_for(settings);
    let is_visited = |&kind: &ChartKind| {
        charts.contains(&kind)
            || Some(kind) == enlarged
            || matches!(kind, ChartKind::Queue | ChartKind::Buffer)
    };
    let tour: Vec<ChartKind> = ChartKind::ALL.iter().copied().filter(is_visited).collect();
    let is_walking = is_presenting || enlarged.is_some();
    let index = tour.iter().position(|&kind| Some(kind) == enlarged);
    match key {
        "ArrowRight" | "PageDown" if is_walking => {
            Some(tour.get(index.map_or(0, |index| index + 1)).copied())
        }
        "ArrowLeft" | "PageUp" if is_walking => Some(tour[..index.unwrap_or(tour.len())].last().copied()),
        "Escape" if enlarged.is_some() && !is_presenting => Some(None),
        _ => None,
    }
}
