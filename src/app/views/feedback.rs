//! How the coin table and the exercises tell a person where their answer stands.

use yew::prelude::*;

use crate::Width;
use crate::app::widgets::prose;
use crate::trace::width_markup;

/// Each holds its reason, as a sentence with markup.
#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    /// There is nothing to judge yet.
    Open(String),
    Right(String),
    Wrong(String),
}

impl Verdict {
    pub fn sentence(&self) -> String {
        match self {
            Self::Open(reason) => reason.clone(),
            Self::Right(reason) => format!("{{*Right.}} {reason}"),
            Self::Wrong(reason) => format!("{{*Not yet.}} {reason}"),
        }
    }

    /// For an element around the sentence.
    pub fn class(&self) -> &'static str {
        match self {
            Self::Open(_) => "undecided",
            Self::Right(_) => "right",
            Self::Wrong(_) => "wrong",
        }
    }
}

/// "1/8 short of" or "1/4 more than", unless the two are equal.
pub fn width_gap(width: &Width, target: &Width) -> Option<String> {
    let gap = match width.minus(target) {
        Some(excess) => format!("{} more than", width_markup(&excess)),
        None => format!("{} short of", width_markup(&target.minus(width)?)),
    };
    (width != target).then_some(gap)
}

/// The pieces of a selection laid end to end against the width that they should fill, with their weight.
pub fn gauge(pieces: &[Width], target: &Width, target_name: &str, weight: &str) -> Html {
    /// Where the target lies on the track, which leaves room to overshoot it.
    const TARGET_PERCENT: f64 = 80.0;
    let width = pieces.iter().fold(Width::zero(target.radix()), |sum, piece| sum.plus(piece));
    let percent = |piece: &Width| (TARGET_PERCENT * piece.to_f64() / target.to_f64()).min(100.0);
    let standing = width_gap(&width, target).unwrap_or("exactly".into());
    html! {
        <div class="gauge" style={format!("--target:{TARGET_PERCENT}%")}>
            <p>
                <span class="gauge-width">
                    {prose(&format!("{{*Your width}} {}, which is {standing} {target_name}", width_markup(&width)))}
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
