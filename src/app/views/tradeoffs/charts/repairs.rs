//! What JPEG's repair of a Huffman code loses beside Package-Merge.

use super::super::chart::{Chart, Drawing, Effect, Spot};
use super::super::plot::{Axis, Key, LINE, Margins, Plot, text_width};
use super::words::{
    MAXIMUM_TITLE, extra_share, is_linear, limit_settings, named_limit, percent, thinning_note, tick_names,
};
use crate::app::engine::Summary;
use crate::app::engine::tradeoffs::{Comparison, Repair, Repairs};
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

/// Whether any maximum that leaves room for a code would cut Huffman's.
fn can_bind(comparison: &Comparison) -> bool {
    comparison.limits.values[0] < Some(comparison.height)
}

/// A sentence about `subject`, which is the repair.
fn verdict(subject: &str, comparison: &Comparison) -> String {
    let Comparison { limits, repairs, height, .. } = comparison;
    if !can_bind(comparison) {
        let depth = counted(*height as usize, "bit");
        return format!(
            "{subject} has {{*nothing to do}}: Huffman’s code is {depth} deep, the least possible."
        );
    }
    let Some(worst) = worst(repairs) else {
        let reach = if limits.is_thinned { "every maximum shown" } else { "every maximum" };
        return format!(
            "{subject} {{*loses nothing}} on these weights: it matches Package-Merge at {reach}."
        );
    };
    let (own, most) = (loss(&repairs[limits.current]), percent(loss(&repairs[worst])));
    let worst_max = limits.values[worst].unwrap_or(*height);
    match limits.values[limits.current] {
        Some(max) if worst == limits.current => {
            format!(
                "{subject} comes out {{*{most} longer}} than Package-Merge’s optimum at {{lmax}} = {max}."
            )
        }
        Some(max) if own > 0.0 => format!(
            "{subject} comes out {{*{} longer}} than the optimum at {{lmax}} = {max}, and {most} longer at {worst_max}.",
            percent(own)
        ),
        Some(max) => format!(
            "{subject} loses nothing at {{lmax}} = {max}, but comes out {{*{most} longer}} than the optimum at {worst_max}."
        ),
        None => format!(
            "{subject} comes out up to {{*{most} longer}} than the optimum, at {{lmax}} = {worst_max}."
        ),
    }
}

impl Chart for Repairs {
    fn takeaway(&self) -> String {
        match (&self.comparison, self.summary.radix()) {
            (Err(reason), _) => format!("There is no Huffman code for JPEG to repair: {reason}."),
            (Ok(comparison), 2) => verdict("JPEG’s way of limiting lengths", comparison),
            (Ok(comparison), _) => {
                verdict("JPEG’s way of limiting lengths is {*binary only}; with {D} = 2 it", comparison)
            }
        }
    }

    fn notes(&self) -> Vec<String> {
        let Some(comparison) = self.comparison.as_ref().ok().filter(|&comparison| can_bind(comparison))
        else {
            return Vec::new();
        };
        let settings = &self.summary.settings;
        let is_plain = is_linear(&self.summary) && settings.min_length <= 1 && settings.max_fringe.is_none();
        let scope = match settings.radix {
            2 if is_plain => None,
            2 => Some("Compared by mean length, under {lmax} alone."),
            _ => Some("Choosing a maximum here switches to binary."),
        };
        scope.map(str::to_owned).into_iter().chain(thinning_note(comparison.limits.is_thinned)).collect()
    }

    fn draw(&self, size: Size) -> Option<Drawing> {
        let Comparison { limits, repairs, huffman, .. } =
            self.comparison.as_ref().ok().filter(|&comparison| can_bind(comparison))?;
        let is_binary = self.summary.radix() == 2;
        let over = |mean: f64| 100.0 * extra_share(mean, *huffman);
        let heights = repairs.iter().map(|repair| over(repair.repaired)).chain([0.0]);
        let y = Axis::values("Longer than Huffman, %", heights, (0.0, 0.15));
        let x =
            Axis::slots(if is_binary { MAXIMUM_TITLE } else { "Maximum length in bits" }, tick_names(limits));
        let plot = Plot::new(size, Margins { top: 24.0, right: 9.0 }, x, y)?;
        plot.legend(&[(Key::Block, "optimal", "Package-Merge"), (Key::Block, "repaired", "JPEG Annex K.3")]);

        if is_binary {
            plot.block("in-force", plot.slot(limits.current));
        }
        let half = (WIDEST_BAR / plot.slot(0).width).min(0.4);
        for (x, repair) in (0..).map(f64::from).zip(repairs) {
            plot.block("optimal", plot.area((x - half, 0.0), (x, over(repair.optimal))));
            plot.block("repaired", plot.area((x, 0.0), (x + half, over(repair.repaired))));
        }
        let top = |index: usize| plot.locate((index as f64 + half / 2.0, over(repairs[index].repaired)));
        write_losses(&plot, repairs, limits.current, top);

        let spot = |(index, &limit): (usize, &Option<u32>)| Spot {
            area: plot.slot(index),
            reading: format!("{}: {}.", named_limit("Maximum", limit), reading(&repairs[index])),
            effect: effect(&self.summary, limit),
        };
        let spots = limits.values.iter().enumerate().map(spot).collect();
        Some(Drawing { nodes: plot.finish(), spots, current: limits.current, stride: 1 })
    }
}

/// Losses are often too small to see, so they are written out: the current, the worst, and any that fit.
fn write_losses(plot: &Plot, repairs: &[Repair], current: usize, top: impl Fn(usize) -> (f64, f64)) {
    let text = |index: usize| format!("+{}", percent(loss(&repairs[index]))).replace("+<", "<");
    let fitting = (0..repairs.len()).filter(|&index| text_width(&text(index)) <= plot.slot(index).width);
    let mut taken: Vec<(f64, f64)> = Vec::new();
    for index in [current].into_iter().chain(worst(repairs)).chain(fitting) {
        let ((x, y), reach) = (top(index), text_width(&text(index)) / 2.0);
        if loss(&repairs[index]) > 0.0 && taken.iter().all(|other| (other.0 - x).abs() >= other.1 + reach) {
            // Set off to the right, where the bars are lower.
            let shift = (reach - plot.slot(index).width / 2.0).max(0.0);
            plot.text_within("loss haloed", (x + shift, y - 0.6 * LINE), &text(index));
            taken.push((x, reach));
        }
    }
}

fn effect(summary: &Summary, max: Option<u32>) -> Option<Effect> {
    if summary.radix() != 2 {
        return Some(Effect::Apply(limit_settings(&[("radix", Some(2)), ("min", Some(1)), ("max", max)])));
    }
    let is_allowed = max.is_none_or(|max| max >= summary.settings.min_length);
    is_allowed.then(|| Effect::Apply(limit_settings(&[("max", max)])))
}

fn reading(repair: &Repair) -> String {
    let (optimal, repaired) = (significant(repair.optimal, 6), significant(repair.repaired, 6));
    match loss(repair) {
        0.0 => format!("Package-Merge and JPEG’s repair of Huffman’s code both take {optimal} bits a symbol"),
        loss => format!(
            "Package-Merge takes {optimal} bits a symbol, and JPEG’s repair of Huffman’s code {repaired}: {} more",
            percent(loss)
        ),
    }
}
