//! A bar that shows how much of a width a selection pays.

use bounded_huffman::Width;
use model::text::{width_gap, width_markup};
use yew::prelude::*;

use crate::widgets::prose;

/// The pieces of a selection laid end to end against the width that they should fill, with their weight.
pub fn gauge(pieces: &[Width], target: &Width, target_name: &str, weight: &str) -> Html {
    /// Where the target lies on the track, which leaves room to overshoot it.
    const TARGET_PERCENT: f64 = 80.0;
    let width = pieces.iter().fold(Width::zero(target.radix()), |sum, piece| sum.plus(piece));
    let percent = |piece: &Width| (TARGET_PERCENT * piece.to_f64() / target.to_f64()).min(100.0);
    let gap = width_gap(&width, target).unwrap_or("exactly".into());
    html! {
        <div class="gauge" style={format!("--target:{TARGET_PERCENT}%")}>
            <p>
                <span class="gauge-width">
                    {prose(&format!("{{*Your width}} {}, which is {gap} {target_name}", width_markup(&width)))}
                </span>
                <span class="gauge-weight">{prose(&format!("{{*Your weight}} {weight}"))}</span>
            </p>
            <div class="gauge-track" aria-hidden="true">
                for piece in pieces {
                    <span style={format!("width:{:.3}%", percent(piece))} />
                }
            </div>
            <div class="gauge-target" aria-hidden="true">{target.to_string()}</div>
        </div>
    }
}
