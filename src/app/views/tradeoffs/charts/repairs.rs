//! What JPEG's repair of a Huffman code loses beside Package-Merge.

use super::super::chart::{Chart, Drawing, Effect, Spot};
use super::super::plot::{Axis, LINE, Margins, Plot, text_width};
use super::words::{
    MAXIMUM_TITLE, extra_share, is_linear, limit_settings, named_limit, percent, thinning_note, tick_names,
};
use crate::app::engine::tradeoffs::{Limits, Repair, Repairs};
use crate::app::widgets::Size;
use crate::trace::{counted, significant};

const WIDEST_BAR: f64 = 26.0;

fn loss(repair: &Repair) -> f64 {
    extra_share(repair.repaired, repair.optimal)
}

/// The index of the maximum at which the repair loses most, if it ever loses.
fn worst(repairs: &[Repair]) -> Option<usize> {
    let losing = (0..repairs.len()).filter(|&index| loss(&repairs[index]) > 0.0);
    losing.max_by(|&a, &b| loss(&repairs[a]).total_cmp(&loss(&repairs[b])))
}

fn verdict(limits: &Limits, repairs: &[Repair]) -> String {
    const SUBJECT: &str = "JPEG’s repair of Huffman’s code";
    let Some(worst) = worst(repairs) else {
        let reach = if limits.is_thinned { "every maximum shown" } else { "every maximum" };
        return format!(
            "On these weights {SUBJECT} {{*loses nothing}}: it matches Package-Merge at {reach}."
        );
    };
    let (own, most) = (loss(&repairs[limits.current]), percent(loss(&repairs[worst])));
    let worst_max = limits.values[worst].unwrap_or(0);
    match limits.values[limits.current] {
        Some(max) if worst == limits.current => {
            format!("At {{lmax}} = {max}, {SUBJECT} is {{*{most} longer}} than Package-Merge’s optimum.")
        }
        Some(max) if own > 0.0 => format!(
            "At {{lmax}} = {max}, {SUBJECT} is {{*{} longer}} than the optimum; at {worst_max} it is {most} longer.",
            percent(own)
        ),
        Some(max) => {
            format!(
                "At {{lmax}} = {max}, {SUBJECT} loses nothing; at {worst_max} it is {{*{most} longer}} than the optimum."
            )
        }
        None => format!("{SUBJECT} is up to {{*{most} longer}} than the optimum, at {{lmax}} = {worst_max}."),
    }
}

impl Chart for Repairs {
    fn takeaway(&self) -> String {
        match self {
            Self::NotBinary { radix } => {
                format!(
                    "JPEG’s repair of Huffman’s code is for binary codes only, so at {{D}} = {radix} there is nothing to compare."
                )
            }
            Self::NotNeeded { longest } => format!(
                "Huffman’s code is {} deep, the least possible, so there is nothing for JPEG to repair.",
                counted(*longest as usize, "bit")
            ),
            Self::Failed(reason) => format!("There is no Huffman code to repair: {reason}."),
            Self::Compared { limits, repairs, .. } => verdict(limits, repairs),
        }
    }

    fn notes(&self) -> Vec<String> {
        let Self::Compared { summary, limits, .. } = self else { return Vec::new() };
        let settings = &summary.settings;
        let is_plain = is_linear(summary) && settings.min_length <= 1 && settings.max_fringe.is_none();
        let scope = (!is_plain).then(|| "Mean lengths under {lmax} alone: all that JPEG knows.".to_owned());
        scope.into_iter().chain(thinning_note(limits.is_thinned)).collect()
    }

    fn draw(&self, size: Size) -> Option<Drawing> {
        let Self::Compared { summary, limits, repairs, huffman } = self else { return None };
        let over = |mean: f64| 100.0 * extra_share(mean, *huffman);
        let heights = repairs.iter().map(|repair| over(repair.repaired)).chain([0.0]);
        let y = Axis::values("Longer than Huffman, %", heights, (0.0, 0.15));
        let plot = Plot::new(
            size,
            Margins { top: 24.0, right: 4.0 },
            Axis::slots(MAXIMUM_TITLE, tick_names(limits)),
            y,
        )?;
        plot.legend(&[("optimal", "Package-Merge"), ("repaired", "JPEG (Annex K.3)")]);

        let slot = |index: usize| plot.strip(index as f64 - 0.5, index as f64 + 0.5);
        plot.block("in-force", slot(limits.current));
        let half = (WIDEST_BAR / slot(0).width).min(0.4);
        for (x, repair) in (0..).map(f64::from).zip(repairs) {
            plot.block("optimal", plot.area((x - half, 0.0), (x, over(repair.optimal))));
            plot.block("repaired", plot.area((x, 0.0), (x + half, over(repair.repaired))));
        }
        // Losses are often too small to see, so they are written out where they fit, the current one first.
        let mut taken: Vec<(f64, f64)> = Vec::new();
        for index in [limits.current].into_iter().chain(worst(repairs)).chain(0..repairs.len()) {
            let (repair, x) = (&repairs[index], index as f64 + half / 2.0);
            let (text, (x, y)) =
                (format!("+{}", percent(loss(repair))), plot.locate((x, over(repair.repaired))));
            let reach = text_width(&text) / 2.0 + 2.0;
            let is_clear = taken.iter().all(|other| (other.0 - x).abs() >= other.1 + reach);
            if loss(repair) > 0.0 && is_clear && (taken.is_empty() || 2.0 * reach <= 1.2 * slot(0).width) {
                plot.text_within("loss haloed", (x, y - 0.6 * LINE), &text);
                taken.push((x, reach));
            }
        }

        let spot = |(index, &limit): (usize, &Option<u32>)| Spot {
            area: slot(index),
            reading: format!("{}: {}.", named_limit("Maximum", limit), comparison(&repairs[index])),
            effect: limit
                .is_none_or(|max| max >= summary.settings.min_length)
                .then(|| Effect::Apply(limit_settings(&[("max", limit)]))),
        };
        let spots = limits.values.iter().enumerate().map(spot).collect();
        Some(Drawing { nodes: plot.finish(), spots, current: limits.current, stride: 1 })
    }

    fn offer(&self) -> Option<(&'static str, Effect)> {
        let binary = limit_settings(&[("radix", Some(2)), ("min", Some(1)), ("max", None)]);
        matches!(self, Self::NotBinary { .. }).then_some(("Switch to binary", Effect::Apply(binary)))
    }
}

fn comparison(repair: &Repair) -> String {
    let (optimal, repaired) = (significant(repair.optimal, 6), significant(repair.repaired, 6));
    match loss(repair) {
        0.0 => format!("Package-Merge and JPEG’s repair both take {optimal} bits a symbol"),
        loss => format!(
            "Package-Merge takes {optimal} bits a symbol, and JPEG’s repair {repaired}: {} more",
            percent(loss)
        ),
    }
}
